package org.spate.process.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.process.Call;

/** Between FrequencyAnalysis and Calibrate: variances one way, and regional estimates the other. */
class GaugeAndRegionTest {
  private static final String PEAKS =
      IntStream.range(0, 20)
          .mapToObj(i -> "renamed,%d,%d".formatted(1990 + i, 20 + i * 37 % 41))
          .collect(Collectors.joining("\n", "id,year,peak\n", ""));

  /** Generated gauges along a line, the first of which is ten times too wet. */
  private static String gauges(int from, String firstVariance, String dist) {
    StringBuilder text =
        new StringBuilder(
            "id,cent_lon,cent_lat,area_km2,Q2,Q10,Q100,n_years,record,log_sd,log_skew,Q10_var,dist\n");
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      double areaKm2 = 10 + 7 * (i * 13 % 40);
      double floodM3s =
          Math.sqrt(areaKm2)
              * Math.pow(
                  10, 0.2 * Math.sin(i / 4.0) + 0.03 * random.nextGaussian() + (i == 0 ? 1 : 0));
      double medianM3s = floodM3s * (0.4 + 0.1 * random.nextDouble());
      double rareM3s = floodM3s * (1.8 + 0.2 * random.nextDouble());
      if (i >= from) {
        text.append(
            "g%d,%s,-37,%s,%s,%s,%s,30,1980-2009,0.3,0,%s,%s\n"
                .formatted(
                    i,
                    145 + 0.05 * i,
                    areaKm2,
                    medianM3s,
                    floodM3s,
                    rareM3s,
                    i == 0 ? firstVariance : "0.005",
                    dist));
      }
    }
    return text.toString();
  }

  private static Call calibrate(String gauges) {
    return Call.of("Calibrate")
        .with("gauges", GaugeSets.read(gauges))
        .with("predictors", "area_km2");
  }

  private static double atFirstGauge(String equations) {
    return (Double)
        Call.of("Regression")
            .with("equations", equations)
            .with("values", "area_km2=10,cent_lon=145,cent_lat=-37")
            .answer()
            .getAttribute("Q10");
  }

  @ParameterizedTest
  @CsvSource({"wls", "gls", "kriging"})
  void aGaugeOfHugeVarianceHasNoWeight(String fit) {
    double without =
        atFirstGauge(
            calibrate(gauges(1, "", "b17c")).with("fit", fit).with("periods", "10").equations());
    double doubtful =
        atFirstGauge(
            calibrate(gauges(0, "1000", "b17c"))
                .with("fit", fit)
                .with("periods", "10")
                .equations());
    double trusted =
        atFirstGauge(
            calibrate(gauges(0, "0.005", "b17c"))
                .with("fit", fit)
                .with("periods", "10")
                .equations());
    assertRelative("Q10", doubtful, without, 0.1);
    assertThat(trusted / without).isGreaterThan(1.4);
  }

  @Test
  void aBootstrapsVariancesChangeNoFit() {
    assertThat(atFirstGauge(calibrate(gauges(0, "1000", "lp3")).with("fit", "wls").equations()))
        .isEqualTo(atFirstGauge(calibrate(gauges(0, "", "lp3")).with("fit", "wls").equations()));
  }

  @ParameterizedTest
  @CsvSource({"quantile", "smooth"})
  void theGaugeIsLeftOutOfItsRegionalEstimateUnderAnyId(String form) {
    String equations =
        calibrate(gauges(0, "", "lp3")).with("form", form).with("fit", "kriging").equations();
    SimpleFeature gauge =
        Call.of("FrequencyAnalysis")
            .with("peaks", GaugeSets.read(PEAKS))
            .with("gauges", GaugeSets.read("id,area_km2,cent_lon,cent_lat\nrenamed,10,145,-37"))
            .with("regional", equations)
            .answer();
    assertThat(text(gauge, "sources")).contains("without its gauge g0");
    // The generator's own value there, but for the gauge's excess.
    assertRelative("Q10", gauge.getAttribute("Q10_reg"), Math.sqrt(10), 0.5);
    assertThat(atFirstGauge(equations)).isGreaterThan(1.5 * (Double) gauge.getAttribute("Q10_reg"));
  }

  @Test
  void floodsByBulletin17cAreCalibrated() {
    SimpleFeatureCollection floods = GaugeSets.australian("b17c", "10,100", "vic");
    assertThat(
            Call.of("Calibrate")
                .with("gauges", floods)
                .with("predictors", "area_km2")
                .with("fit", "gls")
                .features())
        .filteredOn(gauge -> gauge.getAttribute("Q100_loo") != null)
        .hasSizeGreaterThan(100);
  }
}
