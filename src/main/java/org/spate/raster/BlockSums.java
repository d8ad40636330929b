package org.spate.raster;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The sums of the square blocks of one grid that polygons have covered whole. Catchments lie within
 * each other, so most of a new one has been summed before. A block's sums depend on its cells
 * alone, so what is kept here cannot change an answer. Thread-safe.
 */
final class BlockSums {
  /** The blocks side by side that are kept together. */
  private static final int STRIP_BLOCKS = 64;

  /** At most 20 MB, for 67 million cells. */
  private static final int MAX_STRIPS = 4096;

  private final Cache<Strip, AtomicReferenceArray<@Nullable WeightedSums>> strips =
      Caffeine.newBuilder().maximumSize(MAX_STRIPS).softValues().executor(Runnable::run).build();

  private record Strip(int blockRow, int stripColumn) {}

  /** Adds a row's blocks, {@code from} up to {@code to}, and sums those that are not yet known. */
  void addTo(WeightedSums total, CellReader cells, int blockRow, int from, int to) {
    for (int west = from - from % STRIP_BLOCKS; west < to; west += STRIP_BLOCKS) {
      AtomicReferenceArray<@Nullable WeightedSums> strip =
          strips.get(
              new Strip(blockRow, west / STRIP_BLOCKS),
              absent -> new AtomicReferenceArray<>(STRIP_BLOCKS));
      int end = Math.min(to - west, STRIP_BLOCKS);
      for (int block = Math.max(from - west, 0); block < end; block++) {
        WeightedSums sums = strip.get(block);
        if (sums == null) {
          sums = new WeightedSums();
          cells.addTo(sums, CellReader.block(blockRow, west + block), CellReader.WHOLE);
          strip.set(block, sums);
        }
        total.add(sums);
      }
    }
  }
}
