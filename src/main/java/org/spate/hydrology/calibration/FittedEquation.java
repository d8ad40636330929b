package org.spate.hydrology.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spate.Numbers;
import org.spate.hydrology.kriging.KrigingModel;
import org.spate.hydrology.regression.Cholesky;
import org.spate.hydrology.regression.Equation;
import org.spate.hydrology.regression.Model;
import org.spate.hydrology.regression.Model.LogEstimate;
import org.spate.hydrology.regression.Prediction;
import org.spate.hydrology.regression.Range;
import org.spate.hydrology.regression.Term;

/** A fitted model as an equation that a flood method can use. */
record FittedEquation(FittedSet.Region region, Model model, String credit) implements Equation {
  private static final int DIGITS = 8;

  @Override
  public List<String> descriptors() {
    return region.terms().stream().map(Term::descriptor).distinct().toList();
  }

  @Override
  public boolean hasLimits() {
    return true;
  }

  @Override
  public Map<String, Range> ranges() {
    return region.ranges();
  }

  @Override
  public String source() {
    String fit = region.fit().name().toLowerCase(Locale.ROOT);
    return "Fitted by %s to %d gauges%s"
        .formatted(fit, region.gauges().size(), credit.isEmpty() ? "" : ". " + credit);
  }

  @Override
  public Prediction predict(Subject subject) {
    double[] x = Term.row(region.terms(), subject::asFitted);
    LogEstimate estimate = model.predict(x, subject::centroid);
    double[] coefficients = model.coefficients();
    StringBuilder text = new StringBuilder("10^(").append(Numbers.show(coefficients[0], DIGITS));
    for (int j = 1; j < coefficients.length; j++) {
      text.append(signed(coefficients[j]))
          .append(" * ")
          .append(region.terms().get(j - 1).formula());
    }
    boolean isKriged = model instanceof KrigingModel;
    if (isKriged) {
      text.append(signed(estimate.mean() - Cholesky.dot(x, coefficients)));
    }

    return new Prediction(
        Math.pow(10, estimate.mean()),
        Optional.of(estimate.error()),
        text.append(')').toString(),
        isKriged ? "with the last term kriged from the gauges" : "");
  }

  @Override
  public Equation without(Set<String> gaugeIds) {
    return model instanceof KrigingModel kriging
        ? new FittedEquation(
            region,
            new KrigingModel(kriging.data().without(gaugeIds), kriging.covariance()),
            credit)
        : this;
  }

  private static String signed(double value) {
    return (value < 0 ? " - " : " + ") + Numbers.show(Math.abs(value), DIGITS);
  }
}
