package org.spate.hydrology.regression;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** One regional equation, published or fitted, and what is known about it. Thread-safe. */
public interface Equation {

  /** The catchment that an equation is applied to. Each method refuses if it has no answer. */
  interface Subject {
    /** A descriptor in Spate's unit, above zero. */
    double positive(String descriptor);

    /** A descriptor in whatever unit the gauges had it. */
    double asFitted(String descriptor);

    Place centroid();
  }

  List<String> descriptors();

  boolean hasLimits();

  /** By descriptor, the values that it was fitted on. */
  Map<String, Range> ranges();

  /** Its citation; empty if it has none. */
  String source();

  Prediction predict(Subject subject);

  /** The same, kriged without the gauges of these ids. One that is not kriged is unchanged. */
  default Equation without(Set<String> gaugeIds) {
    return this;
  }
}
