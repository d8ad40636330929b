package org.spate.catalog;

import java.util.List;
import java.util.Optional;

/** What a host serves. Implementations are thread-safe. */
@FunctionalInterface
public interface Catalog {
  /**
   * The layers served now. Each request asks once, so this must be cheap, and should return the
   * same layer objects while their data is unchanged: they hold what has been opened and indexed.
   * Names are unique among rasters and features together, and among tables.
   */
  List<Layer> layers();

  /** A host takes one for each request, before the request asks for any layer. */
  default Lease lease() {
    return Lease.NONE;
  }

  /** A raster that {@link #layers} leaves out, but which a request may name. It has no role. */
  default Optional<RasterLayer> unlisted(String name) {
    return Optional.empty();
  }

  /** Where ground that no served DEM holds may be fetched, if the operator allows it. */
  default Optional<OpenDem> openDem() {
    return Optional.empty();
  }
}
