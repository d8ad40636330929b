package org.spate.country.australia;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.Numbers;
import org.spate.hydrology.regression.Equation;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.ErrorModel;
import org.spate.hydrology.regression.PowerEquation;
import org.spate.hydrology.regression.PowerLaw;
import org.spate.hydrology.regression.Range;
import org.spate.hydrology.regression.RegionEquations;
import org.spate.hydrology.regression.RegionEquations.Quantile;

/**
 * The quantile regression equations for south-east Australia of Rijal and Rahman, equations 4 to 9:
 * log Q = b0 + b1 log area + b2 log I12 + b3 log sden + b4 log evap + b5 log qsa, in base 10.
 */
public final class RijalRahman {
  private static final String SOURCE =
      "Rijal and Rahman, quantile regression for south-east Australia, eq. 4 to 9. The paper does"
          + " not state the unit of Q: ML/day is inferred, and divided by 86.4 to give m³/s";

  private static final double ML_PER_DAY_IN_M3S = 86.4;
  private static final int CATCHMENTS_FITTED = 78;

  private record Row(
      double years,
      double b0,
      double area,
      double i12,
      double sden,
      double evap,
      double qsa,
      double see) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(2, -3.958, 0.682, 1.558, 0.741, 1.535, 0, 0.22),
          new Row(5, -5.611, 0.727, 1.584, 0.714, 2.124, 0, 0.23),
          new Row(10, -5.789, 0.674, 1.435, 0.861, 2.296, 0, 0.23),
          new Row(20, -5.464, 0.733, 1.610, 0.880, 2.141, 0, 0.23),
          new Row(50, -6.025, 0.710, 1.100, 0.848, 2.430, -0.127, 0.22),
          new Row(100, -6.270, 0.714, 1.097, 0.921, 2.529, -0.128, 0.23));

  /** Only area has a published range; the rest are the paper's means and standard deviations. */
  private static final Map<String, Range> RANGES =
      Map.of(
          "area_km2", new Range(3, 950),
          "i12_mmh", threeDeviations(4.77, 1.31),
          "sden", threeDeviations(1.36, 0.43),
          "evap_mm", threeDeviations(1294, 174));

  private RijalRahman() {}

  /** The equations, giving m³/s. */
  public static EquationSet equations() {
    SortedMap<Double, Quantile> quantiles = new TreeMap<>();
    for (Row row : ROWS) {
      quantiles.put(row.years(), new Quantile(equation(row), 1));
    }
    RegionEquations region =
        new RegionEquations(RegionEquations.Form.QUANTILE, quantiles, Optional.empty());
    return new EquationSet(new TreeMap<>(Map.of(EquationSet.EVERYWHERE, region)));
  }

  private static Equation equation(Row row) {
    Map<String, Double> exponents = new LinkedHashMap<>();
    exponents.put("area_km2", row.area());
    exponents.put("i12_mmh", row.i12());
    exponents.put("sden", row.sden());
    exponents.put("evap_mm", row.evap());
    exponents.put("qsa", row.qsa());
    PowerLaw law =
        new PowerLaw(
            Math.pow(10, row.b0()) / ML_PER_DAY_IN_M3S,
            "10^" + Numbers.exact(row.b0()) + " / " + ML_PER_DAY_IN_M3S,
            exponents);
    int degreesOfFreedom = CATCHMENTS_FITTED - law.exponents().size() - 1;
    return new PowerEquation(
        law, Optional.of(new ErrorModel(row.see(), degreesOfFreedom)), RANGES, SOURCE);
  }

  private static Range threeDeviations(double mean, double deviation) {
    return new Range(mean - 3 * deviation, mean + 3 * deviation);
  }
}
