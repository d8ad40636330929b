package org.spate.format;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.spate.ErrorCode;
import org.spate.Refusal;

/** Knows the GIS files that are not read as features, so as to say how to convert them. */
final class OtherFormats {
  private static final int HEAD_BYTES = 512;
  private static final String SQLITE = "SQLite format 3\0";
  private static final String ZIP = "PK\3\4";

  /** The file code 9994, which starts a .shp and a .shx. */
  private static final String SHAPEFILE = "\0\0'\n";

  private OtherFormats() {}

  /** Refuses a binary file of a known kind. */
  static void refuse(byte[] bytes, String label) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    if (head.startsWith(SQLITE)) {
      throw refusal(label, "a GeoPackage", convert("FILE.gpkg"));
    }
    if (head.startsWith(SHAPEFILE)) {
      throw refusal(label, "a Shapefile", convert("FILE.shp"));
    }
    if (head.startsWith("fgb\3")) {
      throw refusal(label, "FlatGeobuf", convert("FILE.fgb"));
    }
    if (head.startsWith("II*\0") || head.startsWith("MM\0*") || head.startsWith("II+\0")) {
      throw refusal(label, "a TIFF raster", "Give features, as GeoJSON, GML or CSV.");
    }
    if (head.startsWith(ZIP)) {
      throw zip(head.toLowerCase(Locale.ROOT), label);
    }
  }

  /** The name of an archive's first member follows its signature. */
  private static Refusal zip(String head, String label) {
    if (head.contains("[content_types].xml") || head.contains("opendocument.spreadsheet")) {
      return refusal(label, "a workbook", "Save the sheet as CSV.");
    }
    if (head.contains(".kml")) {
      return refusal(label, "a KMZ file", convert("FILE.kmz"));
    }
    return refusal(
        label,
        "a zip archive",
        "Unpack it, or save a workbook as CSV. If it holds a Shapefile, convert it: "
            + command("/vsizip/FILE.zip"));
  }

  /** The sentence that tells how to make GeoJSON of a file, whatever its coordinate system. */
  static String convert(String file) {
    return "Convert it: " + command(file);
  }

  private static String command(String file) {
    return "ogr2ogr -t_srs EPSG:4326 features.geojson " + file;
  }

  private static Refusal refusal(String label, String kind, String remedy) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        "%s is %s, which is not read as features. %s".formatted(label, kind, remedy));
  }
}
