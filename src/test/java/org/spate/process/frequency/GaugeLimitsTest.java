package org.spate.process.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;
import static org.spate.process.frequency.Peaks.CFS;
import static org.spate.process.frequency.Peaks.b17c;
import static org.spate.process.frequency.Peaks.lines;
import static org.spate.process.frequency.Peaks.number;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.hydrology.frequency.LogFlood;
import org.spate.hydrology.regression.Confidence;
import org.spate.process.Call;

/** The limits at a gauge, its trend, and its weighting with a region. */
class GaugeLimitsTest {
  private static final String PEAKS = "id,year,peak\n" + lines("a,%d,%d");
  private static final double Z_90 = 1.6448536269514722;

  @ParameterizedTest
  @CsvSource({"b17c", "lp3", "lp3l", "gev", "glo", "gpa", "cunnane"})
  void everyFitHasLimitsThatWidenWithTheLevel(String distribution) {
    Call call = b17c(PEAKS).with("distribution", distribution).with("periods", "10");
    SimpleFeature usual = call.answer();
    SimpleFeature half = call.with("level", "0.5").answer();
    assertThat(
            List.of(
                number(usual, "Q10_lo"),
                number(half, "Q10_lo"),
                number(usual, "Q10"),
                number(half, "Q10_hi"),
                number(usual, "Q10_hi")))
        .isSorted()
        .doesNotHaveDuplicates();
    SimpleFeature without = call.with("limits", false).answer();
    assertThat(without.getAttribute("Q10")).isEqualTo(usual.getAttribute("Q10"));
    assertThat(Call.names(without)).doesNotContain("Q10_lo", "Q10_var");
  }

  /** For a long record, Var = s² (1 + K G + K² (1 + 0.75 G²)/2 + (dK/dG)² 6)/n near G = 0. */
  @Test
  void theBootstrapOfLogPearsonHasTheAsymptoticVariance() {
    int years = 900;
    NormalDistribution normal = new NormalDistribution(2, 0.3);
    String peaks =
        IntStream.range(0, years)
            .mapToObj(
                i ->
                    (1100 + i)
                        + ","
                        + Math.pow(10, normal.inverseCumulativeProbability((i + 0.5) / years)))
            .collect(Collectors.joining("\n", "year,peak\n", ""));
    double z = 2.326348;
    double variance = 0.09 * (1 + z * z / 2 + 6 * Math.pow((z * z - 1) / 6, 2)) / years;
    // The variance of 2,000 samples has a standard error of 3%.
    assertRelative(
        "variance",
        b17c(peaks).with("distribution", "lp3").answer().getAttribute("Q100_var"),
        variance,
        0.1);
  }

  @Test
  void theSeedAloneDecidesTheBootstrap() {
    Call call = b17c(PEAKS).with("distribution", "gev");
    double alone = number(call.answer(), "Q100_hi");
    assertThat(number(call.with("seed", "2").answer(), "Q100_hi")).isNotEqualTo(alone);
    List<SimpleFeature> two =
        b17c(PEAKS + lines("b,%d,%d") + "b,2011,50\n").with("distribution", "gev").features();
    assertThat(number(two.get(0), "Q100_hi")).isEqualTo(alone);
  }

  /** Ten rising values: S = 45 and Var = 125, so z = 44/√125. */
  @Test
  void aTrendIsWarnedOf() {
    String rising =
        IntStream.range(0, 10)
            .mapToObj(i -> (2000 + i) + "," + (50 + i * i))
            .collect(Collectors.joining("\n"));
    SimpleFeature gauge = b17c("year,peak\n" + rising).answer();
    assertThat(gauge.getAttribute("trend_tau")).isEqualTo(1.0);
    assertRelative("p", gauge.getAttribute("trend_p"), 8.3031e-5, 1e-4);
    assertThat(text(gauge, "warnings")).contains("trend: The peaks rise");
    assertThat(text(b17c(PEAKS).answer(), "warnings")).doesNotContain("trend");
  }

  @Test
  void theWorkedExampleOfWeighting() {
    LogFlood weighted = new LogFlood(400, 0.01).weightedWith(new LogFlood(250, 0.03));
    assertRelative("flood", weighted.floodM3s(), 355.65588, 1e-7);
    assertRelative(
        "upper", weighted.floodM3s() * weighted.limitFactor(new Confidence(0.9)), 493.7175, 1e-6);
  }

  @Test
  void aTableIsWeightedByItsStandardErrorWhateverItsDegreesOfFreedom() {
    Call call =
        b17c(PEAKS)
            .with("regional", "T,K,area_km2,see,df\n100,50,0.5,0.2,5")
            .with("periods", "10,100")
            .with("values", "area_km2=100");
    SimpleFeature gauge = call.answer();
    double own = number(gauge, "Q100_var");
    double floodM3s =
        Math.pow(
            10, (Math.log10(number(gauge, "Q100")) * 0.04 + Math.log10(500) * own) / (own + 0.04));
    assertRelative("region", gauge.getAttribute("Q100_reg"), 500, 1e-12);
    assertRelative("weighted", gauge.getAttribute("Q100_w"), floodM3s, 1e-12);
    assertRelative(
        "upper",
        gauge.getAttribute("Q100_whi"),
        floodM3s * Math.pow(10, Z_90 * Math.sqrt(own * 0.04 / (own + 0.04))),
        1e-12);
    assertThat(text(gauge, "warnings")).contains("not_weighted: The floods of 10 years");
    assertRelative(
        "cfs",
        call.with("flow_unit", "cfs").answer().getAttribute("Q100_w"),
        floodM3s / CFS,
        1e-12);
  }

  @Test
  void withoutARegionalEstimateTheGaugesFloodsStand() {
    SimpleFeature gauge = b17c(PEAKS).with("regional", "us").answer();
    assertThat(gauge.getAttribute("Q100")).isNotNull();
    assertThat(gauge.getAttribute("Q100_w")).isNull();
    assertThat(text(gauge, "warnings")).contains("not_weighted: ", "'us'");
    assertThat(b17c(PEAKS).with("regional", "usa").refusal())
        .startsWith("Input 'regional': No equation set");
    assertThat(b17c(PEAKS).with("regional", "T,K,area_km2\n100,50,0.5").refusal())
        .contains("no standard error");
    assertThat(b17c(PEAKS).with("regional", "us").with("limits", false).refusal())
        .contains("limits=false");
  }
}
