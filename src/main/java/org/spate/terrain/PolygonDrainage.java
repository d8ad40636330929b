package org.spate.terrain;

/**
 * How the DEM drains a user's polygon.
 *
 * @param polygonShare the share of the polygon that drains to the outlet
 * @param outsideShare the area outside the polygon that also drains there, as a share of the
 *     polygon
 * @param overlap the area in both the polygon and the outlet's catchment, over that in either
 */
public record PolygonDrainage(
    Watercourse watercourse, double polygonShare, double outsideShare, double overlap) {}
