package org.spate.geo;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** The reprojections from one coordinate system, each found once for a batch. Thread-safe. */
public final class Reprojections {
  private final CoordinateReferenceSystem source;
  private final List<Known> known = new CopyOnWriteArrayList<>();

  private record Known(CoordinateReferenceSystem target, Reprojection reprojection) {}

  public Reprojections(CoordinateReferenceSystem source) {
    this.source = Crs.horizontal(source);
  }

  public CoordinateReferenceSystem source() {
    return source;
  }

  // Hashing or comparing two systems is slow, and a batch meets only a few of them.
  @SuppressWarnings("ReferenceEquality")
  public Reprojection to(CoordinateReferenceSystem target) {
    for (Known entry : known) {
      if (entry.target() == target) {
        return entry.reprojection();
      }
    }
    Reprojection found = Reprojection.between(source, target);
    known.add(new Known(target, found));
    return found;
  }

  public Reprojection toLonLat() {
    return to(Crs.LON_LAT);
  }
}
