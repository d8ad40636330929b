package org.spate.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.Refusal;

/** Shorthand for the tests of formats. */
final class Formats {
  private Formats() {}

  static SimpleFeatureCollection read(String text) {
    return FeatureReader.read(text, "The data");
  }

  static List<SimpleFeature> features(String text) {
    return DataUtilities.list(read(text));
  }

  static String write(SimpleFeatureCollection features, FeatureFormat format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    format.write(features, bytes);
    return bytes.toString(UTF_8);
  }

  static String wkt(SimpleFeature feature) {
    return String.valueOf(feature.getDefaultGeometry());
  }

  static Refusal refusal(SimpleFeature feature) {
    return (Refusal) feature.getUserData().get(Refusal.class);
  }

  /** A GeoJSON collection of features with these members, written with ' for ". */
  static String geoJson(String... members) {
    List<String> features =
        List.of(members).stream().map(text -> "{'type':'Feature'," + text + "}").toList();
    return ("{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}")
        .replace('\'', '"');
  }
}
