package org.spate.table;

import static org.spate.table.Dimension.AREA;
import static org.spate.table.Dimension.FLOW;
import static org.spate.table.Dimension.LATITUDE;
import static org.spate.table.Dimension.LENGTH;
import static org.spate.table.Dimension.LONGITUDE;
import static org.spate.table.Dimension.SHARE;
import static org.spate.table.Dimension.SLOPE;
import static org.spate.table.Dimension.YEARLY_DEPTH;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What people call the values that Spate reads from tables. The manual lists these names. */
public final class Fields {
  private static final String OF_CATCHMENT = "(?:catchment|basin|watershed)?";
  private static final String MEAN = "(?:mean|average|avg)";
  private static final String RAIN = "(?:rain|rainfall|precip|precipitation)";
  private static final String LON = "(?:lon|long|lng|longitude)";
  private static final String LAT = "(?:lat|latitude)";
  private static final String CENTROID = "(?:cent|centroid|centre|center)";
  private static final String OUTLET = "(?:out|outlet)";
  private static final String OF_POINT = "(?:site|station|gauge|gage|point|dec|decimal)?";
  private static final String OF_GRID = "(?:outlet|site|station|gauge|mga|utm|bng|os|nztm)?";
  private static final String DISCHARGE = "(?:flow|flows|flowrate|streamflow|discharge|q|flood)";
  private static final String LARGEST =
      "(?:annual|yearly|max|maximum|peak|inst|instantaneous|amax)";

  /** Of a point. */
  public static final Field POINT_LON =
      Field.of(
              "lon",
              LONGITUDE,
              "deg",
              "lon",
              "longitude",
              "lng",
              "long",
              OF_POINT + LON + "(?:va)?")
          .assumingUnit();

  public static final Field POINT_LAT =
      Field.of("lat", LATITUDE, "deg", "lat", "latitude", OF_POINT + LAT + "(?:va)?")
          .assumingUnit();

  public static final Field EASTING =
      Field.of("easting", LENGTH, "m", OF_GRID + "eastings?", "east|x|xcoord(?:inate)?|pointx")
          .assumingUnit();

  public static final Field NORTHING =
      Field.of("northing", LENGTH, "m", OF_GRID + "northings?", "north|y|ycoord(?:inate)?|pointy")
          .assumingUnit();

  /** A year's largest flow. */
  public static final Field PEAK =
      Field.of(
              "peak_m3s",
              FLOW,
              "m3/s",
              "peak",
              "peakflow",
              "amax",
              LARGEST + "{1,4}" + DISCHARGE + "|" + DISCHARGE + "(?:max|maximum|peak|p)",
              "flow",
              "discharge",
              "q",
              "peaks|ams|annual(?:max|maximum|maxima|peak)|(?:stream|river|watercourse)?"
                  + DISCHARGE)
          .hintedBy("maxima|maximum|value")
          .assumingUnit();

  /** A gauge's flood of any return period, or its mean or median flood. */
  public static final Field ANY_FLOOD =
      Field.of("Q", FLOW, "m3/s", "q\\d++(?:_\\d++)?|qmed|l1|maf")
          .hintedBy(DISCHARGE + "|peak")
          .assumingUnit();

  /** Design rainfall of any return period. */
  public static final Field ANY_DEPTH = Field.of("p_mm", LENGTH, "mm", "p\\d++(?:_\\d++)?");

  public static final Field ANY_DAY_DEPTH = Field.of("day_mm", LENGTH, "mm", "day\\d++(?:_\\d++)?");

  public static final Field ANY_INTENSITY =
      Field.of("int_mmh", Dimension.INTENSITY, "mm/h", "int\\d++(?:_\\d++)?");

