package org.spate.catchment.ground;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.OpenDem;
import org.spate.catalog.RasterLayer;
import org.spate.geo.Coordinates;
import org.spate.terrain.Delineation;

/**
 * Decides how much of an open DEM each feature of one request needs. All is in longitude and
 * latitude. Thread-safe.
 */
public final class OpenGround {
  private static final double FIRST_MARGIN_DEG = 0.1;
  private static final double STEP_DEG = 0.2;

  /** Nearer to a side of the box than this, a catchment may run on beyond it. */
  private static final double CLEARANCE_DEG = 0.05;

  /** Where cells change width, two boxes may have other cells, and so a slightly other area. */
  private static final double SAME_AREA_SHARE = 0.01;

  /** A stream that enters this far from a line has gathered enough ground to be noticed. */
  private static final double LINE_MARGIN_DEG = 0.3;

  private final OpenDem dem;

  /** Each descriptor and each method would otherwise wait for the same download to fail. */
  private final Map<Envelope, Refusal> refused = new ConcurrentHashMap<>();

  public OpenGround(OpenDem dem) {
    this.dem = dem;
  }

  /** A catchment, and the layer that it was found on. */
  public record Found(Delineation catchment, RasterLayer layer) {}

  public RasterLayer underPolygon(Envelope bounds, Progress progress) {
    return fetch(widened(bounds, FIRST_MARGIN_DEG), "The catchment at", bounds.centre(), progress);
  }

  public RasterLayer underLine(Envelope bounds, Progress progress) {
    return fetch(widened(bounds, LINE_MARGIN_DEG), "The line at", bounds.centre(), progress);
  }

  /**
   * Widens the box until the catchment is clear of its sides, and stays the same in a box that is
   * wider all round. Being clear is not enough: a side that cuts through a lake or a pond lets its
   * water out, and the catchment then ends at its shore.
   *
   * @param delineate gives the outlet's catchment on a layer, unless it has no land there
   */
  public Found above(
      Coordinate outlet,
      BiFunction<RasterLayer, Progress, Optional<Delineation>> delineate,
      Progress progress) {
    Envelope box = widened(new Envelope(outlet), FIRST_MARGIN_DEG);
    double clearArea = Double.NaN;
    // How many boxes it will take is not known, so each is given half of what is left.
    for (double left = 1; ; left /= 2) {
      Progress round = progress.part(1 - left, 1 - left / 2);
      RasterLayer layer = fetch(box, "The outlet", outlet, round.part(0, 0.6));
      Delineation found =
          delineate
              .apply(layer, round.part(0.6, 1))
              .orElseThrow(() -> noLand("The outlet", outlet));
      Envelope reach = widened(found.polygon().getEnvelopeInternal(), CLEARANCE_DEG);
      double area = found.polygon().getArea();
      if (!box.covers(reach)) {
        clearArea = Double.NaN;
        box = grownTowards(reach, box);
      } else if (Math.abs(area - clearArea) <= SAME_AREA_SHARE * area) {
        return new Found(found, layer);
      } else {
        clearArea = area;
        box = widened(box, STEP_DEG);
      }
    }
  }

  private RasterLayer fetch(Envelope box, String subject, Coordinate place, Progress progress) {
    Refusal earlier = refused.get(box);
    if (earlier != null) {
      throw earlier;
    }
    try {
      return dem.covering(box, progress).orElseThrow(() -> noLand(subject, place));
    } catch (Refusal refusal) {
      refused.put(box, refusal);
      throw refusal;
    }
  }

  /** By half of the box, or by a short step where that would pass the limit on size. */
  private Envelope grownTowards(Envelope reach, Envelope box) {
    Envelope far = grownTowards(reach, box, Math.max(STEP_DEG, box.maxExtent() / 2));
    return dem.allows(widened(far, STEP_DEG)) ? far : grownTowards(reach, box, STEP_DEG);
  }

  private static Envelope grownTowards(Envelope reach, Envelope box, double stepDeg) {
    return new Envelope(
        box.getMinX() - (reach.getMinX() < box.getMinX() ? stepDeg : 0),
        box.getMaxX() + (reach.getMaxX() > box.getMaxX() ? stepDeg : 0),
        box.getMinY() - (reach.getMinY() < box.getMinY() ? stepDeg : 0),
        box.getMaxY() + (reach.getMaxY() > box.getMaxY() ? stepDeg : 0));
  }

  private static Envelope widened(Envelope box, double marginDeg) {
    Envelope wider = box.copy();
    wider.expandBy(marginDeg);
    return wider;
  }

  private Refusal noLand(String subject, Coordinate place) {
    return new Refusal(
        ErrorCode.NO_DATA,
        "%s %s lies in the sea, or where %s has no data. Check that longitude comes first, or serve a DEM that covers it."
            .formatted(subject, Coordinates.show(place), dem.title()));
  }
}
