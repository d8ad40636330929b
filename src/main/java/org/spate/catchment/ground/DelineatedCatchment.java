package org.spate.catchment.ground;

import java.util.List;
import org.spate.catalog.RasterLayer;
import org.spate.geo.Outline;
import org.spate.result.Origin;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.terrain.Watercourse;

/**
 * What an outlet point drains.
 *
 * @param dem the one that it was found on
 * @param cells exactly the DEM's cells, for measuring
 * @param polygon the same as a valid polygon, for users
 * @param origin that of whatever is measured on its outline
 */
public record DelineatedCatchment(
    RasterLayer dem,
    Outline cells,
    Outline polygon,
    Sourced<Watercourse> watercourse,
    Origin origin,
    Sourced<Double> snappedM,
    List<String> notes,
    List<Warning> warnings) {}
