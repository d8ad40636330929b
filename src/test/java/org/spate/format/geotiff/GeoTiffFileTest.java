package org.spate.format.geotiff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.spate.datadir.Samples.cells;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.geoserver.GeoServerDouble;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Needs;
import org.spate.Refusal;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Settings;
import org.spate.datadir.Addition;
import org.spate.datadir.DataDirectory;
import org.spate.format.ZipArchive;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;
import org.spate.plugin.GeoServer;
import org.spate.plugin.GeoServerCatalog;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.TileCache;
import org.spate.server.wps.Programs;

/** Files that GDAL wrote give what GDAL reads from them, or are refused with a remedy. */
class GeoTiffFileTest {
  private static final TileCache CACHE = new TileCache(64 << 20);

  @TempDir static Path folder;

  @BeforeAll
  static void writeWithGdal() throws Exception {
    Needs.program("gdal_translate");
    Path script = Path.of(GeoTiffFileTest.class.getResource("write_geotiffs.py").toURI());
    Process python =
        new ProcessBuilder("/usr/bin/python3", script.toString(), folder.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(python.getInputStream().readAllBytes(), UTF_8);
    Needs.require(!said.contains("ModuleNotFoundError"), "GDAL's Python bindings");
    assertThat(python.waitFor()).as(said).isZero();
  }

  static List<String> readable() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.startsWith("ok-") && name.endsWith(".tif"))
          .map(name -> name.replace(".tif", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("readable")
  void agreesWithGdal(String name) throws IOException {
    assertAsExpected(open(name), name);
  }

  private static void assertAsExpected(Grid grid, String name) throws IOException {
    DoubleBuffer gdal =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name + ".expected"))).asDoubleBuffer();
    GridLayout at = grid.layout();
    for (double ours :
        new double[] {
          at.west(), at.north(), at.cellWidth(), at.cellHeight(), at.columns(), at.rows()
        }) {
      assertThat(ours).as(name).isCloseTo(gdal.get(), within(1e-9));
    }
    double[] expected = new double[gdal.remaining()];
    gdal.get(expected);
    assertThat(Arrays.mismatch(cells(grid), expected)).as(name + ": first wrong cell").isNegative();
  }

  @ParameterizedTest
  @MethodSource("readable")
  void givesTheSameWhenSentAsWhenServed(String name) throws IOException {
    Grid sent =
        RasterLayer.of(Coverages.read(Files.readAllBytes(folder.resolve(name + ".tif")), "It"))
            .grid();
    GridLayout served = open(name).layout();
    assertThat(sent.layout().bounds()).as(name).isEqualTo(served.bounds());
    assertThat(Reprojection.between(sent.layout().crs(), served.crs()).isIdentity()).isTrue();
    assertThat(Arrays.mismatch(cells(sent), cells(open(name)))).as(name).isNegative();
  }

  private static Grid gridIn(GeoServerCatalog request) {
    return CatalogHolder.during(request, () -> request.unlisted("layer").orElseThrow().grid());
  }

  @ParameterizedTest
  @MethodSource("readable")
  void givesTheSameThroughGeoServersReader(String name) throws IOException {
    try (GeoServerDouble host = new GeoServerDouble(folder);
        GeoServerCatalog catalog = new GeoServerCatalog(GeoServer.running().orElseThrow())) {
      host.raster("any:layer", folder.resolve(name + ".tif"));
      double[] theirs = cells(gridIn(catalog));
      int wrong = Arrays.mismatch(theirs, cells(open(name)));
      assertThat(wrong)
          .as(() -> name + ": " + theirs[wrong] + " for " + cells(open(name))[wrong])
          .isNegative();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bands, 3 bands, --band",
    "lzma, compression, gdal_translate",
    "uint64, 64-bit, -ot Float64",
    "jpeg, JPEG, gdal_translate",
    "no-Float64-BIG-LZW-2-tiles, predictor 2, gdal_translate",
    "int64, 64-bit, -ot Float64",
    "half-float, 16-bit, -ot Float64",
    "four-bits, 4-bit, -ot Float64",
    "inverted, inverted, MINISBLACK",
    "rotated, rotated, gdalwarp",
    "no-crs, coordinate system, --crs",
    "no-position, no position, world file",
    "other-prj, different coordinate systems, -a_srs"
  })
  void refusesWhatItWouldMisread(String name, String problem, String remedy) {
    assertThatThrownBy(() -> open(name))
        .hasMessageContaining(problem)
        .hasMessageNotContaining("spate data")
        .isInstanceOfSatisfying(
            Refusal.class,
            it -> assertThat(it.getMessage() + it.command().orElse("")).contains(remedy));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lzma.tif",
        "jpeg.tif",
        "uint64.tif",
        "half-float.tif",
        "four-bits.tif",
        "no-Float64-BIG-LZW-2-tiles.tif",
        "int64.tif",
        "inverted.tif"
      })
  void theCommandInARefusalGivesTheCleanFile(String name, @TempDir Path work) throws IOException {
    Path file = folder.resolve(name);
    Addition addition = new Addition(file, null, Settings.of("dem", false), null, false);
    String message = catchThrowable(() -> new DataDirectory(work).add(addition)).getMessage();
    String command =
        message
            .substring(message.indexOf(": gdal") + 2)
            .replaceAll(" IN(\\.tif)? ", Matcher.quoteReplacement(" '" + file + "' "));

    Programs.run(work, "sh", "-c", command);

    Grid mended = GeoTiffFile.open(work.resolve("OUT.tif"), null, null, CACHE);
    assertAsExpected(mended, ZipArchive.stem(name));
  }

  @Test
  void signedBytesThatGeoServerHasScaledAreRefused() throws IOException {
    try (GeoServerDouble host = new GeoServerDouble(folder);
        GeoServerCatalog catalog = new GeoServerCatalog(GeoServer.running().orElseThrow())) {
      host.raster("any:layer", folder.resolve("scaled-signed-bytes.tif"));
      assertThatThrownBy(() -> gridIn(catalog)).hasMessageContainingAll("wrong sign", "-unscale");
    }
  }

  @ParameterizedTest
  @CsvSource({"ok-Int16-plain", "ok-edited", "ok-bigtiff"})
  void aFileCutShortAnywhereIsRefusedWhenOpened(String name) throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve(name + ".tif"));
    for (int length : new int[] {3, 100, 300, whole.length / 2, whole.length - 1}) {
      Files.write(folder.resolve("short.tif"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> open("short")).hasMessageContaining("cut short");
    }
  }

  @Test
  void damagedCellsAreRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve("ok-Int16-LITTLE-DEFLATE-1-tiles.tif"));
    Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 2500, (byte) 0xFF);
    Files.write(folder.resolve("damaged.tif"), bytes);
    assertThatThrownBy(() -> cells(open("damaged"))).hasMessageContaining("damaged");
  }

  @Test
  void theOperatorsScaleReplacesTheFilesAndTheirNoDataAddsToIt() {
    // The first stored numbers are -32768, 32767 and 0; the file's offset is -40.
    Grid grid = GeoTiffFile.open(folder.resolve("ok-scaled.tif"), 0.0, 2.0, CACHE);
    assertThat(grid.valueAt(0, 1)).isEqualTo(2 * 32767 - 40);
    assertThat(grid.valueAt(0, 2)).isNaN();
    assertThat(grid.valueAt(5, 7)).isNaN();
  }

  /** The counts and means are GDAL's. */
  @ParameterizedTest
  @CsvSource({
    "terrain/rasters/au-hunter-dem.tif, EPSG:28356, 335724, 88.0315996",
    "terrain/rasters/au-rain.tif, EPSG:7845, 105246, 494.9084143",
    "terrain/rasters/gb-eden-dem.tif, EPSG:27700, 542827, 271.1463308",
    "terrain/rasters/us-zion-dem.tif, EPSG:4326, 212505, 1842.5480059",
    "terrain/rasters/us-zion-landcover.tif, , 1458207, 45.0820734",
    "terrain/rasters/za-capetown-dem.tif, EPSG:4326, 487257, 125.8811839",
    "terrain/rasters/za-capetown-rain.tif, EPSG:32733, 1740, 423.0563218",
    "terrain/rasters/za-swellendam-dem.tif, EPSG:32733, 553257, 332.8479495",
    "za/map_mm.tif, EPSG:4326, 429686, 461.6316008"
  })
  void readsPublishedRasters(String file, String crs, long count, double mean) {
    Grid grid = GeoTiffFile.open(Needs.sharedData(file), null, null, CACHE);
    double[] valid = Arrays.stream(cells(grid)).filter(cell -> !Double.isNaN(cell)).toArray();
    assertThat(valid.length).isEqualTo(count);
    assertThat(Arrays.stream(valid).average().orElseThrow()).isCloseTo(mean, within(1e-6));
    if (crs != null) {
      assertThat(Crs.label(grid.layout().crs())).isEqualTo(crs);
    }
  }

  private static Grid open(String name) {
    return GeoTiffFile.open(folder.resolve(name + ".tif"), null, null, CACHE);
  }
}
