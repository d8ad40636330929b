package org.spate.method.rainfall;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A unit of rain, as a title or a heading states it.
 *
 * @param size in mm, or for an intensity in mm/h
 */
public record RainUnit(String symbol, double size, boolean isIntensity) {
  /** "in" is also a word, as in "Duration (in hours)", so it counts only in these places. */
  private static final String INCH =
      String.join(
          "|",
          "(?<=[(\\[])in(?=\\.?[)\\]]| per | hr?-1)",
          "in(?=\\.? ?/)",
          "(?<=_)(?<!duration_|dur_|time_)in(?=$|_?hr?$)");

  private static final String LENGTH =
      "(mm|millimet(?:er|re)s?|cm|centimet(?:er|re)s?|inch(?:es)?|" + INCH + ")";

  private static final String PER_TIME =
      "(?:\\.? ?(?:/|per|_per_|_)? ?(hours?|hr?|minutes?|min|day|d)(?:\\^?-1|⁻¹)?)?";

  static final Pattern SPELLING =
      Pattern.compile("(?i)(?<![a-z])" + LENGTH + PER_TIME + "(?![a-z]| ?/| per )");

  /** Every unit that a text states. */
  public static List<RainUnit> allIn(String text) {
    return SPELLING.matcher(text).results().map(RainUnit::of).distinct().toList();
  }

  private static RainUnit of(MatchResult spelling) {
    RainUnit depth =
        switch (Character.toLowerCase(spelling.group(1).charAt(0))) {
          case 'm' -> new RainUnit("mm", 1, false);
          case 'c' -> new RainUnit("cm", 10, false);
          default -> new RainUnit("inches", 25.4, false);
        };
    if (spelling.group(2) == null) {
      return depth;
    }
    return switch (Character.toLowerCase(spelling.group(2).charAt(0))) {
      case 'h' -> new RainUnit(depth.symbol + "/h", depth.size, true);
      case 'm' -> new RainUnit(depth.symbol + "/min", depth.size * 60, true);
      default -> new RainUnit(depth.symbol + "/day", depth.size / 24, true);
    };
  }

  double depthMm(double value, double durationMin) {
    return isIntensity ? value * size * durationMin / 60 : value * size;
  }

  /** For example "depths in mm". */
  String description() {
    return (isIntensity ? "intensities in " : "depths in ") + symbol;
  }
}
