package org.spate.format.geotiff.georeference;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.geo.Crs;
import org.spate.geo.HeightUnit;

/**
 * The older .prj of keywords, which ArcGIS still writes beside an ASCII grid. Longitude and
 * latitude are read, and UTM in metres.
 */
final class ArcInfoProjection {
  private static final double SOUTHERN_NORTHING_M = 10_000_000;

  private static final Map<String, Integer> GEOGRAPHIC_CODES =
      Map.of("WGS84", 4326, "NAD83", 4269, "NAD27", 4267, "GDA94", 4283);

  private final Map<String, String> settings = new HashMap<>();

  ArcInfoProjection(String text) {
    for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
      String[] words = line.strip().split("\\s++", 2);
      settings.putIfAbsent(words[0], words.length > 1 ? words[1] : "");
    }
  }

  static boolean recognises(String text) {
    return text.strip().toUpperCase(Locale.ROOT).matches("(?s)PROJECTION\\s.*");
  }

  CoordinateReferenceSystem system(String label) {
    return code()
        .flatMap(code -> Crs.known("EPSG:" + code))
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_FILE,
                    ("%s has a .prj in ArcInfo's old form, with the projection %s on the datum %s,"
                            + " which is not read. Save the .prj as WKT.")
                        .formatted(
                            label, Refusal.quote(get("PROJECTION")), Refusal.quote(get("DATUM")))));
  }

  /** A name, or how many of the unit make a metre. */
  Optional<HeightUnit> heightUnit() {
    String unit = get("ZUNITS");
    return HeightUnit.named(unit).or(() -> HeightUnit.ofLength(1 / Numbers.parse(unit).orElse(0)));
  }

  private Optional<Integer> code() {
    if (number("XSHIFT") != 0) {
      return Optional.empty();
    }
    if (get("PROJECTION").equals("GEOGRAPHIC") && get("UNITS").matches("DD|")) {
      return Optional.ofNullable(GEOGRAPHIC_CODES.get(get("DATUM")));
    }
    boolean utm = get("PROJECTION").equals("UTM") && get("UNITS").matches("METERS|");
    return utm ? utmCode() : Optional.empty();
  }

  /** The south is marked by a negative zone, or by the false northing as a shift. */
  private Optional<Integer> utmCode() {
    int zone = (int) Math.abs(number("ZONE"));
    boolean shifted = number("YSHIFT") == SOUTHERN_NORTHING_M;
    boolean negative = number("ZONE") < 0;
    if (zone < 1 || zone > 60 || (number("YSHIFT") != 0 && (negative || !shifted))) {
      return Optional.empty();
    }
    boolean south = shifted || negative;
    return Optional.ofNullable(
        switch (get("DATUM")) {
          case "WGS84" -> (south ? 32700 : 32600) + zone;
          case "NAD83" -> !south && zone <= 23 ? 26900 + zone : null;
          case "NAD27" -> !south && zone <= 22 ? 26700 + zone : null;
          case "GDA94" -> south && zone >= 48 && zone <= 58 ? 28300 + zone : null;
          default -> null;
        });
  }

  private String get(String keyword) {
    return settings.getOrDefault(keyword, "");
  }

  private double number(String keyword) {
    return get(keyword).isEmpty() ? 0 : Numbers.parse(get(keyword)).orElse(Double.NaN);
  }
}
