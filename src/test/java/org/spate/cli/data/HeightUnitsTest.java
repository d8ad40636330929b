package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.cli.Ran;
import org.spate.format.geotiff.GeoTiffExport;
import org.spate.geo.Crs;
import org.spate.geo.HeightUnit;
import org.spate.process.Call;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;

/** A plane of 1000 units at its middle, that rises eastward by one unit in each cell of ten. */
class HeightUnitsTest {
  private static final String UTM = "EPSG:26915";
  private static final String FEET_GRID = "EPSG:2277";

  @TempDir Path folder;

  private record Plane(GridLayout layout, double scale) implements Grid {
    @Override
    public void read(int row, int column, int length, double[] into, int offset) {
      for (int i = 0; i < length; i++) {
        into[offset + i] = scale * (1000 + (layout.toMap(row, column + i + 0.5).x - 500_000) / 10);
      }
    }
  }

  private Path write(
      String name, String crs, int west, int columns, GeoTiffExport.Meaning meaning, double scale)
      throws IOException {
    GridLayout layout = new GridLayout(Crs.decode(crs), west, 4_000_200, 10, 10, columns, 40);
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    GeoTiffExport.write(new Plane(layout, scale), GeoTiffExport.Cells.FINE_MEASURES, meaning, file);
    return file;
  }

  private Path dem(String crs, double scale, HeightUnit band, HeightUnit system)
      throws IOException {
    GeoTiffExport.Meaning meaning =
        new GeoTiffExport.Meaning(scale, 0, Optional.ofNullable(band), Optional.ofNullable(system));
    return write("ground.tif", crs, 499_800, 40, meaning, 1);
  }

  private Ran spate(String input, Object... words) throws IOException {
    return Ran.of(Files.createDirectories(folder.resolve("data")), false, input, words);
  }

  private Ran run(String process, String crs, String... inputs) throws IOException {
    String square =
        "POLYGON ((499900 3999900, 500100 3999900, 500100 4000100, 499900 4000100, 499900 3999900))";
    Stream<String> words = Stream.of("run", process, "-", "crs=" + crs);
    return spate(square, Stream.concat(words, Arrays.stream(inputs)).toArray());
  }

  private SimpleFeature measured(String crs, String... inputs) throws IOException {
    return run("Descriptors", crs, inputs).features().get(0);
  }

  private static void assertHeight(SimpleFeature result, String attribute, double expectedM) {
    assertThat(((Number) result.getAttribute(attribute)).doubleValue())
        .isCloseTo(expectedM, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"FOOT, 304.8", "US_SURVEY_FOOT, 304.8006096", "CENTIMETRE, 10", "METRE, 1000"})
  void aFileAndAServedLayerGiveMetres(HeightUnit unit, double expectedM) throws IOException {
    Path file = dem(UTM, 1, unit, null);
    SimpleFeature named = measured(UTM, "dem=" + file);
    spate("", "data", "add", "dem", file);

    assertHeight(named, "elev_m", expectedM);
    assertHeight(measured(UTM), "elev_m", expectedM);
    // The grid's scale factor is 0.9996 on its central meridian.
    assertHeight(named, "slope", expectedM / 10_000 * 0.9996);
    assertThat(Call.text(named, "sources").contains(unit.plural()))
        .isEqualTo(unit != HeightUnit.METRE);
  }

  /** Release 0.1.0 stored an exact copy with no setting for its unit, and so does this one. */
  @Test
  void theUnitIsReadFromTheStoredFileAlone() throws IOException {
    Path file = dem(UTM, 1, HeightUnit.FOOT, null);
    spate("", "data", "add", "dem", file);

    assertThat(folder.resolve("data/data/spate/ground.tif")).hasSameBinaryContentAs(file);
    assertThat(folder.resolve("data/spate/layers/ground.properties")).hasContent("role=dem");
    assertHeight(measured(UTM), "elev_m", 304.8);
  }

  @Test
  void feetThatAScaleHasConvertedAreNotConvertedAgain() throws IOException {
    spate("", "data", "add", "dem", dem(UTM, 1, HeightUnit.FOOT, null), "--scale", "0.3048");

    assertHeight(measured(UTM), "elev_m", 304.8);
    assertHeight(measured(UTM, "dem=" + dem(UTM, 0.3048, HeightUnit.FOOT, null)), "elev_m", 304.8);
  }

  @Test
  void aRasterThatIsNoDemKeepsItsNumbers() throws IOException {
    Path file = dem(UTM, 1, HeightUnit.FOOT, null);

    assertHeight(measured(UTM, "rainfall=" + file), "map_mm", 1000);
    assertHeight(run("ZonalStatistics", UTM, "layer=" + file).features().get(0), "mean", 1000);
  }

  @Test
  void aFileThatContradictsItselfNeedsAScale() throws IOException {
    Path file = dem(UTM, 1, HeightUnit.METRE, HeightUnit.FOOT);

    assertThat(spate("", "data", "add", "dem", file).err()).contains("ground.tif", "--scale");
    Ran named = run("Descriptors", UTM, "dem=" + file);
    assertThat(named.err() + named.out()).contains("ground.tif", "--scale");
    spate("", "data", "add", "dem", file, "--scale", "1");
    assertHeight(measured(UTM), "elev_m", 1000);
  }

  @Test
  void aGridInFeetWithNoUnitOfHeightWarnsUntilAScaleIsGiven() throws IOException {
    Path file = dem(FEET_GRID, 1, null, null);
    Ran added = spate("", "data", "add", "dem", file);

    assertThat(added.out() + added.err()).contains("--scale 0.3048");
    assertThat(Call.text(measured(FEET_GRID), "warnings")).contains("height_unit_assumed");
    spate("", "data", "add", "dem", file, "--replace", "--scale", "1");
    assertThat(Call.text(measured(FEET_GRID), "warnings")).doesNotContain("height_unit_assumed");
  }

  @Test
  void eachTileIsConvertedFromItsOwnUnit() throws IOException {
    write(
        "tiles/a.tif", UTM, 499_800, 20, GeoTiffExport.Meaning.in(Optional.of(HeightUnit.FOOT)), 1);
    write(
        "tiles/b.tif",
        UTM,
        500_000,
        20,
        GeoTiffExport.Meaning.in(Optional.of(HeightUnit.METRE)),
        0.3048);
    spate("", "data", "add", "dem", folder.resolve("tiles"));

    assertHeight(measured(UTM), "elev_m", 304.8);
  }

  @ParameterizedTest
  @CsvSource({
    "ft, FOOT",
    "Feet, FOOT",
    "international foot, FOOT",
    "feet above sea level, FOOT",
    "ft (NAVD88), FOOT",
    "ftUS, US_SURVEY_FOOT",
    "Foot_US, US_SURVEY_FOOT",
    "us-ft, US_SURVEY_FOOT",
    "U.S. survey feet, US_SURVEY_FOOT",
    "Meters, METRE",
    "m AHD, METRE",
    "mm/year,",
    "ft3/s,",
    "'',"
  })
  void aUnitHasManySpellings(String spelling, HeightUnit unit) {
    assertThat(HeightUnit.named(spelling).orElse(null)).isEqualTo(unit);
  }
}
