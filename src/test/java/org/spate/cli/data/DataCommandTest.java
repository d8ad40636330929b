package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Needs;
import org.spate.cli.Ran;
import org.spate.datadir.Samples;

/** What {@code data add} says about a file, and what it refuses. */
class DataCommandTest {
  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void writeFiles() throws IOException {
    root = folder.resolve("new/data");
    Files.copy(Samples.raster(), folder.resolve("grid.tif"));
    write("zones.geojson", Samples.REGIONS);
    write("zones.csv", Samples.EQUATIONS);
    write("two.geojson", Samples.REGIONS.replace("{\"zone\"", "{\"code\": 1, \"zone\""));
    write("unnamed.geojson", Samples.REGIONS.replace("\"east\"", "null"));
    write(
        "metres.geojson",
        Samples.REGIONS.replace("146", "446000").replace("-37", "5900000").replace(".", ""));
    write("line.geojson", Samples.REGIONS.replace("Polygon", "MultiLineString"));
    write("point.geojson", "{\"type\": \"Point\", \"coordinates\": [146, -37]}");
    write("bad.csv", "region,T,K,map_mm\nwest,10,two,1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rainfal grid.tif                        | Did you mean rainfall?
          rain grid.tif                           | Did you mean rainfall?
          ../x grid.tif                           | is not a role
          dem absent.tif                          | absent.tif
          dem zones.csv                           | is not a GeoTIFF
          dem grid.tif --name ../up               | cannot be a layer's name
          dem grid.tif --name styles              | reserved
          dem grid.tif --scale 0                  | cannot be 0
          dem grid.tif --scale 0,1                | '0,1'
          dem grid.tif --id-field a               | only for features
          rainfall grid.tif --sample centroid     | only for the raster of one descriptor
          coast zones.geojson --nodata 0          | only for a raster
          coast point.geojson                     | needs a LineString or a Polygon
          regions line.geojson                    | needs a Polygon
          regions two.geojson                     | code, zone. Name one
          regions two.geojson --id-field zones    | no one attribute called 'zones'
          regions unnamed.geojson                 | feature 2: Its 'zone' is empty
          regions metres.geojson                  | with --crs
          regions zones.geojson --crs EPSG:28355  | EPSG:28355
          regions grid.tif                        | 'grid.tif'
          equations bad.csv                       | 'two'
          equations zones.csv --name AU-qrt       | built-in
          """)
  void aRefusalNamesTheFaultAndCreatesNothing(String words, String message) {
    Ran ran = add(words);
    assertThat(ran.err()).contains(message).hasLineCount(1);
    assertThat(ran.status()).isEqualTo(2);
    assertThat(folder.resolve("new")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dem grid.tif                                | 8.33% of the cells hold -9999
          dem grid.tif                                | --replace --nodata -9999
          rainfall grid.tif --nodata -9999 --scale 10 | --scale S, such as 1.
          rainfall grid.tif --nodata -9999 --scale .01 | 25.4 for inches
          qsa grid.tif --nodata -9999                 | --scale S, such as 0.0001
          landcover grid.tif --nodata 8000            | --nodata -9999
          elevation grid.tif --nodata -9999           | 'elevation' is not a role
          regions zones.geojson                       | belong to no equation set yet
          """)
  void suspectDataGetsAWarningWithItsRemedy(String words, String warning) {
    Ran ran = add(words);
    assertThat(ran.err()).contains("warning: ", warning);
    assertThat(ran.status()).isZero();
  }

  @Test
  void saysWhatItFound() {
    Ran ran = add("rainfall grid.tif --nodata -9999 --scale 0.1");
    assertThat(ran.err()).isEmpty();
    assertThat(ran.out())
        .contains(
            "Added grid as rainfall",
            "EPSG:4326",
            "146 to 146.4, -37.3 to -37",
            "4 by 3, each 0.1 by 0.1 degrees",
            "800 to 800",
            "-9999 (8.33% of the cells)");
    assertThat(Ran.piped(root, "data", "list").out())
        .containsPattern("grid +rainfall +nodata=-9999 scale=0.1");
  }

  @Test
  void regionsAndEquationsOfOneNameFindEachOther() {
    assertThat(add("equations zones.csv").out()).contains("2: east, west", "10 years");
    Ran matching = add("regions zones.geojson");
    assertThat(matching.out()).contains("2, named by 'zone'").containsPattern("Equations +zones");
    assertThat(matching.err()).isEmpty();
    assertThat(add("regions two.geojson --name zones --id-field CODE --replace").err())
        .contains("have no equations: 1");
    assertThat(Ran.piped(root, "data", "remove", "zones", "--role", "regions").status()).isZero();
  }

  @Test
  void aMapMayMarkTheTerritoryOfATableWithNoRegions() throws IOException {
    write("flat.csv", "T,K\n10,1\n");
    add("equations flat.csv --name zones");
    assertThat(add("regions zones.geojson"))
        .extracting(Ran::status, Ran::err)
        .containsExactly(0, "");
  }

  @Test
  void aNameThatAnEquationUsesIsARole() throws IOException {
    write("own.csv", "T,K,dam\n10,1,1\n");
    assertThat(add("dam grid.tif --nodata -9999").status()).isEqualTo(2);
    add("equations own.csv");
    assertThat(add("dam grid.tif --nodata -9999"))
        .extracting(Ran::status, Ran::err)
        .containsExactly(0, "");
  }

  @Test
  void projectedFeaturesWithNoLabelTakeTheGivenSystem() {
    assertThat(add("coast metres.geojson --crs EPSG:3857").out()).contains("EPSG:3857");
  }

  @Test
  void theDefaultNameIsTheStemMadeSafe() throws IOException {
    Path file = Files.copy(Samples.raster(), folder.resolve("-My DEM (v1.2).tif"));
    assertThat(Ran.piped(root, "data", "add", "dem", file).out()).startsWith("Added My_DEM_v1_2 ");
  }

  @ParameterizedTest
  @CsvSource({
    "rainfall, terrain/rasters/za-capetown-rain.tif, --nodata 0",
    "dem, terrain/rasters/za-swellendam-dem.tif, --nodata 0",
    "dem, terrain/rasters/za-capetown-dem.tif,",
    "dem, terrain/rasters/gb-eden-dem.tif,",
    "dem, terrain/rasters/au-hunter-dem.tif,",
    "rainfall, terrain/rasters/au-rain.tif,",
    "landcover, terrain/rasters/us-zion-landcover.tif,",
    "rainfall, za/map_mm.tif,",
    "coast, za/coast.geojson,",
    "regions, za/clusters.geojson,"
  })
  void publishedFilesAreWarnedOfOnlyWhereTheyShouldBe(String role, String file, String remedy) {
    Ran ran = Ran.piped(root, "data", "add", role, Needs.sharedData(file));
    assertThat(ran.status()).as(ran.err()).isZero();
    if (remedy == null) {
      assertThat(ran.err()).isEmpty();
    } else {
      assertThat(ran.err()).contains(remedy).hasLineCount(1);
    }
  }

  @Test
  void aFewZerosInARangeThatCrossesZeroAreNotTakenForNoData() {
    Ran ran =
        Ran.piped(
            root, "data", "add", "rainfall", Needs.sharedData("terrain/rasters/gb-eden-dem.tif"));
    assertThat(ran.err()).contains("do not suit the role").doesNotContain("--nodata 0");
  }

  @ParameterizedTest
  @CsvSource({
    "405214_ifds.csv, 37.1625",
    "ARR87_IFDs.csv, not stated",
    "depths_-33.8774_151.093_all_design.csv, to 2000 years",
    "intensities_-33.8774_151.093_ifds.csv, intensities in mm/h"
  })
  void addingDesignRainfallSaysWhatItHolds(String file, String fact) {
    assertThat(Ran.piped(root, "data", "add", "ifd", Needs.sharedData("au/ifd/" + file)).out())
        .contains(fact);
  }

  /** The second word names a file of this test. */
  private Ran add(String text) {
    List<Object> words = new ArrayList<>(List.of(("data add " + text).split(" ", -1)));
    words.set(3, folder.resolve(words.get(3).toString()));
    return Ran.piped(root, words.toArray());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
