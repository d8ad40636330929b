package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.spate.catalog.RasterLayer;
import org.spate.catchment.ground.DelineatedCatchment;
import org.spate.catchment.ground.RasterSamples;
import org.spate.catchment.ground.Site;
import org.spate.geo.Outline;
import org.spate.result.Sourced;
import org.spate.terrain.Watercourse;

/**
 * What a report's map shows of a catchment, in longitude and latitude. A result keeps the geometry
 * that was sent, which may be only an outlet, so this travels in its features' user data.
 *
 * @param point the outlet, if it is known; with no outline, the point that was sent
 * @param watercourse the longest flow path, if it was needed
 * @param dems those that the request could use
 */
public record MapShapes(
    Optional<Geometry> outline,
    Optional<Coordinate> point,
    List<Coordinate> watercourse,
    List<RasterLayer> dems) {

  /** Only so many catchments of a batch keep theirs, and get full pages in a report. */
  public static final int MAX_CATCHMENTS = 25;

  public static Optional<MapShapes> of(SimpleFeature feature) {
    return feature.hasUserData()
            && feature.getUserData().get(MapShapes.class) instanceof MapShapes mapShapes
        ? Optional.of(mapShapes)
        : Optional.empty();
  }

  /** Of what has been found so far. It measures nothing. */
  static MapShapes of(Site drawn, CatchmentCache found, DescriptorSources sources) {
    Optional<Outline> outline =
        Optional.ofNullable(found.delineation).map(DelineatedCatchment::polygon).or(drawn::outline);
    Optional<Watercourse> course = Optional.ofNullable(found.drainage).map(Sourced::value);
    return new MapShapes(
        outline.map(Outline::lonLat),
        course.map(Watercourse::outlet).or(drawn::point),
        course.map(Watercourse::points).orElse(List.of()),
        found.dems(sources));
  }

  public List<RasterLayer> demsByPreference() {
    return RasterSamples.inOrderOfPreference(dems);
  }
}
