package org.spate.process.frequency;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.spate.Numbers;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.hydrology.frequency.LowOutliers;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** Compares a fitted curve with the record that it was fitted to. Neither is changed. */
record CurveChecks(SortedMap<Integer, Double> peaksM3s, FrequencyCurve curve) {
  /** The flood by which a curve is judged, whichever are asked for. */
  private static final double DESIGN_YEARS = 100;

  /** Low outliers bend a curve if that flood moves by more than this share without them. */
  private static final double BENT = 0.10;

  /** A record contradicts a flood that it exceeds more often than chance allows at this level. */
  private static final double UNLIKELY = 0.005;

  private static final int FEWEST_TO_FIT = 4;

  Optional<Warning> lowOutliers(Distribution distribution) {
    double[] peaks = peaksM3s.values().stream().mapToDouble(peak -> peak).toArray();
    double thresholdM3s = LowOutliers.of(peaks).thresholdM3s();
    double[] rest = Arrays.stream(peaks).filter(peak -> peak >= thresholdM3s).toArray();
    if (rest.length == peaks.length || rest.length < FEWEST_TO_FIT || !Distribution.canFit(rest)) {
      return Optional.empty();
    }
    // The other years' curve holds only in their share of all years, by conditional probability.
    double withoutM3s = distribution.fit(rest).floodM3s(DESIGN_YEARS * rest.length / peaks.length);
    double change = withoutM3s / curve.floodM3s(DESIGN_YEARS) - 1;
    if (!(Math.abs(change) > BENT)) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            WarningCode.LOW_OUTLIERS,
            ("Low outliers bend the curve: the peaks of %s, which are under %s m³/s (multiple"
                    + " Grubbs-Beck test). Without them Q100 would be %d%% %s. Check those years,"
                    + " and use distribution=b17c, which censors them.")
                .formatted(
                    Years.spans(years(peak -> peak < thresholdM3s)),
                    Numbers.show(thresholdM3s, 4),
                    Math.round(100 * Math.abs(change)),
                    change > 0 ? "higher" : "lower")));
  }

  /** Of the floods that the record contradicts, the one that it contradicts most. */
  Optional<Warning> contradiction(SortedSet<Double> periodsYears) {
    return Stream.concat(periodsYears.stream(), Stream.of(DESIGN_YEARS))
        .filter(years -> chanceOfRecord(years) < UNLIKELY)
        .min(Comparator.comparingDouble(this::chanceOfRecord))
        .map(this::contradicted);
  }

  private Warning contradicted(double periodYears) {
    SortedSet<Integer> above = yearsAbove(periodYears);
    return new Warning(
        WarningCode.RECORD_CONTRADICTS,
        ("%d of the %d peaks (%s) exceed %s, where %s would be expected. The curve is too low:"
                + " check the record, and compare other distributions.")
            .formatted(
                above.size(),
                peaksM3s.size(),
                Years.spans(above),
                ReturnPeriods.floodName(periodYears),
                Numbers.show(peaksM3s.size() / periodYears, 2)));
  }

  /** The binomial chance of so many exceedances or more, were the flood right. */
  private double chanceOfRecord(double periodYears) {
    int count = yearsAbove(periodYears).size();
    return count == 0
        ? 1
        : Beta.regularizedBeta(1 / periodYears, count, peaksM3s.size() - count + 1);
  }

  private SortedSet<Integer> yearsAbove(double periodYears) {
    double floodM3s = curve.floodM3s(periodYears);
    return years(peak -> floodM3s > 0 && peak > floodM3s);
  }

  private SortedSet<Integer> years(DoublePredicate test) {
    SortedSet<Integer> years = new TreeSet<>();
    peaksM3s.forEach(
        (year, peak) -> {
          if (test.test(peak)) {
            years.add(year);
          }
        });
    return years;
  }
}
