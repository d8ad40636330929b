package org.spate.catchment;

import java.util.function.DoublePredicate;
import org.apache.commons.lang3.StringUtils;
import org.spate.Numbers;
import org.spate.hydrology.regression.Range;
import org.spate.result.Quantity;

/** A descriptor as a message speaks of it: by its label, in its unit, to few figures. */
public final class DescriptorWords {
  private static final int FIGURES = 3;
  private static final int MOST_FIGURES = 17;

  private DescriptorWords() {}

  /** Such as "The catchment area"; its name, if it has no label. */
  public static String subject(String name) {
    return subject(name, labelOf(name));
  }

  /** Such as "The catchment area (area_km2)", where the user is to type or correct it. */
  public static String named(String name) {
    return named(name, labelOf(name));
  }

  static String named(String name, String label) {
    return label.isEmpty() ? name : subject(name, label) + " (" + name + ")";
  }

  private static String labelOf(String name) {
    return Descriptors.region(name).orElseGet(() -> Descriptor.quantityOf(name)).label();
  }

  private static String subject(String name, String label) {
    if (label.isEmpty()) {
      return name;
    }
    String first = StringUtils.substringBefore(label, " ");
    boolean isAcronym = first.chars().skip(1).anyMatch(Character::isUpperCase);
    if (isAcronym && first.endsWith("'s")) {
      return label;
    }
    return "The " + (isAcronym ? label : StringUtils.uncapitalize(label));
  }

  /**
   * Such as "The catchment area, 0.413 km²,".
   *
   * @param isAsSaid what the message goes on to say of the value, which rounding must leave true
   */
  public static String withValue(String name, double value, DoublePredicate isAsSaid) {
    return subject(name) + ", " + figure(value, isAsSaid) + unitOf(name) + ",";
  }

  /** Such as "The time of concentration (tc_h), 35 h,". */
  public static String namedWithValue(String name, double value, DoublePredicate isAsSaid) {
    return named(name) + ", " + figure(value, isAsSaid) + unitOf(name) + ",";
  }

  /** The same, for a message that no rounding makes untrue. */
  public static String namedWithValue(String name, double value) {
    return namedWithValue(name, value, shown -> true);
  }

  /** Three significant figures, but no whole digit rounded away. */
  public static String figure(double value) {
    return figure(value, shown -> true);
  }

  private static String figure(double value, DoublePredicate isAsSaid) {
    int figures = Math.max(FIGURES, (int) Math.log10(Math.max(1, Math.abs(value))) + 1);
    while (figures < MOST_FIGURES
        && !isAsSaid.test(Double.parseDouble(Numbers.show(value, figures)))) {
      figures++;
    }
    return Numbers.show(value, figures);
  }

  /**
   * The warning of a value outside a range.
   *
   * @param whose such as "the gauges"
   */
  public static String outside(String name, double value, Range range, String whose) {
    String unit = unitOf(name);
    String span =
        Double.isInfinite(range.max())
            ? Numbers.show(range.min()) + unit + " or more"
            : range.text() + unit;
    return "%s is %s the range of %s (%s), so the result is extrapolated. Check it by another method."
        .formatted(
            withValue(name, value, shown -> !range.contains(shown)),
            value < range.min() ? "below" : "above",
            whose,
            span);
  }

  private static String unitOf(String name) {
    Quantity quantity = Descriptor.quantityOf(name);
    return quantity.unit().symbol().isEmpty() ? "" : " " + quantity.unit().printed();
  }
}
