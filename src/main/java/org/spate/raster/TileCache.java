package org.spate.raster;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;

/** Decoded tiles of all of a catalog's rasters, bounded in bytes. Thread-safe. */
public final class TileCache {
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
