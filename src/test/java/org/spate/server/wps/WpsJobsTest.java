package org.spate.server.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spate.server.wps.Answers.at;
import static org.spate.server.wps.Answers.valid;
import static org.spate.server.wps.WpsClient.executeRequest;

import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spate.Await;
import org.spate.format.FeatureFormat;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.server.DemoServer;
import org.spate.server.EchoProcess;
import org.spate.server.OgcClient;

/** Asynchronous WPS, as GeoServer speaks it. */
class WpsJobsTest {
  @RegisterExtension static final DemoServer SERVER = new DemoServer();

  private static final Map<String, String> FLOOD =
      Map.of("equations", ServerFixture.EQUATIONS, "values", "area_km2=25");

  private final WpsClient client = new WpsClient(SERVER.address());
  private final OgcClient plain = new OgcClient(SERVER.address());

  private static String document(String options, String outputs) {
    return "<wps:ResponseForm><wps:ResponseDocument %s>%s</wps:ResponseDocument></wps:ResponseForm>"
        .formatted(options, outputs);
  }

  private static String job(String outputs) {
    return document("storeExecuteResponse='true' status='true'", outputs);
  }

  private static String output(String attributes) {
    return "<wps:Output %s><ows:Identifier>result</ows:Identifier></wps:Output>"
        .formatted(attributes);
  }

  private static String get(String address) {
    return valid(WpsClient.send(HttpRequest.newBuilder(URI.create(address))));
  }

  private String submit(String process, Map<String, String> inputs, String form) {
    String accepted = valid(client.post(executeRequest(process, inputs, form)));
    assertThat(at(accepted, "count(//ProcessAccepted)")).as(accepted).isEqualTo("1");
    return at(accepted, "/ExecuteResponse/@statusLocation");
  }

  private static String finished(String location) {
    return Await.until(
        () -> get(location), status -> status.matches("(?s).*Process(Succeeded|Failed).*"));
  }

  @Test
  void progressRisesAndNamesTheStep() {
    String text = EchoProcess.hold();
    String location = submit("Echo", Map.of("text", text), job(""));
    Supplier<String> percent = () -> at(get(location), "//ProcessStarted/@percentCompleted");

    assertThat(location)
        .matches(
            ".*/geoserver/ows\\?service=WPS&version=1.0.0&request=GetExecutionStatus&executionId=[-0-9a-f]{36}");
    Await.until(percent, "9"::equals);
    assertThat(at(get(location), "//ProcessStarted")).isEqualTo("spate:Echo: Holding");
    EchoProcess.HELD.put(text, 100);
    Await.until(percent, "97"::equals);
    EchoProcess.HELD.remove(text);
    assertThat(at(finished(location), "//Output//LiteralData")).isEqualTo(text);
  }

  @Test
  void aFastPollerNeverSeesSuccessWithoutItsOutput() {
    for (int i = 0; i < 30; i++) {
      String location = submit("Echo", Map.of("text", "n" + i), job(""));
      String status =
          Await.eagerly(
              () -> plain.get(location).text(),
              text -> !text.matches("(?s).*Process(Accepted|Started).*"));

      assertThat(at(status, "//Output//LiteralData")).isEqualTo("n" + i);
    }
  }

