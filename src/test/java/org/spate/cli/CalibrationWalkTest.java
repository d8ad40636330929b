package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Reference;

/** The manual's own commands, from annual maxima to a served table, on 38 South African gauges. */
class CalibrationWalkTest {
  private static final double TOLERANCE = 1e-4;
  private static final List<Integer> PERIODS = List.of(2, 5, 10, 20, 50, 100, 200);

  @TempDir Path folder;

  @BeforeEach
  void writeTheUsersFiles() throws IOException {
    Files.createDirectory(folder.resolve("data"));
    Files.writeString(folder.resolve("maxima.csv"), Reference.text("za/annual_maxima.csv"));
    Set<String> gauged =
        Reference.rows("za/annual_maxima.csv").stream()
            .map(row -> row.get("gauge"))
            .collect(Collectors.toSet());
    List<String> lines =
        Reference.text("za/gauged_catchments.csv")
            .replace("map_mean_mm", "map_mm")
            .replace("slope_1085", "s1085")
            .lines()
            .filter(
                line ->
                    line.startsWith("gauge,")
                        || gauged.contains(line.substring(0, line.indexOf(','))))
            .toList();
    Files.write(folder.resolve("gauges.csv"), lines);
    Files.write(folder.resolve("site.csv"), lines.subList(0, 2));
  }

  private static List<String> manualsCommands() throws IOException {
    String page = Files.readString(Path.of("docs", "methods", "calibration.md"));
    return page.substring(page.indexOf("## From annual maxima"))
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("./spate "))
        .toList();
  }

  /** Runs a command with its files in the test's folder, and gives what it prints. */
  private String run(String command) {
    String[] words = command.substring("./spate ".length()).split(" ");
    for (int i = 0; i < words.length; i++) {
      int name = words[i].indexOf('@') + 1;
      if (words[i].matches(".*\\.(csv|json|geojson)")) {
        words[i] = words[i].substring(0, name) + folder.resolve(words[i].substring(name));
      }
    }
    Ran ran = Ran.piped(folder.resolve("data"), (Object[]) words);
    assertThat(ran.status()).as(ran.err()).isZero();
    return ran.out();
  }

  @Test
  void theWalkEndsInThePeersRationalTable() throws IOException {
    String printed = "";
    for (String command : manualsCommands()) {
      printed = run(command);
    }
    JsonNode site = new ObjectMapper().readTree(printed).at("/features/0/properties");
    assertThat(site.get("gauge").asText()).isEqualTo("A2H006");
    assertRelative("sf_c10", site.get("sf_c10").numberValue(), 0.118527, TOLERANCE);
    assertRelative("Q10", site.get("Q10").numberValue(), 200.592, TOLERANCE);
    assertRelative("Q100", site.get("Q100").numberValue(), 479.946, TOLERANCE);

    List<Map<String, String>> expected = Reference.rows("za/expected_fit_prm.csv");
    JsonNode rational =
        new ObjectMapper().readTree(folder.resolve("za-prm.json").toFile()).at("/regions/0");
    checkFactor(rational, "c10", expected.get(0));
    assertThat(rational.findValue("Q100.loo_fse").asDouble()).isGreaterThan(2);
    String index =
        run(
            "./spate run Calibrate floods.geojson form=index fit=ols predictors=area_km2,map_mm,coast_deg");
    checkFactor(new ObjectMapper().readTree(index).at("/regions/0"), "maf", expected.get(1));
    assertThat(rational.at("/equations/maf/coefficients"))
        .isEqualTo(new ObjectMapper().readTree(index).findValue("coefficients"));
  }

  @Test
  void theSameGaugesGiveThePeersQuantileTable() throws IOException {
    run(manualsCommands().get(0));
    run(
        "./spate run Calibrate floods.geojson fit=ols predictors=area_km2,map_mm,s1085 -o qrt.json");
    JsonNode equations =
        new ObjectMapper().readTree(folder.resolve("qrt.json").toFile()).at("/regions/0/equations");
    List<Map<String, String>> expected = Reference.rows("za/expected_fit_qrt.csv");
    assertThat(expected).hasSize(PERIODS.size());
    for (Map<String, String> row : expected) {
      JsonNode equation = equations.get("Q" + row.get("t"));
      checkFit(equation, row, List.of("ln_k", "alpha_area", "beta_map", "gamma_slope"));
      assertRelative(
          "left-out error",
          Math.log(equation.at("/diagnostics/loo_fse").asDouble()),
          number(row, "loo_rmse_ln"),
          TOLERANCE);
    }
    JsonNode site =
        new ObjectMapper().readTree(run("./spate run SouthAfricaQrt site.csv equations=@qrt.json"));
    double byHand =
        Math.exp(-13.8463)
            * Math.pow(1032.281, 0.8706156)
            * Math.pow(683, 2.613171)
            * Math.pow(0.004322449, 0.5731591);
    assertRelative("Q100", site.at("/features/0/properties/Q100").numberValue(), byHand, TOLERANCE);
  }

  private static void checkFactor(JsonNode region, String name, Map<String, String> row) {
    checkFit(
        region.at("/equations/" + name), row, List.of("d_const", "a_area", "b_map", "c_coast"));
    for (int i = 0; i < PERIODS.size(); i++) {
      assertRelative(
          "growth",
          region.at("/growth/" + i + "/factor").numberValue(),
          number(row, "gf" + PERIODS.get(i)),
          TOLERANCE);
    }
  }

  /** The reference is in natural logarithms, which changes the constant and the error alone. */
  private static void checkFit(JsonNode equation, Map<String, String> row, List<String> columns) {
    for (int i = 0; i < columns.size(); i++) {
      double coefficient =
          equation.at("/coefficients/" + i).asDouble() * (i == 0 ? Math.log(10) : 1);
      assertRelative(columns.get(i), coefficient, number(row, columns.get(i)), TOLERANCE);
    }
    assertRelative(
        "se",
        equation.at("/diagnostics/see").asDouble() * Math.log(10),
        number(row, "se_ln"),
        TOLERANCE);
    assertRelative(
        "r2", equation.at("/diagnostics/r2").numberValue(), number(row, "r2"), TOLERANCE);
  }
}
