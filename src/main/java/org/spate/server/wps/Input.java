package org.spate.server.wps;

import java.util.Optional;
import java.util.function.Function;
import org.spate.Refusal;
import org.spate.format.XmlElement;
import org.spate.server.execution.Value;

/**
 * One input of an Execute request, as sent. Its mime type is ignored: content decides the format.
 *
 * @param isComplex whether it came as ComplexData
 * @param attributes those that the client gave it, which both encodings name alike
 * @param body of a reference that is posted
 */
record Input(
    String name,
    String text,
    boolean isComplex,
    Function<String, Optional<String>> attributes,
    Optional<XmlElement> body) {

  /**
   * @param depth that of the process whose input this is
   */
  Value value(CallReader reader, int depth) {
    Optional<String> unit = attributes.apply("uom");
    if (unit.isPresent()) {
      throw Refusal.ofInput(
          name,
          "Units are not converted. Leave out the uom %s, and use the unit in the input's description."
              .formatted(Refusal.quote(unit.get())));
    }
    Optional<String> href = attributes.apply("href");
    if (href.isPresent()) {
      return reader.reference(href.get(), body, depth);
    }
    // XML has already decoded any other encoding.
    boolean isBase64 = attributes.apply("encoding").filter("base64"::equalsIgnoreCase).isPresent();
    return isBase64 && !text.isBlank()
        ? Value.Bytes.ofBase64(text)
        : new Value.Text(text, isComplex);
  }
}
