package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.spate.Needs;
import org.spate.Reference;
import org.spate.cli.Ran;
import org.spate.server.wps.Programs;

/** Real DEMs in a data directory. Each command opens it anew, so only the cache on disk is warm. */
class DemCommandTest {
  /**
   * Not by gdal_retile.py, which comes with these bindings but rounds the corner to 1e-6 degrees.
   */
  private static final String CUT =
      """
      import sys
      from osgeo import gdal
      dem = gdal.Open(sys.argv[1])
      for x in range(0, dem.RasterXSize, 150):
          for y in range(0, dem.RasterYSize, 170):
              window = [x, y, min(150, dem.RasterXSize - x), min(170, dem.RasterYSize - y)]
              gdal.Translate('tiles/%d_%d.tif' % (x, y), dem, srcWin=window)
      """;

  @TempDir Path folder;

  private static Path dem(String file) {
    return Needs.sharedData("terrain/rasters/" + file);
  }

  private Path add(String directory, Path dem) {
    Path data = folder.resolve(directory);
    Ran ran = Ran.piped(data, "data", "add", "dem", dem, "--name", "ground", "--replace");
    assertThat(ran.status()).as(ran.err()).isZero();
    return data;
  }

  private static Ran delineate(Path data, String dem) {
    StringBuilder outlets = new StringBuilder("id,lon,lat,snap_m\n");
    for (Map<String, String> row : Reference.rows("terrain/expected-watershed.csv")) {
      if (row.get("dem").equals(dem)) {
        outlets.append(
            String.join(",", row.get("id"), row.get("lon"), row.get("lat"), row.get("snap_m")));
        outlets.append('\n');
      }
    }
    Ran ran = Ran.of(data, false, outlets.toString(), "run", "Delineate", "-");
    assertThat(ran.status()).as(ran.err()).isZero();
    return ran;
  }

  private static List<Path> cache(Path data) throws IOException {
    try (Stream<Path> all = Files.walk(data.resolve("spate/cache/ground"))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** One is projected; the other is in degrees, and has tiles of nothing but sea. */
  @ParameterizedTest
  @ValueSource(strings = {"gb-eden-dem.tif", "za-capetown-dem.tif"})
  void tilesGiveTheCatchmentsOfTheWholeWithAColdOrAWarmCache(String dem) throws IOException {
    Path tiles = Files.createDirectory(folder.resolve("tiles"));
    Needs.program("gdal_retile.py");
    Programs.run(folder, "/usr/bin/python3", "-c", CUT, dem(dem).toString());
    List<SimpleFeature> whole = delineate(add("whole", dem(dem)), dem).features();
    Path data = add("tiled", tiles);

    Ran cold = delineate(data, dem);
    assertThat(cold.features()).hasSameSizeAs(whole).hasSizeGreaterThan(2);
    for (int i = 0; i < whole.size(); i++) {
      assertAlike(cold.features().get(i), whole.get(i));
    }
    List<Path> kept = cache(data);
    assertThat(kept).isNotEmpty();
    assertThat(delineate(data, dem).out()).isEqualTo(cold.out());
    assertThat(cache(data)).isEqualTo(kept);
    PathUtils.delete(data.resolve("spate/cache"));
    assertThat(delineate(data, dem).out()).isEqualTo(cold.out());
  }

  /** GDAL rounds each tile's corner, so the last digits may differ. */
  private static void assertAlike(SimpleFeature actual, SimpleFeature expected) {
    for (int i = 0; i < expected.getAttributeCount(); i++) {
      String name = expected.getFeatureType().getDescriptor(i).getLocalName();
      Object value = expected.getAttribute(i);
      if (value instanceof Double number) {
        assertRelative(name, actual.getAttribute(name), number, 1e-9);
      } else if (value instanceof Geometry outline) {
        assertThat(outline.equalsExact((Geometry) actual.getDefaultGeometry(), 1e-10)).isTrue();
      } else {
        assertThat(actual.getAttribute(name)).as(name).isEqualTo(value);
      }
    }
  }

  @Test
  void aReplacedDemOfTheSameGridIsRoutedAnew() throws IOException {
    String dem = "gb-eden-dem.tif";
    String translate = Needs.program("gdal_translate");
    Programs.run(
        folder, translate, "-scale", "0", "1000", "1000", "0", dem(dem).toString(), "inverted.tif");
    Path data = add("data", dem(dem));
    String before = delineate(data, dem).out();
    List<Path> stale = cache(data);

    add("data", folder.resolve("inverted.tif"));

    assertThat(stale).isNotEmpty().noneMatch(Files::exists);
    assertThat(delineate(data, dem).out())
        .isNotEqualTo(before)
        .isEqualTo(delineate(add("fresh", folder.resolve("inverted.tif")), dem).out());
  }
}
