package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A layer's credit goes wherever its numbers go. */
class CreditTest {
  private static final String CATCHMENTS = "geoserver-data/examples/catchments.geojson";
  private static final String RAIN =
      "credit: Layer 'rain': © Bureau / K = 2: x. Licence: CC BY 4.0.";

  @TempDir Path folder;

  @BeforeEach
  void serve() throws IOException {
    String rain = "geoserver-data/data/spate/demo_rainfall.tif";
    run(
        "",
        "data",
        "add",
        "rainfall",
        rain,
        "--name",
        "rain",
        "--credit",
        "© Bureau |\nK = 2: x",
        "--licence",
        "CC BY 4.0");
    run("", "data", "add", "rainfall", rain, "--name", "spare", "--credit", "Unused");
    Path table =
        Files.writeString(folder.resolve("own.csv"), "region,T,K,area_km2\nall,10,2,0.7\n");
    run("", "data", "add", "equations", table, "--credit", "The council");
  }

  @Test
  void onlyTheLayersThatWereUsedAreCreditedAndACreditIsNoWarning() {
    Ran measured = run("", "run", "Descriptors", CATCHMENTS, "rainfall=rain");
    assertThat(credits(measured)).containsExactly(RAIN + " (used for map_mm, map_cen_mm)");
    assertThat((String) measured.features().get(0).getAttribute("warnings"))
        .doesNotContain("credit");
    assertThat(credits(run("", "run", "Regression", CATCHMENTS, "equations=own")))
        .singleElement()
        .asString()
        .startsWith("credit: Layer 'own': The council.");
  }

  @Test
  void aCreditFollowsItsDescriptorDownAChainUntilThatIsMeasuredAgain() {
    Ran measured = run("", "run", "Descriptors", CATCHMENTS, "rainfall=rain");
    Ran floods = run(measured.out(), "run", "Regression", "-", "equations=own");
    assertThat(credits(floods)).hasSize(2).anyMatch(credit -> credit.startsWith(RAIN));
    assertThat(credits(run(floods.out(), "run", "Descriptors", "-", "rainfall=spare")))
        .singleElement()
        .asString()
        .startsWith("credit: Layer 'spare': Unused.");
  }

  private Ran run(String input, Object... words) {
    Ran ran = Ran.of(folder.resolve("data"), false, input, words);
    assertThat(ran.status()).as(ran.err()).isZero();
    return ran;
  }

  private static List<String> credits(Ran ran) {
    String sources = (String) ran.features().get(0).getAttribute("sources");
    return Stream.of(sources.split(" \\| ")).filter(entry -> entry.contains("credit: ")).toList();
  }
}
