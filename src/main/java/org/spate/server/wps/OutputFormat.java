package org.spate.server.wps;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.Refusal;
import org.spate.format.FeatureFormat;

/** A format for features, under one of its mime types. */
record OutputFormat(FeatureFormat format, String mimeType) {
  static final List<OutputFormat> ALL =
      Arrays.stream(FeatureFormat.values())
          .flatMap(
              format -> format.mimeTypes().stream().map(type -> new OutputFormat(format, type)))
          .toList();

  /** GeoServer's default is GML, which OWSLib cannot save from a response document. */
  static final OutputFormat DEFAULT = new OutputFormat(FeatureFormat.GEOJSON, "application/json");

  static OutputFormat forMimeType(String asked, String locator) {
    for (OutputFormat known : ALL) {
      if (normalise(known.mimeType()).equals(normalise(asked))) {
        return known;
      }
    }
    String supported = ALL.stream().map(OutputFormat::mimeType).collect(Collectors.joining(", "));
    throw OwsException.invalid(
        locator,
        "Features cannot be written as %s. Give one of these mime types: %s."
            .formatted(Refusal.quote(asked), supported));
  }

  /** A plus sign that was not escaped in an address arrives as a space. */
  private static String normalise(String mimeType) {
    return mimeType
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s+\"]", "")
        .replace(";charset=utf-8", "");
  }

  boolean isXml() {
    return format == FeatureFormat.GML2 || format == FeatureFormat.GML3;
  }

  /** JSON and XML state their own encoding; CSV cannot. */
  String contentType() {
    return format == FeatureFormat.CSV ? mimeType + "; charset=UTF-8" : mimeType;
  }

  byte[] encode(SimpleFeatureCollection features) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    format.write(features, bytes);
    return bytes.toByteArray();
  }
}
