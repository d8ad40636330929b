package org.spate.format.geotiff.georeference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spate.Numbers;
import org.spate.format.feature.CrsText;
import org.spate.geo.Crs;
import org.spate.geo.HeightUnit;

/**
 * A projection that a GeoTIFF spells out in keys, as WKT. It is for those that GeoTools lacks or
 * puts kilometres out: it takes a false origin in feet for metres, and drops some standard
 * parallels.
 */
public record KeyedProjection(GeoKeys keys) {
  private static final int DATUM = 2050;
  private static final int PRIME_MERIDIAN = 2051;
  private static final int ANGULAR_UNIT = 2054;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int SEMI_MINOR_AXIS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_MERIDIAN_LONGITUDE = 2061;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;

  private static final int METRE = 9001;
  private static final Map<Integer, HeightUnit> UNITS =
      Map.of(METRE, HeightUnit.METRE, 9002, HeightUnit.FOOT, 9003, HeightUnit.US_SURVEY_FOOT);
  private static final Set<Integer> GREENWICH = Set.of(0, 8901, GeoKeys.USER_DEFINED);
  private static final Set<Integer> DEGREES = Set.of(0, 9102, 9122);

  /** EPSG numbered its first datums 2000 above their systems of longitude and latitude. */
  private static final int DATUM_CODE_OFFSET = 2000;

  private static final int FIRST_DATUM = 6000;
  private static final int LAST_DATUM = 6800;

  private static final Pattern DATUM_NAME = Pattern.compile("Datum = ([\\w -]++)");

  /** Writers differ in which of several keys they use for one parameter. */
  private record Parameter(String name, double usual, List<Integer> keys) {}

  private static final Parameter LATITUDE =
      new Parameter("latitude_of_origin", 0, List.of(3081, 3085, 3089));
  private static final Parameter LONGITUDE =
      new Parameter("central_meridian", 0, List.of(3095, 3080, 3084, 3088));
  private static final Parameter EASTING =
      new Parameter("false_easting", 0, List.of(3082, 3086, 3090));
  private static final Parameter NORTHING =
      new Parameter("false_northing", 0, List.of(3083, 3087, 3091));
  private static final Parameter SCALE = new Parameter("scale_factor", 1, List.of(3092, 3093));
  private static final Parameter PARALLEL = new Parameter("standard_parallel_1", 0, List.of(3078));
  private static final Parameter SECOND_PARALLEL =
      new Parameter("standard_parallel_2", 0, List.of(3079));

  /**
   * @param isMisread even in metres
   * @param own its parameters besides a central meridian and a false origin
   */
  private record Method(String name, boolean isMisread, List<Parameter> own) {}

  private static final Map<Integer, Method> METHODS =
      Map.of(
          1, new Method("Transverse_Mercator", false, List.of(LATITUDE, SCALE)),
          8,
              new Method(
                  "Lambert_Conformal_Conic_2SP",
                  false,
                  List.of(LATITUDE, PARALLEL, SECOND_PARALLEL)),
          9, new Method("Lambert_Conformal_Conic_1SP", false, List.of(LATITUDE, SCALE)),
          11,
              new Method(
                  "Albers_Conic_Equal_Area", false, List.of(LATITUDE, PARALLEL, SECOND_PARALLEL)),
          15, new Method("Polar_Stereographic", true, List.of(LATITUDE, SCALE)),
          17, new Method("Equidistant_Cylindrical", true, List.of(LATITUDE, PARALLEL)),
          18, new Method("Cassini_Soldner", true, List.of(LATITUDE)),
          27, new Method("Transverse_Mercator_South_Orientated", true, List.of(LATITUDE, SCALE)));

  /** Whether GeoTools cannot even describe it. */
  public boolean isMisread() {
    if (keys.systemCode().isPresent() || keys.isGeographic() || keys.number(METHOD) == 0) {
      return false;
    }
    return linearUnit() != METRE || method().filter(Method::isMisread).isPresent();
  }

