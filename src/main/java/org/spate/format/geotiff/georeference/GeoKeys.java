package org.spate.format.geotiff.georeference;

import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spate.format.feature.CrsText;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.geo.HeightUnit;

/** The keys in which a GeoTIFF states its coordinate system (OGC 19-008r4). */
public record GeoKeys(TiffDirectory tags) {
  public static final int MODEL_TYPE = 1024;
  public static final int RASTER_TYPE = 1025;
  public static final int GEOGRAPHIC_SYSTEM = 2048;
  public static final int PROJECTED_SYSTEM = 3072;
  public static final int PROJECTED_CITATION = 3073;
  private static final int TO_WGS84 = 2062;
  private static final int VERTICAL_SYSTEM = 4096;
  public static final int VERTICAL_UNIT = 4099;

  public static final int PROJECTED_MODEL = 1;
  public static final int GEOGRAPHIC_MODEL = 2;
  public static final int PIXEL_IS_AREA = 1;
  public static final int USER_DEFINED = 32767;
  private static final int PIXEL_IS_POINT = 2;

  /** ArcGIS writes a system as WKT in a citation, after these words. */
  public static final String ESRI_TEXT = "ESRI PE String = ";

  /** A key is its id, the tag that holds its values, their count, and its value or their start. */
  public static final int KEY_WORDS = 4;

  private static final int TRANSLATION = 3;
  private static final int HELMERT = 7;

  public boolean isGeographic() {
    return number(MODEL_TYPE) == GEOGRAPHIC_MODEL;
  }

  boolean isPixelPoint() {
    return number(RASTER_TYPE) == PIXEL_IS_POINT;
  }

  /** False for a file with keys only for a local grid, or for the kind of its pixels. */
  public boolean statesSystem() {
    return number(PROJECTED_SYSTEM) != 0
        || number(GEOGRAPHIC_SYSTEM) != 0
        || isGeographic()
        || esriText().isPresent();
  }

  /** EPSG's code of the map's system, unless the file spells its system out. */
  public OptionalInt systemCode() {
    return code(isGeographic() ? GEOGRAPHIC_SYSTEM : PROJECTED_SYSTEM);
  }

  String citations() {
    return tags.text(TAG_GEO_ASCII_PARAMS);
  }

  public Optional<String> esriText() {
    String citations = citations();
    int at = citations.indexOf(ESRI_TEXT);
    return at < 0 ? Optional.empty() : Optional.of(citations.substring(at + ESRI_TEXT.length()));
  }

  /**
   * GDAL heeds a vertical system, and with it the model's scale of heights, from GeoTIFF 1.1 on.
   */
  public boolean scalesHeights() {
    long[] keys = tags.numbers(TAG_GEO_KEY_DIRECTORY);
    return keys.length >= KEY_WORDS && keys[2] >= 1 && number(VERTICAL_SYSTEM) != 0;
  }

  OptionalDouble decimal(int id) {
    long[] key = key(id);
    double[] values = tags.decimals(TAG_GEO_DOUBLE_PARAMS);
    return key[1] == TAG_GEO_DOUBLE_PARAMS && key[3] >= 0 && key[3] < values.length
        ? OptionalDouble.of(values[(int) key[3]])
        : OptionalDouble.empty();
  }

  public boolean statesHeights() {
    return code(VERTICAL_UNIT).isPresent()
        || code(VERTICAL_SYSTEM).isPresent()
        || esriText().flatMap(CrsText::heightUnit).isPresent();
  }

  /** LiDAR in feet often has the code of a system in metres, and then the unit's own key counts. */
  public Optional<HeightUnit> heightUnit() {
    OptionalInt unit = code(VERTICAL_UNIT);
    OptionalInt system = code(VERTICAL_SYSTEM);
    Optional<HeightUnit> stated =
        unit.isPresent() ? HeightUnit.ofUnitCode(unit.getAsInt()) : Optional.empty();
    return stated
        .or(() -> system.isPresent() ? HeightUnit.ofSystemCode(system.getAsInt()) : stated)
        .or(() -> esriText().flatMap(CrsText::heightUnit));
  }

  /**
   * The seven numbers of the file's own datum shift. Empty also if the key is damaged: results then
   * warn that the shift is unknown.
   */
  public Optional<double[]> shift() {
    long[] key = key(TO_WGS84);
    double[] values = tags.decimals(TAG_GEO_DOUBLE_PARAMS);
    long count = key[2];
    long start = key[3];
    if (key[1] != TAG_GEO_DOUBLE_PARAMS
        || (count != TRANSLATION && count != HELMERT)
        || start < 0
        || start > values.length - count) {
      return Optional.empty();
    }
    double[] stated = Arrays.copyOfRange(values, (int) start, (int) (start + count));
    return Optional.of(Arrays.copyOf(stated, HELMERT))
        .filter(shift -> Arrays.stream(shift).allMatch(Double::isFinite));
  }

  private OptionalInt code(int id) {
    int value = number(id);
    return value > 0 && value < USER_DEFINED ? OptionalInt.of(value) : OptionalInt.empty();
  }

  /** 0 if the key is absent. */
  int number(int id) {
    long[] key = key(id);
    return key[1] == 0 ? (int) key[3] : 0;
  }

  /** All zeros if it is absent. */
  private long[] key(int id) {
    long[] keys = tags.numbers(TAG_GEO_KEY_DIRECTORY);
    // The first four words are the directory's header.
    for (int at = KEY_WORDS; at + KEY_WORDS <= keys.length; at += KEY_WORDS) {
      if (keys[at] == id) {
        return Arrays.copyOfRange(keys, at, at + KEY_WORDS);
      }
    }
    return new long[KEY_WORDS];
  }
}
