package org.spate.country.usa.nrcs;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.geo.Coordinates;
import org.spate.result.WarningCode;

/** Where the NRCS's method should not be trusted without a second look. */
final class NrcsLimits {
  /** TR-55, chapter 2. */
  private static final double LEAST_CURVE_NUMBER = 40;

  /** Spate's own bound for point rainfall on one unit hydrograph. */
  private static final double LARGEST_KM2 = 50;

  /** Spate's own bound. A longer step has too few ordinates on the rise to find the peak. */
  private static final double LONGEST_STEP_IN_TP = 0.25;

  /** The conterminous states, Alaska, Hawaii, and Puerto Rico with the Virgin Islands. */
  private static final List<Envelope> UNITED_STATES_DEG =
      List.of(
          new Envelope(-125, -66.5, 24.3, 49.5),
          new Envelope(-180, -129.9, 51, 71.5),
          new Envelope(-161, -154, 18.5, 22.5),
          new Envelope(-68, -64.5, 17.5, 18.6));

  private NrcsLimits() {}

  static void check(Catchment catchment, NrcsResponse response, StormPattern pattern) {
    Trace trace = catchment.trace();
    if (response.stepH() > response.tcH()) {
      throw new Refusal(
              ErrorCode.BAD_INPUT,
              "The time step (step_h), %s h, is longer than the time of concentration, %s h, so the peak would be missed."
                  .formatted(Numbers.show(response.stepH()), Numbers.show(response.tcH(), 4)))
          .advising("Give a shorter step, or none.");
    }
    if (response.stepH() > LONGEST_STEP_IN_TP * response.timeToPeakH()) {
      trace.warn(
          WarningCode.OUT_OF_RANGE,
          "The time step (step_h), %s h, is over a quarter of the time to peak, so the peak may be too low. Give a shorter step, or none."
              .formatted(Numbers.show(response.stepH())));
    }
    if (response.curveNumber() < LEAST_CURVE_NUMBER) {
      trace.warn(
          WarningCode.OUT_OF_RANGE,
          DescriptorWords.withValue(
                  Nrcs.CN, response.curveNumber(), shown -> shown < LEAST_CURVE_NUMBER)
              + " is below 40, where TR-55 advises another method.");
    }
    if (response.areaKm2() > LARGEST_KM2) {
      trace.warn(
          WarningCode.OUT_OF_RANGE,
          DescriptorWords.withValue(
                  Descriptor.AREA, response.areaKm2(), shown -> shown > LARGEST_KM2)
              + " is large for one unit hydrograph under point rainfall. Reduce the depths for the area, and compare with another method.");
    }
    if (pattern.isPublished()) {
      catchment
          .places()
          .roughLocation()
          .filter(place -> UNITED_STATES_DEG.stream().noneMatch(box -> box.covers(place)))
          .ifPresent(
              place ->
                  trace.warn(
                      WarningCode.OUT_OF_RANGE,
                      "The storm type %s describes a US climate, but the catchment lies at %s. Give a local pattern as the input storm."
                          .formatted(pattern.name(), Coordinates.show(place))));
    }
  }
}
