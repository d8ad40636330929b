package org.spate.result;

/**
 * @param symbol in ASCII; empty for a pure number, or where the unit is not known
 * @param words for a message, such as "Give it in mm a year"
 */
public record Unit(String symbol, String words) {
  public static final Unit NONE = of("");
  public static final Unit M = of("m");
  public static final Unit KM = of("km");
  public static final Unit KM2 = of("km2");
  public static final Unit M_PER_M = of("m/m");
  public static final Unit MM = of("mm");
  public static final Unit MM_PER_H = of("mm/h");
  public static final Unit MM_PER_YEAR = new Unit("mm/yr", "mm a year");
  public static final Unit M3_PER_S = of("m3/s");
  public static final Unit M3 = of("m3");
  public static final Unit YEARS = new Unit("yr", "years");
  public static final Unit PERCENT = new Unit("%", "per cent");
  public static final Unit HOURS = new Unit("h", "hours");
  public static final Unit DEGREES = new Unit("deg", "degrees");
  public static final Unit FRACTION = new Unit("", "a fraction");
  public static final Unit COEFFICIENT = new Unit("", "a coefficient");

  public static Unit of(String symbol) {
    return new Unit(symbol, symbol);
  }

  /** Its symbol, with superscripts. */
  public String printed() {
    return withSuperscripts(symbol);
  }

  private static String withSuperscripts(String text) {
    return text.replace("m2", "m²").replace("mi2", "mi²").replace("m3", "m³");
  }

  /** Its words, with superscripts. */
  public String spoken() {
    return withSuperscripts(words);
  }

  @Override
  public String toString() {
    return words;
  }
}
