package org.spate.raster;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spate.raster.Georeference.CellSize;

/**
 * The true sizes of runs of cells. Sizes change slowly, so they are measured on a lattice of about
 * 10 km and interpolated, which errs by under one part in a million. The lattice is fixed to the
 * grid, so a cell has the same size whichever polygon asks. Not thread-safe.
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

  void areasM2(int row, int column, int length, double[] into) {
    fill(CellSize::areaM2, row, column, length, into);
  }

  public void widthsM(int row, int column, int length, double[] into) {
    fill(CellSize::widthM, row, column, length, into);
  }

  public void heightsM(int row, int column, int length, double[] into) {
    fill(CellSize::heightM, row, column, length, into);
  }

  private void fill(
      ToDoubleFunction<CellSize> size, int row, int column, int length, double[] into) {
    int done = 0;
    while (done < length) {
      int first = column + done;
      Patch patch = patchAt(row, first);
      double down = (row - patch.north()) / Math.max(1.0, patch.south() - patch.north());
      double west = between(size.applyAsDouble(patch.nw()), size.applyAsDouble(patch.sw()), down);
      double east = between(size.applyAsDouble(patch.ne()), size.applyAsDouble(patch.se()), down);
      double perColumn = (east - west) / Math.max(1, patch.east() - patch.west());

      int end = Math.min(length, patch.west() + spacing - column);
      double across = first - patch.west();
      for (int i = done; i < end; i++) {
        into[i] = west + perColumn * across++;
      }
      done = end;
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
