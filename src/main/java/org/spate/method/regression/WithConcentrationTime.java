package org.spate.method.regression;

import java.util.List;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorWords;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.ConcentrationTime;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.MethodDecorator;
import org.spate.result.Origin;
import org.spate.result.Sourced;

/** A rational method whose time of concentration comes from the watercourse, unless it is given. */
public record WithConcentrationTime(FloodMethod inner) implements MethodDecorator {
  public static final List<String> DESCRIPTORS = List.of("tc_h", "lfp_km", "s1085");

  /** The time of concentration in hours. */
  public static double hours(Catchment catchment) {
    return catchment.valueOr(
        "tc_h",
        () ->
            new Sourced<>(
                ConcentrationTime.hours(catchment.positive("lfp_km"), catchment.positive("s1085")),
                Origin.computed(
                    "the US Bureau of Reclamation's equation", ConcentrationTime.FORMULA)));
  }

  @Override
  public List<String> addedDescriptors() {
    return DESCRIPTORS;
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    try {
      // Found even without design rainfall, since the user needs it to look that up.
      hours(catchment);
    } catch (Refusal unknown) {
      boolean hasDepths =
          options.periodsYears().stream()
              .anyMatch(years -> catchment.isGiven("p" + ReturnPeriods.label(years) + "_mm"));
      if (hasDepths || catchment.isGiven("tc_h")) {
        throw new Refusal(unknown.code(), DescriptorWords.named("tc_h") + " is needed.", unknown)
            .advising("Give it, or mend this: " + unknown.getMessage());
      }
      catchment.trace().goWithout(unknown, "tc_h", "The time of concentration was left out.");
    }
    return inner.estimate(catchment, options);
  }
}
