package org.spate.raster;

import static org.spate.raster.CellBlock.SIDE_CELLS;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.spate.geo.Polygons;

/**
 * The exact fraction of each grid cell that a valid polygon covers.
 *
 * <p>Within one row, an edge that spans the height h covers h of every cell to its east, and a
 * trapezoid of the cells that it passes through. Edges on the polygon's west side add that cover
 * and those on its east side take it away, so a running sum along the row gives each cell's
 * fraction. The sum changes only where an edge passes, so the work grows with the perimeter, not
 * the area.
 *
 * <p>A cell that the polygon merely touches is not covered.
 */
final class CellCoverage {
  /** A vertex this close to a cell's edge, in cells, is on it but for rounding. */
  private static final double SNAP_CELLS = 1e-9;

  /** Receives the blocks that are covered, a row of them at a time, from the north-west. */
  interface Visitor {
    /** The blocks of a row, {@code from} up to {@code to}, are covered whole. */
    void whole(int blockRow, int from, int to);

    /** Cells of one block, with the fraction of each. The array is used again. */
    void part(CellBlock cells, double[] fractions);
  }

  /** Receives cells that lie side by side, and are covered alike. */
  @FunctionalInterface
  interface RunVisitor {
    void visit(int row, int column, int length, double fraction);
  }

  /**
   * An edge from north to south, with x counted from the west side of the box. It waits in a linked
   * list for the next row of blocks that it enters.
   */
  private static final class Edge {
    private final double x0;
    private final double y0;
    private final double x1;
    private final double y1;

    /** 1 if the inside is to its east, else -1. */
    private final int sign;

    private @Nullable Edge next;

    Edge(double x0, double y0, double x1, double y1, int sign) {
      this.x0 = x0;
      this.y0 = y0;
      this.x1 = x1;
      this.y1 = y1;
      this.sign = sign;
    }

    double xAt(double y) {
      return y == y1 ? x1 : x0 + (x1 - x0) * ((y - y0) / (y1 - y0));
    }
  }

  private final double areaCells;
  private final CellBlock box;
  private final int firstBlockRow;
  private final @Nullable Edge[] waiting;
  private final BlockRow blocks;

  /** The polygon is in the grid's coordinate system. */
  CellCoverage(Geometry polygon, GridLayout layout) {
    areaCells = polygon.getArea() / (layout.cellWidth() * layout.cellHeight());
    box = boxOf(polygon.getEnvelopeInternal(), layout);
    firstBlockRow = box.row() / SIDE_CELLS;
    waiting = new Edge[box.rows() / SIDE_CELLS + 2];
    blocks = new BlockRow(box, areaCells);
    if (box.rows() > 0 && box.columns() > 0) {
      Polygons.ringsOf(polygon).forEach(ring -> addEdges(ring, layout));
    }
  }

  private static CellBlock boxOf(Envelope bounds, GridLayout layout) {
    if (bounds.isNull()) {
      return new CellBlock(0, 0, 0, 0);
    }
    int north = clamp(Math.floor(layout.rowOf(bounds.getMaxY())), layout.rows());
    int south = clamp(Math.ceil(layout.rowOf(bounds.getMinY())), layout.rows());
    int west = clamp(Math.floor(layout.columnOf(bounds.getMinX())), layout.columns());
    int east = clamp(Math.ceil(layout.columnOf(bounds.getMaxX())), layout.columns());
    return new CellBlock(north, west, south - north, east - west);
  }

  /** The polygon's area in cells, whether on the grid or off it. */
  double areaCells() {
    return areaCells;
  }

  /** May be called once. */
  void forEachBlock(Visitor visitor) {
    for (int i = 0; i < waiting.length; i++) {
      if (waiting[i] != null) {
        accumulate(waiting[i], firstBlockRow + i);
        blocks.emit(firstBlockRow + i, visitor);
      }
    }
  }

  /** The same, as runs in no useful order. */
  void forEachRun(RunVisitor visitor) {
    forEachBlock(new Runs(visitor));
  }

