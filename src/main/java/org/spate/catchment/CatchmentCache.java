package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catchment.ground.DelineatedCatchment;
import org.spate.catchment.ground.RasterSamples;
import org.spate.result.Sourced;
import org.spate.terrain.Watercourse;

/** The costly findings about one feature, kept so that each method need not repeat them. */
final class CatchmentCache {
  final RasterSamples rasters = new RasterSamples();
  @Nullable DelineatedCatchment delineation;
  @Nullable Sourced<Watercourse> drainage;

  /** The part of the open DEM that was fetched for a user's polygon. */
  @Nullable RasterLayer polygonDem;

  /** The DEM that was fetched for this feature, or else those that the request can use. */
  List<RasterLayer> dems(DescriptorSources sources) {
    List<RasterLayer> served = sources.rasters(Roles.DEM);
    return Optional.ofNullable(delineation)
        .map(DelineatedCatchment::dem)
        .filter(dem -> !served.contains(dem))
        .or(() -> Optional.ofNullable(polygonDem))
        .map(List::of)
        .orElse(served);
  }
}
