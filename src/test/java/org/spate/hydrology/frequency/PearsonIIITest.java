package org.spate.hydrology.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PearsonIIITest {
  /** Commons Math finds the same quantile by another gamma function and another solver. */
  @ParameterizedTest
  @CsvSource({"-9", "-2", "-0.7", "-0.006", "0.006", "0.1", "1", "4", "9"})
  void frequencyFactorsAreTheGammaDistributions(double skew) {
    double shape = 4 / (skew * skew);
    GammaDistribution gamma = new GammaDistribution(null, shape, 1, 1e-13);
    for (double years : new double[] {1.0001, 1.1, 2, 10, 100, 10_000}) {
      double quantile = gamma.inverseCumulativeProbability(skew > 0 ? 1 - 1 / years : 1 / years);
      assertAbsolute(
          "K" + years,
          PearsonIII.frequencyFactor(skew, years),
          skew / 2 * (quantile - shape),
          1e-8);
    }
  }

  /** At a skew of 2 it is the exponential distribution less 1, which has no memory. */
  @Test
  void aTailHasTheExponentialsMoments() {
    PearsonIII exponential = new PearsonIII(2);
    double probability = exponential.probability(1, Double.POSITIVE_INFINITY);
    assertRelative("P", probability, Math.exp(-2), 1e-12);
    assertThat(exponential.moments(1, Double.POSITIVE_INFINITY, probability, 3))
        .containsExactly(new double[] {1, 2, 5, 16}, within(1e-12));
  }

  /** One flood of 100 years exceeds the threshold, and the nine gauged share the other 99%. */
  @Test
  void aHistoricalFloodIsPlottedAmongAllTheYears() {
    List<AnnualPeak> years = new ArrayList<>();
    IntStream.range(0, 90).forEach(year -> years.add(AnnualPeak.below(year, 50, true)));
    years.add(AnnualPeak.gauged(90, 80).within(AnnualPeak.Thresholds.above(50)));
    IntStream.range(1, 10).forEach(flow -> years.add(AnnualPeak.gauged(90 + flow, flow)));
    Map<AnnualPeak, Double> positions = PlottingPositions.of(years);
    assertThat(positions).hasSize(10);
    assertRelative("largest", positions.get(years.get(90)), 0.005, 1e-12);
    assertRelative("median", positions.get(years.get(95)), 0.01 + 0.99 / 2, 1e-12);
  }
}
