package org.spate.raster;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;

/** Decoded tiles of all of a catalog's rasters, bounded in bytes. Thread-safe. */
public final class TileCache {
  /** Room for a block of 2048 by 2048 doubles. */
  private static final long LEAST_FOR_REQUEST_BYTES = 33L << 20;

  private final long capacityBytes;
  private final Cache<Key, Tile> tiles;

  private record Key(Object owner, int tileRow, int tileColumn) {}

  public TileCache(long capacityBytes) {
    this.capacityBytes = capacityBytes;
    this.tiles =
        Caffeine.newBuilder()
            .maximumWeight(capacityBytes)
            .weigher((Key key, Tile tile) -> tile.sizeBytes())
            // Evict on the reading thread, so that the bound holds while every core is busy.
            .executor(Runnable::run)
            .build();
  }

  /** A cache of a quarter of the heap. */
  public static TileCache forHeap() {
    return new TileCache(Runtime.getRuntime().maxMemory() / 4);
  }

  /** A cache for rasters that are opened for one request, of which several may run at once. */
  public static TileCache forRequest() {
    return new TileCache(Math.max(LEAST_FOR_REQUEST_BYTES, Runtime.getRuntime().maxMemory() / 16));
  }

  long capacityBytes() {
    return capacityBytes;
  }

  long usedBytes() {
    tiles.cleanUp();
    return tiles.asMap().values().stream().mapToLong(Tile::sizeBytes).sum();
  }

  Tile get(Object owner, int tileRow, int tileColumn, Supplier<Tile> decode) {
    return tiles.get(new Key(owner, tileRow, tileColumn), key -> decode.get());
  }
}
