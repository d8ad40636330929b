package org.spate.process.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.spate.catchment.Catchment;
import org.spate.catchment.ground.DelineatedCatchment;
import org.spate.process.batch.InputFeatures;
import org.spate.process.batch.RowCalculator;

/** Replaces each outlet by its catchment, and measures that. */
record DelineateCalculator(InputFeatures input, DescriptorsCalculator descriptors)
    implements RowCalculator {

  @Override
  public String name() {
    return "Delineate";
  }

  @Override
  public Optional<Class<? extends Geometry>> geometryType() {
    return Optional.of(Polygon.class);
  }

  @Override
  public List<String> expectedDescriptors() {
    List<String> names = new ArrayList<>(descriptors.expectedDescriptors());
    names.add(Catchment.SNAPPED);
    return names;
  }

  @Override
  public void answer(Catchment catchment, Map<String, Object> answer) {
    DelineatedCatchment found = catchment.delineate();
    descriptors.answer(catchment, answer);
    answer.put(GEOMETRY, input.inOwnAxisOrder(found.polygon().in(input.eastFirstCrs())));
  }
}