  /**
   * Whether the file names one of EPSG's projections, but another unit for it. GeoTools then
   * describes the system rightly, and computes with it wrongly.
   */
  public boolean changesUnit() {
    if (keys.isGeographic() || keys.number(LINEAR_UNIT) == 0) {
      return false;
    }
    if (keys.systemCode().isEmpty()) {
      return keys.number(METHOD) == 0 && linearUnit() != METRE;
    }
    Optional<HeightUnit> usual =
        Crs.known("EPSG:" + keys.systemCode().getAsInt()).flatMap(HeightUnit::ofGrid);
    return usual.isPresent()
        && UNITS.containsKey(linearUnit())
        && usual.get() != UNITS.get(linearUnit());
  }

  /** Empty for another method, unit or prime meridian. */
  public Optional<String> wkt() {
    Optional<Method> method = method();
    Optional<String> base = base();
    Optional<HeightUnit> unit = Optional.ofNullable(UNITS.get(linearUnit()));
    if (method.isEmpty() || base.isEmpty() || unit.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "PROJCS[\"%1$s\",%2$s,PROJECTION[\"%1$s\"]%3$s%4$s,UNIT[\"%5$s\",%6$s]]"
            .formatted(
                method.get().name(),
                base.get(),
                parameters(method.get().own()),
                parameters(List.of(LONGITUDE, EASTING, NORTHING)),
                unit.get().symbol(),
                unit.get().metres()));
  }

  private Optional<Method> method() {
    return Optional.ofNullable(METHODS.get(keys.number(METHOD)));
  }

  private int linearUnit() {
    return keys.number(LINEAR_UNIT) == 0 ? METRE : keys.number(LINEAR_UNIT);
  }

  private String parameters(List<Parameter> list) {
    return list.stream()
        .map(each -> ",PARAMETER[\"%s\",%s]".formatted(each.name(), Numbers.exact(valueOf(each))))
        .collect(Collectors.joining());
  }

  private double valueOf(Parameter parameter) {
    return parameter.keys().stream()
        .flatMapToDouble(key -> keys.decimal(key).stream())
        .findFirst()
        .orElse(parameter.usual());
  }

  private Optional<String> base() {
    if (!GREENWICH.contains(keys.number(PRIME_MERIDIAN))
        || keys.decimal(PRIME_MERIDIAN_LONGITUDE).orElse(0) != 0
        || !DEGREES.contains(keys.number(ANGULAR_UNIT))) {
      return Optional.empty();
    }
    int datum = keys.number(DATUM);
    int ofDatum = datum > FIRST_DATUM && datum < LAST_DATUM ? datum - DATUM_CODE_OFFSET : 0;
    return Stream.of(keys.number(GeoKeys.GEOGRAPHIC_SYSTEM), ofDatum)
        .map(code -> Crs.known("EPSG:" + code))
        .flatMap(Optional::stream)
        .filter(Crs::isGeographic)
        .findFirst()
        .map(CrsText::format)
        .or(this::spelledBase);
  }

  private Optional<String> spelledBase() {
    OptionalDouble major = keys.decimal(SEMI_MAJOR_AXIS);
    if (major.isEmpty()) {
      return Optional.empty();
    }
    double majorM = major.getAsDouble();
    double minorM = keys.decimal(SEMI_MINOR_AXIS).orElse(majorM);
    double inverseFlattening =
        keys.decimal(INVERSE_FLATTENING).orElse(minorM == majorM ? 0 : majorM / (majorM - minorM));
    Matcher name = DATUM_NAME.matcher(keys.citations());
    return Optional.of(
        ("GEOGCS[\"%1$s\",DATUM[\"%1$s\",SPHEROID[\"unknown\",%2$s,%3$s]],PRIMEM[\"Greenwich\",0],"
                + "UNIT[\"degree\",0.0174532925199433]]")
            .formatted(
                name.find() ? name.group(1) : "unknown",
                Numbers.exact(majorM),
                Numbers.exact(inverseFlattening)));
  }
}
