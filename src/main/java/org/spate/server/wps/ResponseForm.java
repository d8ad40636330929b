package org.spate.server.wps;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.spate.Refusal;

/**
 * How a client wants its results.
 *
 * @param isRaw one bare output, not a response document
 * @param outputs none means all of them
 */
record ResponseForm(boolean isRaw, boolean lineage, List<Output> outputs) {
  static final String RAW = "RawDataOutput";
  static final String DOCUMENT = "ResponseDocument";

  /** An output that was asked for by name. */
  record Output(String name, Optional<String> mimeType) {
    static Output of(String name, Function<String, Optional<String>> attributes) {
      if (isTrue("asReference", attributes)) {
        throw OwsException.invalid(
            "asReference",
            "This server stores no outputs. Ask for %s without asReference, and it comes in the answer."
                .formatted(Refusal.quote(name)));
      }
      return new Output(name, attributes.apply("mimeType"));
    }
  }

  static ResponseForm of(
      List<Output> raw, List<Output> document, Function<String, Optional<String>> options) {
    if (raw.size() > 1 || (raw.size() == 1 && !document.isEmpty())) {
      throw OwsException.invalid(RAW, "Ask for one RawDataOutput or for a ResponseDocument.");
    }
    return new ResponseForm(
        !raw.isEmpty(), isTrue("lineage", options), raw.isEmpty() ? document : raw);
  }

  private static boolean isTrue(String name, Function<String, Optional<String>> options) {
    String value = options.apply(name).orElse("false");
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default ->
          throw OwsException.invalid(
              name, "%s is %s. Give true or false.".formatted(name, Refusal.quote(value)));
    };
  }

  /** The parameter to blame for an output that cannot be given. */
  String locator() {
    return isRaw ? RAW : DOCUMENT;
  }
}
