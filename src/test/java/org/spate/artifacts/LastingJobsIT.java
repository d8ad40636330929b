package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Await;
import org.spate.Jar;
import org.spate.Postgres;
import org.spate.server.OgcClient;

/** Packaged servers that are killed in the middle of a job, with more jobs waiting. */
class LastingJobsIT {
  private static final String CATCHMENTS = "area_km2\n25\n";

  @TempDir Path folder;

  /** Holds each download of the catchments, and with it the job that asked. */
  private HttpServer mock;

  private final List<HttpExchange> held = new CopyOnWriteArrayList<>();
  private final List<String> jobs = new ArrayList<>();

  @BeforeEach
  void startMock() throws IOException {
    mock = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    mock.createContext("/", held::add);
    mock.start();
  }

  @AfterEach
  void stopMock() {
    mock.stop(0);
  }

  private String origin() {
    return "http://127.0.0.1:" + mock.getAddress().getPort();
  }

  private Jar.Server serve(String name, String... options)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of("--workers", "1", "--allow-origin", origin()));
    all.addAll(List.of(options));
    return Jar.serve(folder, folder.resolve(name + ".log"), all.toArray(String[]::new));
  }

  /** Job n has Q10 = n * sqrt(25), so no result can stand in for another. */
  private void submit(int count, Object catchments, OgcClient... clients) {
    for (int i = 0; i < count; i++) {
      String equations = "T,K,area_km2\n10," + (jobs.size() + 1) + ",0.5";
      jobs.add(
          clients[i % clients.length].submit(
              "Regression",
              Map.of("inputs", Map.of("equations", equations, "catchments", catchments))));
    }
  }

  /** Each server has one worker, so each is left in the middle of one job. */
  private void occupy(OgcClient... clients) {
    submit(clients.length, Map.of("href", origin() + "/catchments"), clients);
    Await.until(held::size, asked -> asked == clients.length);
  }

  private void letJobsGoOn() {
    mock.removeContext("/");
    mock.createContext("/", LastingJobsIT::answer);
    held.forEach(LastingJobsIT::answer);
  }

  private static void answer(HttpExchange exchange) {
    try (exchange) {
      exchange.sendResponseHeaders(200, CATCHMENTS.length());
      exchange.getResponseBody().write(CATCHMENTS.getBytes(StandardCharsets.UTF_8));
    } catch (IOException askerWasKilled) {
      exchange.close();
    }
  }

  private void assertAllRight(OgcClient client) {
    for (int n = 1; n <= jobs.size(); n++) {
      JsonNode flood = client.results(jobs.get(n - 1)).json(200).at("/features/0/properties/Q10");
      assertThat(flood.asDouble()).isCloseTo(5.0 * n, withinPercentage(1e-9));
    }
  }

  @Test
  void killingOneOfTwoReplicasLosesNoneOf200Jobs(@TempDir Path database) throws Exception {
    try (Postgres postgres = new Postgres(database);
        Jar.Server doomed = serve("doomed", "--jobs", postgres.url());
        Jar.Server survivor = serve("survivor", "--jobs", postgres.url())) {
      OgcClient first = new OgcClient(doomed.address());
      OgcClient second = new OgcClient(survivor.address());
      submit(138, CATCHMENTS, first, second);
      occupy(first, second);
      submit(60, CATCHMENTS, first, second);
      assertThat(first.get("/metrics").text())
          .contains("spate_jobs_running 1.0", "spate_jobs_finished_total{state=\"successful\"}");

      doomed.close();
      letJobsGoOn();

      assertAllRight(second);
      assertThat(second.get("/metrics").text()).contains("spate_jobs_unfinished 0.0");
      assertThat(survivor.log()).content().contains("Jobs    PostgreSQL").doesNotContain("ssword");
    }
  }

  @Test
  void aRestartOnTheEmbeddedStoreLosesNoJob() throws Exception {
    try (Jar.Server killed = serve("killed")) {
      OgcClient client = new OgcClient(killed.address());
      submit(10, CATCHMENTS, client);
      occupy(client);
      submit(10, CATCHMENTS, client);
    }
    letJobsGoOn();
    try (Jar.Server restarted = serve("restarted")) {
      assertAllRight(new OgcClient(restarted.address()));
    }
  }
}
