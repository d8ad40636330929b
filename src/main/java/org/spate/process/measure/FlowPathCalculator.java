package org.spate.process.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;
import org.spate.process.batch.InputFeatures;
import org.spate.process.batch.RowCalculator;
import org.spate.result.Sourced;
import org.spate.terrain.Watercourse;

/** Replaces each catchment by its longest watercourse, running downstream. */
final class FlowPathCalculator implements RowCalculator {
  private static final String TAYLOR_SCHWARZ = "s_taylor";

  private final InputFeatures input;
  private final Reprojection fromLonLat;
  private final List<String> ofPolygon;

  FlowPathCalculator(InputFeatures input, DescriptorSources sources) {
    this.ofPolygon = Catchment.measurable(sources, false);
    this.input = input;
    this.fromLonLat = Reprojection.between(Crs.LON_LAT, input.eastFirstCrs());
  }

  @Override
  public String name() {
    return "FlowPath";
  }

  @Override
  public Optional<Class<? extends Geometry>> geometryType() {
    return Optional.of(LineString.class);
  }

  /** The area and centroid too, since a line no longer shows them to the next process. */
  @Override
  public List<String> expectedDescriptors() {
    List<String> names = new ArrayList<>(List.of(Descriptor.AREA, "cent_lon", "cent_lat"));
    names.addAll(Catchment.routedNames());
    names.add(TAYLOR_SCHWARZ);
    return names;
  }

  @Override
  public void answer(Catchment catchment, Map<String, Object> answer) {
    catchment.trace().dropEarlier(TAYLOR_SCHWARZ::equals);
    Sourced<Watercourse> course = catchment.watercourse();
    catchment.measureAll(
        expectedDescriptors().stream().filter(name -> !name.equals(TAYLOR_SCHWARZ)).toList());
    // The polygon is about to go, and the next process could only sample one cell for each mean.
    for (String name : ofPolygon) {
      if (!catchment.isGiven(name) && !expectedDescriptors().contains(name)) {
        catchment.trace().attempt(name, () -> catchment.measure(name));
      }
    }
    course
        .value()
        .profile()
        .taylorSchwarzSlope()
        .ifPresent(
            slope ->
                catchment
                    .trace()
                    .use(TAYLOR_SCHWARZ, new Sourced<>(slope, course.origin(), course.warnings())));
    Geometry upstream =
        new GeometryFactory().createLineString(course.value().points().toArray(Coordinate[]::new));
    answer.put(GEOMETRY, input.inOwnAxisOrder(fromLonLat.apply(upstream.reverse())));
  }
}
