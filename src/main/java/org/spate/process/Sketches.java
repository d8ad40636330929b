package org.spate.process;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.catchment.Catchment;
import org.spate.catchment.Sketch;

/** Keeps the first catchments of a batch, to give their rows what a report's map needs. */
final class Sketches {
  /** By identity, as two features may be equal. */
  private final Map<SimpleFeature, Optional<Catchment>> watched =
      Collections.synchronizedMap(new IdentityHashMap<>());

  Sketches(List<SimpleFeature> features) {
    features.stream().limit(Sketch.MOST).forEach(each -> watched.put(each, Optional.empty()));
  }

  void watch(SimpleFeature feature, Catchment catchment) {
    watched.replace(feature, Optional.of(catchment));
  }

  /** Gives each row its sketch, in place of any from earlier in a chain. */
  void attach(SimpleFeatureCollection result, List<Outcome> outcomes) {
    List<SimpleFeature> rows = DataUtilities.list(result);
    for (int i = 0; i < rows.size(); i++) {
      SimpleFeature row = rows.get(i);
      if (row.hasUserData()) {
        row.getUserData().remove(Sketch.class);
      }
      watched
          .getOrDefault(outcomes.get(i).feature(), Optional.empty())
          .ifPresent(catchment -> row.getUserData().put(Sketch.class, catchment.sketch()));
    }
  }
}
