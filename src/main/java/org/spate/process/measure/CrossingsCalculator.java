package org.spate.process.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.ground.DelineatedCatchment;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;
import org.spate.process.batch.Answer;
import org.spate.process.batch.BatchItem;
import org.spate.process.batch.Calculator;
import org.spate.process.batch.InputFeatures;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Unit;
import org.spate.result.WarningCode;
import org.spate.terrain.Crossing;

/** Replaces each line by an outlet for each stream that crosses it. */
final class CrossingsCalculator implements Calculator {
  private static final Quantity NUMBER = Quantity.count("crossing", "Crossing").observed();
  private static final Quantity CHAINAGE =
      Quantity.number(ResultNames.CHAINAGE, "Chainage", Unit.M).observed();

  /** A stream is picked by its count of cells, which is not quite its area. */
  private static final double AREA_ALLOWANCE = 0.99;

  private final InputFeatures input;
  private final DescriptorSources sources;
  private final OptionalDouble minKm2;
  private final Reprojection toLonLat;
  private final Reprojection fromLonLat;

  CrossingsCalculator(InputFeatures input, DescriptorSources sources, OptionalDouble minKm2) {
    this.input = input;
    this.sources = sources;
    this.minKm2 = minKm2;
    this.toLonLat = Reprojection.between(input.eastFirstCrs(), Crs.LON_LAT);
    this.fromLonLat = Reprojection.between(Crs.LON_LAT, input.eastFirstCrs());
  }

  @Override
  public String name() {
    return "Crossings";
  }

  @Override
  public List<Quantity> outputs() {
    return List.of(NUMBER, CHAINAGE);
  }

  @Override
  public Optional<Class<? extends Geometry>> geometryType() {
    return Optional.of(Point.class);
  }

  @Override
  public List<String> expectedDescriptors() {
    return List.of(Descriptor.AREA, "out_lon", "out_lat");
  }

  @Override
  public List<Answer> answers(BatchItem item) {
    Catchment road = item.catchment();
    if (!(item.feature().getDefaultGeometry() instanceof Geometry line)) {
      throw new Refusal(
          ErrorCode.BAD_GEOMETRY,
          "The feature has no geometry. Send the centre line of the road or railway.");
    }
    LineCrossings search =
        new LineCrossings(input.inOwnAxisOrder(line), toLonLat, sources, minKm2, road.progress());
    List<Answer> answers = new ArrayList<>();
    for (Crossing crossing : search.find(road.progress())) {
      Catchment catchment = road.above(crossing);
      DelineatedCatchment found = catchment.delineate();
      if (found.cells().measures().areaKm2() >= AREA_ALLOWANCE * search.minKm2()) {
        catchment
            .trace()
            .note(
                "A crossing is listed for each stream of at least %s km²"
                    .formatted(Numbers.show(search.minKm2(), 3)));
        search.gap().ifPresent(gap -> catchment.trace().warn(WarningCode.PARTIAL_DATA, gap));
        answers.add(
            new Answer(
                catchment.trace(), valuesOf(found, answers.size() + 1, crossing.chainageM())));
      }
    }
    if (answers.isEmpty() && search.gap().isPresent()) {
      throw new Refusal(ErrorCode.NO_DATA, search.gap().get());
    }
    return answers;
  }

  private Map<String, Object> valuesOf(DelineatedCatchment found, int number, double chainageM) {
    Coordinate outlet = found.watercourse().value().outlet();
    Geometry point = new GeometryFactory().createPoint(new Coordinate(outlet.x, outlet.y));
    return Map.of(
        GEOMETRY,
        input.inOwnAxisOrder(fromLonLat.apply(point)),
        PART,
        number,
        NUMBER.name(),
        (double) number,
        CHAINAGE.name(),
        chainageM);
  }
}
