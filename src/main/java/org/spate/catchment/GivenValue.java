package org.spate.catchment;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;

/** Reads a descriptor's value as a user gave it: a number, or text from GML or a spreadsheet. */
public final class GivenValue {
  private static final Set<String> BLANKS =
      Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none");

  /** What software writes for "no value". No descriptor is ever this far below zero by right. */
  private static final Set<Double> LOW_PLACEHOLDERS =
      Set.of(-9.999, -99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -32767.0, -32768.0);

  private static final Set<Double> HIGH_PLACEHOLDERS =
      Set.of(9999.0, 99_999.0, 999_999.0, 32_767.0, 65_535.0);

  private GivenValue() {}

  /** Whether a value was left out, in any of the ways that files have of saying so. */
  public static boolean isBlank(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isNaN(number.doubleValue());
    }
    return value == null || BLANKS.contains(value.toString().strip().toLowerCase(Locale.ROOT));
  }

  /** The number that a value is or spells. */
  public static OptionalDouble asNumber(Object value) {
    return value instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : Numbers.parse(value.toString());
  }

  /** The value as a number, unless it is a placeholder or impossible. */
  static double read(Descriptor descriptor, Object given) {
    String name = descriptor.name();
    double value =
        asNumber(given)
            .orElseThrow(
                () ->
                    refusal(
                        "%s is %s, which is not a number. Write it like 1234.5, with no unit."
                            .formatted(name, Refusal.quote(given))));
    if (isPlaceholder(descriptor, value)) {
      throw refusal(
          "%s is %s, a placeholder for no value. Give the real value, or leave it blank to have it measured."
              .formatted(name, Numbers.show(value)));
    }
    if (!descriptor.isPossible(value)) {
      throw refusal(
          "%s is %s, which is not possible. Give it in %s."
              .formatted(name, Numbers.show(value), descriptor.possibleValues()));
    }
    return value;
  }

  static boolean isPlaceholder(Descriptor descriptor, double value) {
    boolean isPlace = descriptor.name().endsWith("_lon") || descriptor.name().endsWith("_lat");
    return (LOW_PLACEHOLDERS.contains(value) && !isPlace)
        || (HIGH_PLACEHOLDERS.contains(value) && !descriptor.name().equals(Descriptor.AREA))
        || value <= -99_999
        || value >= 1e30;
  }

  private static Refusal refusal(String message) {
    return new Refusal(ErrorCode.BAD_DESCRIPTOR, message);
  }
}
