package org.spate.country.australia.rorb;

import java.util.Arrays;
import java.util.List;
import org.spate.Numbers;
import org.spate.country.australia.files.TemporalPatterns.Pattern;
import org.spate.country.australia.files.TemporalPatterns.PatternClass;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.NetworkRouting.Storm;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.TableType;
import org.spate.result.Unit;

/**
 * The design burst of one return period and duration, before any pattern spreads it.
 *
 * @param preburstMm NaN where the initial loss does not depend on it
 */
record Burst(
    double years,
    double durationMin,
    Depth depth,
    double preburstMm,
    double initialMm,
    double continuingMmh,
    PatternClass patternClass) {
  static final double MINUTES_IN_HOUR = 60;

  static final TableType TABLE =
      new TableType(
          "bursts",
          "For Rorb's ensemble, the rainfall, losses and class of patterns of each return period and duration.",
          List.of(
              Quantity.number("T", "Return period", Unit.YEARS),
              Quantity.number("duration_h", "Storm duration", Unit.HOURS),
              Quantity.number("point_mm", "Design rainfall", Unit.MM),
              Quantity.number("climate", "Factor for warming"),
              Quantity.number("arf", "Areal reduction factor"),
              Quantity.number("burst_mm", "Burst", Unit.MM),
              Quantity.number("pre_mm", "Pre-burst rain", Unit.MM),
              Quantity.number("il_mm", "Burst's initial loss", Unit.MM),
              Quantity.number("cl_mmh", "Continuing loss", Unit.MM_PER_H),
              Quantity.text("patterns", "Class of patterns")),
          false);

  /** The IFD table's depth, and the factors on it. */
  record Depth(double pointMm, double climate, double arf) {
    double mm() {
      return pointMm * climate * arf;
    }
  }

  double durationH() {
    return durationMin / MINUTES_IN_HOUR;
  }

  /** The same depth falls on every sub-area. */
  Storm spreadBy(Pattern pattern, int subAreas) {
    double[] depthsMm = new double[subAreas];
    Arrays.fill(depthsMm, depth.mm());
    return new Storm(
        pattern.stepMin() / MINUTES_IN_HOUR, pattern.shares(), depthsMm, initialMm, continuingMmh);
  }

  List<Object> row() {
    return List.of(
        years,
        durationH(),
        depth.pointMm(),
        depth.climate(),
        depth.arf(),
        depth.mm(),
        preburstMm,
        initialMm,
        continuingMmh,
        patternClass.words());
  }

  /** For the working, if its duration is critical. */
  Step remark() {
    return Step.remark(
        "%s is from the %s patterns of %s h, with a burst of %s mm (%s mm%s times an areal reduction of %s) and losses of %s mm and %s mm/h"
            .formatted(
                ReturnPeriods.floodName(years),
                patternClass.words(),
                Numbers.show(durationH(), 4),
                Numbers.show(depth.mm(), 4),
                Numbers.show(depth.pointMm(), 4),
                depth.climate() == 1
                    ? ""
                    : " times " + Numbers.show(depth.climate(), 4) + " for warming",
                Numbers.show(depth.arf(), 4),
                Numbers.show(initialMm, 4),
                Numbers.show(continuingMmh, 4)));
  }
}
