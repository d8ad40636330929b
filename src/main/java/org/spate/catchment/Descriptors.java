package org.spate.catchment;

import static org.spate.catalog.Sampling.CENTROID;
import static org.spate.catalog.Sampling.MEAN;
import static org.spate.catchment.Descriptor.POSITIVE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Services;
import org.spate.catalog.ClassTable;
import org.spate.catalog.Roles;
import org.spate.geo.Measures;
import org.spate.hydrology.Profile;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Unit;

/** Every descriptor of a fixed name, and how it is measured. The manual defines each. */
public final class Descriptors {
  private record Entry(Descriptor descriptor, Optional<Measurement> measurement) {}

  /** In the order of a result's columns. */
  private static final List<Entry> COMMON =
      List.of(
          measured(
              new Descriptor(Descriptor.AREA, "Catchment area", Unit.KM2, POSITIVE, 1e7, MEAN),
              Measurement.ofPolygon(m -> m.ofPolygon(Measures::areaKm2))),
          measured(
              new Descriptor("perim_km", "Perimeter", Unit.KM, POSITIVE, 1e6, MEAN),
              Measurement.ofPolygon(m -> m.ofPolygon(Measures::perimeterKm))),
          measured(
              new Descriptor("cent_lon", "Centroid's longitude", Unit.DEGREES, -180, 180, CENTROID),
              Measurement.ofPolygon(m -> m.ofCentroid(Coordinate::getX))),
          measured(
              new Descriptor("cent_lat", "Centroid's latitude", Unit.DEGREES, -90, 90, CENTROID),
              Measurement.ofPolygon(m -> m.ofCentroid(Coordinate::getY))),
          measured(
              new Descriptor("map_mm", "Mean annual rainfall", Unit.MM_PER_YEAR, 0, 15_000, MEAN),
              Measurement.on(Roles.RAINFALL, m -> m.meanOrCell(m.layers(Roles.RAINFALL)))),
          measured(
              new Descriptor(
                  "map_cen_mm",
                  "Annual rainfall at the centroid",
                  Unit.MM_PER_YEAR,
                  0,
                  15_000,
                  CENTROID),
              Measurement.on(Roles.RAINFALL, m -> m.cell(m.layers(Roles.RAINFALL)))),
          measured(
              new Descriptor("elev_m", "Mean height", Unit.M, -450, 8900, MEAN),
              Measurement.on(Roles.DEM, m -> m.mean(m.layers(Roles.DEM)))),
          measured(
              new Descriptor("relief_m", "Relief", Unit.M, 0, 9400, MEAN),
              Measurement.on(Roles.DEM, Measurements::relief)),
          measured(
              new Descriptor("slope", "Mean terrain slope", Unit.M_PER_M, 0, 3, MEAN),
              Measurement.on(Roles.DEM, Measurements::slope)),
          measured(
              new Descriptor("out_lon", "Outlet's longitude", Unit.DEGREES, -180, 180, CENTROID),
              FlowPaths.ofOutlet(Coordinate::getX)),
          measured(
              new Descriptor("out_lat", "Outlet's latitude", Unit.DEGREES, -90, 90, CENTROID),
              FlowPaths.ofOutlet(Coordinate::getY)),
          measured(
              new Descriptor("out_elev_m", "Outlet's height", Unit.M, -450, 8900, CENTROID),
              FlowPaths.ofOutlet(Coordinate::getZ)),
          measured(
              new Descriptor("lfp_km", "Longest flow path", Unit.KM, 0, 8000, MEAN),
              FlowPaths.ofWatercourse((course, catchment) -> course.profile().lengthM() / 1000)),
          measured(
              new Descriptor("lc_km", "Flow path to the centroid", Unit.KM, 0, 8000, MEAN),
              FlowPaths.ofWatercourse(FlowPaths::toCentroidKm)),
          measured(
              new Descriptor("s1085", "10–85 slope", Unit.M_PER_M, 0, 2, MEAN),
              FlowPaths.ofSlope(Profile::slope1085)),
          measured(
              new Descriptor("s_eqarea", "Equal-area slope", Unit.M_PER_M, 0, 2, MEAN),
              FlowPaths.ofSlope(Profile::equalAreaSlope)),
          measured(
              new Descriptor("dav_km", "Mean flow distance", Unit.KM, 0, 8000, MEAN),
              FlowPaths.ofWatercourse((course, catchment) -> course.meanPathM() / 1000)),
          measured(
              new Descriptor("shape", "Shape factor", new Unit("", "a ratio"), 0, 1000, MEAN),
              FlowPaths.ofWatercourse(FlowPaths::lemniscateRatio)),
          measured(
              new Descriptor("forest", "Forest share", Unit.FRACTION, 0, 1, MEAN),
              Measurement.on(Roles.LANDCOVER, m -> m.landCover().forest())),
          measured(
              new Descriptor("urban_frac", "Urban share", Unit.FRACTION, 0, 1, MEAN),
              Measurement.on(Roles.LANDCOVER, m -> m.landCover().urban())),
          measured(
              new Descriptor("lcoef", "Land cover coefficient", Unit.COEFFICIENT, 0, 1000, MEAN),
              Measurement.on(Roles.LANDCOVER, m -> m.landCover().coefficient())),
          measured(
              new Descriptor("cn", "Curve number", new Unit("", "its usual scale"), 1, 100, MEAN),
              Measurement.on(Roles.LANDCOVER, m -> m.landCover().mean(ClassTable.CN))),
          measured(
              new Descriptor("c", "Runoff coefficient", Unit.COEFFICIENT, 0, 1, MEAN),
              Measurement.on(Roles.LANDCOVER, m -> m.landCover().mean(ClassTable.C))),
          measured(
              new Descriptor("sden", "Stream density", Unit.of("km/km2"), 0, 100, MEAN),
              Measurement.on(Roles.STREAMS, Measurements::streamDensity)),
          measured(
              new Descriptor("coast_km", "Distance to the coast", Unit.KM, 0, 2700, CENTROID),
              Measurement.on(Roles.COAST, Measurements::coastKm)),
          measured(
              new Descriptor("coast_deg", "Distance to the coast", Unit.DEGREES, 0, 40, CENTROID),
              Measurement.on(Roles.COAST, Measurements::coastDeg)),
          given(new Descriptor("snap_m", "Snapping radius", Unit.M, 0, 50_000, CENTROID)),
          given(
              new Descriptor("breach_m", "Longest cut through a bank", Unit.M, 0, 2000, CENTROID)),
          given(
              new Descriptor(
                  "i12_mmh",
                  "2-year, 12-hour rainfall intensity",
                  Unit.MM_PER_H,
                  0,
                  100,
                  CENTROID)),
          given(
              new Descriptor(
                  "evap_mm", "Mean annual evaporation", Unit.MM_PER_YEAR, 0, 6000, CENTROID)),
          given(new Descriptor("qsa", "Share of Quaternary sediment", Unit.FRACTION, 0, 1, MEAN)),
          given(new Descriptor("qp_m3s", "Hydrograph's peak", Unit.M3_PER_S, POSITIVE, 1e6, MEAN)),
          given(
              new Descriptor(
                  "c10", "10-year runoff coefficient", Unit.COEFFICIENT, 0, 5, CENTROID)),
          given(new Descriptor("tc_h", "Time of concentration", Unit.HOURS, POSITIVE, 5000, MEAN)));

