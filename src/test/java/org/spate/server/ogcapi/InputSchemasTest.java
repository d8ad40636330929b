package org.spate.server.ogcapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.server.DemoServer;
import org.spate.server.OgcClient;

/** Inputs are described as what they are, and are taken in that form and as text. */
class InputSchemasTest {
  @RegisterExtension static final DemoServer SERVER = new DemoServer();

  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)/processes/(spate:\\w+)/execution[^']*'(.*?)'");

  private final OgcClient client = new OgcClient(SERVER.address());

  private JsonNode inputsOf(String process) {
    return client.get("/ogcapi/processes/" + process).json(200).get("inputs");
  }

  private static JsonNode json(String text) throws IOException {
    return OgcClient.JSON.readTree(text.replace('\'', '"'));
  }

  /** JSON Schema, as far as the descriptions use it. */
  private static boolean fits(JsonNode value, JsonNode schema) {
    if (schema.has("oneOf")) {
      return schema.get("oneOf").valueStream().filter(each -> fits(value, each)).count() == 1;
    }
    boolean typeFits =
        switch (schema.path("type").asText()) {
          case "array" -> value.isArray() && allFit(value, schema.get("items"));
          case "object" -> value.isObject() && allFit(value, schema.get("additionalProperties"));
          case "integer" -> value.isIntegralNumber();
          case "number" -> value.isNumber();
          case "boolean" -> value.isBoolean();
          default -> value.isTextual();
        };
    return typeFits
        && (!schema.has("enum") || schema.get("enum").valueStream().anyMatch(value::equals));
  }

  private static boolean allFit(JsonNode values, JsonNode schema) {
    return schema == null || values.valueStream().allMatch(value -> fits(value, schema));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Delineate|snap_m|12.5|'far'",
        "Estimate|periods|[2, 10, 100]|['a']",
        "Estimate|methods|['AustraliaQrt']|1",
        "Estimate|values|{'area_km2': 25, 'rmf_region': 'K5'}|{'area_km2': [1]}",
        "Estimate|edition|2025|2020",
        "FrequencyAnalysis|min_years|10|10.5",
        "FrequencyAnalysis|distribution|'gev'|'normal'",
        "FrequencyAnalysis|year_start|'Oct'|true",
        "FehPooled|distribution|'GLO'|'lp3'",
        "FehPooled|alpha|false|0.01",
        "Calibrate|alpha|0.01|false",
        "AustraliaPrm|factors|{'2': 0.56, '100': 1.35}|'unheard-of'"
      })
  void aSchemaTellsRightFromWrong(String process, String input, String right, String wrong)
      throws IOException {
    JsonNode schema = inputsOf(process).get(input).get("schema");
    assertThat(fits(json(right), schema)).as("%s", schema).isTrue();
    assertThat(fits(json(wrong), schema)).as("%s", schema).isFalse();
  }

  @Test
  void onlyWhatIsTextIsDescribedAsTextAndEveryDefaultFits() {
    Set<String> texts = new TreeSet<>();
    for (ProcessDescription process : ProcessRegistry.standard().all()) {
      for (Map.Entry<String, JsonNode> input : inputsOf(process.identifier()).properties()) {
        JsonNode schema = input.getValue().get("schema");
        if (schema.path("type").asText().equals("string") && !schema.has("enum")) {
          texts.add(input.getKey());
        }
        assertThat(!schema.has("default") || fits(schema.get("default"), schema))
            .as("%s", input)
            .isTrue();
      }
    }
    assertThat(String.join(" ", texts))
        .isEqualTo(
            "areal_patterns attributeName by catg concurrent crs datahub dem equations forcedCRS"
                + " gauge_table history ifd layer patterns prefix rainfall region regional regions"
                + " scheme source stm storage storm targetCRS units warming");
  }

  @Test
  void theManualsRequestsFitTheSchemas() throws IOException {
    Matcher example = EXAMPLE.matcher(Files.readString(Path.of("docs/reference/ogc-api.md")));
    Set<String> seen = new TreeSet<>();
    while (example.find()) {
      JsonNode described = inputsOf(example.group(1));
      for (Map.Entry<String, JsonNode> input : json(example.group(2)).get("inputs").properties()) {
        assertThat(fits(input.getValue(), described.get(input.getKey()).get("schema")))
            .as("%s", input)
            .isTrue();
        seen.add(input.getKey());
      }
    }
    assertThat(seen).contains("values", "periods", "level", "catchments");
  }

  @ParameterizedTest
  @CsvSource({"RorbKc,equation", "AustraliaPrm,factors"})
  void everyChoiceIsAccepted(String process, String input) {
    JsonNode choices = inputsOf(process).get(input).findPath("enum");
    assertThat(choices)
        .isNotEmpty()
        .allSatisfy(
            choice ->
                client
                    .execute(process, Map.of("inputs", Map.of(input, choice, "area_km2", 25)))
                    .json(200));
  }

  @Test
  void theJsonFormAndTextGiveOneAnswer() {
    String typed =
        "'periods': [100], 'c10': 0.2, 'factors': {'100': 1.5}, 'values': {'area_km2': 10, 'int100_mmh': 20}";
    String text =
        "'periods': '100', 'c10': '0.2', 'factors': '100=1.5', 'values': 'area_km2=10,int100_mmh=20'";
    for (String inputs : List.of(typed, text)) {
      JsonNode result = client.execute("AustraliaPrm", "{'inputs': {" + inputs + "}}").json(200);
      assertThat(result.at("/features/0/properties/Q100").asDouble())
          .isCloseTo(0.278 * 1.5 * 0.2 * 20 * 10, within(1e-9));
    }
  }
}
