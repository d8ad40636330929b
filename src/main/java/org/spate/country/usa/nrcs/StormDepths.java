package org.spate.country.usa.nrcs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.method.rainfall.CatchmentRainfall;
import org.spate.method.rainfall.RainfallSource;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/** The depth of each storm that a pattern is scaled to. */
final class StormDepths {
  private static final String USUAL_NAME = "day100_mm";

  /**
   * @param name the value's name in the result
   */
  record Depth(String name, double mm) {}

  private StormDepths() {}

  /** The descriptor of a period's 24-hour depth. */
  static String dayName(double years) {
    return "day" + ReturnPeriods.label(years) + "_mm";
  }

  static List<String> dayNames(Collection<Double> periodsYears) {
    return periodsYears.stream().map(StormDepths::dayName).toList();
  }

  /** By return period. A table of depths with no design rainfall is itself the storm, under NaN. */
  static SortedMap<Double, Depth> of(
      Catchment catchment, RainfallSource source, StormPattern pattern, Set<Double> periodsYears) {
    Trace trace = catchment.trace();
    SortedMap<Double, Depth> depths = new TreeMap<>();
    List<String> dayNames = dayNames(source.periodsYears());
    boolean isDesign = source.hasChosenPeriods() || source.isAtHand(catchment, dayNames);
    if (pattern.depthMm().isPresent() && !isDesign) {
      Quantity own = Quantity.number("storm_mm", "Storm depth", Unit.MM);
      double depthMm = pattern.depthMm().getAsDouble();
      trace.use(own, new Sourced<>(depthMm, "the total of the storm table"));
      depths.put(Double.NaN, new Depth(own.name(), depthMm));
      return depths;
    }
    if (!pattern.lastsOneDay() && !source.hasTable()) {
      throw new Refusal(
              ErrorCode.MISSING_INPUT,
              "The storm table lasts %s hours, so 24-hour depths do not fit it."
                  .formatted(Numbers.show(pattern.durationH(), 4)))
          .advising(
              "Give the depths of that duration as a table in ifd, or a pattern of 24 hours.");
    }
    if (!pattern.lastsOneDay() && dayNames.stream().anyMatch(catchment::isGiven)) {
      trace.warn(
          WarningCode.UNUSED_INPUT,
          "The storm table does not last 24 hours, so the 24-hour depths play no part.");
    }
    double durationH = pattern.lastsOneDay() ? StormPattern.DAY_H : pattern.durationH();
    CatchmentRainfall rainfall = new CatchmentRainfall(source, catchment, durationH);
    for (double years : periodsYears) {
      Optional<String> given =
          pattern.lastsOneDay() ? rainfall.given(List.of(dayName(years))) : Optional.empty();
      given
          .map(name -> new Depth(name, catchment.positive(name)))
          .or(() -> rainfall.tabledMm(years).map(depth -> tabled(trace, pattern, years, depth)))
          .ifPresent(depth -> depths.put(years, depth));
    }
    rainfall.accountFor(depths.keySet(), "dayT_mm", USUAL_NAME);
    if (pattern.depthMm().isPresent()) {
      trace.note("The storm table gives only the pattern, and is scaled to each design depth");
    }
    return depths;
  }

  private static Depth tabled(
      Trace trace, StormPattern pattern, double years, Sourced<Double> depthMm) {
    if (pattern.lastsOneDay()) {
      trace.use(dayName(years), depthMm);
      return new Depth(dayName(years), depthMm.value());
    }
    String name = "dep" + ReturnPeriods.label(years) + "_mm";
    String label = "Storm depth, " + Numbers.exact(years) + "-year";
    trace.use(Quantity.number(name, label, Unit.MM), depthMm);
    return new Depth(name, depthMm.value());
  }
}
