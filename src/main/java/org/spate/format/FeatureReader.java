package org.spate.format;

import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.table.Texts;

/**
 * Reads GeoJSON, GML, CSV, or an FEH descriptor or .am file, telling them apart by content.
 *
 * <p>Features keep their order and ids, and have their coordinates in east, north order. The
 * coordinate system is on the geometry descriptor, and is null if the data names none; if no
 * feature has a geometry there is no such descriptor. A feature whose geometry cannot be read has
 * none, and a {@link Refusal} in its user data under the key {@code Refusal.class}. Ranges and
 * validity are not checked.
 */
public final class FeatureReader {
  private static final Pattern JSON_AFTER_COMMENTS =
      Pattern.compile("\\s*+(?:/\\*|(?://.*+\\s*+)++[\\[{])");

  private FeatureReader() {}

  /**
   * @param label starts any message, such as "The file 'catchments.gml'"
   */
  public static SimpleFeatureCollection read(byte[] bytes, String label) {
    OtherFormats.refuse(bytes, label);
    return read(XmlParser.decode(bytes, label), label);
  }

  /**
   * @param label starts any message, such as "The file 'catchments.gml'"
   */
  public static SimpleFeatureCollection read(String text, String label) {
    String content = Texts.withoutMarks(text);
    if (MaximaFeatures.recognises(content)) {
      return MaximaFeatures.read(content, label);
    }
    if (DescriptorFile.recognises(content)) {
      return DescriptorFile.read(content, label).toFeatures(label);
    }
    int first = content.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(-1);
    return switch (first) {
      case -1 ->
          throw new Refusal(ErrorCode.BAD_FILE, label + " is empty. Give GeoJSON, GML or CSV.");
      case '{', '[' -> GeoJsonReader.read(content, label);
      case '<' -> GmlReader.read(content, label);
      default ->
          JSON_AFTER_COMMENTS.matcher(content).lookingAt()
              ? GeoJsonReader.read(content, label)
              : CsvReader.read(content, label);
    };
  }

  /** As {@link #read(byte[], String)}, but refuses content that is past a limit. */
  public static SimpleFeatureCollection read(byte[] bytes, String label, ReadLimits limits) {
    SimpleFeatureCollection features = read(bytes, label);
    limits.check(features, label);
    return features;
  }

  /** As {@link #read(String, String)}, but refuses content that is past a limit. */
  public static SimpleFeatureCollection read(String text, String label, ReadLimits limits) {
    SimpleFeatureCollection features = read(text, label);
    limits.check(features, label);
    return features;
  }
}
