package org.spate.process.frequency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.hydrology.frequency.LMoments;
import org.spate.hydrology.frequency.LogMoments;
import org.spate.hydrology.frequency.MannKendall;
import org.spate.result.Quantity;
import org.spate.result.Unit;

/** The attributes that every frequency analysis gives besides its floods. */
final class FrequencyAttributes {
  static final Quantity YEARS = Quantity.count("n_years", "Years of record");
  static final Quantity RECORD = Quantity.text("record", "Years used");

  private static final List<Quantity> MOMENTS =
      List.of(
          Quantity.number("l1", "First L-moment (the mean)", Unit.M3_PER_S),
          Quantity.number("l2", "Second L-moment", Unit.M3_PER_S),
          Quantity.number("t3", "L-skewness"),
          Quantity.number("t4", "L-kurtosis"));
  private static final List<Quantity> LOG_MOMENTS =
      List.of(
          Quantity.number("log_mean", "Mean of log₁₀ Q"),
          Quantity.number("log_sd", "Standard deviation of log₁₀ Q"),
          Quantity.number("log_skew", "Skew of log₁₀ Q"));
  private static final List<Quantity> PARAMETERS =
      List.of(
          Quantity.number("dist_loc", "Distribution's location"),
          Quantity.number("dist_scale", "Distribution's scale"),
          Quantity.number("dist_shape", "Distribution's shape"));
  private static final List<Quantity> TREND =
      List.of(
          Quantity.number("trend_tau", "Kendall's tau of the peaks against time"),
          Quantity.number("trend_p", "Its p-value (Mann-Kendall)"));

  static final List<Quantity> ALL =
      Stream.of(MOMENTS, LOG_MOMENTS, PARAMETERS, TREND, List.of(RECORD))
          .flatMap(List::stream)
          .toList();

  private FrequencyAttributes() {}

  static Map<String, Object> ofPeaks(double[] peaksM3s) {
    LMoments moments = LMoments.of(peaksM3s);
    return named(
        MOMENTS,
        List.of(moments.l1(), moments.l2(), moments.ratios().lskew(), LMoments.kurtosis(peaksM3s)));
  }

  static Map<String, Object> of(LogMoments logs) {
    return named(LOG_MOMENTS, List.of(logs.mean(), logs.sd(), logs.skew()));
  }

  static Map<String, Object> of(FrequencyCurve curve) {
    return named(PARAMETERS, curve.parameters());
  }

  static Map<String, Object> of(MannKendall trend) {
    return named(TREND, List.of(trend.tau(), trend.pValue()));
  }

  private static Map<String, Object> named(List<Quantity> quantities, List<Double> values) {
    Map<String, Object> named = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      named.put(quantities.get(i).name(), values.get(i));
    }
    return named;
  }
}
