package org.spate.hydrology.regression;

import java.util.Iterator;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What an equation gives for one catchment.
 *
 * @param text the equation with its coefficients, for a checker
 */
public record Prediction(double value, Optional<ErrorModel> error, String text) {

  /**
   * The same floods, dealt out to the return periods in rising order. Where separate equations
   * cross, this brings them no farther from any rising curve, and so from the true one.
   */
  public static SortedMap<Double, Prediction> rising(SortedMap<Double, Prediction> floods) {
    Iterator<Double> sorted = floods.values().stream().map(Prediction::value).sorted().iterator();
    SortedMap<Double, Prediction> rising = new TreeMap<>();
    floods.forEach(
        (years, flood) -> {
          double value = sorted.next();
          String note =
              value == flood.value
                  ? ""
                  : ", then exchanged with another period's so that the floods rise";
          rising.put(years, new Prediction(value, flood.error, flood.text + note));
        });
    return rising;
  }
}
