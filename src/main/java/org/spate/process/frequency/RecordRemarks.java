package org.spate.process.frequency;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.table.Fields;
import org.spate.table.StatedUnit;

/** What the reading of a gauge's rows has to say, each sentence once with all its years. */
final class RecordRemarks {
  /** The words before and after the years. */
  private record Sentence(Optional<WarningCode> code, String before, String after) {}

  private final Map<Sentence, SortedSet<Integer>> years = new LinkedHashMap<>();
  private final SortedSet<Integer> skipped = new TreeSet<>();
  private final Set<StatedUnit> units = new LinkedHashSet<>();

  void warn(WarningCode code, String before, int year, String after) {
    add(new Sentence(Optional.of(code), before, after), year);
  }

  void note(String before, int year, String after) {
    add(new Sentence(Optional.empty(), before, after), year);
  }

  private void add(Sentence sentence, int year) {
    years.computeIfAbsent(sentence, key -> new TreeSet<>()).add(year);
  }

  void skip(PeakRow row) {
    skipped.add(row.year());
  }

  /** A year that one row lacks may be in another. */
  void unskip(Set<Integer> usedYears) {
    skipped.removeAll(usedYears);
  }

  void converted(PeakRow row) {
    if (!row.unit().isSameAs(Fields.PEAK.unit())) {
      units.add(row.unit());
    }
  }

  void fittedAsItStands(PeakRow row) {
    row.caution()
        .ifPresent(
            caution ->
                warn(
                    WarningCode.DOUBTFUL_PEAKS,
                    "The peaks of ",
                    row.year(),
                    " were fitted as they stand, but are marked: " + caution + "."));
  }

  /** Those other than m³/s that the peaks were converted from. */
  Set<StatedUnit> units() {
    return units;
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!skipped.isEmpty()) {
      warnings.add(
          new Warning(
              WarningCode.SKIPPED_YEARS,
              "Years with no accepted peak, or under %d valid days, were skipped: %s."
                  .formatted(PeakRow.MIN_VALID_DAYS, Years.spans(skipped))));
    }
    for (Sentence sentence : years.keySet()) {
      sentence.code().ifPresent(code -> warnings.add(new Warning(code, text(sentence))));
    }
    return warnings;
  }

  List<String> notes() {
    return years.keySet().stream()
        .filter(sentence -> sentence.code().isEmpty())
        .map(this::text)
        .toList();
  }

  /** Refuses a record that is too short, and says which years it did without. */
  void requireYears(String id, Set<Integer> usable, int minYears) {
    if (usable.size() < minYears) {
      String without =
          warnings().stream()
              .filter(warning -> warning.code() == WarningCode.SKIPPED_YEARS)
              .map(warning -> " " + warning.sentence())
              .collect(Collectors.joining());
      throw PeakTable.refusal(
          id,
          "has %d usable years (%s), and %d are needed. Add years, or lower min_years.%s"
              .formatted(usable.size(), Years.spans(usable), minYears, without));
    }
  }

  private String text(Sentence sentence) {
    return sentence.before()
        + Years.spans(Objects.requireNonNull(years.get(sentence)))
        + sentence.after();
  }
}
