package org.spate.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.spate.Needs;
import org.spate.Slow;
import org.spate.server.DemoServer;
import org.spate.server.OgcClient;
import org.spate.server.wps.Programs;

@Slow
class WebMapTest {
  @RegisterExtension static final DemoServer SERVER = new DemoServer();

  private final OgcClient client = new OgcClient(SERVER.address());

  @Test
  void anEngineerGetsFromAClickToAReportInChromium() throws IOException, URISyntaxException {
    browse("demo");
  }

  @Test
  void aPolygonFarFromAnyDemGetsFloodsAmongItsGaugesInChromium()
      throws IOException, URISyntaxException {
    browse("world");
  }

  @Test
  void theTutorialsPageShowsItsFloodInChromium() throws IOException, URISyntaxException {
    browse("tutorial");
  }

  /** The script makes the checks. Its screenshots are left in target/screenshots. */
  private void browse(String tour) throws IOException, URISyntaxException {
    Path packages = Path.of(".ci").toAbsolutePath();
    Needs.require(
        Files.exists(packages.resolve("node_modules/playwright-core")),
        "Playwright (npm install --prefix .ci)");

    Programs.run(
        Files.createDirectories(Path.of("target", "screenshots")),
        Needs.program("node"),
        Path.of(getClass().getResource("browser.mjs").toURI()).toString(),
        SERVER.address(),
        Needs.program("chromium"),
        packages.toString(),
        SERVER.dataDirectory().resolve("examples/outlets.geojson").toString(),
        tour);
  }

  /** The pixel of a place in a tile of zoom 14, by the formula of Web Mercator. */
  private Color pixel(String kind, double lon, double lat) throws IOException {
    int worldPixels = 256 << 14;
    int x = (int) (worldPixels * (lon + 180) / 360);
    int y =
        (int) (worldPixels * (0.5 - FastMath.asinh(Math.tan(Math.toRadians(lat))) / (2 * Math.PI)));
    byte[] png =
        client
            .get("/map/demo_dem/%s/14/%d/%d.png".formatted(kind, x / 256, y / 256))
            .response()
            .body();
    BufferedImage tile = ImageIO.read(new ByteArrayInputStream(png));
    return new Color(tile.getRGB(x % 256, y % 256), true);
  }

  @Test
  void aStreamIsDrawnWhereAnOutletSnapsToAndNothingOffTheData() throws IOException {
    JsonNode snapped =
        client
            .features("Delineate", Map.of("outlets", "POINT(146.6211 -36.90495)"))
            .at("/features/0/properties");
    double lon = snapped.get("out_lon").asDouble();
    double lat = snapped.get("out_lat").asDouble();

    assertThat(pixel("streams", lon, lat).getAlpha()).isEqualTo(255);
    assertThat(pixel("streams", lon + 0.002, lat + 0.002).getAlpha()).isZero();
    assertThat(pixel("hillshade", lon, lat).getAlpha()).isEqualTo(255);
    assertThat(pixel("hillshade", 10, 50).getAlpha()).isZero();
    assertThat(pixel("streams", 10, 50).getAlpha()).isZero();
  }

  @Test
  void whatDoesNotExistIsRefused() {
    assertThat(client.get("/map/absent/streams/1/0/0.png").detail(400)).contains("demo_dem");
    assertThat(client.get("/map/demo_dem/streams/1/2/0.png").detail(400)).contains("no tile");
    assertThat(client.get("/map/sets/absent").detail(400)).contains("absent", "norway");
    assertThat(client.get("/map/demo_dem/roads/1/0/0.png").detail(400))
        .contains("hillshade or streams");
    assertThat(List.of("absent.js", "..%2Fjobs%2Fschema.sql", "WebMap.class"))
        .allMatch(name -> client.get("/web/" + name).status() >= 400);
  }
}
