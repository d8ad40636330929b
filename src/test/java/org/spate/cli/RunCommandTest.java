package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Version;
import org.spate.datadir.Samples;

class RunCommandTest {
  /** In the western region, and clear of the raster's odd cell. */
  private static final String CATCHMENT =
      """
      {"type": "Feature", "properties": {"name": "Río\\u001b[2J", "owner": 5}, "geometry": {"type": "Polygon",
       "coordinates": [[[146.01, -37.1], [146.1, -37.1], [146.1, -37.01], [146.01, -37.1]]]}}
      """;

  private static final String QRT_INPUTS =
      "name,area_km2,i12_mmh,sden,evap_mm,qsa,owner\nMean,325,4.77,1.36,1294,0.17,x\n";

  @TempDir Path folder;
  @TempDir Path empty;
  private Path catchment;
  private Path equations;

  @BeforeEach
  void writeFiles() throws IOException {
    catchment = Files.writeString(folder.resolve("c.geojson"), CATCHMENT);
    equations = Files.writeString(folder.resolve("e.csv"), Samples.EQUATIONS);
  }

  @Test
  void filesServeAsLayersWithNothingServed() throws IOException {
    Path regions = Files.writeString(folder.resolve("r.geojson"), Samples.REGIONS);
    Ran ran =
        Ran.piped(
            empty,
            "run",
            "Regression",
            catchment,
            "equations=" + equations,
            "regions=" + regions,
            "rainfall=" + Samples.raster());
    SimpleFeature result = ran.features().get(0);
    assertThat(((Number) result.getAttribute("Q10")).doubleValue())
        .isCloseTo(2 * 8000, within(1e-6));
    assertThat(result.getAttribute("region")).isEqualTo("west");
    assertThat(ran).extracting(Ran::status, Ran::err).containsExactly(0, "");
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void valuesMayBeGivenInSeveralWords() {
    Ran apart =
        Ran.piped(empty, "run", "SouthAfricaRmf", "values=area_km2=100", "values=rmf_region=K5");
    // Kovacs' equation for the region is 100 times the root of the area.
    assertThat(((Number) apart.features().get(0).getAttribute("rmf")).doubleValue())
        .isCloseTo(1000, within(1e-6));
  }

  @Test
  void aFileIsUsedOnlyWhereItIsNamed() {
    Ran ran =
        Ran.piped(
            empty,
            "run",
            "spate:Regression",
            catchment,
            "equations=@" + equations,
            "region=west",
            "dem=" + Samples.raster());
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.features().get(0).getAttribute("error").toString()).contains("map_mm");
    assertThat(ran.err()).contains("1 of 1 feature failed");
  }

  @Test
  void readsServedLayersAndTheStandardInput() {
    Ran ran =
        Ran.of(
            empty,
            false,
            CATCHMENT,
            "run",
            "ZonalStatistics",
            "-",
            "layer=rain",
            "--data-dir",
            Samples.versionOne());
    assertThat(((Number) ran.features().get(0).getAttribute("mean")).doubleValue())
        .isCloseTo(800, within(1e-9));
  }

  /** The floods are Rijal and Rahman's equations at their mean catchment, worked by hand. */
  @Test
  void aTerminalGetsATable() {
    Ran ran =
        Ran.of(empty, true, QRT_INPUTS + "Bad,-9999,4,1,1200,0.1,y\n", "run", "AustraliaQrt", "-");
    assertThat(ran.out())
        .containsPattern("name +Q2 +Q5 +Q10 +Q20 +Q50 +Q100\\RMean +56.4 +114 +159 +206 +219 +265")
        .containsPattern("Mean +325 +4.77 +1.36 +1294 +0.17")
        .containsSubsequence("Prediction limits", "Descriptors used", "Errors", "Bad:", "-9999")
        .doesNotContain("owner");
    assertThat(ran.status()).isEqualTo(1);
  }

  /** The floods are those of the Tsitsa, in the Drainage Manual's Application Guide. */
  @Test
  void aTableSaysWhoseEachRowIsAndWhatWasSkipped() {
    String catchments =
        "area_km2,lfp_km,s1085,sdf_basin,rmf_region,lon,lat\n"
            + "4318,179.5,0.0037,23,K6,28.4,-31\n4318,,,,K6,28.4,-31\n";
    assertThat(Ran.of(empty, true, catchments, "run", "Estimate", "-", "periods=100").out())
        .containsPattern(
            "#1, SouthAfricaSdf +4070\\R#1, SouthAfricaRmf +4800\\R#2, SouthAfricaRmf +4800")
        .containsSubsequence(
            "Methods skipped", "All:", "SouthAfricaQrt: ", "#2:", "SouthAfricaSdf: ")
        .containsOnlyOnce("MidgleyPitman: ");
  }

  @Test
  void aUsersTextCannotSteerTheTerminal() {
    assertThat(Ran.of(empty, true, "", "run", "Descriptors", catchment).out())
        .contains("Río [2J")
        .doesNotContain("\u001b");
  }

  @Test
  void theOutputFileIsWrittenWholeOrLeftAlone() throws IOException {
    Path out = Files.writeString(empty.resolve("out.csv"), "old");
    assertThat(
            Ran.of(empty, true, QRT_INPUTS, "run", "AustraliaQrt", "-", "level=7", "-o", out)
                .status())
        .isEqualTo(2);
    assertThat(out).hasContent("old");
    Ran ran = Ran.of(empty, true, QRT_INPUTS, "run", "AustraliaQrt", "-", "-o", out);
    assertThat(ran).extracting(Ran::status, Ran::out).containsExactly(0, "");
    assertThat(out).content().contains("Q100", "56.427887");
    assertThat(empty.toFile().list()).containsExactly("out.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run Regresion                           | 'Regression'
          run Regression equation=x               | has no such input
          run Regression                          | 'equations'
          run Regression equations=absent.csv     | There is no file 'absent.csv'
          run Regression level=.9 LEVEL=.8        | given twice
          run Estimate values=c10=1 values=c10=2  | c10
          run Descriptors absent.geojson          | There is no file 'absent.geojson'
          run Descriptors catchments=absent.gml   | There is no file 'absent.gml'
          run Descriptors src                     | is a folder
          run Descriptors -                       | The standard input is empty
          run Descriptors -o out.doc              | .geojson
          run Descriptors -o absent/out.csv       | folder that exists
          run Descriptors --data-dir absent       | There is no data directory
          serve --data-dir absent                 | There is no data directory
          serve --port eighty                     | 'eighty'
          data list --data-dir pom.xml            | is a file
          data remove absent                      | Nothing is served as 'absent'
          data                                    | subcommand
          proceses                                | processes
          """)
  void aMistakeIsExplainedWithStatusTwo(String words, String message) {
    Ran ran = Ran.piped(empty, (Object[]) words.split(" ", -1));
    assertThat(ran.err()).contains(message).doesNotContain("Exception", "\tat ");
    assertThat(ran).extracting(Ran::status, Ran::out).containsExactly(2, "");
  }

  @Test
  void describesItselfAndItsProcesses() {
    assertThat(Ran.piped(empty, "--version").out()).contains(Version.NUMBER);
    assertThat(Ran.piped(empty, "data", "add", "--help").out()).contains("--nodata", "--data-dir");
    assertThat(Ran.piped(empty, "processes").out())
        .contains("spate:Regression", "spate:Descriptors");
    assertThat(Ran.piped(empty, "processes", "regression").out())
        .containsPattern("equations +Required\\.")
        .contains("Default: false.");
  }
}
