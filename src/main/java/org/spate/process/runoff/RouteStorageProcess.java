package org.spate.process.runoff;

import java.util.List;
import java.util.Map;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.Input;
import org.spate.method.runoff.Ensemble;
import org.spate.method.runoff.Storage;
import org.spate.method.runoff.StormHydrograph;
import org.spate.process.batch.Batch;
import org.spate.process.batch.InputFeatures;
import org.spate.process.definition.ProcessDeclaration;
import org.spate.process.definition.ProcessDefinition;
import org.spate.result.TableType;

/** Routes hydrographs through a basin or a reservoir. */
public final class RouteStorageProcess implements ProcessDefinition {
  static final String NAME = "RouteStorage";
  static final List<TableType> TABLES = List.of(StormHydrograph.TABLE, Ensemble.TABLE);

  private static final Input HYDROGRAPHS =
      Input.of(
              HydrographColumns.INPUT,
              Input.Kind.FEATURES,
              "Inflows",
              "The output hydrographs of another process, or your own table of t_h and q_m3s, or those in other stated units. Any columns id, T, duration_h and pattern tell hydrographs apart.")
          .required();

  @Override
  public ProcessDeclaration declaration() {
    return ProcessDeclaration.of(
            NAME,
            "Route through a storage",
            "Routes hydrographs through a detention basin or a reservoir, as a level pool. An ensemble is routed before its critical duration is chosen.",
            List.of(
                HYDROGRAPHS,
                Storage.INPUT.required(),
                Storage.INITIAL_DEPTH,
                CommonInputs.FLOW_UNIT),
            "A feature for each catchment, with the peak outflow (Q100), depth (H100_m) and storage (S100_m3) of each return period; or peak_m3s, depth_m and storage_m3 for a hydrograph that has none.")
        .withTables(TABLES)
        .withReport();
  }

  @Override
  public Map<String, Object> run(Arguments arguments, @Nullable ProgressListener listener) {
    Storage storage = Storage.of(arguments).orElseThrow();
    SimpleFeatureCollection hydrographs =
        arguments.value(HYDROGRAPHS, SimpleFeatureCollection.class).orElseThrow();
    RouteStorageCalculator calculator =
        new RouteStorageCalculator(HydrographColumns.withUnits(hydrographs, arguments), storage);
    InputFeatures owners =
        InputFeatures.of(calculator.owners(), arguments.text(CommonInputs.CRS).orElse(null));
    return new Batch(owners, arguments, calculator).run(listener);
  }
}
