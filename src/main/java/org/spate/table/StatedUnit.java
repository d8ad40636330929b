package org.spate.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;

/**
 * A unit as a table states it.
 *
 * @param text as it was written
 * @param size in SI units
 */
public record StatedUnit(String text, double size, Scale scale) {
  /** So that 1240 ha is 12.4 km2, and not 12.400000000000002. */
  private static final MathContext WITHOUT_NOISE = new MathContext(15);

  private static final double SAME = 1e-12;

  /** How a value follows from the number that is written. */
  public enum Scale {
    LINEAR,
    /** A slope in degrees. */
    TANGENT,
    /** Degrees south or west, which people write with or without their sign. */
    NEGATIVE,
    /** Degrees, minutes and seconds. */
    SEXAGESIMAL
  }

  public boolean isSameAs(StatedUnit other) {
    return scale == other.scale && Math.abs(size / other.size - 1) < SAME;
  }

  /** A number in this unit, in a linear one of the same dimension. */
  public double convert(double value, StatedUnit wanted) {
    if (isSameAs(wanted) || !Double.isFinite(value)) {
      return value;
    }
    return switch (scale) {
      case LINEAR -> rounded(value * (size / wanted.size));
      case TANGENT -> rounded(Math.tan(Math.toRadians(value)) / wanted.size);
      case NEGATIVE -> -Math.abs(value);
      case SEXAGESIMAL ->
          throw new Refusal(
              ErrorCode.BAD_DESCRIPTOR,
              "%s is one number, where degrees, minutes and seconds are stated. Write it like 37 30 15 S."
                  .formatted(Numbers.exact(value)));
    };
  }

  private static double rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(WITHOUT_NOISE).doubleValue()
        : value;
  }
}
