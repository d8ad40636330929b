package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spate.Manual;
import org.spate.Needs;
import org.spate.Slow;
import org.spate.country.australia.rorb.GeneratedArr;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.server.DemoServer;
import org.spate.server.wps.Programs;

/**
 * Runs the examples of each page in their order, on a fresh copy of the demo, whose files also
 * stand in for the reader's own. A command that would download, that never ends, or that needs a
 * country's real data is only parsed.
 */
@Slow
class ManualExamplesTest {
  @RegisterExtension static final DemoServer SERVER = new DemoServer();

  /** A fenced block, with the file that it is to be saved as; or an indented command. */
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(?ms)(?:Save\\s+this\\s+as\\s+`([^`]+)`:\\s+)?^```(\\w+)\\n(.*?)^```"
              + "|^ {4}(?:SPATE_[^\\n]*? )?((?:\\./spate|curl) [^\\n]*)");

  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  private static final Map<String, String> STAND_INS =
      Map.of(
          "my-dem.tif|srtm.tif|lidar.tif|lidar-tiles/?", "data/spate/demo_dem.tif",
          "my-rainfall.tif|rain.tif", "data/spate/demo_rainfall.tif",
          "catchments.geojson|sites.gml|zones.geojson", "examples/catchments.geojson",
          "outlets.geojson|culverts.geojson", "examples/outlets.geojson",
          "project.gpkg", "data/spate/demo_catchments.gpkg",
          "mine.csv|ours.csv|highveld.csv", "examples/equations.csv");

  /** The tests of each method run these steps on the reference data. */
  private static final Pattern REAL_DATA =
      Pattern.compile(
          "maxima|gauges|(Evaluate|Calibrate) floods|rural|sets/|ours\\.json|za-|site\\.csv|depths_|basins|add culverts|RSA_|coast\\.geo|SouthAfricaIndexFlood catch|catchment\\.xml");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    return Manual.pages().stream()
        .filter(page -> !examples(page).isEmpty())
        // EquationsTutorialTest runs this one.
        .filter(page -> !page.endsWith("own-equations.md"))
        .toList();
  }

  private static List<MatchResult> examples(Path page) {
    try {
      return EXAMPLE.matcher(Files.readString(page)).results().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesWork(Path page) throws IOException {
    FileUtils.copyDirectory(
        SERVER.dataDirectory().toFile(), data().toFile(), file -> !file.getName().equals("jobs"));
    for (MatchResult example : examples(page)) {
      String line = example.group(4);
      if (example.group(1) != null) {
        Files.writeString(folder.resolve(example.group(1)), example.group(3));
      } else if (line != null && line.startsWith("./spate")) {
        spate(line);
      } else if (line != null || example.group(2).equals("sh")) {
        Needs.program("curl");
        String answer =
            Programs.run(folder, "sh", "-ec", here(line == null ? example.group(3) : line));
        assertThat(answer)
            .as(example.group())
            .containsPattern("area_km2|\"href\"")
            .doesNotContain("Exception", "\"detail\"", "\"error\":\"");
      } else if (example.group(2).equals("python") && !page.endsWith("culverts-in-qgis.md")) {
        // The example for the console of QGIS is run by QgisProviderIT.
        place("catchments.geojson");
        Programs.run(folder, Needs.python("owslib"), "-c", here(example.group(3)));
      }
    }
  }

  private Path data() {
    return folder.resolve("geoserver-data");
  }

  private static String here(String example) {
    return example.replace("http://127.0.0.1:8080", SERVER.address());
  }

  private void spate(String line) throws IOException {
    if (line.contains("[") || line.contains("completion")) {
      // A synopsis, or something for the reader's shell.
      return;
    }
    String piped = "";
    for (String command : line.split(" \\| ", -1)) {
      List<String> words = new ArrayList<>();
      WORD.matcher(command)
          .results()
          .skip(1)
          .forEach(word -> words.add(word.group().replaceAll("^['\"]|['\"]$", "")));
      parse(words);
      if (words.contains("serve")
          || words.contains("fetch")
          || words.contains("--data-dir")
          || REAL_DATA.matcher(command).find()) {
        continue;
      }
      List<String> placed = new ArrayList<>();
      for (String word : words) {
        placed.add(inFolder(word));
      }
      Ran ran = Ran.of(data(), false, piped, placed.toArray());
      assertThat(ran.status()).as("%s said: %s", command, ran.err()).isZero();
      piped = ran.out();
    }
  }

  /** Its options, its process and its inputs must exist. */
  private static void parse(List<String> words) {
    Shell unused =
        new Shell(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            false,
            false,
            Map.of());
    SpateCommand.parser(unused, List.of())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(words.toArray(String[]::new));
    if (words.get(0).equals("run")) {
      ProcessDescription process = ProcessRegistry.standard().find(words.get(1));
      for (int i = 2; i < words.size(); i++) {
        String name = words.get(i).split("=", 2)[0];
        if (words.get(i - 1).equals("--save")) {
          process.output(name);
        } else if (words.get(i).matches("\\w+=.*")) {
          process.input(name);
        }
      }
    }
  }

  /** A word with any file in it moved to the test's folder, since the working one cannot change. */
  private String inFolder(String word) throws IOException {
    Matcher file =
        Pattern.compile("(\\w+=@?)?([a-zA-Z][\\w/-]*(?:\\.[a-z]+|/))(#\\w+)?").matcher(word);
    if (!file.matches()) {
      return word;
    }
    return Objects.toString(file.group(1), "")
        + place(file.group(2))
        + (file.group(3) == null ? "" : "#features");
  }

  private Path place(String name) throws IOException {
    Path file = folder.resolve(name);
    for (Map.Entry<String, String> standIn : STAND_INS.entrySet()) {
      if (name.matches(standIn.getKey()) && !Files.exists(file)) {
        Path source = data().resolve(standIn.getValue());
        Files.copy(
            source, name.endsWith("/") ? Files.createDirectory(file).resolve("tile.tif") : file);
      }
    }
    byte[] download = GeneratedArr.downloads().get(name);
    if (download != null) {
      Files.write(file, download);
    }
    if (name.equals("zones.geojson")) {
      Files.writeString(file, Files.readString(file).replace("\"name\"", "\"zone\""));
    }
    return file;
  }
}
