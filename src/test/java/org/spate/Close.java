package org.spate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Comparisons of numbers that say which number failed. */
public final class Close {
  private Close() {}

  public static void assertRelative(String what, Object actual, double expected, double tolerance) {
    assertAbsolute(what, actual, expected, tolerance * Math.abs(expected));
  }

  public static void assertAbsolute(String what, Object actual, double expected, double tolerance) {
    assertThat(actual).as(what).isInstanceOf(Number.class);
    assertThat(((Number) actual).doubleValue()).as(what).isCloseTo(expected, within(tolerance));
  }
}
