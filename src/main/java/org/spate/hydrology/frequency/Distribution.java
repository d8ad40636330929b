package org.spate.hydrology.frequency;

import java.util.Locale;
import java.util.Optional;

/** The ways of drawing a frequency curve through a gauge's annual maxima. */
public enum Distribution {
  LP3(
      "log-Pearson III by the moments of log₁₀ Q (Bulletin 17B, with the station's skew and no outlier test)",
      Distribution.PEARSON,
      Distribution.FREQUENCY_FACTOR),
  LP3L(
      "log-Pearson III by the L-moments of log₁₀ Q (Hosking and Wallis 1997)",
      Distribution.PEARSON,
      Distribution.FREQUENCY_FACTOR),
  GEV(
      "generalised extreme value by L-moments (Hosking and Wallis 1997)",
      "dist_loc + dist_scale*(1 - (-ln(1 - 1/T))^dist_shape)/dist_shape",
      ""),
  GLO(
      "generalised logistic by L-moments (Hosking and Wallis 1997)",
      "dist_loc + dist_scale*(1 - (T - 1)^-dist_shape)/dist_shape",
      ""),
  GPA(
      "generalised Pareto by L-moments (Hosking and Wallis 1997)",
      "dist_loc + dist_scale*(1 - T^-dist_shape)/dist_shape",
      ""),
  CUNNANE(
      "plotting positions (Cunnane 1978)",
      "",
      "each peak at an AEP of (rank − 0.4) / (years + 0.2), with log Q linear in the normal deviate between them");

  private static final String PEARSON = "10^(dist_loc + K*dist_scale)";
  private static final String FREQUENCY_FACTOR =
      "with each period's Pearson III frequency factor at the curve's skew";

  /** L-skewness is 1 or -1 if all peaks but one are equal, and no distribution has that. */
  private static final double MAX_SKEW = 1 - 1e-6;

  private final String title;
  private final String formula;

  private final String remark;

  Distribution(String title, String formula, String remark) {
    this.remark = remark;
    this.title = title;
    this.formula = formula;
  }

  /** Whether peaks differ enough to have a shape. */
  public static boolean canFit(double[] peaksM3s) {
    return canFit(LMoments.of(peaksM3s));
  }

  static boolean canFit(LMoments moments) {
    return moments.l2() > 1e-9 * Math.abs(moments.l1())
        && Math.abs(moments.ratios().lskew()) < MAX_SKEW;
  }

  /** The name by which a request chooses it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name, source and quantile function, for a checker. */
  public String description() {
    return title + (remark.isEmpty() ? "" : ", " + remark);
  }

  /** The flood of the return period T. Plotting positions have no formula. */
  public Optional<String> formula() {
    return Optional.of(formula).filter(text -> !text.isEmpty());
  }

  /** Whether every peak must be above zero. */
  public boolean isLogarithmic() {
    return this == LP3 || this == LP3L || this == CUNNANE;
  }

  /** The curve of peaks that it {@link #canFit}. */
  public FrequencyCurve fit(double[] peaksM3s) {
    return switch (this) {
      case LP3 -> LogMoments.of(peaksM3s).curve();
      case LP3L -> CurveFits.pearsonMoments(LMoments.of(LogMoments.logarithms(peaksM3s))).curve();
      case GEV -> CurveFits.extremeValue(LMoments.of(peaksM3s));
      case GLO -> CurveFits.logistic(LMoments.of(peaksM3s));
      case GPA -> CurveFits.pareto(LMoments.of(peaksM3s));
      case CUNNANE -> CurveFits.plottingPositions(peaksM3s);
    };
  }
}
