package org.spate.catchment;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.table.Degrees;
import org.spate.table.Dimension;

/** Reads a descriptor's value as a user gave it: a number, or text from GML or a spreadsheet. */
public final class GivenValue {
  private static final Set<String> BLANKS =
      Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none");

  /** What software writes for "no value", and no raster or descriptor holds by right. */
  private static final Set<Double> MARKERS = Set.of(-999.0, -999.9, -999.99, 32_767.0, 65_535.0);

  /** Placeholders in tables that could be real cells of a raster. */
  private static final Set<Double> TABLE_MARKERS =
      Set.of(-9.999, -99.0, -99.9, -99.99, 9999.0, 99_999.0, 999_999.0);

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
  public static double read(Descriptor descriptor, Object given) {
    String name = descriptor.name();
    OptionalDouble number = asNumber(given);
    double value = number.isPresent() ? number.getAsDouble() : fromText(name, given);
    if (isPlaceholder(descriptor, value)) {
      throw placeholder(name, value);
    }
    if (!descriptor.isPossible(value)) {
      throw refusal(
              "%s is %s, which is not possible."
                  .formatted(DescriptorWords.named(name, descriptor.label()), Numbers.show(value)))
          .advising("Give it in " + descriptor.possibleValues() + ".");
    }
    return value;
  }

  /** Only a place may be written as more than a number. */
  private static double fromText(String name, Object given) {
    if (!name.endsWith("_lon") && !name.endsWith("_lat")) {
      throw refusal(
              "%s is %s, which is not a number."
                  .formatted(DescriptorWords.named(name), Refusal.quote(given)))
          .advising("Write it like 1234.5, with no unit.");
    }
    Dimension axis = name.endsWith("_lon") ? Dimension.LONGITUDE : Dimension.LATITUDE;
    return Degrees.parse(given.toString(), axis, false)
        .orElseThrow(() -> refusal(name + ": " + Degrees.advice(Refusal.quote(given), axis)));
  }

  static Refusal placeholder(String name, double value) {
    return refusal(
            "%s is %s, a placeholder for no value."
                .formatted(DescriptorWords.named(name), Numbers.show(value)))
        .advising("Give the real value, or leave it blank to have it measured.");
  }

  static boolean isPlaceholder(Descriptor descriptor, double value) {
    String name = descriptor.name();
    // A longitude of -99 and an area of 9999 km² are as likely as their neighbours.
    boolean anyIsLikely =
        descriptor.isPossible(value)
            && (name.endsWith("_lon") || name.endsWith("_lat") || name.equals(Descriptor.AREA));
    return !anyIsLikely && isPlaceholder(value);
  }

  /** Whether a number in a table is one that software writes for "no value". */
  public static boolean isPlaceholder(double value) {
    return isNoDataMarker(value) || TABLE_MARKERS.contains(value);
  }

  static boolean isNoDataMarker(double value) {
    return value <= -9999 || value >= 1e30 || MARKERS.contains(value);
  }

  private static Refusal refusal(String message) {
    return new Refusal(ErrorCode.BAD_DESCRIPTOR, message);
  }
}
