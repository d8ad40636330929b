package org.spate.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.MemoryBudget;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.raster.Georeference;
import org.spate.raster.Georeference.CellSize;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.Zones;
import org.spate.terrain.routing.Conditioning;
import org.spate.terrain.routing.D8;
import org.spate.terrain.routing.FlowNetwork;
import org.spate.terrain.routing.RoutedWindow;
import org.spate.terrain.routing.Router;
import org.spate.terrain.routing.RoutingCache;
import org.spate.terrain.routing.Window;

/**
 * Catchments and flow paths on one DEM. Thread-safe.
 *
 * <p>A DEM of modest size is routed whole. A larger one is routed in a window around the outlet,
 * which grows until the catchment is well clear of every side that cuts through the DEM. The
 * windows depend on the DEM and the outlet alone, never on the heap or on what was asked before.
 */
public final class Drainage {
  private static final int LARGEST_SNAP_CELLS = 250;

  /**
   * @param wholeCells a DEM of up to this many cells is routed whole
   * @param blockCells windows are made of squares of this side, so that near outlets share them
   * @param pondCells the window grows up to this size on the mere suspicion of a pond
   */
  record Sizes(long wholeCells, int blockCells, long pondCells) {
    static final Sizes STANDARD = new Sizes(30_000_000, 1024, 40_000_000);
  }

  private final Grid dem;
  private final Georeference ground;
  private final Window whole;
  private final Sizes sizes;
  private final Zones zones;
  private final RoutingCache cache;
  private final Conditioning conditioning;

  /**
   * @param cacheFolder where routed windows may be kept; it must change whenever the DEM does
   */
  public Drainage(Grid dem, Georeference ground, Optional<Path> cacheFolder) {
    this(dem, ground, cacheFolder, Sizes.STANDARD, MemoryBudget.HEAP);
  }

  Drainage(
      Grid dem, Georeference ground, Optional<Path> cacheFolder, Sizes sizes, MemoryBudget memory) {
    this.dem = dem;
    this.ground = ground;
    this.whole = Window.of(dem.layout());
    this.sizes = sizes;
    this.zones = new Zones(dem, ground);
    this.cache = new RoutingCache(dem, ground, cacheFolder, memory);
    this.conditioning = Conditioning.USUAL;
  }

  private Drainage(Drainage usual, Conditioning conditioning) {
    this.dem = usual.dem;
    this.ground = usual.ground;
    this.whole = usual.whole;
    this.sizes = usual.sizes;
    this.zones = usual.zones;
    this.cache = usual.cache;
    this.conditioning = conditioning;
  }

  /** The same DEM, conditioned another way. */
  public Drainage with(Conditioning other) {
    return new Drainage(this, other);
  }

  /** The snapping radius where the user gives none. */
  public double usualSnapM() {
    return OutletSnap.usualRadiusM(ground.cellSizeM());
  }

  /**
   * The catchment of a point on the grid, given in the DEM's coordinate system. Empty if there is
   * only sea or void within the snapping radius.
   */
  public Optional<Delineation> delineate(Coordinate point, double snapM, Progress progress) {
    return delineate(point, snapM, true, progress);
  }

  /** The same within the usual radius, except that a point on a stream is not moved. */
  public Optional<Delineation> delineate(Coordinate point, Progress progress) {
    return delineate(point, usualSnapM(), false, progress);
  }