  private static final List<Field> DESCRIPTORS =
      List.of(
          Field.of(
                  "area_km2",
                  AREA,
                  "km2",
                  "(?:total)?" + OF_CATCHMENT + "(?:catch|drainage|drain|drn)?area",
                  "(?:catchment|basin|watershed)size")
              .hintedBy("hectare|ha|acre|km2|sqkm|sqmi|mi2"),
          Field.of("perim_km", LENGTH, "km", OF_CATCHMENT + "perim(?:eter)?"),
          place("cent_lon", LONGITUDE, CENTROID, LON),
          place("cent_lat", LATITUDE, CENTROID, LAT),
          place("out_lon", LONGITUDE, OUTLET, LON),
          place("out_lat", LATITUDE, OUTLET, LAT),
          Field.of("map_mm", YEARLY_DEPTH, "mm", "map", MEAN + "?annual" + RAIN).hintedBy(RAIN),
          Field.of("map_cen_mm", YEARLY_DEPTH, "mm", "map(?:cen|(?:at)?centroid)").hintedBy(RAIN),
          Field.of("evap_mm", YEARLY_DEPTH, "mm", "evap", MEAN + "?(?:annual)?evap(?:oration)?")
              .hintedBy("pet|evapotranspiration"),
          Field.of("elev_m", LENGTH, "m", "elev", MEAN + OF_CATCHMENT + "(?:elev|elevation|height)")
              .hintedBy("elevation|altitude"),
          Field.of("relief_m", LENGTH, "m", OF_CATCHMENT + "relief"),
          Field.of("out_elev_m", LENGTH, "m", OUTLET + "(?:elev|elevation|height)"),
          Field.of("slope", SLOPE, "m/m", "slope", MEAN + "?" + OF_CATCHMENT + "(?:terrain)?slope"),
          Field.of("s1085", SLOPE, "m/m", "s10_?85|slope10_?85|10_?85slope").hintedBy("slope"),
          Field.of("s_eqarea", SLOPE, "m/m", "seqarea|equalareaslope").hintedBy("slope"),
          Field.of("lfp_km", LENGTH, "km", "lfp", "longest(?:flowpath|watercourse)(?:length)?")
              .hintedBy("(?:stream|mainstream|channel|river|flow|path|watercourse)length"),
          Field.of("lc_km", LENGTH, "km", "lc"),
          Field.of("dav_km", LENGTH, "km", "dav", MEAN + "flowdistance"),
          Field.of("coast_km", LENGTH, "km", "coast", "distanceto(?:the)?coast"),
          Field.of("coast_deg", Dimension.ANGLE, "deg", "coast", "distanceto(?:the)?coast"),
          Field.of("forest", SHARE, "fraction", "forest", "forest(?:ed|cover|share)"),
          Field.of("urban_frac", SHARE, "fraction", "urban", "urban(?:ised|ized|cover|share)"),
          Field.of("sden", Dimension.DENSITY, "km/km2", "sden", "(?:stream|drainage)density"),
          Field.of("snap_m", LENGTH, "m", "snap", "snap(?:ping)?(?:radius|distance)"),
          Field.of("i12_mmh", Dimension.INTENSITY, "mm/h", "i12").hintedBy("intensity"),
          Field.of("qsa", SHARE, "fraction", "qsa"),
          Field.of("qp_m3s", FLOW, "m3/s", "qp"),
          Field.of("c10", SHARE, "fraction", "c10"),
          Field.of("c", SHARE, "fraction", "c", "runoffcoeff(?:icient)?").assumingUnit(),
          Field.of("cn", SHARE, "fraction", "cn", "(?:runoff)?curvenumber").assumingUnit(),
          Field.of("tc_h", Dimension.DURATION, "h", "tc", "timeofconcentration"));

  private Fields() {}

  private static Field place(String name, Dimension axis, String which, String coordinate) {
    return Field.of(name, axis, "deg", which + coordinate + "|" + coordinate + which)
        .assumingUnit();
  }

  /** Those of the descriptors that every country shares. */
  public static List<Field> descriptors() {
    return DESCRIPTORS;
  }

  /**
   * The field of a name: a descriptor's, a flood's, or any that ends in its unit, as p100_mm does.
   */
  public static Optional<Field> named(String name) {
    return DESCRIPTORS.stream()
        .filter(field -> field.name().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> flood(name))
        .or(() -> endingInUnit(name));
  }

  /** One that goes by no other name. */
  public static Field calledOnly(String name, Dimension dimension, String unit) {
    return Field.of(name, dimension, unit, Pattern.quote(Spelling.key(name)));
  }

  private static Optional<Field> flood(String name) {
    return ANY_FLOOD.rankOf(Spelling.key(name)) < 0
        ? Optional.empty()
        : Optional.of(calledOnly(name, FLOW, "m3/s"));
  }

  private static Optional<Field> endingInUnit(String name) {
    int gap = name.lastIndexOf('_');
    String unit = name.substring(gap + 1);
    String stem = Spelling.key(name.substring(0, Math.max(0, gap)));
    // The ending of rain_min is no unit.
    if (stem.isEmpty() || unit.equalsIgnoreCase("min")) {
      return Optional.empty();
    }
    return Stream.of(AREA, FLOW, LENGTH, Dimension.INTENSITY, Dimension.DURATION, SHARE)
        .filter(dimension -> dimension.unit(unit).isPresent())
        .findFirst()
        .map(dimension -> Field.of(name, dimension, unit, Pattern.quote(stem)));
  }
}
