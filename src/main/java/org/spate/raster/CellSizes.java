package org.spate.raster;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spate.raster.Georeference.CellSize;

/**
 * The true sizes of blocks of cells. Sizes change slowly, so they are measured on a lattice of
 * about 10 km and interpolated, which errs by under one part in a million. The lattice is fixed to
 * the grid, so a cell has the same size whichever polygon asks. Not thread-safe.
 */
public final class CellSizes {
  private static final double LATTICE_SPACING_M = 10_000;

  private static final int RECENT_PATCHES = 64;

  private final Georeference ground;
  private final int spacing;
  private final Map<Long, CellSize> nodes = new HashMap<>();

  private int currentNorth;

  /** Each row of a polygon crosses the same few patches. */
  private final @Nullable Patch[] recent = new Patch[RECENT_PATCHES];

  /** The cells between four nodes of the lattice. */
  private record Patch(
      int north,
      int south,
      int west,
      int east,
      CellSize nw,
      CellSize ne,
      CellSize sw,
      CellSize se) {}

  public CellSizes(Georeference ground) {
    this.ground = ground;
    this.spacing = (int) Math.max(1, LATTICE_SPACING_M / ground.cellSizeM());
  }

  void areasM2(CellBlock block, double[] into) {
    fill(CellSize::areaM2, block, into);
  }

  public void widthsM(CellBlock block, double[] into) {
    fill(CellSize::widthM, block, into);
  }

  public void heightsM(CellBlock block, double[] into) {
    fill(CellSize::heightM, block, into);
  }

  private void fill(ToDoubleFunction<CellSize> size, CellBlock block, double[] into) {
    for (int top = block.row(); top < block.endRow(); top += spacing - top % spacing) {
      for (int left = block.column(); left < block.endColumn(); left += spacing - left % spacing) {
        fill(size, patchAt(top, left), block, into);
      }
    }
  }

  /** Fills the cells of the block that lie in one patch. */
  private void fill(ToDoubleFunction<CellSize> size, Patch patch, CellBlock block, double[] into) {
    double nw = size.applyAsDouble(patch.nw());
    double ne = size.applyAsDouble(patch.ne());
    double sw = size.applyAsDouble(patch.sw());
    double se = size.applyAsDouble(patch.se());
    int left = Math.max(block.column(), patch.west());
    int count = Math.min(block.endColumn(), patch.west() + spacing) - left;
    int bottom = Math.min(block.endRow(), patch.north() + spacing);
    for (int row = Math.max(block.row(), patch.north()); row < bottom; row++) {
      double down = (row - patch.north()) / (double) Math.max(1, patch.south() - patch.north());
      double west = between(nw, sw, down);
      double perColumn = (between(ne, se, down) - west) / Math.max(1, patch.east() - patch.west());
      int first = (row - block.row()) * block.columns() + left - block.column();
      double across = left - patch.west();
      for (int i = 0; i < count; i++) {
        into[first + i] = west + perColumn * across++;
      }
    }
  }

  private Patch patchAt(int row, int column) {
    int across = column / spacing;
    int slot = across & (RECENT_PATCHES - 1);
    Patch patch = recent[slot];
    if (patch == null
        || patch.west() != across * spacing
        || row < patch.north()
        || row - patch.north() >= spacing) {
      patch = measurePatch(row - row % spacing, across * spacing);
      recent[slot] = patch;
    }
    return patch;
  }

  private Patch measurePatch(int north, int west) {
    forgetRowsBefore(north);
    int south = Math.min(north + spacing, ground.layout().rows() - 1);
    int east = Math.min(west + spacing, ground.layout().columns() - 1);
    return new Patch(
        north,
        south,
        west,
        east,
        node(north, west),
        node(north, east),
        node(south, west),
        node(south, east));
  }

  /** Callers work along a few rows at a time, so this bounds the memory at little cost. */
  private void forgetRowsBefore(int north) {
    if (north != currentNorth) {
      currentNorth = north;

      nodes.keySet().removeIf(key -> key >> Integer.SIZE != north);
    }
  }

  private CellSize node(int row, int column) {
    return nodes.computeIfAbsent(key(row, column), key -> ground.cellSize(row, column));
  }

  private static long key(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  private static double between(double from, double to, double fraction) {
    return from + (to - from) * fraction;
  }
}