  private Optional<Delineation> delineate(
      Coordinate point, double snapM, boolean mayLeaveStream, Progress progress) {
    GridLayout layout = dem.layout();
    double row = Math.min(layout.rowOf(point.y), Math.nextDown((double) layout.rows()));
    double column = Math.min(layout.columnOf(point.x), Math.nextDown((double) layout.columns()));
    CellSize size = ground.cellSize((int) row, (int) column);
    checkSnap(snapM, size);
    Window window = windowAround(Window.ofCell((int) row, (int) column), sizes.blockCells());
    // How many windows it will take is not known, so each is given half of what is left.
    for (double left = 1; ; left /= 2) {
      boolean isLast = window.equals(whole);
      RoutedWindow routed =
          cache.get(window, conditioning, progress.part(1 - left, isLast ? 1 : 1 - left / 2));
      OutletSnap snap = new OutletSnap(routed, row, column, size, snapM, mayLeaveStream);
      Optional<OutletSnap.Candidate> open = snap.open();
      if (open.isPresent()) {
        window = grownTowards(new Basin(routed, open.get().cell()).mask().bounds(), window);
        continue;
      }
      if (snap.outlet().isEmpty()) {
        return Optional.empty();
      }
      int outlet = snap.outlet().get().cell();
      Basin basin = new Basin(routed, outlet);
      boolean pond = basin.mayGainPond(dem.valueAt(window.rowOf(outlet), window.columnOf(outlet)));
      Window wider = window.grownBy(sizes.blockCells()).clippedTo(whole);
      if (!pond || wider.size() > sizes.pondCells()) {
        return Optional.of(describe(routed, snap, basin, pond, size));
      }
      window = wider;
    }
  }

  /** How a polygon in the DEM's coordinate system drains. Empty if it holds no cell of land. */
  public Optional<PolygonDrainage> drain(Geometry polygon, Progress progress) {
    return search(polygon, progress).map(this::drainageOf);
  }

  /** The cells of such a polygon that drain to its outlet, in about so many parts. */
  public Optional<SubCatchment> split(Geometry polygon, int parts, Progress progress) {
    return search(polygon, progress).map(found -> partsOf(found, parts));
  }

  /** A polygon's cells, and the outlet that suits them best. */
  private record Search(FlowNetwork network, CellMask mask, OutletSearch.Match match) {}

  private Optional<Search> search(Geometry polygon, Progress progress) {
    Envelope box = polygon.getEnvelopeInternal().intersection(dem.layout().bounds());
    if (box.isNull()) {
      return Optional.empty();
    }
    Window bounds = cellsOf(box);
    RoutedWindow routed =
        cache.get(windowAround(bounds, Router.MARGIN_CELLS), conditioning, progress);
    CellMask mask = new CellMask(bounds);
    zones.under(polygon).forEachMostlyCovered(mask::add);
    OutletSearch.Match match = OutletSearch.find(routed, mask);
    return match.overlap() == 0
        ? Optional.empty()
        : Optional.of(new Search(routed.network(), mask, match));
  }

  private PolygonDrainage drainageOf(Search found) {
    OutletSearch.Match match = found.match();
    double cells = found.mask().count();
    return new PolygonDrainage(
        Watercourse.of(dem, ground, found.network(), match.outlet(), found.mask()),
        match.shared() / cells,
        (match.drained() - match.shared()) / cells,
        match.overlap());
  }

  private SubCatchment partsOf(Search found, int parts) {
    OutletSearch.Match match = found.match();
    if (2L * match.shared() < found.mask().count()) {
      throw new Refusal(
          ErrorCode.BAD_GEOMETRY,
          "On the DEM only %s of the polygon drains to one outlet, so it cannot be split into sub-areas. Send the outlet, or a polygon that follows the DEM's divide."
              .formatted(Numbers.percent((double) match.shared() / found.mask().count())));
    }
    BitSet outlets =
        SubCatchmentOutlets.find(
            found.network(), match.outlet(), found.mask(), match.shared(), parts);
    return new Subdivision(ground, found.network(), found.mask(), outlets).above(match.outlet());
  }

  /** A search for the streams of at least an area that cross a line. */
  public CrossingSearch crossings(double minKm2, Progress progress) {
    return new CrossingSearch(
        ground,
        cells -> cache.get(windowAround(cells, sizes.blockCells()), conditioning, progress),
        minKm2);
  }

