package org.spate.geo;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector3D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A polygon's area, perimeter and centroid on the WGS 84 ellipsoid. Holes subtract from the area
 * and add to the perimeter. Area and centroid are taken in the Lambert azimuthal equal-area plane
 * that is centred on the centroid (Snyder 1987, section 24); the centroid may lie outside the
 * polygon.
 */
public record Measures(double areaKm2, double perimeterKm, Coordinate centroid) {
  private static final int CENTROID_ITERATIONS = 3;
  private static final double RADIUS_KM = Wgs84.AUTHALIC_RADIUS_M / 1000;

  /** A ring as unit vectors on the sphere of equal area. */
  private record SphereRing(Vector3D[] vertices, boolean isHole) {}

  /** Area and first moments in the plane, on a sphere of radius one. */
  private record Moments(double area, double x, double y) {}

  /** Measures a polygon in longitude and latitude, whose long edges have been split. */
  public static Measures of(Geometry lonLat) {
    List<Polygons.Ring> rings = Polygons.ringsOf(lonLat);
    List<SphereRing> onSphere = rings.stream().map(Measures::onSphere).toList();
    Vector3D centre = onSphere(lonLat.getEnvelopeInternal().centre());
    double area = 0;
    for (int i = 0; i < CENTROID_ITERATIONS; i++) {
      Plane plane = Plane.touching(centre);
      Moments moments = moments(onSphere, plane);
      area = moments.area();
      if (area > 0) {
        centre = plane.toSphere(moments.x() / area, moments.y() / area);
      }
    }
    double perimeterM =
        rings.stream().mapToDouble(ring -> lengthM(ring.vertices())).sum() - 2 * seamM(lonLat);
    return new Measures(area * RADIUS_KM * RADIUS_KM, perimeterM / 1000, toLonLat(centre));
  }

  /** Where a polygon was cut at the antimeridian, both halves have an edge that is no boundary. */
  private static double seamM(Geometry lonLat) {
    if (lonLat.getEnvelopeInternal().getWidth() < 360) {
      return 0;
    }
    Geometry boundary = lonLat.getBoundary();
    Geometry turned = AffineTransformation.translationInstance(360, 0).transform(boundary);
    Geometry seam = OverlayNGRobust.overlay(boundary, turned, OverlayNG.INTERSECTION);
    return IntStream.range(0, seam.getNumGeometries())
        .mapToObj(seam::getGeometryN)
        .filter(piece -> !piece.isEmpty())
        .mapToDouble(piece -> lengthM(piece.getCoordinates()))
        .sum();
  }

  private static Moments moments(List<SphereRing> rings, Plane plane) {
    double area = 0;
    double x = 0;
    double y = 0;
    for (SphereRing ring : rings) {
      Moments signed = moments(ring.vertices(), plane);
      double sign = Math.signum(signed.area()) * (ring.isHole() ? -1 : 1);
      area += sign * signed.area();
      x += sign * signed.x();
      y += sign * signed.y();
    }
    return new Moments(area, x, y);
  }

  /** The shoelace formula: positive for a ring that runs anticlockwise. */
  private static Moments moments(Vector3D[] ring, Plane plane) {
    double area = 0;
    double x = 0;
    double y = 0;
    Coordinate from = plane.project(ring[0]);
    for (int i = 1; i < ring.length; i++) {
      Coordinate to = plane.project(ring[i]);
      double cross = from.x * to.y - to.x * from.y;
      area += cross;
      x += (from.x + to.x) * cross;
      y += (from.y + to.y) * cross;
      from = to;
    }
    return new Moments(area / 2, x / 6, y / 6);
  }

  private static double lengthM(Coordinate[] ring) {
    double lengthM = 0;
    Vector3D from = Wgs84.geocentricM(ring[0]);
    for (int i = 1; i < ring.length; i++) {
      Vector3D to = Wgs84.geocentricM(ring[i]);
      lengthM += to.subtract(from).length();
      from = to;
    }
    return lengthM;
  }

  private static SphereRing onSphere(Polygons.Ring ring) {
    Vector3D[] vertices = new Vector3D[ring.vertices().length];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = onSphere(ring.vertices()[i]);
    }
    return new SphereRing(vertices, ring.isHole());
  }

  private static Vector3D onSphere(Coordinate lonLat) {
    double lon = Math.toRadians(lonLat.x);
    double sinLat = Wgs84.sinAuthalic(Math.sin(Math.toRadians(lonLat.y)));
    double cosLat = Math.sqrt(Math.max(0, 1 - sinLat * sinLat));
    return new Vector3D(cosLat * Math.cos(lon), cosLat * Math.sin(lon), sinLat);
  }

  private static Coordinate toLonLat(Vector3D point) {
    double authalicLat = Math.atan2(point.getZ(), Math.hypot(point.getX(), point.getY()));
    return new Coordinate(
        Math.toDegrees(Math.atan2(point.getY(), point.getX())),
        Math.toDegrees(Wgs84.fromAuthalic(authalicLat)));
  }

  /** The azimuthal equal-area plane that touches the unit sphere at {@code up}. */
  private record Plane(Vector3D east, Vector3D north, Vector3D up) {

    static Plane touching(Vector3D up) {
      double lon = Math.atan2(up.getY(), up.getX());
      double sinLat = up.getZ();
      double cosLat = Math.hypot(up.getX(), up.getY());
      return new Plane(
          new Vector3D(-Math.sin(lon), Math.cos(lon), 0),
          new Vector3D(-sinLat * Math.cos(lon), -sinLat * Math.sin(lon), cosLat),
          up);
    }

    /** Snyder's eq. 24-2, 22-4 and 22-5. */
    Coordinate project(Vector3D point) {
      double scale = Math.sqrt(2 / (1 + point.dot(up)));
      return new Coordinate(scale * point.dot(east), scale * point.dot(north));
    }

    Vector3D toSphere(double x, double y) {
      double squared = x * x + y * y;
      double scale = Math.sqrt(1 - squared / 4);
      return times(up, 1 - squared / 2).add(times(east, scale * x)).add(times(north, scale * y));
    }

    private static Vector3D times(Vector3D vector, double factor) {
      return new Vector3D(vector.getX() * factor, vector.getY() * factor, vector.getZ() * factor);
    }
  }
}
