package org.spate.process.frequency;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.AnnualPeak.Thresholds;
import org.spate.hydrology.regression.Range;
import org.spate.process.frequency.PeakFlags.Qualifier;
import org.spate.result.WarningCode;

/**
 * A gauge's years as flow intervals and perception thresholds, for Bulletin 17C. Marked peaks are
 * treated as PeakFQ 7 treats the USGS's codes, and the remarks say how.
 */
final class IntervalRecord {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A peak and its threshold may be one flow, rounded in two ways. */
  private static final double ROUNDING = 1e-6;

  private final String id;
  private final boolean withRegulated;
  private final NavigableMap<Integer, AnnualPeak> years = new TreeMap<>();
  private final Set<Integer> leftOut = new HashSet<>();
  private final RecordRemarks remarks = new RecordRemarks();

  /**
   * @param withRegulated whether regulated and urbanised peaks are fitted
   */
  IntervalRecord(
      String id, List<PeakRow> rows, List<HistoricalPeriod> history, boolean withRegulated) {
    this.id = id;
    this.withRegulated = withRegulated;
    rows.forEach(this::add);
    history.forEach(this::addStated);
    addImpliedPeriods();
    years.values().forEach(this::check);
    remarks.unskip(years.keySet());
  }

  List<AnnualPeak> years() {
    return List.copyOf(years.values());
  }

  RecordRemarks remarks() {
    return remarks;
  }

  private void add(PeakRow row) {
    if (row.isUnfit()) {
      remarks.skip(row);
      leftOut.add(row.year());
    } else if (!withRegulated && row.isRegulated()) {
      remarks.warn(
          WarningCode.SKIPPED_YEARS,
          "Regulated or urbanised peaks were skipped, as PeakFQ skips codes 6 and C: ",
          row.year(),
          ". To fit them, give regulated=true.");
      leftOut.add(row.year());
    } else {
      read(row).ifPresentOrElse(peak -> keep(row, peak), () -> remarks.skip(row));
    }
  }

  private void keep(PeakRow row, AnnualPeak peak) {
    if (years.put(row.year(), peak) != null) {
      throw row.repeated();
    }
    if (row.hasPeak()) {
      remarks.converted(row);
    }
    if (peak.isExact()) {
      remarks.fittedAsItStands(row);
    }
  }

  /** Empty if the row says nothing of its year. */
  private Optional<AnnualPeak> read(PeakRow row) {
    OptionalDouble perceivedM3s = row.boundM3s(PeakBound.THRESHOLD_LO);
    Range flow = flowOf(row, perceivedM3s.orElse(0));
    if ((flow.min() == 0 && flow.max() == OPEN) || perceivedM3s.orElse(0) == OPEN) {
      return Optional.empty();
    }
    Thresholds thresholds =
        new Thresholds(
            perceivedM3s.orElse(flow.min() == 0 ? flow.max() : 0),
            row.boundM3s(PeakBound.THRESHOLD_HI).orElse(flow.max() == OPEN ? flow.min() : OPEN));
    if (thresholds.lowM3s() > thresholds.highM3s()) {
      throw reversed(row, "perception thresholds", thresholds.lowM3s(), thresholds.highM3s());
    }
    return Optional.of(
        new AnnualPeak(row.year(), flow.min(), flow.max(), thresholds, row.isHistoric()));
  }

  private Range flowOf(PeakRow row, double perceivedM3s) {
    if (row.has(PeakBound.PEAK_LO) || row.has(PeakBound.PEAK_HI)) {
      return statedInterval(row);
    }
    if (!row.hasPeak()) {
      return new Range(0, perceivedM3s > 0 ? perceivedM3s : OPEN);
    }
    double peakM3s = row.peakM3s();
    if (row.qualifier() == Qualifier.EQUAL) {
      return new Range(peakM3s, peakM3s);
    }
    boolean isLess = row.qualifier() == Qualifier.LESS;
    remarks.note(
        "The peaks of ",
        row.year(),
        " are marked as %s. As in PeakFQ, each is the interval %s, which is its %s perception threshold"
            .formatted(
                row.caution().orElse((isLess ? "less" : "greater") + " than the value given"),
                isLess ? "from zero to that value" : "above that value",
                isLess ? "lower" : "upper"));
    return isLess ? new Range(0, peakM3s) : new Range(peakM3s, OPEN);
  }