  /** The streams in a box on the grid, given in the DEM's coordinate system, for drawing. */
  public List<Reach> reaches(Envelope box, int leastDrainedCells) {
    Window bounds = cellsOf(box).grownBy(1).clippedTo(whole);
    RoutedWindow routed =
        cache.get(windowAround(bounds, Router.MARGIN_CELLS), conditioning, Progress.NONE);
    Window window = routed.window();
    List<Reach> reaches = new ArrayList<>();
    for (int row = bounds.north(); row < bounds.south(); row++) {
      for (int column = bounds.west(); column < bounds.east(); column++) {
        int cell = window.cell(row, column);
        int drained = routed.counts().get(cell);
        if (drained >= leastDrainedCells && routed.network().direction(cell) < D8.DIRECTIONS) {
          int next = routed.network().downstream(cell);
          reaches.add(new Reach(row, column, window.rowOf(next), window.columnOf(next), drained));
        }
      }
    }
    return reaches;
  }

  /** Lets go of what has been routed. */
  public void release() {
    cache.clear();
  }

  public boolean isRoutedWhole() {
    return (long) whole.rows() * whole.columns() <= sizes.wholeCells();
  }

  private Window cellsOf(Envelope box) {
    GridLayout layout = dem.layout();
    return new Window(
            (int) layout.rowOf(box.getMaxY()),
            (int) layout.columnOf(box.getMinX()),
            (int) layout.rowOf(box.getMinY()),
            (int) layout.columnOf(box.getMaxX()))
        .grownBy(1)
        .clippedTo(whole);
  }

  private Delineation describe(
      RoutedWindow routed, OutletSnap snap, Basin basin, boolean pond, CellSize size) {
    OutletSnap.Candidate outlet = snap.outlet().orElseThrow();
    Surroundings at = new Surroundings(dem, ground, routed, basin, outlet.cell());
    MaskOutline outline = new MaskOutline(basin.mask());
    return new Delineation(
        outline.valid(dem.layout()),
        outline.exact(dem.layout()),
        Watercourse.of(dem, ground, routed.network(), outlet.cell(), basin.mask()),
        Repairs.of(at, conditioning.culverts()),
        basin.touchesGap(),
        pond,
        new FilledDivides(at).largest(),
        new TurnedStreams(at).largest(),
        snap.larger(outlet).map(other -> stream(other, size)),
        snap.passedOver(outlet).map(other -> stream(other, size)));
  }

  private static Delineation.Stream stream(OutletSnap.Candidate candidate, CellSize size) {
    return new Delineation.Stream(candidate.distanceM(), candidate.count() * size.areaM2() / 1e6);
  }

  private Window windowAround(Window area, int marginCells) {
    return isRoutedWhole()
        ? whole
        : area.grownBy(marginCells).alignedTo(sizes.blockCells()).clippedTo(whole);
  }

  /** Widens a window by a third of its extent, on each side that a catchment comes near. */
  private Window grownTowards(Window catchment, Window window) {
    Window core = window.inside(whole, Router.MARGIN_CELLS);
    int rows = window.rows() / 3;
    int columns = window.columns() / 3;
    return new Window(
            window.north() - (catchment.north() < core.north() ? rows : 0),
            window.west() - (catchment.west() < core.west() ? columns : 0),
            window.south() + (catchment.south() > core.south() ? rows : 0),
            window.east() + (catchment.east() > core.east() ? columns : 0))
        .alignedTo(sizes.blockCells())
        .clippedTo(whole);
  }

  private static void checkSnap(double snapM, CellSize size) {
    double largestM = LARGEST_SNAP_CELLS * Math.min(size.widthM(), size.heightM());
    if (snapM > largestM) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The snapping radius (snap_m), %s m, is over %d cells of the DEM. Give at most %s m."
              .formatted(
                  Numbers.show(snapM), LARGEST_SNAP_CELLS, Numbers.show(Math.floor(largestM))));
    }
  }
}
