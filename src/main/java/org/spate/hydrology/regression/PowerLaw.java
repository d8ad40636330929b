package org.spate.hydrology.regression;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.spate.Numbers;

/**
 * A constant times a product of descriptors, each raised to a power.
 *
 * @param constantText the constant as it was published, such as "exp(-18.32)"
 * @param exponents by descriptor; those of zero are dropped, so their descriptors are not needed
 */
public record PowerLaw(double constant, String constantText, Map<String, Double> exponents) {

  public PowerLaw {
    Map<String, Double> nonZero = new LinkedHashMap<>(exponents);
    nonZero.values().removeIf(exponent -> exponent == 0);
    exponents = Collections.unmodifiableMap(nonZero);
  }

  /** The law's value, for descriptors that are all positive. */
  public double at(ToDoubleFunction<String> descriptors) {
    double value = constant;
    for (Map.Entry<String, Double> term : exponents.entrySet()) {
      value *= Math.pow(descriptors.applyAsDouble(term.getKey()), term.getValue());
    }
    return value;
  }

  /** For example "1.5 * area_km2^0.7 * map_mm^1.1". */
  public String text() {
    StringBuilder text = new StringBuilder(constantText);
    exponents.forEach(
        (name, exponent) ->
            text.append(" * ").append(name).append('^').append(Numbers.exact(exponent)));
    return text.toString();
  }
}