  private static Range statedInterval(PeakRow row) {
    double lowM3s = row.boundM3s(PeakBound.PEAK_LO).orElse(0);
    double highM3s = row.boundM3s(PeakBound.PEAK_HI).orElse(OPEN);
    if (lowM3s > highM3s || lowM3s == OPEN) {
      throw reversed(row, "bounds of its peak", lowM3s, highM3s);
    }
    if (row.hasPeak() && (row.peakM3s() < lowM3s || row.peakM3s() > highM3s)) {
      throw row.refusal(
          "has a peak of %s m³/s in %d, outside its own interval (%s). Give the peak or the interval."
              .formatted(Numbers.show(row.peakM3s()), row.year(), show(lowM3s, highM3s)));
    }
    return new Range(lowM3s, highM3s);
  }

  private static Refusal reversed(PeakRow row, String what, double lowM3s, double highM3s) {
    return row.refusal(
        "has the %s reversed in %d: the lower is %s m³/s, and the upper %s. Exchange or correct them."
            .formatted(what, row.year(), show(lowM3s), show(highM3s)));
  }

  private void addStated(HistoricalPeriod period) {
    if (period.unit().isEmpty() && !remarks.units().isEmpty()) {
      throw PeakTable.refusal(
          id,
          "has its peaks in %1$s, so the threshold %2$s of history may be in that or in m3/s. Write %2$s%1$s or %2$sm3/s."
              .formatted(
                  remarks.units().iterator().next().text(), Numbers.exact(period.threshold())));
    }
    cover(period.first(), period.last(), period.thresholdM3s());
    for (int year = period.first(); year <= period.last(); year++) {
      remarks.note(
          "Historical period ",
          year,
          ": every flood from %s m³/s up is known, so a year with no peak lies below that"
              .formatted(show(period.thresholdM3s())));
    }
  }

  /** PeakFQ's default: from a historic peak to the next gauged year, at the least such peak. */
  private void addImpliedPeriods() {
    List<AnnualPeak> run = new ArrayList<>();
    for (AnnualPeak year : years()) {
      if (year.isHistoric() && year.thresholds().lowM3s() == 0 && year.lowM3s() > 0) {
        run.add(year);
      } else if (!run.isEmpty()) {
        addImplied(run, year.year() - 1);
        run.clear();
      }
    }
    if (!run.isEmpty()) {
      addImplied(run, run.get(run.size() - 1).year());
    }
  }

  private void addImplied(List<AnnualPeak> historic, int last) {
    int first = historic.get(0).year();
    double thresholdM3s = historic.stream().mapToDouble(AnnualPeak::lowM3s).min().orElseThrow();
    cover(first, last, thresholdM3s);
    for (int year = first; year <= last; year++) {
      remarks.warn(
          WarningCode.THRESHOLD_ASSUMED,
          "As in PeakFQ, ",
          year,
          " was taken as a historical period in which no other flood reached %s m³/s, its least historic peak. Check that, and state it as history=FIRST-LAST:THRESHOLD."
              .formatted(show(thresholdM3s)));
    }
  }

  /** A row's own lower threshold stands. */
  private void cover(int first, int last, double thresholdM3s) {
    for (int year = first; year <= last; year++) {
      AnnualPeak own = years.get(year);
      if (own == null && !leftOut.contains(year)) {
        years.put(year, AnnualPeak.below(year, thresholdM3s, true));
      } else if (own != null && own.thresholds().lowM3s() == 0) {
        double highM3s = Math.max(thresholdM3s, own.thresholds().highM3s());
        years.put(year, own.within(new Thresholds(thresholdM3s, highM3s)));
      }
    }
  }

  private void check(AnnualPeak year) {
    Thresholds own = year.thresholds();
    boolean isOutside =
        year.highM3s() < own.lowM3s() * (1 - ROUNDING)
            || year.lowM3s() > own.highM3s() * (1 + ROUNDING);
    if (year.hasFlood() && isOutside) {
      throw PeakTable.refusal(
          id,
          "has a peak of %s in %d, outside that year's perception thresholds (%s), so it could not have been recorded. Correct them, or end the historical period before the gauged years."
              .formatted(
                  year.isExact()
                      ? show(year.lowM3s()) + " m³/s"
                      : show(year.lowM3s(), year.highM3s()),
                  year.year(),
                  show(own.lowM3s(), own.highM3s())));
    }
  }

  private static String show(double lowM3s, double highM3s) {
    return highM3s == OPEN
        ? show(lowM3s) + " m³/s or more"
        : show(lowM3s) + " to " + show(highM3s) + " m³/s";
  }

  private static String show(double flowM3s) {
    return flowM3s == OPEN ? "infinite" : Numbers.show(flowM3s, 5);
  }
}
