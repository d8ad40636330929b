package org.spate.report.working;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name with a return period in it, such as Q100, C_20 or rain2_33_mm. */
record PeriodName(String stem, double years, String suffix) {
  private static final Pattern FORM =
      Pattern.compile("([A-Za-z]+)_?(\\d+(?:_\\d+)?)((?:_[A-Za-z]\\w*)?)");

  static Optional<PeriodName> of(String name) {
    return Optional.of(FORM.matcher(name))
        .filter(Matcher::matches)
        .map(
            parts ->
                new PeriodName(
                    parts.group(1),
                    Double.parseDouble(parts.group(2).replace('_', '.')),
                    parts.group(3)));
  }

  /** What is the same for every period. */
  String kind() {
    return stem + "#" + suffix;
  }
}
