package org.spate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;

/** The packaged jar, started in an empty folder. */
class ServeIT {
  @TempDir Path folder;
  @TempDir Path logs;

  @Test
  void unpacksTheDemoAnswersItsRequestAndFollowsChanges() throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target/spate.jar").toAbsolutePath().toString(),
                "serve",
                "--port",
                "0")
            .directory(folder.toFile())
            .redirectError(logs.resolve("err").toFile());
    command.environment().keySet().removeIf(name -> name.matches("SPATE_.*|.*JAVA.*_OPTIONS"));
    Process server = command.start();
    try {
      URI wps =
          server
              .inputReader(UTF_8)
              .lines()
              .filter(line -> line.endsWith("/geoserver/wps"))
              .map(line -> URI.create(line.substring(line.indexOf("http"))))
              .findFirst()
              .orElseThrow();
      SimpleFeature gully = example(wps);
      double byHandM3s =
          0.0137
              * Math.pow(number(gully, "area_km2"), 0.69)
              * Math.pow(number(gully, "map_mm"), 0.9)
              * Math.pow(number(gully, "slope"), 0.2);
      assertThat(number(gully, "Q100")).isCloseTo(byHandM3s, withinPercentage(1e-9));
      assertThat(gully.getAttribute("warnings").toString())
          .contains("demo_data", "demo_dem", "demo_rainfall");

      Ran.piped(folder.resolve("geoserver-data"), "data", "remove", "demo_rainfall");
      assertThat(example(wps).getAttribute("error").toString()).contains("map_mm");
    } finally {
      server.destroy();
      server.waitFor();
    }
    assertThat(Files.readAllLines(logs.resolve("err")))
        .satisfiesExactly(
            line -> assertThat(line).contains("Unpacking the demo"),
            line -> assertThat(line).contains("POST /geoserver/wps spate:Regression 200"),
            line -> assertThat(line).contains("POST /geoserver/wps spate:Regression 200"));
  }

  private SimpleFeature example(URI wps) throws Exception {
    Path body = folder.resolve("geoserver-data/examples/execute.xml");
    HttpRequest request =
        HttpRequest.newBuilder(wps).POST(HttpRequest.BodyPublishers.ofFile(body)).build();
    String answer =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
    return DataUtilities.first(FeatureReader.read(answer, "The answer", ReadLimits.NONE));
  }

  private static double number(SimpleFeature feature, String attribute) {
    return ((Number) feature.getAttribute(attribute)).doubleValue();
  }
}
