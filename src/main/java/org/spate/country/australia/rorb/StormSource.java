package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.spate.catchment.Catchment;
import org.spate.hydrology.runoff.NetworkRouting.Storm;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.method.runoff.DesignFloods;
import org.spate.result.Quantity;
import org.spate.result.Step;

/** Where one request's storms come from. Thread-safe. */
interface StormSource {
  /**
   * @param years NaN if it has no return period
   * @param pattern from 1; 0 if it stands alone
   */
  record Trial(double years, double durationH, int pattern, Storm storm) {}

  /**
   * One catchment's.
   *
   * @param bursts those behind an ensemble
   */
  record Storms(List<Trial> trials, List<Burst> bursts, Map<String, Object> outputs) {
    /** The working of each critical burst. */
    List<Step> steps(DesignFloods floods) {
      return bursts.stream()
          .filter(burst -> burst.durationH() == floods.criticalDurationH(burst.years()))
          .map(Burst::remark)
          .toList();
    }
  }

  /** Empty for a storm with none. */
  SortedSet<Double> periodsYears();

  List<Quantity> outputs();

  /** Their origins and warnings go on the catchment's trace. */
  Storms of(Catchment catchment, ReachNetwork network, SortedSet<Double> periodsYears);
}