  @Test
  void aJobThatNamesNoOutputGivesALinkToAZip() {
    String done = finished(submit("Regression", FLOOD, job("")));
    OgcClient.Reply zip = plain.get(at(done, "//Output/Reference/@href"));

    assertThat(at(done, "//Output/Reference/@mimeType")).isEqualTo("application/zip");
    assertThat(zip.header("Content-Disposition")).isEqualTo("attachment; filename=\"result.zip\"");
    assertThat(zip.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(flood(zip.response().body())).isCloseTo(10, within(1e-12));
  }

  private static double flood(byte[] features) {
    return ((Number)
            DataUtilities.first(FeatureReader.read(features, "The result", ReadLimits.NONE))
                .getAttribute("Q10"))
        .doubleValue();
  }

  @ParameterizedTest
  @EnumSource(FeatureFormat.class)
  void everyFormatComesRawAndByReferenceAndIsReadBack(FeatureFormat format) {
    String mimeType = "mimeType='" + format.mimeTypes().get(0) + "'";
    String linked =
        valid(
            client.post(
                executeRequest(
                    "Regression", FLOOD, document("", output(mimeType + " asReference='true'")))));
    byte[] bytes = plain.get(at(linked, "//Output/Reference/@href")).response().body();
    byte[] raw =
        plain
            .send(
                "POST",
                client.serviceUrl(),
                executeRequest("Regression", FLOOD, WpsClient.raw(format.mimeTypes().get(0))))
            .response()
            .body();
    String sentBack =
        WpsClient.input(
                "catchments",
                "<wps:ComplexData encoding='base64'>"
                    + Base64.getEncoder().encodeToString(bytes)
                    + "</wps:ComplexData>")
            + WpsClient.input(
                "equations", "<wps:LiteralData>T,K,area_km2\n10,3,0.5</wps:LiteralData>");

    assertThat(flood(bytes)).isCloseTo(10, within(1e-12));
    assertThat(flood(raw)).isCloseTo(10, within(1e-12));

    assertThat(
            flood(
                client
                    .post(executeRequest("Regression", sentBack, WpsClient.raw("text/csv")))
                    .body()
                    .getBytes(StandardCharsets.UTF_8)))
        .isCloseTo(15, within(1e-12));
  }

  @Test
  void aBinaryOutputInADocumentIsBase64() {
    String done = finished(submit("Regression", FLOOD, job(output("mimeType='application/zip'"))));

    assertThat(flood(Base64.getDecoder().decode(at(done, "//ComplexData[@encoding='base64']"))))
        .isCloseTo(10, within(1e-12));
  }

  @Test
  void aKeyValueRequestMakesAJobWithLineage() {
    String accepted =
        valid(
            client.get(
                "service=WPS&version=1.0.0&request=Execute&identifier=spate:SouthAfricaRmf&DataInputs=region=K5;area_km2=25"
                    + "&ResponseDocument=result@asReference=true@mimeType=text/csv&storeExecuteResponse=true&status=true&lineage=true"));
    String done = finished(at(accepted, "/ExecuteResponse/@statusLocation"));

    assertThat(at(done, "//DataInputs/Input[./Identifier='region']//LiteralData")).isEqualTo("K5");
    assertThat(at(done, "//OutputDefinitions/Output/@asReference")).isEqualTo("true");
    assertThat(plain.get(at(done, "//Output/Reference/@href")).text()).contains("rmf");
  }

  @Test
  void aFailedJobNamesItsInput() {
    String location = submit("Echo", Map.of("text", "refuse"), job(""));

    assertThat(at(finished(location), "//ProcessFailed//Exception/@locator")).isEqualTo("text");
    assertThat(get(location.replace("Status", "Result") + "&outputId=echo"))
        .contains("It asks to be refused");
  }

  @Test
  void aDismissedJobStopsAndItsResultsGo() {
    String text = EchoProcess.hold();
    String running = submit("Echo", Map.of("text", text), job(""));
    String done = submit("Regression", FLOOD, job(""));
    String result = at(finished(done), "//Output/Reference/@href");
    Await.until(() -> EchoProcess.RUNNING, texts -> texts.contains(text));
    assertThat(get(running.replace("Status", "Result"))).contains("has not finished");

    for (String location : List.of(running, done)) {
      String dismiss = location.replace("GetExecutionStatus", "Dismiss");
      assertThat(at(get(dismiss), "//ProcessFailed//ExceptionText")).contains("dismissed");
      assertThat(List.of(get(dismiss), get(location)))
          .allSatisfy(
              report ->
                  assertThat(at(report, "/ExceptionReport//ExceptionText"))
                      .startsWith("Unknown execution id"));
    }
    assertThat(get(result)).contains("Unknown execution id");
    Await.until(() -> EchoProcess.RUNNING, texts -> !texts.contains(text));
  }

  @Test
  void anOutputIsLookedUpAndNeverOpened() {
    String result = at(finished(submit("Regression", FLOOD, job(""))), "//Output/Reference/@href");

    assertThat(get(result.replace("result.zip", "../../global.xml")))
        .contains("has no output", "result.zip");
  }
}
