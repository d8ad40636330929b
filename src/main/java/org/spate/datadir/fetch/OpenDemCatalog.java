package org.spate.datadir.fetch;

import java.util.List;
import java.util.Optional;
import org.spate.catalog.Catalog;
import org.spate.catalog.Layer;
import org.spate.catalog.Lease;
import org.spate.catalog.OpenDem;
import org.spate.catalog.RasterLayer;

/** What is served, and an open DEM for everywhere else. */
public record OpenDemCatalog(Catalog served, FetchedDem dem) implements Catalog {
  @Override
  public List<Layer> layers() {
    return served.layers();
  }

  @Override
  public Lease lease() {
    Lease onServed = served.lease();
    Lease onFetched = dem.lease();
    return () -> {
      try (onServed) {
        onFetched.close();
      }
    };
  }

  @Override
  public Optional<RasterLayer> unlisted(String name) {
    return served.unlisted(name);
  }

  @Override
  public Optional<OpenDem> openDem() {
    return Optional.of(dem);
  }
}
