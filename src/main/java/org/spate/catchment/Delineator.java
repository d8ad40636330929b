package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catchment.ground.DelineatedCatchment;
import org.spate.catchment.ground.DelineationRemarks;
import org.spate.catchment.ground.OpenGround;
import org.spate.catchment.ground.RasterSamples;
import org.spate.geo.Coordinates;
import org.spate.geo.Outline;
import org.spate.geo.Reprojections;
import org.spate.geo.Wgs84;
import org.spate.raster.GridLayout;
import org.spate.result.Origin;
import org.spate.result.Sourced;
import org.spate.terrain.Delineation;
import org.spate.terrain.Drainage;
import org.spate.terrain.Watercourse;

/**
 * Turns an outlet point into a catchment, on the finest DEM that holds the whole of it. Where no
 * served DEM has land, it is found on the open DEM, if there is one.
 */
final class Delineator {

  /** An outlet that has been through a file is still this near its cell's centre. */
  private static final double AT_CENTRE_CELLS = 0.02;

  private final DescriptorSources sources;
  private final Coordinate point;
  private final Supplier<Optional<Coordinate>> swapped;
  private final Optional<Double> givenSnapM;
  private final boolean isSnapped;

  /**
   * @param point in longitude and latitude
   * @param swapped where the point would be if its two coordinates were exchanged
   * @param isSnapped whether Spate put it on a stream of some DEM, on which it then stays
   */
  Delineator(
      DescriptorSources sources,
      Coordinate point,
      Supplier<Optional<Coordinate>> swapped,
      Optional<Double> snapM,
      boolean isSnapped) {
    this.isSnapped = isSnapped;
    this.sources = sources;
    this.point = point;
    this.swapped = swapped;
    this.givenSnapM = snapM;
  }

  DelineatedCatchment delineate(Progress progress) {
    List<RasterLayer> dems = RasterSamples.inOrderOfPreference(sources.rasters(Roles.DEM));
    DelineatedCatchment cutShort = null;
    RasterLayer sea = null;
    for (RasterLayer dem : dems) {
      if (dem.ground().locate(point).isEmpty() || (dem.isDemo() && cutShort != null)) {
        continue;
      }
      Optional<Delineation> found = delineateOn(dem, progress);
      if (found.isEmpty()) {
        sea = dem;
      } else if (!found.get().touchesGap()) {
        return describe(found.get(), dem);
      } else if (cutShort == null) {
        cutShort = describe(found.get(), dem);
      }
    }
    if (cutShort != null) {
      return cutShort;
    }
    Optional<OpenGround> open = sources.openGround();
    if (open.isEmpty() || looksSwapped(dems)) {
      throw refusal(dems, sea);
    }
    OpenGround.Found found = open.get().above(point, this::delineateOn, progress);
    return describe(found.catchment(), found.layer());
  }

  private Optional<Delineation> delineateOn(RasterLayer dem, Progress progress) {
    Drainage drainage = sources.drainage(dem);
    return dem.ground()
        .locate(point)
        .flatMap(
            onGrid ->
                givenSnapM.isEmpty() && !staysOn(dem)
                    ? drainage.delineate(onGrid, progress)
                    : drainage.delineate(onGrid, snapM(dem), progress));
  }

  private boolean looksSwapped(List<RasterLayer> dems) {
    return swapped
        .get()
        .filter(other -> dems.stream().anyMatch(dem -> !Double.isNaN(dem.valueAt(other))))
        .isPresent();
  }

  private double snapM(RasterLayer dem) {
    return staysOn(dem) ? 0 : givenSnapM.orElseGet(dem.drainage()::usualSnapM);
  }

  private boolean staysOn(RasterLayer dem) {
    GridLayout layout = dem.grid().layout();
    return isSnapped
        && dem.ground()
            .locate(point)
            .filter(
                at ->
                    Math.hypot(layout.rowOf(at.y) % 1 - 0.5, layout.columnOf(at.x) % 1 - 0.5)
                        < AT_CENTRE_CELLS)
            .isPresent();
  }

  private DelineatedCatchment describe(Delineation found, RasterLayer dem) {
    Reprojections fromDem = sources.reprojectionsFrom(dem);
    Watercourse course = found.watercourse();
    return new DelineatedCatchment(
        dem,
        Outline.ofCells(found.cells(), fromDem),
        Outline.ofCells(found.polygon(), fromDem),
        new Sourced<>(course, FlowPaths.origin(dem)),
        Origin.of(
            Origin.Kind.DELINEATED, "the catchment delineated on " + RasterSamples.describe(dem)),
        new Sourced<>(
            Wgs84.distanceM(point, course.outlet()),
            "the move from %s to the stream, within %s m"
                .formatted(Coordinates.show(point), Numbers.show(snapM(dem)))),
        DelineationRemarks.notes(found.repairs(), sources.culvertLayers()),
        DelineationRemarks.warnings(found, dem, sources.culvertLayers()));
  }

  private Refusal refusal(List<RasterLayer> dems, @Nullable RasterLayer sea) {
    String outlet = "The outlet " + Coordinates.show(point);
    if (dems.isEmpty()) {
      return new Refusal(
              ErrorCode.MISSING_DESCRIPTOR, outlet + " cannot be delineated, as no DEM is served.")
          .advising("Send the catchment's polygon, or give its area as area_km2.")
          .remediedBy("spate data add dem FILE");
    }
    if (looksSwapped(dems)) {
      return new Refusal(
          ErrorCode.BAD_COORDINATES,
          outlet
              + " is not on the DEM's land, but would be with its coordinates swapped. Put longitude or easting first.");
    }
    if (sea != null) {
      return new Refusal(
              ErrorCode.NO_DATA,
              "%s lies in the sea or a void: the layer %s has no land within %s m."
                  .formatted(outlet, Refusal.quote(sea.name()), Numbers.show(snapM(sea))))
          .advising("Move it onto the river.");
    }
    return new Refusal(
            ErrorCode.NO_DATA,
            "%s lies outside the DEM (%s)."
                .formatted(
                    outlet,
                    Names.list(dems.stream().map(dem -> Refusal.quote(dem.name())).toList())))
        .advising("Check its coordinates, or serve a DEM that covers it.");
  }
}
