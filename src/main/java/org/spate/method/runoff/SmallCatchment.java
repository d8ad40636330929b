package org.spate.method.runoff;

import java.util.function.DoubleSupplier;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.DescriptorWords;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** What the methods that take a catchment as one lump under point rainfall have in common. */
public final class SmallCatchment {
  public static final String TC = "tc_h";

  /** Spate's own bound, for 1 km² or less. It grows with the root of the area, as lengths do. */
  private static final double LONGEST_LIKELY_H = 4;

  private SmallCatchment() {}

  /** Whether a descriptor is given, or data for it is served. Nothing is measured to find out. */
  public static boolean isAtHand(Catchment catchment, DescriptorSources sources, String name) {
    return catchment.isGiven(name) || Catchment.measurable(sources, false).contains(name);
  }

  /**
   * The time of concentration, with a refusal that says it may be given, and a check of its unit.
   */
  public static double concentrationH(Catchment catchment, DoubleSupplier givenOrComputed) {
    double areaKm2 = catchment.positive(Descriptor.AREA);
    double tcH;
    try {
      tcH = givenOrComputed.getAsDouble();
    } catch (Refusal unknown) {
      if (!unknown.isAbsence()) {
        throw unknown;
      }
      throw new Refusal(unknown.code(), DescriptorWords.named(TC) + " is not known.", unknown)
          .advising("Give it in hours, or mend this: " + unknown.getMessage())
          .lacking(TC);
    }
    if (catchment.isGiven(TC) && tcH > LONGEST_LIKELY_H * Math.sqrt(Math.max(1, areaKm2))) {
      String sentence =
          "%s is long for %s km². Check that it is not in minutes."
              .formatted(DescriptorWords.namedWithValue(TC, tcH), DescriptorWords.figure(areaKm2));
      catchment.trace().warn(new Warning(WarningCode.UNLIKELY_VALUE, sentence).affecting(TC));
    }
    return tcH;
  }
}
