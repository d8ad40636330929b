package org.spate.server.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Needs;
import org.spate.server.DemoServer;
import org.spate.server.OgcClient;

/** The server as the WPS client of QGIS meets it. */
class QgisClientTest {
  @RegisterExtension static final DemoServer SERVER = new DemoServer();

  @TempDir Path folder;

  @Test
  void itsExchangeEndsInALayerWithItsSystemAndFloods() throws IOException {
    String python = Needs.python("qgis.core, owslib");
    Path catchments = SERVER.dataDirectory().resolve("examples/catchments.geojson");
    WpsClient client = new WpsClient(SERVER.address());
    List<JsonNode> floods =
        client
            .execute("Estimate", Map.of("catchments", Files.readString(catchments)))
            .findValues("Q100");
    try (InputStream script = getClass().getResourceAsStream("qgis_wps_client.py")) {
      Files.copy(script, folder.resolve("client.py"));
    }

    JsonNode seen =
        OgcClient.JSON.readTree(
            Programs.run(
                folder,
                python,
                "client.py",
                client.serviceUrl(),
                catchments.toString(),
                "EPSG:4326",
                "EPSG:28355"));

    for (String crs : List.of("EPSG:4326", "EPSG:28355")) {
      JsonNode layer = seen.get(crs);
      assertThat(layer.get("crs").asText()).isEqualTo(crs);
      assertThat(layer.get("polygons").asInt()).isPositive().isEqualTo(floods.size());
      for (int i = 0; i < floods.size(); i++) {
        assertThat(layer.get("floods").get(i).asDouble())
            .isPositive()
            .isCloseTo(floods.get(i).asDouble(), withinPercentage(1e-3));
      }
    }
  }
}
