package org.spate.process.frequency;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.GivenValue;
import org.spate.table.Fields;
import org.spate.table.Heading;
import org.spate.table.StatedUnit;

/**
 * One year of one gauge in the input {@code peaks}. A cell is read, and refused, only on demand.
 */
record PeakRow(String id, int year, SimpleFeature cells, Columns columns) {
  /** Four fifths of a year; with fewer, the largest flood may well have been missed. */
  static final int MIN_VALID_DAYS = 292;

  /** PeakFQ writes an open bound as 1e20. */
  private static final double AS_GOOD_AS_INFINITE = 1e19;

  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(?:inf(?:inity)?|∞)");

  /** Where a table has each part of a row. */
  record Columns(
      PeakFlows flows,
      PeakFlags flags,
      Optional<String> validDays,
      Map<PeakBound, Heading> bounds) {}

  boolean isHistoric() {
    return reading(() -> columns.flags.isHistoric(cells));
  }

  boolean isRegulated() {
    return reading(() -> columns.flags.isRegulated(cells));
  }

  PeakFlags.Qualifier qualifier() {
    return reading(() -> columns.flags.qualifier(cells));
  }

  Optional<String> caution() {
    return columns.flags.caution(cells);
  }

  boolean hasPeak() {
    return !GivenValue.isBlank(cells.getAttribute(columns.flows.name()));
  }

  boolean has(PeakBound bound) {
    Heading heading = columns.bounds.get(bound);
    return heading != null && !GivenValue.isBlank(cells.getAttribute(heading.text()));
  }

  /** Whether it is rejected, or its year has too many gaps. */
  boolean isUnfit() {
    return reading(() -> columns.flags.isRejected(cells)) || isIncomplete();
  }

  private boolean isIncomplete() {
    Object days = columns.validDays.map(cells::getAttribute).orElse(null);
    if (days == null || GivenValue.isBlank(days)) {
      return false;
    }
    double count = GivenValue.asNumber(days).orElse(-1);
    if (count < 0) {
      throw refusal(
          "has %s valid days in %d. Give a count of days, or leave it blank."
              .formatted(Refusal.quote(days), year));
    }
    return count < MIN_VALID_DAYS;
  }

  /** That of its peak. */
  StatedUnit unit() {
    return reading(() -> columns.flows.unit(cells));
  }

  double peakM3s() {
    double peak = flow("peak", cells.getAttribute(columns.flows.name()));
    return unit().convert(peak, Fields.PEAK.unit());
  }

  /** A bound whose heading states no unit has the peak's. */
  OptionalDouble boundM3s(PeakBound bound) {
    if (!has(bound)) {
      return OptionalDouble.empty();
    }
    Heading heading = Objects.requireNonNull(columns.bounds.get(bound));
    if (heading.fault().isPresent()) {
      throw faulty(heading.fault().get());
    }
    Object given = cells.getAttribute(heading.text());
    if (INFINITE.matcher(given.toString().strip()).matches()
        || GivenValue.asNumber(given).orElse(0) >= AS_GOOD_AS_INFINITE) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    double flow = flow(bound.column(), given);
    return OptionalDouble.of(
        heading.unit().orElseGet(this::unit).convert(flow, Fields.PEAK.unit()));
  }

  private double flow(String what, Object given) {
    double flow = GivenValue.asNumber(given).orElse(Double.NaN);
    if (Double.isNaN(flow)) {
      throw refusal(
          "has the %s %s in %d, which is not a number. Write it like 1234.5, with no unit or flag."
              .formatted(what, Refusal.quote(given), year));
    }
    if (flow < 0 || GivenValue.isPlaceholder(flow)) {
      throw refusal(
          "has the %1$s %2$s in %3$d, which is negative or a placeholder. Give the real %1$s, or leave it blank."
              .formatted(what, Numbers.show(flow), year));
    }
    return flow;
  }

  Refusal repeated() {
    return refusal(
        "has more than one peak in %d. Keep the largest; check each row's id and, with dates, year_start."
            .formatted(year));
  }

  /**
   * @param problem follows the gauge's name
   */
  Refusal refusal(String problem) {
    return PeakTable.refusal(id, problem);
  }

  /** Places any refusal at a gauge and a year. */
  private <T> T reading(Supplier<T> cell) {
    try {
      return cell.get();
    } catch (Refusal fault) {
      throw faulty(fault.getMessage());
    }
  }

  private Refusal faulty(String why) {
    return refusal("has a faulty row in %d. %s".formatted(year, why));
  }
}
