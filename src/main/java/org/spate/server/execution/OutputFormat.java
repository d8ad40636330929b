package org.spate.server.execution;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.format.FeatureFormat;

/**
 * A format of an output, under one of its mime types.
 *
 * @param features null for plain text
 */
public record OutputFormat(@Nullable FeatureFormat features, String mimeType) {
  public static final OutputFormat TEXT = new OutputFormat(null, "text/plain");

  /** GeoJSON comes first: GeoServer's default is GML, which OWSLib cannot save from a document. */
  public static final List<OutputFormat> OF_FEATURES =
      Arrays.stream(FeatureFormat.values())
          .flatMap(
              format -> format.mimeTypes().stream().map(type -> new OutputFormat(format, type)))
          .toList();

  /** The format that is advertised under exactly this type; text for any other. */
  public static OutputFormat named(String mimeType) {
    return OF_FEATURES.stream()
        .filter(format -> format.mimeType.equals(mimeType))
        .findFirst()
        .orElse(TEXT);
  }

  boolean isNamed(String asked) {
    return mimeType.equals(asked) || normalise(mimeType).equals(normalise(asked));
  }

  /** A plus sign that was not escaped in an address arrives as a space. */
  private static String normalise(String mimeType) {
    return mimeType
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s+\"]", "")
        .replace(";charset=utf-8", "");
  }

  public boolean isText() {
    return features == null;
  }

  public boolean isJson() {
    return features == FeatureFormat.GEOJSON;
  }

  public boolean isXml() {
    return features != null && features.isXml();
  }

  public boolean isBinary() {
    return features != null && features.isBinary();
  }

  String extension() {
    return features == null ? "txt" : features.extensions().get(0);
  }

  /** JSON and XML state their own encoding; other text cannot. */
  public String contentType() {
    return isJson() || isXml() || isBinary() ? mimeType : mimeType + "; charset=UTF-8";
  }

  byte[] encode(Object value) {
    if (features == null) {
      return value.toString().getBytes(StandardCharsets.UTF_8);
    }
    // Unlike the JDK's, this one does not copy itself as it grows.
    UnsynchronizedByteArrayOutputStream bytes = UnsynchronizedByteArrayOutputStream.builder().get();
    features.write((SimpleFeatureCollection) value, bytes);
    return bytes.toByteArray();
  }
}
