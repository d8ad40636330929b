package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Manual;
import org.spate.Slow;
import org.spate.server.wps.Programs;

/** The steps of the tutorial from gauge records to served equations, and the figures it quotes. */
@Slow
class EquationsTutorialTest {
  @TempDir Path folder;

  @Test
  void theStepsGiveWhatThePageSays() throws IOException {
    FileUtils.copyDirectory(
        new File("geoserver-data"), data().toFile(), file -> !file.getName().matches("jobs|cache"));
    String page = Files.readString(Manual.tutorial("own-equations.md"));
    Map<String, Ran> bySubject = new HashMap<>();
    for (String step : page.lines().filter(line -> line.startsWith("    ")).toList()) {
      String[] words = step.strip().split(" ", -1);
      if (words[0].equals("java")) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Programs.run(folder, java, Path.of(words[1]).toAbsolutePath().toString());
      } else {
        bySubject.put(words[2], spate(step));
      }
    }

    SimpleFeature errors = bySubject.get("Evaluate").features().get(0);
    SimpleFeature site = bySubject.get("Estimate").features().get(0);
    JsonNode q2 =
        new ObjectMapper()
            .readTree(folder.resolve("ours.json").toFile())
            .at("/regions/0/equations/Q2/coefficients");
    assertThat(page)
        .contains(
            String.format(
                Locale.ROOT, "`median_pct`, is %.0f%%", errors.getAttribute("median_pct")),
            String.format(
                Locale.ROOT, "exponents %.2f and %.2f", q2.get(1).asDouble(), q2.get(2).asDouble()),
            String.format(Locale.ROOT, "`%s` comes first", site.getAttribute("method")),
            String.format(Locale.ROOT, "Q100 = %.1f m³/s", site.getAttribute("Q100")));
    assertThat((String) site.getAttribute("warnings"))
        .containsPattern("demo_data: [^|]*\\(affects floods\\)");
    Path floods = folder.resolve("floods.geojson");
    Ran compared =
        Ran.of(
            data(),
            true,
            "",
            "run",
            "Evaluate",
            floods,
            "methods=ols,kriging",
            "periods=100",
            "predictors=area_km2");
    assertThat(compared.out()).as("the rows' names").contains(", ols", ", kriging");
    assertThat(spate("./spate data list").out()).contains("demo_dem").doesNotContain("ours");
  }

  private Path data() {
    return folder.resolve("geoserver-data");
  }

  /** Runs a command with its files in the test's folder. */
  private Ran spate(String command) {
    String[] words = command.strip().substring("./spate ".length()).split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      if (words[i].matches(".*\\.(csv|json|geojson)")) {
        int name = words[i].indexOf('@') + 1;
        words[i] = words[i].substring(0, name) + folder.resolve(words[i].substring(name));
      }
    }
    Ran ran = Ran.piped(data(), (Object[]) words);
    assertThat(ran.status()).as("%s said: %s", command, ran.err()).isZero();
    return ran;
  }
}
