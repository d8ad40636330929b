package org.spate.process.batch;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.MapShapes;
import org.spate.method.regression.Neighbours;
import org.spate.result.Figures;

/** Keeps the first catchments of a batch, to give their rows what a report's figures need. */
final class MappedCatchments {
  /** By identity, as two features may be equal. */
  private final Map<SimpleFeature, Optional<Catchment>> watched =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private final DescriptorSources sources;

  /**
   * @param earlier how many features of the batch come before these
   */
  MappedCatchments(List<SimpleFeature> features, int earlier, DescriptorSources sources) {
    this.sources = sources;
    features.stream()
        .limit(Math.max(0, MapShapes.MAX_CATCHMENTS - earlier))
        .forEach(each -> watched.put(each, Optional.empty()));
  }

  void watch(SimpleFeature feature, Catchment catchment) {
    watched.replace(feature, Optional.of(catchment));
  }

  /** Gives a row its map, neighbours and other figures, in place of any from earlier in a chain. */
  void attach(Outcome outcome, String method, SimpleFeature row) {
    SimpleFeature feature = outcome.feature();
    if (row.hasUserData()) {
      row.getUserData().remove(MapShapes.class);
      row.getUserData().remove(Neighbours.Search.class);
      row.getUserData().remove(Figures.class);
    }
    Figures figures = outcome.trace().figures();
    if (!figures.all().isEmpty() && watched.containsKey(feature)) {
      row.getUserData().put(Figures.class, figures);
    }
    watched
        .getOrDefault(feature, Optional.empty())
        .ifPresent(
            catchment -> {
              Neighbours.Search search =
                  () -> Neighbours.ofEstimate(catchment.afresh(), method, sources.served());
              row.getUserData().put(MapShapes.class, catchment.mapShapes());
              row.getUserData().put(Neighbours.Search.class, search);
            });
  }
}
