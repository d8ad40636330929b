package org.spate.format.geotiff;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.spate.raster.GridLayout;

/**
 * Where the tiles of a folder lie, kept so that they need not be opened. See
 * docs/reference/data-directory.md.
 */
final class GeoTiffIndex {
  private static final String FILE_NAME = "spate-tiles.txt";
  private static final String FIRST_LINE = "Spate tile index, version 1";

  /**
   * @param name the path within the folder, with forward slashes
   */
  record Tile(String name, long bytes, GridLayout layout) {}

  private GeoTiffIndex() {}

  static void write(Path folder, List<Tile> tiles) throws IOException {
    StringJoiner text = new StringJoiner("\n", FIRST_LINE + "\n", "\n");
    for (Tile tile : tiles) {
      GridLayout at = tile.layout();
      text.add(
          "%s %s %s %s %s %s %s %s"
              .formatted(
                  URLEncoder.encode(tile.name(), StandardCharsets.UTF_8),
                  tile.bytes(),
                  at.west(),
                  at.north(),
                  at.cellWidth(),
                  at.cellHeight(),
                  at.columns(),
                  at.rows()));
    }
    Files.writeString(folder.resolve(FILE_NAME), text.toString());
  }

  /** By name. An index that is missing, damaged or of another version only costs time. */
  static Map<String, Tile> read(Path folder, CoordinateReferenceSystem crs) {
    Map<String, Tile> tiles = new HashMap<>();
    try {
      List<String> lines = Files.readAllLines(folder.resolve(FILE_NAME));
      if (lines.get(0).equals(FIRST_LINE)) {
        for (String line : lines.subList(1, lines.size())) {
          Tile tile = parse(line.split(" ", -1), crs);
          tiles.put(tile.name(), tile);
        }
      }
      return tiles;
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unusable) {
      return Map.of();
    }
  }

  private static Tile parse(String[] words, CoordinateReferenceSystem crs) {
    return new Tile(
        URLDecoder.decode(words[0], StandardCharsets.UTF_8),
        Long.parseLong(words[1]),
        new GridLayout(
            crs,
            Double.parseDouble(words[2]),
            Double.parseDouble(words[3]),
            Double.parseDouble(words[4]),
            Double.parseDouble(words[5]),
            Integer.parseInt(words[6]),
            Integer.parseInt(words[7])));
  }
}
