package org.spate.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.math.Vector3D;
import org.spate.Refusal;
import org.spate.geo.Crs;
import org.spate.geo.Outline;
import org.spate.geo.Polygons;
import org.spate.geo.Reprojection;
import org.spate.geo.Wgs84;

/** Ties a grid to the ground: where it lies, and how large its cells truly are. Thread-safe. */
public final class Georeference {
  private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);
  private static final int BOUNDS_SAMPLES = 16;
  private static final int BOX_EDGES = 512;
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private static final AffineTransformation TURN = AffineTransformation.translationInstance(360, 0);

  /** Smaller cells are measured over a longer base, to stay clear of a projection's rounding. */
  private static final double SHORTEST_BASE_M = 100;

  /** Both are primes, so that a lattice of any spacing spreads over the slots. */
  private static final int RECENT_SIZES = 1021;

  private static final int ROW_HASH = 31;

  private record MeasuredCell(int row, int column, CellSize size) {}

  /** Every polygon asks for the same few cells. */
  private final AtomicReferenceArray<@Nullable MeasuredCell> recentSizes =
      new AtomicReferenceArray<>(RECENT_SIZES);

  private final GridLayout layout;
  private final Reprojection toLonLat;
  private final Reprojection fromLonLat;
  private final double datumErrorM;
  private final double cellSizeM;
  private final Envelope reachLonLat;

  /** The size of a cell on the ellipsoid. */
  public record CellSize(double widthM, double heightM, double areaM2) {}

  public Georeference(GridLayout layout) {
    this.layout = layout;
    this.toLonLat = Reprojection.between(layout.crs(), Crs.LON_LAT);
    this.fromLonLat = Reprojection.between(Crs.LON_LAT, layout.crs());
    this.datumErrorM = toLonLat.datumErrorM(layout.bounds());
    this.cellSizeM = Math.sqrt(measure(layout.rows() / 2.0, layout.columns() / 2.0, 1).areaM2());
    this.reachLonLat = Crs.isGeographic(layout.crs()) ? WORLD : findReach();
  }

  public GridLayout layout() {
    return layout;
  }

  /** The side of a square as large as the grid's central cell. */
  public double cellSizeM() {
    return cellSizeM;
  }

  /** How far out its datum shift may put any part of the grid. Infinite if none is known. */
  public double datumErrorM() {
    return datumErrorM;
  }

  public CellSize cellSize(int row, int column) {
    int slot = Math.floorMod(ROW_HASH * row + column, RECENT_SIZES);
    MeasuredCell cell = recentSizes.get(slot);
    if (cell == null || cell.row() != row || cell.column() != column) {
      double baseCells = Math.max(1, SHORTEST_BASE_M / cellSizeM);
      cell = new MeasuredCell(row, column, measure(row + 0.5, column + 0.5, baseCells));
      recentSizes.set(slot, cell);
    }
    return cell.size();
  }

  /** The longitude and latitude of a point of grid space. */
  public Coordinate toLonLat(double row, double column) {
    Coordinate point = toLonLat.apply(layout.toMap(row, column));
    return point.x > 180 ? new Coordinate(point.x - 360, point.y) : point;
  }

  /** The map position of a longitude and latitude, if it is on the grid. */
  public Optional<Coordinate> locate(Coordinate lonLat) {
    if (!reachLonLat.covers(lonLat)) {
      return Optional.empty();
    }
    return Optional.of(toMap(lonLat)).filter(layout.bounds()::covers);
  }

  /** The map position of a longitude and latitude that is on the grid or near it. */
  Coordinate toMap(Coordinate lonLat) {
    Coordinate point = fromLonLat.apply(lonLat);
    point.x += turn(point.x);
    return point;
  }

  /** The polygon in the grid's coordinate system, unless it is nowhere near the grid. */
  public Optional<Geometry> locate(Outline outline) {
    // Far from its home, a projection can fold the wrong continent back onto the grid.
    if (!outline.reprojectionTo(layout.crs()).isIdentity()
        && !reachLonLat.intersects(outline.lonLat().getEnvelopeInternal())) {
      return Optional.empty();
    }
    Geometry polygon = outline.in(layout.crs());
    Envelope box = polygon.getEnvelopeInternal();
    if (turn(box.getMaxX()) != 0) {
      return Optional.of(TURN.transform(polygon));
    }
    boolean reachesBothEnds =
        turn(box.getMinX()) != 0 && box.getMinX() + 360 < layout.bounds().getMaxX();
    return Optional.of(reachesBothEnds ? withWestTurned(polygon) : polygon);
  }

  /** The part of a polygon that lies west of a global grid is found at the grid's eastern end. */
  private Geometry withWestTurned(Geometry polygon) {
    Geometry west = SHAPES.toGeometry(new Envelope(-180, Math.min(layout.west(), 0), -90, 90));
    List<Polygon> parts = new ArrayList<>(Polygons.partsOf(polygon.difference(west)));
    parts.addAll(Polygons.partsOf(TURN.transform(polygon.intersection(west))));
    return SHAPES.buildGeometry(parts).union();
  }

  /**
   * The bounds, in the grid's coordinate system, of the part of a box that is on the grid.
   *
   * @param crs the box's, in east, north order
   * @return a null envelope if no part is
   */
  public Envelope locate(Envelope box, CoordinateReferenceSystem crs) {
    Reprojection toGrid = Reprojection.between(crs, layout.crs());
    Geometry placed = SHAPES.toGeometry(box);
    if (!toGrid.isIdentity()) {
      // Cut first: a box around the whole Earth has no place in most projections.
      Geometry lonLat = Reprojection.between(crs, Crs.LON_LAT).apply(withShortEdges(placed));
      Geometry near = GeometryFixer.fix(lonLat).intersection(SHAPES.toGeometry(reachLonLat));
      placed = GeometryFixer.fix(fromLonLat.apply(withShortEdges(near)));
    }
    Geometry grid = SHAPES.toGeometry(layout.bounds());
    Envelope found = new Envelope(placed.intersection(grid).getEnvelopeInternal());
    if (Crs.isGeographic(layout.crs())) {
      Geometry turned = TURN.transform(placed);
      found.expandToInclude(turned.intersection(grid).getEnvelopeInternal());
    }
    return found;
  }

  private static Geometry withShortEdges(Geometry shape) {
    double length = shape.getLength();
    return length > 0 ? Densifier.densify(shape, length / BOX_EDGES) : shape;
  }

  /** What to add to a western longitude to find it on a grid that runs from 0 to 360. */
  private double turn(double x) {
    return Crs.isGeographic(layout.crs()) && x < layout.west() && x < 0 ? 360 : 0;
  }

  private CellSize measure(double row, double column, double baseCells) {
    double half = baseCells / 2;
    Reprojection here = toLonLat.fixedAt(layout.toMap(row, column));
    Vector3D across = chordM(here, row, column - half, row, column + half).divide(baseCells);
    Vector3D down = chordM(here, row - half, column, row + half, column).divide(baseCells);
    double skew = across.dot(down);
    double areaM2 = Math.sqrt(across.dot(across) * down.dot(down) - skew * skew);
    return new CellSize(across.length(), down.length(), areaM2);
  }

  private Vector3D chordM(
      Reprojection here, double row0, double column0, double row1, double column1) {
    return Wgs84.geocentricM(here.apply(layout.toMap(row1, column1)))
        .subtract(Wgs84.geocentricM(here.apply(layout.toMap(row0, column0))));
  }

  /** A box that surely holds the grid, whose edges may bulge between the points sampled. */
  private Envelope findReach() {
    Envelope reach = boundsLonLat();
    if (!reach.equals(WORLD)) {
      reach.expandBy(reach.getDiameter() / BOUNDS_SAMPLES);
    }
    return reach;
  }

  /** Roughly where the grid lies. */
  public Envelope boundsLonLat() {
    Envelope bounds = new Envelope();
    try {
      for (int i = 0; i <= BOUNDS_SAMPLES; i++) {
        for (int j = 0; j <= BOUNDS_SAMPLES; j++) {
          double row = (double) layout.rows() * i / BOUNDS_SAMPLES;
          bounds.expandToInclude(toLonLat(row, (double) layout.columns() * j / BOUNDS_SAMPLES));
        }
      }
    } catch (Refusal cornerOffTheEarth) {
      return new Envelope(WORLD);
    }
    return bounds;
  }
}
