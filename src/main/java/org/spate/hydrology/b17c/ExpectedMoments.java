package org.spate.hydrology.b17c;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.LogMoments;

/**
 * The expected moments algorithm (Cohn, Lane and Baier 1997), with PeakFQ's corrections for bias.
 * An interval adds its expected moments under the last round's curve, until the curve stops moving.
 */
final class ExpectedMoments {
  static final int MAX_ROUNDS = 20_000;

  /** At a lower skew, the curve may end below the largest peak. */
  static final double LEAST_SKEW = -1.41;

  private static final double SETTLED = 1e-9;

  private final Map<LogRange, Integer> intervals = new LinkedHashMap<>();
  private final double years;
  private final double exactYears;
  private final LogMoments start;

  /** The sums of the powers 0 to 3 of the exact logarithms, less their mean. */
  private final double[] exactSums = new double[4];

  /** At least three of the peaks are exact, and those are above zero and not all equal. */
  ExpectedMoments(List<AnnualPeak> peaks) {
    double[] exactM3s = AnnualPeak.exactM3s(peaks);
    LogMoments exact = LogMoments.of(exactM3s);
    this.start = new LogMoments(exact.mean(), exact.sd(), 0);
    this.years = peaks.size();
    this.exactYears = exactM3s.length;
    for (double peakM3s : exactM3s) {
      for (int k = 0; k < exactSums.length; k++) {
        exactSums[k] += Math.pow(Math.log10(peakM3s) - start.mean(), k);
      }
    }
    peaks.stream()
        .filter(peak -> !peak.isExact())
        .forEach(
            peak ->
                intervals.merge(LogRange.ofFlows(peak.lowM3s(), peak.highM3s()), 1, Integer::sum));
  }

  /**
   * Empty if the rounds do not converge.
   *
   * @param regionalYears how many years of record the regional skew is worth; 0 to ignore it
   */
  Optional<LogMoments> fit(double regionalSkew, double regionalYears) {
    LogMoments now = start;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      LogMoments next = next(now, regionalSkew, regionalYears);
      double moved =
          Math.max(
              Math.max(Math.abs(next.mean() - now.mean()), Math.abs(next.skew() - now.skew())),
              Math.abs(next.sd() * next.sd() - now.sd() * now.sd()));
      if (!Double.isFinite(moved)) {
        break;
      }
      if (moved < SETTLED) {
        return Optional.of(next);
      }
      now = next;
    }
    return Optional.empty();
  }

  private LogMoments next(LogMoments now, double regionalSkew, double regionalYears) {
    double[] intervalSums = new double[exactSums.length];
    intervals.forEach(
        (interval, count) -> {
          double[] moments = interval.moments(now, start.mean(), 3);
          Arrays.setAll(intervalSums, k -> intervalSums[k] + count * moments[k]);
        });
    double shift = (exactSums[1] + intervalSums[1]) / years;
    double[] exact = LogRange.shifted(exactSums, -shift);
    double[] expected = LogRange.shifted(intervalSums, -shift);
    double m = exactYears;
    double variance = (m / (m - 1) * exact[2] + expected[2]) / years;
    double cubes = m * m / ((m - 1) * (m - 2)) * exact[3] + expected[3];
    double skew =
        (cubes / Math.pow(variance, 1.5) + regionalYears * regionalSkew) / (years + regionalYears);
    return new LogMoments(start.mean() + shift, Math.sqrt(variance), Math.max(LEAST_SKEW, skew));
  }
}
