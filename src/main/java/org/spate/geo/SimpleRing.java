package org.spate.geo;

import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A quick proof that a ring nowhere meets itself. Most catchments are one such ring, and JTS takes
 * several times as long to say so, as it sorts the edges into an index. Edges that follow each
 * other lie together already, so here the index is a binary tree of their boxes, in the ring's own
 * order.
 */
final class SimpleRing {
  /** Past this, the ring is so coiled that JTS's index serves better. */
  private static final int MAX_COMPARISONS_PER_EDGE = 50;

  private final Coordinate[] vertices;
  private final int edges;

  /** Node n has the children 2n and 2n + 1. The nodes from {@code edges} onward are the edges. */
  private final Envelope[] boxes;

  private final LineIntersector intersector = new RobustLineIntersector();
  private long comparisonsLeft;

  private SimpleRing(Coordinate[] vertices) {
    this.vertices = vertices;
    this.edges = vertices.length - 1;
    this.comparisonsLeft = (long) MAX_COMPARISONS_PER_EDGE * edges;
    this.boxes = new Envelope[2 * edges];
    for (int edge = 0; edge < edges; edge++) {
      boxes[edges + edge] = new Envelope(vertices[edge], vertices[edge + 1]);
    }
    for (int node = edges - 1; node > 0; node--) {
      boxes[node] = new Envelope(boxes[2 * node]);
      boxes[node].expandToInclude(boxes[2 * node + 1]);
    }
  }

  /**
   * False says only that the closed ring needs a closer look, as one with a repeated vertex does.
   */
  static boolean isProven(Coordinate[] vertices) {
    return vertices.length > 3
        && neverTurnsBack(vertices)
        && new SimpleRing(vertices).hasEdgesApart();
  }

  /** Whether each edge shares no more than a vertex with the next. */
  private static boolean neverTurnsBack(Coordinate[] vertices) {
    Coordinate before = vertices[vertices.length - 2];
    for (int i = 0; i < vertices.length - 1; i++) {
      Coordinate corner = vertices[i];
      Coordinate after = vertices[i + 1];
      boolean goesOn =
          (corner.x - before.x) * (after.x - corner.x)
                  + (corner.y - before.y) * (after.y - corner.y)
              > 0;
      if (!after.isValid()
          || (!goesOn && Orientation.index(before, corner, after) == Orientation.COLLINEAR)) {
        return false;
      }
      before = corner;
    }
    return true;
  }

  private boolean hasEdgesApart() {
    for (int node = 1; node < edges; node++) {
      if (!areApart(2 * node, 2 * node + 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean areApart(int one, int other) {
    if (!boxes[one].intersects(boxes[other])) {
      return true;
    }
    // Of two nodes, the lower number holds at least as many levels.
    int larger = Math.min(one, other);
    int smaller = Math.max(one, other);
    if (larger >= edges) {
      return edgesAreApart(larger - edges, smaller - edges);
    }
    return comparisonsLeft-- > 0
        && areApart(2 * larger, smaller)
        && areApart(2 * larger + 1, smaller);
  }

  private boolean edgesAreApart(int first, int second) {
    if (second - first == 1 || second - first == edges - 1) {
      return true;
    }
    intersector.computeIntersection(
        vertices[first], vertices[first + 1], vertices[second], vertices[second + 1]);
    return !intersector.hasIntersection();
  }
}
