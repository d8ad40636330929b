package org.spate.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spate.Refusal;
import org.spate.catalog.FeatureLayer;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.Survey;
import org.spate.catchment.Trace;
import org.spate.catchment.Warning;
import org.spate.catchment.WarningCode;
import org.spate.method.EquationMethods;

/**
 * Measures all that the served layers allow. What one layer cannot give is null, with a warning.
 */
final class DescriptorsJob implements Job {
  private final List<String> measurable;
  private final Optional<FeatureLayer> clusters;

  DescriptorsJob(Survey survey) {
    this.measurable = Catchment.measurable(survey);
    this.clusters = EquationMethods.clusterMap(survey.served());
  }

  @Override
  public String name() {
    return "Descriptors";
  }

  @Override
  public List<String> expectedDescriptors() {
    List<String> names = new ArrayList<>(measurable);
    clusters.ifPresent(layer -> names.add(EquationMethods.CLUSTER));
    return names;
  }

  @Override
  public void answer(Catchment catchment, Map<String, Object> answer) {
    Trace trace = catchment.trace();
    if (catchment.site().outline().isPresent()) {
      // A polygon that cannot be placed on the Earth fails here, rather than warning of each value.
      catchment.measure(Descriptor.AREA);
    } else if (catchment.site().point().isPresent() && catchment.isGiven(Descriptor.AREA)) {
      catchment.value(Descriptor.AREA);
    } else {
      throw catchment.site().notPolygon();
    }
    trace.dropEarlier(
        name -> !name.equals(Descriptor.AREA) && expectedDescriptors().contains(name));
    for (String name : measurable) {
      if (!name.equals(Descriptor.AREA)) {
        attempt(name, trace, () -> catchment.measure(name));
      }
    }
    String cluster = EquationMethods.CLUSTER;
    clusters.ifPresent(
        layer ->
            attempt(
                cluster,
                trace,
                () -> trace.use(cluster, catchment.regionAt(layer, catchment.places().outlet()))));
  }

  private static void attempt(String name, Trace trace, Runnable measurement) {
    try {
      measurement.run();
    } catch (Refusal refusal) {
      trace.warn(new Warning(WarningCode.NOT_MEASURED, refusal.getMessage()).affecting(name));
    }
  }
}
