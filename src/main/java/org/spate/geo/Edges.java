package org.spate.geo;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryTransformer;

/** Splits long edges, so that they keep their course when their ends are reprojected. */
final class Edges {
  private static final double PIECES_PER_DIAGONAL = 1000;

  // An edge of about 200 m bends by a millimetre or so, so splitting it further is wasted work.
  private static final double SHORTEST_PIECE_DEG = 0.002;
  private static final double SHORTEST_PIECE_M = 200;

  private Edges() {}

  /** The geometry with no edge longer than a thousandth of its bounding box's diagonal. */
  static Geometry split(Geometry geometry, CoordinateReferenceSystem crs) {
    double shortest = Crs.isGeographic(crs) ? SHORTEST_PIECE_DEG : SHORTEST_PIECE_M;
    double diagonal = geometry.getEnvelopeInternal().getDiameter();
    if (Crs.isGeographic(crs) && geometry.getEnvelopeInternal().getWidth() == 360) {
      diagonal = Math.min(diagonal, diagonalAcrossAntimeridianDeg(geometry));
    }
    return split(geometry, Math.max(shortest, diagonal / PIECES_PER_DIAGONAL));
  }

  /** A polygon that was cut at 180 degrees only seems to span the Earth. */
  private static double diagonalAcrossAntimeridianDeg(Geometry lonLat) {
    Envelope joined = new Envelope();
    for (Coordinate vertex : lonLat.getCoordinates()) {
      joined.expandToInclude(vertex.x < 0 ? vertex.x + 360 : vertex.x, vertex.y);
    }
    return joined.getDiameter();
  }

  /** JTS's Densifier would do, but it validates each polygon again, which costs more than this. */
  static Geometry split(Geometry geometry, double longestPiece) {
    GeometryTransformer splitter =
        new GeometryTransformer() {
          @Override
          protected CoordinateSequence transformCoordinates(
              CoordinateSequence vertices, Geometry parent) {
            return createCoordinateSequence(split(vertices.toCoordinateArray(), longestPiece));
          }
        };
    return splitter.transform(geometry);
  }

  private static Coordinate[] split(Coordinate[] line, double longestPiece) {
    List<Coordinate> result = new ArrayList<>(line.length);
    for (int i = 0; i < line.length; i++) {
      Coordinate to = line[i];
      Coordinate from = line[Math.max(i - 1, 0)];
      double dx = to.x - from.x;
      double dy = to.y - from.y;
      int pieces = (int) Math.ceil(Math.sqrt(dx * dx + dy * dy) / longestPiece);
      for (int piece = 1; piece < pieces; piece++) {
        result.add(new Coordinate(from.x + dx * piece / pieces, from.y + dy * piece / pieces));
      }
      result.add(new Coordinate(to.x, to.y));
    }
    return result.toArray(Coordinate[]::new);
  }
}
