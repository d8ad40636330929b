package org.spate.wps;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spate.Refusal;
import org.spate.execution.Delivery;
import org.spate.execution.InputDescription;
import org.spate.execution.OutputDescription;
import org.spate.execution.OutputFormat;
import org.spate.execution.ProcessDescription;

/**
 * How a client asks for its results.
 *
 * @param isRaw one bare output, not a response document
 * @param isJob whether it will come back for them
 * @param outputs none means all of them
 */
public record ResponseForm(boolean isRaw, boolean isJob, boolean lineage, List<Output> outputs) {
  public static final String RAW = "RawDataOutput";
  public static final String DOCUMENT = "ResponseDocument";

  /** An output that was asked for by name. */
  public record Output(String name, Optional<String> mimeType, boolean asReference) {
    static Output of(String name, Function<String, Optional<String>> attributes) {
      return new Output(name, attributes.apply("mimeType"), isTrue("asReference", attributes));
    }
  }

  static ResponseForm of(
      List<Output> raw, List<Output> document, Function<String, Optional<String>> options) {
    if (raw.size() > 1 || (raw.size() == 1 && !document.isEmpty())) {
      throw OwsException.invalid(RAW, "Ask for one RawDataOutput or for a ResponseDocument.");
    }
    return new ResponseForm(
        !raw.isEmpty(),
        isTrue("storeExecuteResponse", options) && raw.isEmpty(),
        isTrue("lineage", options),
        raw.isEmpty() ? document : raw);
  }

  private static boolean isTrue(String name, Function<String, Optional<String>> options) {
    String value = options.apply(name).orElse("false");
    return InputDescription.parseBoolean(value)
        .orElseThrow(
            () ->
                OwsException.invalid(
                    name, "%s is %s. Give true or false.".formatted(name, Refusal.quote(value))));
  }

  public Delivery delivery(ProcessDescription process) {
    try {
      List<Delivery.Wanted> wanted =
          outputs.isEmpty()
              ? process.usualOutputs().stream().map(this::byDefault).toList()
              : outputs.stream().map(asked -> want(process.output(asked.name()), asked)).toList();
      return new Delivery(wanted.stream().distinct().toList(), isRaw, lineage);
    } catch (Refusal refusal) {
      throw OwsException.invalid(isRaw ? RAW : DOCUMENT, refusal.getMessage());
    }
  }

  /** A job that names no output is QGIS's, which makes a layer only of a link to a zip. */
  private Delivery.Wanted byDefault(OutputDescription output) {
    return isJob && output.isFeatures()
        ? new Delivery.Wanted(output.name(), output.format("application/zip").mimeType(), true)
        : new Delivery.Wanted(output.name(), output.formats().get(0).mimeType(), false);
  }

  private Delivery.Wanted want(OutputDescription output, Output asked) {
    OutputFormat format = asked.mimeType().map(output::format).orElse(output.formats().get(0));
    return new Delivery.Wanted(output.name(), format.mimeType(), asked.asReference() && !isRaw);
  }
}
