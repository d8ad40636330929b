package org.spate.method.runoff;

import java.util.Optional;
import org.spate.hydrology.runoff.LevelPool.Level;
import org.spate.hydrology.runoff.LevelPool.Routing;
import org.spate.hydrology.runoff.Runoff;

/**
 * As much of a storm's hydrograph as choosing among storms needs.
 *
 * @param inflowM3s the peak before any storage
 * @param highest the storage's highest level
 */
record StormPeak(
    DesignStorm storm,
    double peakM3s,
    double inflowM3s,
    double volumeM3,
    Optional<Level> highest,
    boolean isCutShort) {

  static StormPeak of(DesignStorm storm, Optional<Storage> storage) {
    StormHydrograph hydrograph = StormHydrograph.of(storm, DesignStorm.Extent.PAST_PEAK, storage);
    Runoff runoff = hydrograph.runoff();
    return new StormPeak(
        storm,
        hydrograph.outflow().peakM3s(),
        runoff.flow().peakM3s(),
        runoff.volumeM3(),
        hydrograph.routing().map(Routing::highest),
        hydrograph.routing().filter(Routing::isStillRising).isPresent());
  }
}
