package org.spate.server.wps;

import java.util.List;
import java.util.Map;
import org.spate.format.XmlWriter;
import org.spate.server.InputDescription;
import org.spate.server.OutputDescription;
import org.spate.server.ProcessDescription;

/** The answer to DescribeProcess. As the schema says, most of its elements have no namespace. */
final class Descriptions {
  private static final Map<Class<?>, String> SCHEMA_TYPES =
      Map.of(Boolean.class, "boolean", Integer.class, "integer", Double.class, "double");

  private Descriptions() {}

  static void write(XmlWriter xml, List<ProcessDescription> processes) {
    Wps.openRoot(xml, "ProcessDescriptions");
    for (ProcessDescription process : processes) {
      xml.open("ProcessDescription")
          .attribute("storeSupported", "false")
          .attribute("statusSupported", "false");
      Wps.describe(xml, process).open("DataInputs");
      process.inputs().forEach(input -> writeInput(xml, input));
      xml.close().open("ProcessOutputs");
      process.outputs().forEach(output -> writeOutput(xml, output));
      xml.close().close();
    }
    xml.close();
  }

  private static void writeInput(XmlWriter xml, InputDescription input) {
    xml.open("Input")
        .attribute("minOccurs", input.isRequired() ? "1" : "0")
        .attribute("maxOccurs", "1");
    Wps.describe(xml, input.name(), input.name(), input.description());
    if (input.isFeatures()) {
      xml.open("ComplexData")
          .attribute("maximumMegabytes", Integer.toString(WpsEndpoint.MAX_BODY_MEGABYTES));
      writeFormats(xml);
    } else {
      writeLiteral(xml.open("LiteralData"), input);
    }
    xml.close().close();
  }

  private static void writeLiteral(XmlWriter xml, InputDescription input) {
    String type = SCHEMA_TYPES.getOrDefault(input.type(), "string");
    xml.open("ows:DataType").attribute("ows:reference", "xs:" + type).text(type).close();
    if (input.choices().isEmpty()) {
      xml.open("ows:AnyValue").close();
    } else {
      xml.open("ows:AllowedValues");
      input.choices().forEach(choice -> xml.element("ows:Value", choice));
      xml.close();
    }
    input.defaultValue().ifPresent(value -> xml.element("DefaultValue", value));
  }

  private static void writeOutput(XmlWriter xml, OutputDescription output) {
    Wps.describe(xml.open("Output"), output.name(), output.name(), output.description());
    if (output.isFeatures()) {
      writeFormats(xml.open("ComplexOutput"));
    } else {
      xml.open("LiteralOutput");
    }
    xml.close().close();
  }

  private static void writeFormats(XmlWriter xml) {
    xml.open("Default").open("Format").element("MimeType", OutputFormat.DEFAULT.mimeType());
    xml.close().close().open("Supported");
    OutputFormat.ALL.forEach(
        format -> xml.open("Format").element("MimeType", format.mimeType()).close());
    xml.close();
  }
}
