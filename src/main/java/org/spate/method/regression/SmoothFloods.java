package org.spate.method.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.Numbers;
import org.spate.RegionId;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorWords;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.regression.Confidence;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.regression.Prediction;
import org.spate.hydrology.regression.RegionEquations;
import org.spate.hydrology.regression.Term;
import org.spate.hydrology.smooth.DailyMeans;
import org.spate.hydrology.smooth.SmoothCurve;
import org.spate.hydrology.smooth.SmoothEstimate;
import org.spate.hydrology.smooth.SmoothModel;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodEstimate.Flood;
import org.spate.method.FloodOptions;
import org.spate.result.Step;
import org.spate.result.WarningCode;

/** Works the smooth model for one catchment, and writes it out for a checker. */
final class SmoothFloods {
  private static final int DIGITS = 8;

  private final RegionEquations.Smooth smooth;
  private final SmoothModel model;
  private final Catchment catchment;
  private final List<Step> steps = new ArrayList<>();

  SmoothFloods(RegionEquations.Smooth smooth, Catchment catchment) {
    this.smooth = smooth;
    this.model = smooth.model();
    this.catchment = catchment;
  }

  FloodEstimate estimate(RegionId region, FloodOptions options) {
    CatchmentSubject subject = new CatchmentSubject(catchment);
    double[] x = Term.row(model.terms(), subject::asFitted);
    Place centroid = subject.centroid();
    SmoothEstimate estimate = allowingForDailyMeans(model.estimate(x, centroid), centroid);
    catchment.trace().note(smooth.source());
    warnOfRanges(subject);
    writeCurve(estimate);
    SortedMap<Double, Flood> floods = new TreeMap<>();
    for (double years : options.periodsYears()) {
      estimate
          .at(years)
          .ifPresentOrElse(
              flood -> floods.put(years, flood(years, flood, options.confidence())),
              () ->
                  catchment
                      .trace()
                      .warn(
                          WarningCode.PERIOD_OMITTED,
                          ReturnPeriods.floodName(years)
                              + " cannot be given: the curve has no flood so frequent."));
    }
    return new FloodEstimate(region.toString(), steps, floods, Map.of());
  }

  private SmoothEstimate allowingForDailyMeans(SmoothEstimate estimate, Place centroid) {
    GaugeSite nearest =
        model.gauges().stream()
            .min(Comparator.comparingDouble(gauge -> centroid.kmTo(gauge.centroid().orElseThrow())))
            .orElseThrow();
    if (!nearest.isConverted()) {
      return estimate;
    }
    catchment
        .trace()
        .warn(
            WarningCode.CONVERTED_FLOWS,
            "The nearest gauge, %s, has only daily mean flows, which were converted to peaks. The limits are wider for that."
                .formatted(nearest.id()));
    return estimate.widenedBy(DailyMeans.LOG_VARIANCE);
  }

  private void warnOfRanges(CatchmentSubject subject) {
    String area = model.terms().get(0).descriptor();
    double areaKm2 = subject.asFitted(area);
    double smallKm2 = Math.max(model.smallKm2(), SmoothModel.UNTESTED_KM2);
    if (areaKm2 < smallKm2) {
      String advice =
          areaKm2 < SmoothModel.UNTESTED_KM2
              ? " Below 1 km² the estimate is untested: check it by a method that starts from rainfall."
              : "";
      catchment
          .trace()
          .warn(
              WarningCode.OUT_OF_RANGE,
              "%s is small: only one gauge in twenty is under %s km², so the floods are extrapolated and their limits are wider.%s"
                  .formatted(
                      DescriptorWords.withValue(area, areaKm2, shown -> shown < smallKm2),
                      Numbers.show(model.smallKm2(), 3),
                      advice));
    }
    smooth
        .ranges()
        .forEach(
            (descriptor, range) -> {
              double value = subject.asFitted(descriptor);
              if (descriptor.equals(area) ? value > range.max() : !range.contains(value)) {
                catchment
                    .trace()
                    .warn(
                        WarningCode.OUT_OF_RANGE,
                        DescriptorWords.outside(descriptor, value, range, "the gauges"));
              }
            });
  }

  private void writeCurve(SmoothEstimate estimate) {
    SmoothCurve curve = estimate.curve();
    double[] coefficients = model.surfaces().get(0).coefficients();
    StringBuilder formula = new StringBuilder("10^(").append(Numbers.show(coefficients[0], DIGITS));
    for (int j = 1; j < coefficients.length; j++) {
      formula
          .append(signed(coefficients[j]))
          .append(" * ")
          .append(model.terms().get(j - 1).formula());
    }
    formula.append(signed((curve.a() - estimate.trend()) / Math.log(10))).append(')');
    steps.add(
        Step.of("index_m3s", formula.toString())
            .withRemark(
                "the 10-year flood, with the last term kriged from the gauges and bent for a small catchment"));
    steps.add(
        Step.remark(
            "Q2 over Q10 is kriged too, and so is the shape of the GEV curve through Q2, Q10 and Q100"));
    steps.add(Step.of("ratio_2_10", Numbers.show(Math.exp(-Math.exp(curve.b())), DIGITS)));
    steps.add(Step.of("gev_shape", Numbers.show(curve.k(), DIGITS)));
    steps.add(Step.remark("a period enters as its Gumbel variate, less that of 10 years"));
  }

  private Flood flood(double years, Prediction flood, Confidence confidence) {
    String name = ReturnPeriods.floodName(years);
    steps.add(
        Step.of(
            name,
            "index_m3s * (1 + (1 - ratio_2_10) * (exp(%s * gev_shape) - 1) / (1 - exp(%s * gev_shape)))"
                .formatted(
                    Numbers.show(SmoothCurve.pastTenYears(years)),
                    Numbers.show(SmoothCurve.pastTenYears(2)))));
    return RegionFloods.withLimits(
        name, flood.value(), flood.error().orElseThrow(), confidence, steps, catchment.trace());
  }

  private static String signed(double value) {
    return (value < 0 ? " - " : " + ") + Numbers.show(Math.abs(value), DIGITS);
  }
}
