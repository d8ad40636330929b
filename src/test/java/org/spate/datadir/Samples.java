package org.spate.datadir;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spate.raster.Grid;

/** Small generated files for the tests of data directories and of the command line. */
public final class Samples {
  /** Two squares side by side, which meet at 146.2 degrees east. */
  public static final String REGIONS =
      """
      {"type": "FeatureCollection", "features": [
       {"type": "Feature", "properties": {"zone": "west"}, "geometry": {"type": "Polygon",
        "coordinates": [[[146, -37.3], [146.2, -37.3], [146.2, -37], [146, -37], [146, -37.3]]]}},
       {"type": "Feature", "properties": {"zone": "east"}, "geometry": {"type": "Polygon",
        "coordinates": [[[146.2, -37.3], [146.4, -37.3], [146.4, -37], [146.2, -37], [146.2, -37.3]]]}}]}
      """;

  public static final String EQUATIONS = "region,T,K,map_mm\nwest,10,2,1\neast,10,3,1\n";

  private Samples() {}

  /** A directory as the first release wrote it. It is never changed, and must always open. */
  public static Path versionOne() {
    try {
      return Path.of(Samples.class.getResource("version-1").toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Four by three cells of 0.1 degrees from 146 east, 37 south, with nothing declared. All hold
   * 8000 but the last, which holds -9999.
   */
  public static Path raster() {
    return versionOne().resolve("data/spate/rain.tif");
  }

  /** Every file and folder, with its content. */
  public static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String content = Files.isDirectory(file) ? "" : Arrays.toString(Files.readAllBytes(file));
        contents.put(root.relativize(file).toString(), content);
      }
    }
    return contents;
  }

  /** All cells, row by row. */
  public static double[] cells(Grid grid) {
    int columns = grid.layout().columns();
    double[] cells = new double[columns * grid.layout().rows()];
    for (int row = 0; row < grid.layout().rows(); row++) {
      grid.read(row, 0, columns, cells, row * columns);
    }
    return cells;
  }
}
