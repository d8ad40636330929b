package org.spate.method.rainfall;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the headings and labels of a plain rainfall table mean. */
final class RainfallLabels {
  private static final int MAX_CHARS = 120;
  private static final String GAP = "[\\s_:=()\\[\\]'-]*+";

  /** A comma before three digits may group thousands, so it is no decimal mark here. */
  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,17}|,(?!\\d{3}\\b)\\d{1,17})?)";

  private static final String TIME = "(minutes?|mins?|m|hours?|hrs?|h|days?|d)";
  private static final String PERIOD = "(?:return" + GAP + "period|ari|rp|tr|t)";
  private static final String YEAR = "(?:years?|yrs?|y|a)";

  private static final Pattern BARE = label(NUMBER);
  private static final Pattern DURATION = label(NUMBER, TIME);
  private static final Pattern TIME_UNIT = label(TIME);
  private static final Pattern YEARS_AFTER = label(NUMBER, YEAR, PERIOD + "?");
  private static final Pattern YEARS_BEFORE = label(PERIOD, NUMBER, YEAR + "?");
  private static final Pattern PERCENT = label("(?:aep)?", NUMBER, "%", "(?:aep)?");
  private static final Pattern ONE_IN = label("1", "(?:in|/)", NUMBER, YEAR + "?", "(?:aep)?");

  private static final Pattern RAIN_WORDS =
      Pattern.compile("rain(?:fall)?|precipitation|depths?|intensity|storm");
  private static final Pattern OF_DURATIONS = words("durations?|dur|^time|^d");
  private static final Pattern OF_PERIODS =
      words("return.?periods?|recurrence|aris?|rp|^t(?=\\W*$)|years?|yrs?");
  private static final Pattern OF_CHANCES = words("aeps?|probability|probabilities");
  private static final Pattern OF_INTERVALS = words("aris?|partial.duration");
  private static final Pattern UNIT_OF_DURATIONS =
      words("(?:durations?|dur|^time|^d|^t)" + GAP + ",? ?(?:in" + GAP + ")?" + TIME);

  private RainfallLabels() {}

  private static Pattern label(String... parts) {
    return Pattern.compile(GAP + String.join(GAP, parts) + GAP);
  }

  private static Pattern words(String choices) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + choices + ")(?![a-z])");
  }

  /** A label that is only a number, whose heading must say what it is. */
  static Optional<Double> bare(String label) {
    return match(BARE, label).map(RainfallLabels::number);
  }

  /** Of a label such as 30 min or 24-hr. */
  static Optional<Double> minutes(String label) {
    return match(DURATION, label).map(parts -> number(parts) * minutesIn(parts.group(2)));
  }

  /** Of a label such as 10 yr, T10, 1% or 1 in 100. An AEP is one over the return period. */
  static Optional<Double> years(String label) {
    return match(YEARS_AFTER, label)
        .or(() -> match(YEARS_BEFORE, label))
        .or(() -> match(ONE_IN, label))
        .map(RainfallLabels::number)
        .or(() -> match(PERCENT, label).map(parts -> 100 / number(parts)));
  }

  static boolean isLabel(String text) {
    return bare(text).or(() -> minutes(text)).or(() -> years(text)).isPresent();
  }

  /** The minutes in the unit that a heading such as Duration (h) gives its labels. */
  static Optional<Double> unitMinutes(String heading) {
    return match(TIME_UNIT, heading)
        .or(() -> UNIT_OF_DURATIONS.matcher(heading).results().findFirst())
        .map(parts -> minutesIn(parts.group(1)));
  }

  static boolean namesDurations(String heading) {
    return !isLabel(heading)
        && (OF_DURATIONS.matcher(heading).find() || unitMinutes(heading).isPresent());
  }

  static boolean namesFrequencies(String heading) {
    return !isLabel(heading) && (namesPeriods(heading) || namesChances(heading));
  }

  static boolean namesPeriods(String heading) {
    return OF_PERIODS.matcher(heading).find();
  }

  static boolean namesChances(String heading) {
    return OF_CHANCES.matcher(heading).find();
  }

  static boolean namesRecurrenceIntervals(String heading) {
    return OF_INTERVALS.matcher(heading).find();
  }

  /** A label may also say what its values are, as "10-year depth (mm)" does. */
  private static Optional<MatchResult> match(Pattern pattern, String label) {
    if (label.length() > MAX_CHARS) {
      return Optional.empty();
    }
    String withoutUnit = RainUnit.SPELLING.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("");
    String plain = RAIN_WORDS.matcher(withoutUnit).replaceAll("").replaceAll("\\h", " ");
    Matcher parts = pattern.matcher(plain);
    return parts.matches() ? Optional.of(parts) : Optional.empty();
  }

  private static double number(MatchResult parts) {
    return Double.parseDouble(parts.group(1).replace(',', '.'));
  }

  private static double minutesIn(String unit) {
    return switch (Character.toLowerCase(unit.charAt(0))) {
      case 'm' -> 1;
      case 'h' -> 60;
      default -> 1440;
    };
  }
}
