package org.spate.result;

/**
 * Where a value came from.
 *
 * @param text for people
 * @param formula by which it was computed; empty for any other kind
 * @param isReused whether an earlier process of a chain found it so
 */
public record Origin(Kind kind, String text, String formula, boolean isReused) {
  public static final Origin REQUEST = of(Kind.REQUEST, "given in the request");
  public static final Origin ATTRIBUTE = of(Kind.ATTRIBUTE, "given as an attribute");

  public enum Kind {
    REQUEST,
    ATTRIBUTE,
    /** On the feature's geometry or on served data. */
    MEASURED,
    /** On the catchment of an outlet. With such an area, a point is still an outlet. */
    DELINEATED,
    COMPUTED,
    /** Taken from another descriptor, as the next process must do again. */
    SUBSTITUTED,
    /** Interpolated between gauges. */
    GAUGES
  }

  public static Origin of(Kind kind, String text) {
    return new Origin(kind, text, "", false);
  }

  public static Origin measured(String text) {
    return of(Kind.MEASURED, text);
  }

  /**
   * @param equation what people call the formula, such as "the lag equation"
   */
  public static Origin computed(String equation, String formula) {
    return new Origin(Kind.COMPUTED, "computed by " + equation, formula, false);
  }

  /** With any formula, for whoever recomputes the value. */
  String withFormula() {
    return formula.isEmpty() ? toString() : this + ", as " + formula;
  }

  public Origin reused() {
    return new Origin(kind, text, formula, true);
  }

  @Override
  public String toString() {
    return isReused ? "reused from an earlier result, there " + text : text;
  }
}
