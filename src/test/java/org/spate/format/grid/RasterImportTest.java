package org.spate.format.grid;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.spate.datadir.Samples.cells;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.data.util.NullProgressListener;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.Settings;
import org.spate.datadir.FileLayers;
import org.spate.format.Formats;
import org.spate.format.feature.CrsText;
import org.spate.format.geotiff.RasterOptions;
import org.spate.geo.Crs;
import org.spate.geo.HeightUnit;
import org.spate.raster.Grid;
import org.spate.raster.TileCache;

/** Files written by hand, for what GDAL does not write and for what must be refused. */
class RasterImportTest {
  private static final String GRID =
      """
      ncols 3
      nrows 2
      xllcorner 146
      yllcorner -37
      cellsize 0.5
      NODATA_value -9999
      1.5 2 -9999
      -4 5 60
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeSystem() throws IOException {
    Files.writeString(folder.resolve("it.prj"), CrsText.WGS84);
  }

  private Grid read(Path source, RasterOptions options) throws IOException {
    TileCache cache = TileCache.forRequest();
    NullProgressListener quiet = new NullProgressListener();
    Path work = Files.createDirectories(folder.resolve(".work"));
    Path prepared =
        new RasterImport(options, () -> Files.createTempDirectory(work, "it"), cache, quiet)
            .prepare(source);
    return FileLayers.grid(prepared, Settings.NONE, cache, quiet);
  }

  private Grid read(String name, byte[] bytes) throws IOException {
    return read(Files.write(folder.resolve(name), bytes), RasterOptions.NONE);
  }

  private Grid read(String text) throws IOException {
    return read("it.asc", text.getBytes(UTF_8));
  }

  private static void assertIsTheGrid(Grid grid) {
    assertThat(grid.layout().bounds()).isEqualTo(new Envelope(146, 147.5, -37, -36));
    assertThat(Arrays.toString(cells(grid))).isEqualTo("[1.5, 2.0, NaN, -4.0, 5.0, 60.0]");
  }

  static List<String> spellings() {
    return List.of(
        GRID.toUpperCase(Locale.ROOT),
        "\uFEFF" + GRID.replace("\n", "\r\n").replace(' ', '\t') + "\032",
        GRID.replace("\n", "\r"),
        GRID.replace('.', ','),
        GRID.replace("1.5", "1,5"),
        GRID.replace("xllcorner 146", "xllcenter 146.25").replace("corner -37", "centre -36.75"),
        GRID.replace("cellsize 0.5", "dx 0.5\ndy 5e-1"),
        GRID.replace("ncols 3\nnrows 2", "nrows 2\nncols 3"),
        GRID.replace("-9999\n-4", "-9999 -4").replace(" 60", "\n6.0E+01"),
        GRID.replace("-9999", "nan"),
        GRID.replace("-9999", "-3.4028234663852885981e+38"),
        GRID.replace("NODATA_value -9999\n", "").replace("-9999", "NaN"),
        GRID + "Notes on 12 months of generated data\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void anAsciiGridIsTheSameHoweverItIsSpelt(String text) throws IOException {
    assertIsTheGrid(read(text));
  }

  @Test
  void anAsciiGridMayBeUtf16AndHaveAnyExtension() throws IOException {
    assertIsTheGrid(read("it.dat", GRID.getBytes(UTF_16)));
  }

  @ParameterizedTest
  @CsvSource({
    "' 60', '', 5 of the 3 by 2",
    "' 60', ' 60 7', line 8",
    "' 60', ' 6O', 6O",
    "' 60', ' 1,234', '1,234'",
    "cellsize 0.5, cellsize 0, cellsize 0",
    "cellsize 0.5, size 0.5, cellsize",
    "ncols 3, ncols 2.5, ncols 2.5",
    "ncols 3, ncols 90000, 90000 by 2",
    "nrows 2, nrows 2 nrows 3, nrows twice",
    "xllcorner 146, xllcorner 146 xllcenter 146, xllcenter"
  })
  void aFaultyAsciiGridIsRefusedByName(String sound, String faulty, String named) {
    assertThatThrownBy(() -> read(GRID.replace(sound, faulty)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("it.asc", named);
  }

  @Test
  void anAsciiGridPastTheLimitIsRefusedByItsHeader() {
    String wide = GRID.replace("ncols 3", "ncols 100001");

    assertThat(catchThrowableOfType(Refusal.class, () -> read(wide)).code())
        .isEqualTo(ErrorCode.TOO_LARGE);
  }

  @Test
  void aSystemIsAskedForButNeverGuessedOrContradicted() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.asc"), GRID);
    Path placed = Files.writeString(folder.resolve("it.asc"), GRID);
    RasterOptions named = new RasterOptions(null, "EPSG:4283");

    assertThatThrownBy(() -> read(bare, RasterOptions.NONE))
        .satisfies(RasterImportTest::asksForSystem);
    assertThat(Crs.label(read(bare, named).layout().crs())).isEqualTo("EPSG:4283");
    assertThatThrownBy(() -> read(placed, named)).hasMessageContainingAll("4326", "4283");
  }

  @ParameterizedTest
  @CsvSource({
    "Projection GEOGRAPHIC|Datum NAD83|Zunits NO|Units DD, EPSG:4269,",
    "Projection UTM|Zone 15|Datum NAD83|Zunits FEET|Units METERS, EPSG:26915, FOOT",
    "Projection UTM|Zone -36|Datum WGS84|Zunits 3.280833333, EPSG:32736, US_SURVEY_FOOT",
    "Projection UTM|Zone 55|Datum GDA94|Xshift 0.0|Yshift 10000000.0|Parameters, EPSG:28355,"
  })
  void arcInfosKeywordsNameASystem(String lines, String crs, HeightUnit unit) throws IOException {
    Files.writeString(folder.resolve("it.prj"), lines.replace("|", "\r\n"));

    Grid grid = read(GRID);

    assertThat(Crs.label(grid.layout().crs())).isEqualTo(crs);
    assertThat(grid.heightUnit().orElse(null)).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource({
    "Projection STATEPLANE|Fipszone 4203|Datum NAD83|Units FEET",
    "Projection UTM|Zone 15|Datum NAD83|Units FEET",
    "Projection UTM|Zone 15|Spheroid CLARKE1866",
    "'PROJCS[\"a\",GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
        + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]],PROJECTION[\"Behrmann\"],"
        + "PARAMETER[\"Standard_Parallel_1\",30],UNIT[\"Meter\",1]]'"
  })
  void aSystemThatWouldBeMisreadIsRefused(String lines) throws IOException {
    Files.writeString(folder.resolve("it.prj"), lines.replace("|", "\n"));

    assertThatThrownBy(() -> read(GRID))
        .hasMessageContaining("it.asc")
        .satisfies(RasterImportTest::asksForSystem);
  }

  private static void asksForSystem(Throwable refusal) {
    assertThat(Refusal.behind(refusal).flatMap(Refusal::command).orElseThrow()).contains("--crs");
  }

  private static byte[] srtm(int height) {
    ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
    while (tile.hasRemaining()) {
      tile.putShort((short) height);
    }
    return tile.array();
  }

  @Test
  void aFolderOfSrtmTilesZippedOrNotIsOneRaster() throws IOException {
    Path tiles = Files.createDirectory(folder.resolve("tiles"));
    // Its first two bytes are gzip's mark.
    Files.write(tiles.resolve("N00W001.hgt"), srtm(8075));
    Files.write(
        tiles.resolve("N00E000.SRTMGL3.hgt.zip"), Formats.zip(Map.of("N00E000.hgt", srtm(-5))));
    Files.writeString(tiles.resolve("readme.txt"), "Generated.");

    Grid grid = read(tiles, RasterOptions.NONE);

    assertThat(grid.layout().columns()).isEqualTo(2401);
    assertThat(grid.layout().bounds().centre().x).isBetween(-1e-9, 1e-9);
    assertThat(grid.valueAt(600, 0)).isEqualTo(8075);
    assertThat(grid.valueAt(600, 2400)).isEqualTo(-5);
  }

  @Test
  void anSrtmTileThatIsRenamedOrCutShortIsRefused() {
    assertThatThrownBy(() -> read("heights.hgt", srtm(1))).hasMessageContaining("heights.hgt");
    assertThatThrownBy(() -> read("N95E000.hgt", srtm(1))).hasMessageContaining("N95E000.hgt");
    assertThatThrownBy(() -> read("N00E000.hgt", new byte[1000])).hasMessageContaining("1000");
  }

  private static byte[] zipped(String path, String grid) {
    return Formats.zip(
        Map.of(path + ".asc", grid.getBytes(UTF_8), path + ".prj", CrsText.WGS84.getBytes(UTF_8)));
  }

  @Test
  void aZipOfZipsOfTilesIsOneRaster() throws IOException {
    byte[] east = zipped("a", GRID.replace("146", "147.5").replace("1.5", "7"));

    Grid grid = read("all.zip", Formats.zip(Map.of("w.zip", zipped("a", GRID), "e/e.zip", east)));

    assertThat(new double[] {grid.valueAt(0, 0), grid.valueAt(0, 3)}).containsExactly(1.5, 7);
  }

  @Test
  void aMembersNameIsNeverAPath() throws IOException {
    assertIsTheGrid(read("it.zip", zipped("../../out", GRID)));
    assertThat(folder.resolve("out.asc")).doesNotExist();
  }

  @Test
  void anArchiveThatIsDamagedEmptyOrTooDeepIsRefused() {
    byte[] sound = zipped("a", GRID);
    byte[] deep = sound;
    for (int i = 0; i < 3; i++) {
      deep = Formats.zip(Map.of("inner.zip", deep));
    }
    byte[] tooDeep = deep;

    assertThatThrownBy(() -> read("cut.zip", Arrays.copyOf(sound, 60)))
        .hasMessageContaining("cut.zip");
    assertThatThrownBy(() -> read("none.zip", Formats.zip(Map.of("a.pdf", sound))))
        .hasMessageContaining("none.zip");
    assertThat(catchThrowableOfType(Refusal.class, () -> read("deep.zip", tooDeep)).code())
        .isEqualTo(ErrorCode.TOO_LARGE);
  }

  @Test
  void aCellAcross180DegreesIsAtBothEndsOfAGlobalGrid() throws IOException {
    Grid grid = read("ncols 4 nrows 1 xllcenter 0 yllcenter 0 cellsize 90 0 90 180 270");

    assertThat(grid.layout().west()).isEqualTo(-225);
    assertThat(cells(grid)).containsExactly(180, 270, 0, 90, 180);
  }
}
