package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Outline;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** Compares a given area with a measured one. */
final class AreaCheck {
  /** A given area that is off by more than this share warns. */
  private static final double TOLERANCE = 0.05;

  /** By this factor it is in other units, or another catchment's. */
  private static final double CONFLICT_FACTOR = 2;

  private AreaCheck() {}

  /** The given area, which is to be used, with any warning about it. */
  static Sourced<Double> againstPolygon(String name, Sourced<Double> given, Outline outline) {
    double polygonKm2 = outline.measures().areaKm2();
    double ratio = given.value() / polygonKm2;
    if (Math.abs(ratio - 1) <= TOLERANCE) {
      return given;
    }
    String both = both(name, given.value(), "the polygon", polygonKm2);
    if (ratio >= CONFLICT_FACTOR || ratio <= 1 / CONFLICT_FACTOR) {
      throw new Refusal(ErrorCode.AREA_CONFLICT, both)
          .advising("Give it in km² (not hectares or m²), or leave it out to have it measured.");
    }
    return given.with(
        List.of(new Warning(WarningCode.AREA_MISMATCH, both + " The given area is used.")));
  }

  /** A gauge's published area is the best test that its outlet was snapped to the right stream. */
  static Optional<Warning> againstDelineated(double givenKm2, Outline outline) {
    double foundKm2 = outline.measures().areaKm2();
    if (Math.abs(givenKm2 / foundKm2 - 1) <= TOLERANCE) {
      return Optional.empty();
    }
    String both = both(Descriptor.AREA, givenKm2, "the delineated catchment", foundKm2);
    return Optional.of(
        new Warning(WarningCode.AREA_MISMATCH, both + " Check the outlet and the outline."));
  }

  private static String both(String name, double givenKm2, String measured, double measuredKm2) {
    return "%s is given as %s km², but %s measures %s km²."
        .formatted(
            DescriptorWords.named(name),
            DescriptorWords.figure(givenKm2),
            measured,
            DescriptorWords.figure(measuredKm2));
  }
}
