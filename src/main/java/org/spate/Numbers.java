package org.spate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers to and from text, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final int MESSAGE_DIGITS = 6;

  private Numbers() {}

  /** A finite decimal with a point. Empty for all else, such as "1,5", "NaN", "1d" and "0x10". */
  public static OptionalDouble parse(String text) {
    String trimmed = text.strip();
    if (!isPlain(trimmed) && !DECIMAL.matcher(trimmed).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(trimmed);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /**
   * Whether text is only digits, with one point at most. Nearly every cell of a long table is, and
   * this test is many times faster than a pattern.
   */
  public static boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.') {
        points++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return points <= 1 && text.length() > points;
  }

  /** Six significant figures at most, for messages. */
  public static String show(double value) {
    return show(value, MESSAGE_DIGITS);
  }

  /** So many significant figures at most, with no trailing zeros. */
  public static String show(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-6 && size < 1e15)
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** Every digit that the value has, with no trailing zeros. */
  public static String exact(double value) {
    return show(value, 17);
  }

  /** A share of one as a percentage, such as "62.5%". */
  public static String percent(double share) {
    return show(100 * share, 3) + "%";
  }
}
