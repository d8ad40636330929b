package org.spate.server.wps;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spate.Slow;
import org.spate.report.ReportFormat;
import org.spate.report.ReportText;
import org.spate.server.DemoServer;
import org.spate.server.OgcClient;

/** Reports of the demo, over each interface. */
@Slow
class ServedReportTest {
  @RegisterExtension static final DemoServer SERVER = new DemoServer();

  private static final String OUTLET = "POINT(146.53260 -36.89517)";

  private static Map<String, Object> request(String input, ReportFormat format) {
    return Map.of(
        "inputs", Map.of(input, OUTLET),
        "outputs", Map.of("result", Map.of("format", Map.of("mediaType", format.mimeType()))));
  }

  @Test
  void anOutletsReportShowsItsCatchmentOverTheRelief() {
    String request =
        WpsClient.executeRequest(
            "spate:Estimate", Map.of("catchments", OUTLET), WpsClient.raw("text/html"));
    HttpResponse<String> page = new WpsClient(SERVER.address()).post(request);

    assertThat(page.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
    assertThat(page.body())
        .contains(
            ">Catchment</text>", ">Outlet</text>", ">Longest flow path</text>", "data:image/png");
    assertThat(ReportText.of(page.body()))
        .containsSubsequence(
            "Checked by",
            "Demo data: not for design",
            "Design floods",
            "Methods that did not apply",
            "AustraliaPrm");
  }

  @Test
  void aReportIsWholeWithTheTraceOff() {
    String request =
        WpsClient.executeRequest(
            "spate:Estimate",
            Map.of("catchments", OUTLET, "trace", "false"),
            WpsClient.raw("text/html"));

    assertThat(new WpsClient(SERVER.address()).post(request).body())
        .contains("90% limits", "AustraliaPrm");
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void aJobGivesEachFormat(ReportFormat format) {
    OgcClient client = new OgcClient(SERVER.address());
    OgcClient.Reply report =
        client.results(client.submit("spate:Estimate", request("catchments", format)));

    assertThat(report.header("Content-Type")).startsWith(format.mimeType());
    assertThat(report.header("Content-Disposition")).endsWith("." + format.extension() + "\"");
    assertThat(report.text()).startsWith(format.isBinary() ? "PK" : "<!DOCTYPE html>");
  }

  @Test
  void onlyTheOutputOfFloodsHasOne() {
    OgcClient client = new OgcClient(SERVER.address());
    JsonNode estimate = client.get("/ogcapi/processes/spate:Estimate").json(200);

    assertThat(estimate.get("outputs").toString())
        .contains("text/html", "wordprocessingml", "spreadsheetml");
    assertThat(estimate.get("inputs").toString()).doesNotContain("text/html", "openxmlformats");
    assertThat(client.get("/ogcapi/processes/spate:Delineate").json(200).get("outputs").toString())
        .doesNotContain("text/html", "openxmlformats");
    assertThat(client.execute("spate:Delineate", request("outlets", ReportFormat.HTML)).detail(400))
        .contains(ReportFormat.ONLY_OF_FLOODS, "text/csv");
  }
}
