package org.spate.server.wps;

import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import org.spate.Refusal;

/**
 * One input of an Execute request, as sent. Its mime type is ignored: content decides the format.
 *
 * @param isComplex whether it came as ComplexData
 */
record Input(String name, String text, boolean isComplex, Optional<String> encoding) {

  /** An input with the attributes that the client gave it, which both encodings name alike. */
  static Input of(
      String name, String text, boolean isComplex, Function<String, Optional<String>> attributes) {
    if (attributes.apply("href").isPresent()) {
      throw notFetched(name);
    }
    Optional<String> unit = attributes.apply("uom");
    if (unit.isPresent()) {
      throw Refusal.ofInput(
          name,
          "Units are not converted. Leave out the uom %s, and use the unit in the input's description."
              .formatted(Refusal.quote(unit.get())));
    }
    return new Input(name, text, isComplex, attributes.apply("encoding"));
  }

  static Refusal notFetched(String name) {
    return Refusal.ofInput(
        name, "This server fetches no references. Put the data itself in the request.");
  }

  /** Text, or bytes if they were sent in base64. XML has already decoded any other encoding. */
  Object value() {
    if (text.isBlank() || encoding.filter("base64"::equalsIgnoreCase).isEmpty()) {
      return text;
    }
    try {
      return Base64.getDecoder().decode(text.replaceAll("\\s++", ""));
    } catch (IllegalArgumentException e) {
      throw Refusal.ofInput(name, "It is labelled base64 but is not. Leave out its encoding.");
    }
  }
}
