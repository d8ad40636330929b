package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.LibreOffice;
import org.spate.datadir.UserFiles;
import org.spate.server.OgcClient;
import org.spate.server.Setup;
import org.spate.server.SpateServer;
import org.spate.server.wps.WpsClient;
import org.spate.table.SampleTables;

/** A table that LibreOffice saved as .xlsx gives what its CSV gives. */
class WorkbookTest {
  private static final Map<String, String> TABLES =
      Map.of(
          "catchments",
              "id,name,area_km2,lon,lat\n1,\"Creek, North\",25,146.125,-37.125\n2,b,1.234,146,-37\n",
          "equations", SampleTables.EQUATIONS,
          "peaks", SampleTables.PEAKS,
          "gauges", SampleTables.FEH_GAUGES,
          "ifd", SampleTables.IFD,
          "classes", SampleTables.CLASSES);

  @TempDir static Path folder;

  @BeforeAll
  static void saveWithLibreOffice() throws Exception {
    List<String> files = new ArrayList<>();
    for (Map.Entry<String, String> table : TABLES.entrySet()) {
      Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue());
      files.add(table.getKey() + ".csv");
    }
    files.add(Path.of(WorkbookTest.class.getResource("office.fods").toURI()).toString());
    LibreOffice.convert(folder, "xlsx", files);
  }

  private static Ran run(Object... words) {
    Ran ran = Ran.piped(folder, words);
    assertThat(ran.status()).as(ran.err()).isZero();
    return ran;
  }

  private static String floods(String ending, String mark) {
    String equations = "equations=" + mark + folder.resolve("equations" + ending);
    return run("run", "Regression", folder.resolve("catchments" + ending), equations).out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@"})
  void catchmentsAndEquations(String mark) {
    assertThat(floods(".xlsx", mark).replace(".xlsx", ".csv")).isEqualTo(floods(".csv", mark));
  }

  @Test
  void peaksWithDates() {
    assertThat(run("run", "FrequencyAnalysis", folder.resolve("peaks.xlsx")).out())
        .contains("1990-2000")
        .isEqualTo(run("run", "FrequencyAnalysis", folder.resolve("peaks.csv")).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"equations", "gauges", "ifd", "classes"})
  void aTableIsServed(String role, @TempDir Path data) throws IOException {
    Ran added =
        Ran.piped(data, "data", "add", role, folder.resolve(role + ".xlsx#" + role), "--name", "t");

    assertThat(added.status()).as(added.err()).isZero();
    assertThat(Files.readString(data.resolve("spate/tables/t.csv")).replaceAll(",+\n", "\n"))
        .isEqualTo(TABLES.get(role).replaceAll(",+\n", "\n"));
    Path whole = folder.resolve(role + ".xlsx");
    assertThat(Ran.piped(data, "data", "add", role, whole, "--name", "u").status()).isZero();
  }

  @Test
  void cellsMeanWhatTheyShow() {
    assertThat(UserFiles.text(folder.resolve("office.xlsx#Culverts")))
        .isEqualTo(
            """
            Culverts of the shire,,,,,

            id,surveyed,area_km2,sealed,twice,ratio
            00042,1974-05-16,1234.5678,12.5%,2469.1356,#DIV/0!
            007,1890-10-01T09:30,1.2340,100%,2.4680,true
            """);
  }

  @Test
  void severalSheetsAreNamedButNotThoseThatAreEmpty() {
    assertThatThrownBy(() -> UserFiles.features(folder.resolve("office.xlsx")))
        .hasMessageContainingAll("2 sheets: 'Culverts', 'Typed'.", "FILE#SHEET");
    assertThat(UserFiles.features(folder.resolve("office.xlsx#culverts")).size()).isEqualTo(2);
  }

  @Test
  void anAmbiguousNumberStoredAsTextIsRefused() {
    assertThatThrownBy(() -> UserFiles.text(folder.resolve("office.xlsx#Typed")))
        .hasMessageContainingAll("cell A2", "'1,234'", "ambiguous");
  }

  @Test
  void bothProtocolsTakeWorkbooks(@TempDir Path jobs) throws IOException {
    String catchments = base64("catchments.xlsx");
    String equations = base64("equations.xlsx");
    String input =
        "<Input><Identifier>%s</Identifier><Data><ComplexData encoding='base64'>%s</ComplexData></Data></Input>";
    String request =
        "<Execute><Identifier>spate:Regression</Identifier><DataInputs>%s%s</DataInputs>"
                .formatted(
                    input.formatted("catchments", catchments),
                    input.formatted("equations", equations))
            + "<ResponseForm><RawDataOutput mimeType='application/json'><Identifier>result</Identifier>"
            + "</RawDataOutput></ResponseForm></Execute>";
    Map<String, ?> inputs =
        Map.of(
            "catchments", Map.of("value", catchments, "encoding", "base64"),
            "equations", Map.of("value", equations, "encoding", "base64"));
    String flood = "/features/0/properties/Q10";

    try (SpateServer server = new Setup(jobs).start()) {
      String answer = new WpsClient(Setup.address(server)).post(request).body();
      assertThat(answer).startsWith("{");
      assertThat(
              List.of(
                  OgcClient.JSON.readTree(answer),
                  new OgcClient(server).features("Regression", inputs)))
          .allSatisfy(
              result -> assertThat(result.at(flood).asDouble()).isCloseTo(10, within(1e-9)));
    }
  }

  private static String base64(String file) throws IOException {
    return Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(file)));
  }
}
