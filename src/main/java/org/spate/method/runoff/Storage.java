package org.spate.method.runoff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.regression.Range;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.LevelPool;
import org.spate.hydrology.runoff.LevelPool.Level;
import org.spate.hydrology.runoff.LevelPool.Routing;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.result.Unit;

/** The basin or reservoir that a request has floods routed through. Thread-safe. */
public record Storage(LevelPool pool) {
  public static final Input INPUT =
      Input.of(
          "storage",
          Input.Kind.TABLE,
          "Storage",
          "A basin or reservoir at the outlet, as the text of a table of depth_m, storage_m3 and discharge_m3s, or those in other stated units. The floods are then its outflows.");
  public static final Input INITIAL_DEPTH =
      Input.of(
              "initial_m",
              Input.Kind.NUMBER,
              "Initial depth of the storage",
              "The storage's depth in m when the storm starts. By default, the lowest of its table.")
          .within(-1000, 10_000, Unit.M);

  /** Empty if the request gives none. */
  public static Optional<Storage> of(Arguments arguments) {
    OptionalDouble initialM = arguments.number(INITIAL_DEPTH);
    Optional<List<Level>> table;
    try {
      table = arguments.text(INPUT).map(StorageTable::parse);
    } catch (Refusal refusal) {
      throw refusal.about(INPUT.name());
    }
    if (table.isEmpty() && initialM.isPresent()) {
      throw Refusal.ofInput(
          INITIAL_DEPTH.name(), "There is no storage. Give its table as the input storage.");
    }
    return table.map(levels -> new Storage(new LevelPool(levels, initialDepthM(levels, initialM))));
  }

  private static double initialDepthM(List<Level> levels, OptionalDouble givenM) {
    Range range = new Range(levels.get(0).depthM(), levels.get(levels.size() - 1).depthM());
    if (!range.contains(givenM.orElse(range.min()))) {
      throw Refusal.ofInput(
          INITIAL_DEPTH.name(),
          "%s m is outside the storage table. Give a depth within it (%s)."
              .formatted(Numbers.show(givenM.getAsDouble()), range.text()));
    }
    return givenM.orElse(range.min());
  }

  /** Refuses a flood that overtops the table. */
  Routing route(Hydrograph inflow, DesignStorm storm) {
    return pool.route(inflow)
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_INPUT,
                    "The storage overtops its table, whose top is %s m and %s m³, in %s. Add rows for greater depths, with the spillway's discharge, or ask for commoner floods."
                        .formatted(
                            Numbers.show(pool.top().depthM()),
                            Numbers.show(pool.top().storageM3()),
                            storm.description())));
  }

  String note() {
    return "The floods are the outflows of a level pool, routed by the storage-indication method (FHWA 2002, HDS-2) from a depth of %s m, with its table read linearly between rows"
        .formatted(Numbers.show(pool.initial().depthM()));
  }
}
