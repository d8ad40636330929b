package org.spate.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One catchment's kc.
 *
 * @param id the equation's
 * @param values kc, and whichever of the others apply
 */
public record KcEstimate(String id, String equation, Map<String, Double> values) {
  static final String KC = "kc";
  static final String LOW = "kc_lo";
  static final String HIGH = "kc_hi";
  static final String OTHER = "kc_alt";
  static final String MEDIAN = "kc_median";
  static final String MEAN = "kc_mean";
  static final String COX = "kc_cox";
  static final String EXPONENT = "kc_m";

  /** The names of all the values, in the order of a result's columns. */
  public static final List<String> NAMES =
      List.of(KC, LOW, HIGH, OTHER, MEDIAN, MEAN, COX, EXPONENT);

  /** The same for another m, with every value multiplied by a factor. */
  KcEstimate converted(double factor, String term) {
    Map<String, Double> converted = new HashMap<>();
    values.forEach((name, value) -> converted.put(name, value * factor));
    String steps =
        Stream.of(equation.split("; ", -1))
            .map(step -> step + " * " + term)
            .collect(Collectors.joining("; "));
    return new KcEstimate(id, steps, converted);
  }

  KcEstimate withExponent(double m) {
    Map<String, Double> all = new HashMap<>(values);
    all.put(EXPONENT, m);
    return new KcEstimate(id, equation, all);
  }
}
