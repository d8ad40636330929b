package org.spate.country.australia.rorb;

import java.util.Optional;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorWords;
import org.spate.country.australia.files.DataHub.LongArf;

/**
 * The areal reduction factors of ARR 2019, book 2, chapter 4, for an AEP from 0.0005 to 0.5.
 *
 * @param zone needed only above 12 hours
 */
record ArealReduction(double areaKm2, Optional<LongArf> zone) {
  private static final double SHORT_MIN = 720;
  private static final double LONG_MIN = 1440;
  private static final double LARGEST_KM2 = 30_000;
  private static final double LARGEST_IF_SHORT_KM2 = 1000;

  /** Smaller catchments are interpolated between this one and a point. */
  private static final double SMALLEST_FITTED_KM2 = 10;

  /** The equation for short durations is extrapolated below this. */
  private static final double SHORTEST_FITTED_MIN = 30;

  ArealReduction {
    if (areaKm2 > LARGEST_KM2) {
      throw new Refusal(
              ErrorCode.TOO_LARGE,
              "%s is beyond ARR's areal reduction factors, which reach only %s km²."
                  .formatted(
                      DescriptorWords.withValue(
                          Descriptor.AREA, areaKm2, shown -> shown > LARGEST_KM2),
                      Numbers.show(LARGEST_KM2)))
          .advising("Give a storm of your own as the input stm.");
    }
  }

  /** Whether a duration is to be tried unasked. A small catchment is hardly reduced at all. */
  boolean suits(double durationMin) {
    return (durationMin > SHORT_MIN || areaKm2 <= LARGEST_IF_SHORT_KM2)
        && (durationMin >= SHORTEST_FITTED_MIN || areaKm2 <= SMALLEST_FITTED_KM2);
  }

  double factor(double durationMin, double aep) {
    if (areaKm2 <= 1) {
      return 1;
    }
    double fitted = fitted(Math.max(areaKm2, SMALLEST_FITTED_KM2), durationMin, aep);
    if (!(fitted > 0) || (durationMin <= SHORT_MIN && areaKm2 > LARGEST_IF_SHORT_KM2)) {
      throw Refusal.ofInput(
          ArrEnsemble.DURATIONS.name(),
          "ARR has no areal reduction factor for %s minutes on %s km². List longer durations."
              .formatted(Numbers.show(durationMin), DescriptorWords.figure(areaKm2)));
    }
    return areaKm2 >= SMALLEST_FITTED_KM2
        ? fitted
        : 1 - 0.6614 * (1 - fitted) * (Math.pow(areaKm2, 0.4) - 1);
  }

  private double fitted(double km2, double minutes, double aep) {
    double rarity = 0.3 + Math.log10(aep);
    if (minutes <= SHORT_MIN) {
      return ofShort(km2, minutes, rarity);
    }
    if (minutes >= LONG_MIN) {
      return ofLong(km2, minutes, rarity);
    }
    double atShort = ofShort(km2, SHORT_MIN, rarity);
    double share = (minutes - SHORT_MIN) / (LONG_MIN - SHORT_MIN);
    return atShort + share * (ofLong(km2, LONG_MIN, rarity) - atShort);
  }

  private static double ofShort(double km2, double minutes, double rarity) {
    double reduction =
        0.287 * (Math.pow(km2, 0.265) - 0.439 * Math.log10(minutes)) * Math.pow(minutes, -0.36);
    double byDuration = 0.00226 * Math.pow(km2, 0.226) * Math.pow(minutes, 0.125);
    double nearThreeHours =
        0.0141 * Math.pow(km2, 0.213) * Math.pow(10, -0.021 * Math.pow(minutes - 180, 2) / 1440);
    return Math.min(1, 1 - reduction + (byDuration + nearThreeHours) * rarity);
  }

  private double ofLong(double km2, double minutes, double rarity) {
    LongArf k =
        zone.orElseThrow(
            () ->
                Refusal.ofInput(
                    ArrEnsemble.DATA_HUB.name(),
                    "It has no [LONGARF], which durations above 720 minutes need. Download it with the ARF parameters."));
    double reduction =
        k.a() * (Math.pow(km2, k.b()) - k.c() * Math.log10(minutes)) * Math.pow(minutes, -k.d());
    double byDuration = k.e() * Math.pow(km2, k.f()) * Math.pow(minutes, k.g());
    double bySize = k.h() * Math.pow(10, k.i() * km2 * minutes / 1440);
    return Math.min(1, 1 - reduction + (byDuration + bySize) * rarity);
  }
}
