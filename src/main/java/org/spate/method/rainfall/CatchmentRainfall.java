package org.spate.method.rainfall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.DesignRainfall;
import org.spate.result.Sourced;
import org.spate.result.WarningCode;

/**
 * One catchment's design rainfall over one duration. Each period's comes from the first of: a value
 * in the request, the request's table, an attribute or a raster. Not thread-safe.
 */
public final class CatchmentRainfall {
  private static final double MINUTES_IN_HOUR = 60;

  private final RainfallSource source;
  private final Catchment catchment;
  private final double durationH;
  private final Lazy<Sourced<RainfallTable>> table;
  private final List<Double> omittedYears = new ArrayList<>();
  private boolean usedTable;

  public CatchmentRainfall(RainfallSource source, Catchment catchment, double durationH) {
    this.source = source;
    this.catchment = catchment;
    this.durationH = durationH;
    this.table = new Lazy<>(() -> source.tableFor(catchment));
  }

  /** Of descriptors that hold one period's rain, the one to use; empty if the table comes first. */
  public Optional<String> given(List<String> names) {
    boolean isFirst = !source.hasTable() || names.stream().anyMatch(source::isRequested);
    return isFirst ? catchment.firstOf(names) : Optional.empty();
  }

  /** The table's depth. If there is none, the period is noted for {@link #accountFor}. */
  public Optional<Sourced<Double>> tabledMm(double years) {
    OptionalDouble depthMm =
        source.hasTable()
            ? rainfall().depthMm(durationH * MINUTES_IN_HOUR, years)
            : OptionalDouble.empty();
    if (depthMm.isEmpty()) {
      omittedYears.add(years);
      return Optional.empty();
    }
    usedTable = true;
    String origin =
        "over %s h, interpolated in %s".formatted(Numbers.show(durationH, 4), table.get().origin());
    return Optional.of(new Sourced<>(depthMm.getAsDouble(), origin, table.get().warnings()));
  }

  /** That of the table, which the request must have. */
  public DesignRainfall rainfall() {
    return table.get().value().rainfall();
  }

  /**
   * Says which floods have no rain, and refuses if none has.
   *
   * @param descriptors how to give the rain without a table, such as "dayT_mm"
   * @param usual the one that a client is asked for
   */
  public void accountFor(Set<Double> foundYears, String descriptors, String usual) {
    Trace trace = catchment.trace();
    if (foundYears.isEmpty() && !omittedYears.isEmpty()) {
      throw source.hasTable()
          ? new Refusal(ErrorCode.NO_DATA, beyondTable(omittedYears))
              .briefly("Its storms are outside the rainfall table.")
          : new Refusal(ErrorCode.MISSING_DESCRIPTOR, notKnown(omittedYears, descriptors, usual))
              .briefly(
                  "The design rainfall over %s h is not known."
                      .formatted(Numbers.show(durationH, 4)))
              .wanting(RainfallSource.INPUT.name())
              .lacking(usual);
    }
    List<Double> missed = omittedYears.stream().filter(source::isExpected).toList();
    if (!missed.isEmpty()) {
      trace.warn(
          WarningCode.PERIOD_OMITTED,
          source.hasTable() ? beyondTable(missed) : notKnown(missed, descriptors, usual));
    }
    if (source.hasTable() && !usedTable) {
      trace.warn(
          WarningCode.UNUSED_INPUT,
          "The rainfall is given, so the rainfall table (ifd) plays no part.");
    }
    if (usedTable && table.get().value().areRecurrenceIntervals()) {
      trace.useRecurrenceIntervals();
    }
  }

  private String beyondTable(List<Double> years) {
    RainfallTable held = table.get().value();
    return "The storm of %s minutes and %s years is outside the rainfall table (ifd), which holds %s and %s. Rainfall is never extrapolated: give a table that reaches further."
        .formatted(
            Numbers.show(durationH * MINUTES_IN_HOUR, 4),
            ReturnPeriods.list(years),
            held.durationsText(),
            held.periodsText());
  }

  private String notKnown(List<Double> years, String descriptors, String usual) {
    return "The design rainfall over %s h is not known for %s years. For each return period T, give %s (such as %s), or give a table as the input ifd."
        .formatted(Numbers.show(durationH, 4), ReturnPeriods.list(years), descriptors, usual);
  }
}
