package org.spate.process.frequency;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.table.Dimension;
import org.spate.table.Fields;
import org.spate.table.StatedUnit;

/**
 * Years in which every flood from a threshold up would be known.
 *
 * @param unit empty if the text gives none
 */
record HistoricalPeriod(int first, int last, double threshold, Optional<StatedUnit> unit) {
  private static final int MAX_PERIODS = 100;
  private static final Pattern PERIOD =
      Pattern.compile(
          "(\\d{1,4})(?: *+[-–] *+(\\d{1,4}))? *+: *+(\\d{1,12}(?:\\.\\d{1,15})?(?:[eE][-+]?\\d)?) *+(.{0,30})");

  /** From text such as "1878-1928:2800,1973-1974:33000cfs". Refuses any other. */
  static List<HistoricalPeriod> allOf(String text) {
    List<String> items =
        Stream.of(text.split("[,;\\n]", -1))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
    if (items.size() > MAX_PERIODS) {
      throw refusal(
          "There are %d periods, and at most %d are read. Give thresholds on the rows of peaks."
              .formatted(items.size(), MAX_PERIODS));
    }
    List<HistoricalPeriod> periods =
        items.stream()
            .map(HistoricalPeriod::of)
            .sorted(Comparator.comparingInt(HistoricalPeriod::first))
            .toList();
    for (int i = 1; i < periods.size(); i++) {
      if (periods.get(i).first <= periods.get(i - 1).last) {
        throw refusal(
            "The year %d is in two periods. Give each year one threshold."
                .formatted(periods.get(i).first));
      }
    }
    return periods;
  }

  private static HistoricalPeriod of(String text) {
    Matcher parts = PERIOD.matcher(text);
    if (parts.matches()) {
      int first = Integer.parseInt(parts.group(1));
      int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
      double threshold = Double.parseDouble(parts.group(3));
      Optional<StatedUnit> unit = Dimension.FLOW.unit(parts.group(4));
      boolean isPast = last <= Year.now(ZoneOffset.UTC).getValue() + 1;
      if (first <= last
          && isPast
          && threshold > 0
          && (unit.isPresent() || parts.group(4).isEmpty())) {
        return new HistoricalPeriod(first, last, threshold, unit);
      }
    }
    throw refusal(
        Refusal.quote(text)
            + " is not a historical period. Give its first year, its last year and a threshold above zero, like 1878-1928:2800 or 1878-1928:100000cfs.");
  }

  private static Refusal refusal(String message) {
    return new Refusal(ErrorCode.BAD_INPUT, message);
  }

  double thresholdM3s() {
    return unit.orElse(Fields.PEAK.unit()).convert(threshold, Fields.PEAK.unit());
  }
}