  private record Runs(RunVisitor visitor) implements Visitor {
    @Override
    public void whole(int blockRow, int from, int to) {
      for (int row = 0; row < SIDE_CELLS; row++) {
        visitor.visit(blockRow * SIDE_CELLS + row, from * SIDE_CELLS, (to - from) * SIDE_CELLS, 1);
      }
    }

    @Override
    public void part(CellBlock cells, double[] fractions) {
      for (int row = 0; row < cells.rows(); row++) {
        int first = row * cells.columns();
        int start = 0;
        for (int end = 1; end <= cells.columns(); end++) {
          double fraction = fractions[first + start];
          if (end == cells.columns() || fractions[first + end] != fraction) {
            if (fraction > 0) {
              visitor.visit(cells.row() + row, cells.column() + start, end - start, fraction);
            }
            start = end;
          }
        }
      }
    }
  }

  private void addEdges(Polygons.Ring ring, GridLayout layout) {
    Coordinate[] vertices = ring.vertices();
    boolean anticlockwise = Area.ofRingSigned(vertices) < 0;
    int southwardSign = anticlockwise == ring.isHole() ? -1 : 1;
    double x0 = 0;
    double y0 = 0;
    for (int i = 0; i < vertices.length; i++) {
      double x1 = snap(layout.columnOf(vertices[i].x)) - box.column();
      double y1 = snap(layout.rowOf(vertices[i].y));
      if (i > 0 && y0 != y1) {
        Edge edge =
            y0 < y1
                ? new Edge(x0, y0, x1, y1, southwardSign)
                : new Edge(x1, y1, x0, y0, -southwardSign);
        queue(edge, Math.max(box.row(), clamp(edge.y0, box.endRow())));
      }
      x0 = x1;
      y0 = y1;
    }
  }

  /** Has an edge wait for the blocks that hold a row, if it reaches that row. */
  private void queue(Edge edge, int row) {
    if (row < box.endRow() && edge.y1 > row) {
      int index = row / SIDE_CELLS - firstBlockRow;
      edge.next = waiting[index];
      waiting[index] = edge;
    }
  }

  private void accumulate(@Nullable Edge first, int blockRow) {
    int top = Math.max(blockRow * SIDE_CELLS, box.row());
    int bottom = Math.min((blockRow + 1) * SIDE_CELLS, box.endRow());
    for (Edge edge = first; edge != null; ) {
      int row = Math.max(top, (int) edge.y0);
      double north = edge.y0 > row ? edge.y0 : row;
      double xNorth = edge.xAt(north);
      for (; row < bottom && north < edge.y1; row++) {
        double south = edge.y1 < row + 1 ? edge.y1 : row + 1;
        double xSouth = edge.xAt(south);
        boolean runsEast = xNorth < xSouth;
        addWithinRow(
            row,
            runsEast ? xNorth : xSouth,
            runsEast ? xSouth : xNorth,
            edge.sign * (south - north));
        north = south;
        xNorth = xSouth;
      }
      Edge next = edge.next;
      queue(edge, bottom);
      edge = next;
    }
  }

  /** Adds the part of an edge that lies in one row, a cell at a time. */
  private void addWithinRow(int row, double west, double east, double height) {
    int width = box.columns();
    if (west >= width) {
      return;
    }
    double from = west > 0 ? west : 0;
    if (east <= 0 || west == east) {
      addPiece(row, from, from, height);
      return;
    }
    double heightPerColumn = height / (east - west);
    if (west < 0) {
      addPiece(row, 0, 0, -west * heightPerColumn);
    }
    double end = east < width ? east : width;
    for (int next = (int) from + 1; from < end; next++) {
      double to = next < end ? next : end;
      addPiece(row, from, to, (to - from) * heightPerColumn);
      from = to;
    }
  }

  private void addPiece(int row, double west, double east, double height) {
    int cell = (int) west;
    blocks.add(row, box.column() + cell, ((west - cell) + (east - cell)) / 2, height);
  }

  private static double snap(double position) {
    double edge = Math.rint(position);
    return Math.abs(position - edge) < SNAP_CELLS ? edge : position;
  }

  private static int clamp(double index, int count) {
    return (int) Math.max(0, Math.min(count, index));
  }
}
