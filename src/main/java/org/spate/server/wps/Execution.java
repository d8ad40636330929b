package org.spate.server.wps;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.Refusal;
import org.spate.format.XmlWriter;
import org.spate.server.InputDescription;
import org.spate.server.OutputDescription;
import org.spate.server.ProcessDescription;

/** One Execute request: checked when it is made, then run once for its answer. */
final class Execution {
  /** An output to give, with its format if it is features. */
  private record Wanted(OutputDescription output, Optional<OutputFormat> format) {
    byte[] encode(Map<String, Object> results) {
      Object value = Objects.requireNonNull(results.get(output.name()), output.name());
      return format
          .map(chosen -> chosen.encode((SimpleFeatureCollection) value))
          .orElseGet(() -> value.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private final ProcessDescription process;
  private final String serviceUrl;
  private final List<Input> inputs;
  private final ResponseForm form;
  private final List<Wanted> wanted;
  private final Map<String, Object> arguments;

  Execution(ProcessDescription process, Request request, String serviceUrl) {
    this.process = process;
    this.serviceUrl = serviceUrl;
    this.inputs = request.inputs();
    this.form = request.responseForm();
    this.wanted =
        form.outputs().isEmpty()
            ? process.outputs().stream().map(output -> want(output, Optional.empty())).toList()
            : form.outputs().stream().map(o -> want(findOutput(o.name()), o.mimeType())).toList();
    this.arguments = process.parse(values(request));
  }

  private Map<String, Object> values(Request request) {
    for (InputDescription input : process.inputs()) {
      // Left out in silence, such a value would give a flood for other inputs than were meant.
      if (request.parameter(input.name()).isPresent()) {
        throw Refusal.ofInput(input.name(), "It stands outside DataInputs. Move it there.");
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Input input : inputs) {
      if (values.put(input.name(), input.value()) != null) {
        throw Refusal.ofInput(
            input.name(), "It is given twice. Give it once, and any list with commas.");
      }
    }
    return values;
  }

  private OutputDescription findOutput(String name) {
    List<String> names = process.outputs().stream().map(OutputDescription::name).toList();
    return process.outputs().stream()
        .filter(output -> output.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                OwsException.invalid(
                    form.locator(),
                    "%s has no output %s. Ask for: %s."
                        .formatted(
                            process.identifier(), Refusal.quote(name), String.join(", ", names))));
  }

  private Wanted want(OutputDescription output, Optional<String> mimeType) {
    if (!output.isFeatures()) {
      return new Wanted(output, Optional.empty());
    }
    OutputFormat format =
        mimeType
            .map(type -> OutputFormat.forMimeType(type, form.locator()))
            .orElse(OutputFormat.DEFAULT);
    return new Wanted(output, Optional.of(format));
  }

  /**
   * Runs the process. As in GeoServer, its failure is a response document even if a raw output was
   * asked for.
   *
   * @param advice added to a failure that concerns the lines of a text
   */
  Answer run(String advice) {
    try {
      Map<String, Object> results = process.execute(arguments, null);
      if (form.isRaw()) {
        Wanted raw = wanted.get(0);
        String type =
            raw.format().map(OutputFormat::contentType).orElse("text/plain; charset=UTF-8");
        return new Answer(type, raw.encode(results));
      }
      return Answer.xml(xml -> writeSuccess(xml, results));
    } catch (RuntimeException failure) {
      return Answer.xml(
          xml -> writeFailure(xml, OwsException.of(failure).withAdviceOnLines(advice)));
    }
  }

  private void writeSuccess(XmlWriter xml, Map<String, Object> results) {
    openStatus(xml).element("wps:ProcessSucceeded", "Process succeeded.").close();
    writeLineage(xml);
    xml.open("wps:ProcessOutputs");
    for (Wanted each : wanted) {
      OutputDescription output = each.output();
      Wps.describe(xml.open("wps:Output"), output.name(), output.name(), output.description());
      writeData(xml, each.format(), new String(each.encode(results), StandardCharsets.UTF_8));
      xml.close();
    }
    xml.close().close();
  }

  private static void writeData(XmlWriter xml, Optional<OutputFormat> format, String text) {
    xml.open("wps:Data");
    if (format.isEmpty()) {
      xml.element("wps:LiteralData", text);
    } else {
      xml.open("wps:ComplexData").attribute("mimeType", format.get().mimeType());
      if (format.get().isXml()) {
        xml.markup(text.substring(text.indexOf("?>") + 2));
      } else {
        xml.cdata(text);
      }
      xml.close();
    }
    xml.close();
  }

  private void writeFailure(XmlWriter xml, OwsException failure) {
    failure.writeTo(openStatus(xml).open("wps:ProcessFailed"));
    xml.close().close();
    writeLineage(xml);
    xml.close();
  }

  private XmlWriter openStatus(XmlWriter xml) {
    Wps.openRoot(xml, "ExecuteResponse")
        .attribute("serviceInstance", serviceUrl + "?service=WPS&request=GetCapabilities");
    Wps.describe(xml.open("wps:Process"), process).close();
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    return xml.open("wps:Status").attribute("creationTime", now);
  }

  private void writeLineage(XmlWriter xml) {
    if (!form.lineage()) {
      return;
    }
    if (!inputs.isEmpty()) {
      xml.open("wps:DataInputs");
      inputs.forEach(input -> writeInput(xml, input));
      xml.close();
    }
    xml.open("wps:OutputDefinitions");
    for (Wanted each : wanted) {
      xml.open("wps:Output");
      each.format().ifPresent(format -> xml.attribute("mimeType", format.mimeType()));
      xml.element("ows:Identifier", each.output().name()).close();
    }
    xml.close();
  }

  private static void writeInput(XmlWriter xml, Input input) {
    xml.open("wps:Input").element("ows:Identifier", input.name()).open("wps:Data");
    xml.open(input.isComplex() ? "wps:ComplexData" : "wps:LiteralData");
    if (input.isComplex()) {
      input
          .encoding()
          .filter("base64"::equalsIgnoreCase)
          .ifPresent(e -> xml.attribute("encoding", e));
    }
    xml.text(input.text()).close().close().close();
  }
}
