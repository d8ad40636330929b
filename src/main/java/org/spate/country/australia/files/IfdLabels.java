package org.spate.country.australia.files;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the labels of an IFD table's rows and columns mean. */
final class IfdLabels {
  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,17})?)";
  private static final Pattern PERCENT = Pattern.compile(NUMBER + "%(?:aep)?");
  private static final Pattern PER_YEAR = Pattern.compile(NUMBER + "ey");
  private static final Pattern ONE_IN = Pattern.compile("1in(\\d{1,9})");
  private static final Pattern YEARS = Pattern.compile("(\\d{1,9})(?:\\.0+)?(?:y|yrs?|years?)?");
  private static final Pattern MINUTES = Pattern.compile(NUMBER + "(?:m|mins?|minutes?)");
  private static final Pattern HOURS = Pattern.compile(NUMBER + "(?:h|hrs?|hours?)");
  private static final Pattern DAYS = Pattern.compile(NUMBER + "(?:d|days?)");

  /** How the Bureau writes one exceedance a year. */
  private static final double ONCE_A_YEAR_PERCENT = 63.2;

  /** From here on, the ARI is by convention 1/AEP. Strictly, 1% would be 99.5 years. */
  private static final double RARE_PERCENT = 10;

  private IfdLabels() {}

  /** The ARI in years of a column such as 20%, 0.5EY or 1 in 200. */
  static Optional<Double> ariOfFrequency(String label) {
    return number(PERCENT, label)
        .or(() -> number(ONE_IN, label).map(years -> 100 / years))
        .filter(percent -> percent < 100)
        .map(IfdLabels::ariOfPercent)
        .or(() -> number(PER_YEAR, label).map(times -> 1 / times));
  }

  /** The ARI of a column of a 1987 table, such as 20 or 20 years. */
  static Optional<Double> ariOfYears(String label) {
    return number(YEARS, label);
  }

  /** The minutes of a row such as 5 mins or 1.5 hour. */
  static Optional<Double> minutes(String label) {
    return number(MINUTES, label)
        .or(() -> number(HOURS, label).map(hours -> hours * 60))
        .or(() -> number(DAYS, label).map(days -> days * 1440));
  }

  static double ariOfPercent(double percent) {
    if (Math.abs(percent - ONCE_A_YEAR_PERCENT) < 0.05) {
      return 1;
    }
    return percent > RARE_PERCENT ? -1 / Math.log1p(-percent / 100) : 100 / percent;
  }

  private static Optional<Double> number(Pattern pattern, String label) {
    // The Bureau's page marks some columns for footnotes.
    String bare = label.toLowerCase(Locale.ROOT).replaceAll("[\\h#*]", "").replace(',', '.');
    Matcher parts = pattern.matcher(bare);
    return parts.matches()
        ? Optional.of(Double.parseDouble(parts.group(1))).filter(value -> value > 0)
        : Optional.empty();
  }
}
