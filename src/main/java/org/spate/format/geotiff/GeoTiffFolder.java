package org.spate.format.geotiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.spate.ContextClassLoaders;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.geotiff.GeoTiffIndex.Tile;
import org.spate.raster.CellEncoding;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.MosaicGrid;
import org.spate.raster.TileCache;

/** A folder of GeoTIFF tiles that have been found to be parts of one raster. */
public final class GeoTiffFolder {
  private static final String ADD_AGAIN = "spate data add ROLE FOLDER --name NAME --replace";

  private final Path folder;
  private final TileCache cache;
  private final SortedMap<String, BasicFileAttributes> files;

  /** Released: it only says which system and unit the folder is in. */
  private final Grid firstTile;

  private final List<Tile> tiles;
  private final GridLayout layout;

  /** Opens the first tile, and any that the folder's index does not describe. */
  public GeoTiffFolder(Path folder, TileCache cache, ProgressListener progress) {
    this.folder = folder;
    this.cache = cache;
    try {
      this.files = GeoTiffFiles.in(folder);
      this.firstTile = openFirst();
      this.tiles = findTiles(progress);
      this.layout = GeoTiffAlignment.of(tiles);
      checkForRivals();
    } catch (IOException e) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "The folder '%s' cannot be read at '%s'. Check its permissions and links."
              .formatted(folder, e.getMessage()),
          e);
    }
  }

  /** One tile as a grid that keeps no file open. */
  public static Grid openTile(Path file, CellEncoding encoding, TileCache cache) {
    return GeoTiffFile.open(file, encoding, cache);
  }

  public GridLayout layout() {
    return layout;
  }

  public List<Path> files() {
    return tiles.stream().map(tile -> folder.resolve(tile.name())).toList();
  }

  /** How many cells the tiles hold between them. */
  public long storedCells() {
    return tiles.stream().mapToLong(t -> (long) t.layout().columns() * t.layout().rows()).sum();
  }

  /** The whole. The corrections are those of {@link GeoTiffFile}, and apply to every tile. */
  public Grid grid(@Nullable Double extraNoData, @Nullable Double scale) {
    return new MosaicGrid(
        layout,
        tiles.stream().map(t -> piece(t, extraNoData, scale)).toList(),
        firstTile::heightUnit);
  }

  /** Writes the index into a folder that holds copies of the tiles. */
  public void writeIndex(Path target) throws IOException {
    GeoTiffIndex.write(target, tiles);
  }

  private Grid openFirst() {
    if (files.isEmpty()) {
      throw new Refusal(
              ErrorCode.BAD_FILE,
              "The folder '%s' holds no .tif file. Have its tiles added again.".formatted(folder))
          .remediedBy(ADD_AGAIN);
    }
    Grid first = open(files.firstKey(), null, null);
    first.release();
    return first;
  }

  private List<Tile> findTiles(ProgressListener progress) {
    progress.setTask(new SimpleInternationalString("Checking " + files.size() + " tiles"));
    Map<String, Tile> indexed = GeoTiffIndex.read(folder, firstTile.layout().crs());
    AtomicInteger done = new AtomicInteger();
    Function<String, Tile> find =
        name -> {
          progress.progress(100f * done.getAndIncrement() / files.size());
          Tile known = indexed.get(name);
          long bytes = Objects.requireNonNull(files.get(name)).size();
          return known != null && known.bytes() == bytes
              ? known
              : new Tile(name, bytes, layoutOf(name));
        };
    return List.copyOf(files.keySet()).parallelStream()
        .map(ContextClassLoaders.lentTo(find))
        .toList();
  }

  private GridLayout layoutOf(String name) {
    Grid tile = open(name, null, null);
    tile.release();
    return tile.layout();
  }

  private Grid open(String name, @Nullable Double extraNoData, @Nullable Double scale) {
    Path file = folder.resolve(name);
    try {
      return GeoTiffFile.open(file, extraNoData, scale, cache);
    } catch (Refusal refusal) {
      throw new Refusal(refusal.code(), "Tile '" + name + "': " + refusal.getMessage(), refusal);
    }
  }

  /** Downloads often put a mask or a count of scenes beside each tile of heights. */
  private void checkForRivals() throws IOException {
    Map<List<Integer>, Tile> byPlace = new HashMap<>();
    for (Tile tile : tiles) {
      Tile rival = byPlace.putIfAbsent(place(tile.layout()), tile);
      if (rival != null
          && Files.mismatch(folder.resolve(rival.name()), folder.resolve(tile.name())) >= 0) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            ("The tiles '%s' and '%s' differ, but cover the same ground. Move out the one that does"
                    + " not belong, such as a mask, or merge them: gdalwarp A.tif B.tif OUT.tif")
                .formatted(rival.name(), tile.name()));
      }
    }
  }

  private MosaicGrid.Piece piece(Tile tile, @Nullable Double extraNoData, @Nullable Double scale) {
    GridLayout at = tile.layout();
    return new MosaicGrid.Piece(
        row(at), column(at), at.rows(), at.columns(), () -> openAsListed(tile, extraNoData, scale));
  }

  /** A tile opens late, by when the folder may hold another raster's tile under its name. */
  private Grid openAsListed(Tile tile, @Nullable Double extraNoData, @Nullable Double scale) {
    FileStamp listed =
        new FileStamp(folder.resolve(tile.name()), Objects.requireNonNull(files.get(tile.name())));
    listed.check();
    Grid opened = open(tile.name(), extraNoData, scale);
    try {
      listed.check();
      checkPlace(tile, opened);
      return opened;
    } catch (Refusal another) {
      opened.release();
      throw another;
    }
  }

  private void checkPlace(Tile tile, Grid opened) {
    if (GeoTiffAlignment.misfit(opened.layout(), layout).isPresent()
        || !place(opened.layout()).equals(place(tile.layout()))) {
      throw new Refusal(
              ErrorCode.BAD_FILE,
              "The tile '%s' is no longer where it was. Have the folder added again."
                  .formatted(tile.name()))
          .remediedBy(ADD_AGAIN);
    }
  }

  private List<Integer> place(GridLayout tile) {
    return List.of(row(tile), column(tile), tile.rows(), tile.columns());
  }

  private int row(GridLayout tile) {
    return (int) Math.round(layout.rowOf(tile.north()));
  }

  private int column(GridLayout tile) {
    return (int) Math.round(layout.columnOf(tile.west()));
  }
}