  private static final List<NationalDescriptors> NATIONAL = Services.of(NationalDescriptors.class);

  private static final Map<String, Entry> BY_LOWER_CASE =
      Stream.concat(
              COMMON.stream(),
              NATIONAL.stream()
                  .flatMap(country -> country.descriptors().stream())
                  .map(Descriptors::given))
          .collect(
              Collectors.toUnmodifiableMap(
                  entry -> entry.descriptor().name().toLowerCase(Locale.ROOT), entry -> entry));

  private static final List<RegionMap> REGION_MAPS =
      NATIONAL.stream().flatMap(country -> country.regionMaps().stream()).toList();

  private static final List<String> AREA_NAMES =
      Stream.concat(
              Stream.of(Descriptor.AREA),
              NATIONAL.stream().flatMap(country -> country.areaNames().stream()))
          .toList();

  private Descriptors() {}

  private static Entry measured(Descriptor descriptor, Measurement how) {
    return new Entry(descriptor, Optional.of(how));
  }

  /** One that only the user, or a raster of its name, can give. */
  private static Entry given(Descriptor descriptor) {
    return new Entry(descriptor, Optional.empty());
  }

  public static List<NationalDescriptors> national() {
    return NATIONAL;
  }

  public static List<RegionMap> regionMaps() {
    return REGION_MAPS;
  }

  public static List<GridReferences> gridReferences() {
    return NATIONAL.stream().flatMap(country -> country.gridReferences().stream()).toList();
  }

  /** The names under which a catchment's area may be given. */
  public static List<String> areaNames() {
    return AREA_NAMES;
  }

  /** What a descriptor is, if its value is the name of a region and not a number. */
  public static Optional<Quantity> region(String name) {
    return name.equals(ResultNames.REGION)
        ? Optional.of(Quantity.text(name, "Region"))
        : REGION_MAPS.stream()
            .map(RegionMap::descriptor)
            .filter(it -> it.name().equals(name))
            .findFirst();
  }

  static List<Descriptor> all() {
    return new TreeMap<>(BY_LOWER_CASE).values().stream().map(Entry::descriptor).toList();
  }

  static Optional<Descriptor> find(String lowerCase) {
    return Optional.ofNullable(BY_LOWER_CASE.get(lowerCase)).map(Entry::descriptor);
  }

  static Optional<Measurement> measurement(String name) {
    return Optional.ofNullable(BY_LOWER_CASE.get(name)).flatMap(Entry::measurement);
  }

  /** The names of those that are measured in a certain way, in the order of a result's columns. */
  static List<String> measured(Predicate<Measurement> how) {
    return COMMON.stream()
        .filter(entry -> entry.measurement().filter(how).isPresent())
        .map(entry -> entry.descriptor().name())
        .toList();
  }
}
