package org.spate.geo;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Refusal;

/**
 * Moves coordinates from one system to another. Finding the transform is slow, so make one of these
 * for a batch, not for a feature. Thread-safe.
 */
public final class Reprojection {
  private final CoordinateReferenceSystem source;
  private final CoordinateReferenceSystem target;
  private final MathTransform transform;
  private final boolean datumShiftUnknown;

  private Reprojection(
      CoordinateReferenceSystem source,
      CoordinateReferenceSystem target,
      MathTransform transform,
      boolean datumShiftUnknown) {
    this.source = source;
    this.target = target;
    this.transform = transform;
    this.datumShiftUnknown = datumShiftUnknown;
  }

  public static Reprojection between(
      CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
    if (CRS.equalsIgnoreMetadata(source, target)) {
      return new Reprojection(source, target, IdentityTransform.create(2), false);
    }
    try {
      return new Reprojection(source, target, CRS.findMathTransform(source, target, false), false);
    } catch (FactoryException noDatumShift) {
      return withoutDatumShift(source, target);
    }
  }

  private static Reprojection withoutDatumShift(
      CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
    try {
      MathTransform transform = CRS.findMathTransform(source, target, true);
      boolean doubtful = hasUnknownShift(source) || hasUnknownShift(target);
      return new Reprojection(source, target, transform, doubtful);
    } catch (FactoryException e) {
      throw new Refusal(
          ErrorCode.BAD_COORDINATES,
          "There is no transformation from %s to %s. Reproject the data to EPSG:4326."
              .formatted(Crs.label(source), Crs.label(target)),
          e);
    }
  }

  /** An unnamed datum on the GRS 80 or WGS 84 ellipsoid is taken as equal to WGS 84. */
  private static boolean hasUnknownShift(CoordinateReferenceSystem crs) {
    Ellipsoid ellipsoid = CRS.getEllipsoid(crs);
    if (ellipsoid != null && Math.abs(ellipsoid.getSemiMajorAxis() - Wgs84.RADIUS_M) < 0.5) {
      return false;
    }
    try {
      CRS.findMathTransform(crs, Crs.LON_LAT, false);
      return false;
    } catch (FactoryException e) {
      return true;
    }
  }

  public boolean isIdentity() {
    return transform.isIdentity();
  }

  /** True if the two datums differ by a shift that is not known, and so was left out. */
  public boolean isDatumShiftUnknown() {
    return datumShiftUnknown;
  }

  /** The moved point. */
  public Coordinate apply(Coordinate point) {
    double[] xy = {point.x, point.y};
    applyInPlace(xy);
    return new Coordinate(xy[0], xy[1]);
  }

  /** The geometry with its vertices moved, heights kept, and edges not split. */
  public Geometry apply(Geometry geometry) {
    if (isIdentity()) {
      return geometry;
    }
    Geometry moved = geometry.copy();
    moved.apply(new VertexMover());
    return moved;
  }

  private void applyInPlace(double[] xy) {
    double x = xy[0];
    double y = xy[1];
    try {
      transform.transform(xy, 0, xy, 0, 1);
    } catch (TransformException e) {
      throw unreachable(x, y);
    }
    // Far outside its zone, an inverse projection returns nonsense rather than failing.
    boolean pastPole =
        !Crs.isGeographic(source) && Crs.isGeographic(target) && Math.abs(xy[1]) > 90;
    if (pastPole || !Double.isFinite(xy[0]) || !Double.isFinite(xy[1])) {
      throw unreachable(x, y);
    }
  }

  private Refusal unreachable(double x, double y) {
    return new Refusal(
        ErrorCode.BAD_COORDINATES,
        "The point %s of %s has no place in %s. Check the data's coordinate system."
            .formatted(
                Coordinates.show(new Coordinate(x, y)), Crs.label(source), Crs.label(target)));
  }

  private final class VertexMover implements CoordinateSequenceFilter {
    private final double[] xy = new double[2];

    @Override
    public void filter(CoordinateSequence vertices, int i) {
      xy[0] = vertices.getX(i);
      xy[1] = vertices.getY(i);
      applyInPlace(xy);
      vertices.setOrdinate(i, CoordinateSequence.X, xy[0]);
      vertices.setOrdinate(i, CoordinateSequence.Y, xy[1]);
    }

    @Override
    public boolean isDone() {
      return false;
    }

    @Override
    public boolean isGeometryChanged() {
      return true;
    }
  }
}
