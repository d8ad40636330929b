package org.spate.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Mapped streams, indexed. Their edges are straight in their own system. Thread-safe. */
public final class StreamNetwork {
  private static final int EDGES_PER_PIECE = 64;

  /** Lines are snapped to a grid this fine, which makes one line of any that is drawn twice. */
  private static final double SNAP_M = 0.001;

  /** Wider than the rounding of coordinates to six decimals of a degree. */
  private static final double ON_BOUNDARY_M = 0.25;

  private static final double ROUGH_DEGREE_M = 1e5;

  private final GeometryFactory geometries = new GeometryFactory();
  private final STRtree pieces = new STRtree();
  private final Envelope extent = new Envelope();
  private final Envelope reachLonLat = new Envelope();
  private final Reprojections reprojections;
  private final double unitM;

  /**
   * The streams in a polygon.
   *
   * @param lengthKm on the ellipsoid, without lines that run along the boundary
   * @param reachedFraction how much of the polygon lies in the map's extent, once that is widened
   *     by the mean spacing of these streams; 0 if there are none
   */
  public record Inside(double lengthKm, double reachedFraction) {
    private static final Inside NONE = new Inside(0, 0);
  }

  /** The lines among some geometries, which are in the source system of those given. */
  public StreamNetwork(List<Geometry> streams, Reprojections reprojections) {
    this.reprojections = reprojections;
    this.unitM = Crs.isGeographic(reprojections.source()) ? ROUGH_DEGREE_M : 1;
    streams.stream().flatMap(stream -> linesOf(stream).stream()).forEach(this::index);
    pieces.build();
    reachLonLat.expandBy(1 + reachLonLat.getDiameter() / 10);
  }

  private void index(Coordinate[] line) {
    for (int start = 0; start < line.length - 1; start += EDGES_PER_PIECE) {
      int end = Math.min(line.length, start + EDGES_PER_PIECE + 1);
      LineString piece = geometries.createLineString(Arrays.copyOfRange(line, start, end));
      pieces.insert(piece.getEnvelopeInternal(), piece);
      extent.expandToInclude(piece.getEnvelopeInternal());
      reachLonLat.expandToInclude(reprojections.toLonLat().apply(line[start]));
      reachLonLat.expandToInclude(reprojections.toLonLat().apply(line[end - 1]));
    }
  }

  public Inside inside(Outline outline) {
    // Far from its home, a projection can fold the wrong continent back onto the map.
    if (!reachLonLat.intersects(outline.lonLat().getEnvelopeInternal())) {
      return Inside.NONE;
    }
    Geometry polygon = outline.in(reprojections.source());
    List<?> near = pieces.query(polygon.getEnvelopeInternal());
    Geometry clipped =
        OverlayNG.overlay(
            geometries.createMultiLineString(near.toArray(LineString[]::new)),
            polygon,
            OverlayNG.INTERSECTION,
            new PrecisionModel(unitM / SNAP_M));
    Geometry streams = awayFromBoundary(clipped, polygon);
    if (streams.isEmpty()) {
      return Inside.NONE;
    }
    Envelope reach = new Envelope(extent);
    reach.expandBy(polygon.getArea() / streams.getLength());
    Geometry reached =
        reach.covers(polygon.getEnvelopeInternal())
            ? polygon
            : OverlayNGRobust.overlay(
                polygon, geometries.toGeometry(reach), OverlayNG.INTERSECTION);
    return new Inside(lengthM(streams) / 1000, reached.getArea() / polygon.getArea());
  }

  /** A line along a divide belongs to neither side, and would otherwise count for both. */
  private Geometry awayFromBoundary(Geometry lines, Geometry polygon) {
    IndexedFacetDistance boundary = new IndexedFacetDistance(polygon.getBoundary());
    List<LineString> kept = new ArrayList<>();
    for (Coordinate[] line : linesOf(lines)) {
      for (int i = 1; i < line.length; i++) {
        LineSegment edge = new LineSegment(line[i - 1], line[i]);
        boolean along =
            isOn(boundary, edge.midPoint()) && isOn(boundary, edge.p0) && isOn(boundary, edge.p1);
        if (!along) {
          kept.add(edge.toGeometry(geometries));
        }
      }
    }
    return geometries.createMultiLineString(kept.toArray(LineString[]::new));
  }

  private boolean isOn(IndexedFacetDistance boundary, Coordinate point) {
    return boundary.isWithinDistance(geometries.createPoint(point), ON_BOUNDARY_M / unitM);
  }

  private double lengthM(Geometry lines) {
    double lengthM = 0;
    Geometry lonLat = reprojections.toLonLat().apply(Edges.split(lines, reprojections.source()));
    for (Coordinate[] line : linesOf(lonLat)) {
      for (int i = 1; i < line.length; i++) {
        lengthM += Wgs84.geocentricM(line[i]).subtract(Wgs84.geocentricM(line[i - 1])).length();
      }
    }
    return lengthM;
  }

  private static List<Coordinate[]> linesOf(Geometry geometry) {
    List<?> lines = LineStringExtracter.getLines(geometry);
    return lines.stream().map(line -> ((LineString) line).getCoordinates()).toList();
  }
}
