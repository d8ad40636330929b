package org.spate.method.runoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.LevelPool.Level;
import org.spate.hydrology.runoff.LevelPool.Routing;
import org.spate.hydrology.runoff.Runoff;
import org.spate.result.Quantity;
import org.spate.result.TableType;
import org.spate.result.Unit;

/** One storm's hydrograph at the outlet, and after any storage. */
public record StormHydrograph(DesignStorm storm, Runoff runoff, Optional<Routing> routing) {
  private static final double NONE = Double.NaN;

  /** The output {@code hydrographs}. */
  public static final TableType TABLE =
      new TableType(
          "hydrographs",
          "Every storm's hydrograph, a row for each time. rain_mm and net_mm fall in the step that starts then. design is 1 for the hydrograph that stands for its return period, and 0 for the rest of an ensemble. With a storage, q_m3s is its outflow.",
          List.of(
              Quantity.number("T", "Return period", Unit.YEARS),
              Quantity.number("duration_h", "Storm duration", Unit.HOURS),
              Quantity.count("pattern", "Temporal pattern"),
              Quantity.number("t_h", "Time", Unit.HOURS),
              Quantity.number("rain_mm", "Rain", Unit.MM),
              Quantity.number("net_mm", "Net rain", Unit.MM),
              Quantity.number("q_m3s", "Flow", Unit.M3_PER_S),
              Quantity.count("design", "Design hydrograph"),
              Quantity.number("inflow_m3s", "Inflow to the storage", Unit.M3_PER_S),
              Quantity.number("depth_m", "Depth", Unit.M),
              Quantity.number("storage_m3", "Storage", Unit.M3)),
          false);

  static StormHydrograph of(
      DesignStorm storm, DesignStorm.Extent extent, Optional<Storage> storage) {
    Runoff runoff = storm.runoff().apply(extent);
    Optional<Routing> routing = storage.map(pool -> pool.route(runoff.flow(), storm));
    return new StormHydrograph(
        storm,
        routing.map(routed -> runoff.withFinerFlow(routed.inflow())).orElse(runoff),
        routing);
  }

  /** The storage's, if there is one. */
  public Hydrograph outflow() {
    return routing.map(Routing::outflow).orElse(runoff.flow());
  }

  List<List<Object>> rows(boolean isDesign) {
    Hydrograph outflow = outflow();
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < outflow.length(); i++) {
      Level level =
          routing.isPresent() ? routing.get().levels().get(i) : new Level(NONE, NONE, NONE);
      rows.add(
          List.of(
              storm.years(),
              storm.durationH(),
              storm.pattern() == 0 ? NONE : (double) storm.pattern(),
              i * outflow.stepH(),
              at(runoff.rainMm(), i),
              at(runoff.netMm(), i),
              outflow.flowsM3s()[i],
              isDesign ? 1.0 : 0.0,
              routing.isPresent() ? at(runoff.flow().flowsM3s(), i) : NONE,
              level.depthM(),
              level.storageM3()));
    }
    return rows;
  }

  /** Zero after the end of a series; unknown if there is no such series. */
  private static double at(double[] series, int index) {
    if (series.length == 0) {
      return NONE;
    }
    return index < series.length ? series[index] : 0;
  }
}
