package org.spate.country.southafrica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.Shapes.box;
import static org.spate.Shapes.wkt;
import static org.spate.process.Call.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Reference;
import org.spate.catalog.Layer;
import org.spate.hydrology.runoff.ConcentrationTime;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

/** The examples are 3.1 and 3.2 of the Application Guide to the SANRAL Drainage Manual (2013). */
class SouthAfricaTest {
  private static final String MORETELE = "area_km2=28.5,lfp_km=7.25,s1085=0.02146";
  private static final String TSITSA = "area_km2=4318,lfp_km=179.5,s1085=0.0037";

  /** Coefficients that their source declares to be illustrative. */
  private static final String ILLUSTRATIVE_QRT =
      "region,T,K,area_km2,map_cen_mm,s1085,lcoef\nGrassland - Highveld,100,1.5,0.70,1.10,0.25,0.50";

  private static void assertFloods(SimpleFeature result, Map<String, Double> expected) {
    expected.forEach(
        (name, value) -> assertAbsolute(name, result.getAttribute(name), value, 0.005));
  }

  @Test
  void theQrtExampleTripsTheMaximumFloodFlag() {
    Call example =
        Call.of("SouthAfricaQrt")
            .with("equations", ILLUSTRATIVE_QRT)
            .with("area_km2", 200)
            .with("map_cen_mm", 680)
            .with("s1085", 0.018)
            .with("lcoef", 0.8);
    assertFloods(example.answer(), Map.of("Q100", 26_177.92));
    assertThat(text(example.answer(), "warnings")).startsWith("above_rmf: ").contains(" 3108 ");
    assertThat(text(example.with("values", "rmf_region=K5").answer(), "warnings"))
        .contains(" 1414 ", "region K5");
  }

  @ParameterizedTest
  @CsvSource({"SouthAfricaQrt, za-qrt", "SouthAfricaPrm, za-prm"})
  void withoutATableItSaysHowToGetOneAndTheTemplateHasNoCoefficient(String process, String table)
      throws IOException {
    String template = "docs/templates/" + table + ".csv";
    assertThat(Call.of(process).with("area_km2", 10).refusal())
        .contains("'equations'", "not public", template, "Calibrate");
    assertThat(Call.of(process).with("area_km2", 10).refusalsCommand()).endsWith("--name " + table);
    assertThat(Call.of(process).with("equations", Files.readString(Path.of(template))).refusal())
        .contains("no rows with coefficients");
  }

  @Test
  void aPartlyFilledTemplateWorksAndTheQrtWarnsOfItsLimits() throws IOException {
    String filled =
        Files.readString(Path.of("docs/templates/za-qrt.csv"))
            .replace("Coastal Fynbos,10,,", "Coastal Fynbos,10,2,0.5");
    SimpleFeature result =
        Call.of("SouthAfricaQrt")
            .serving(Layers.equations("za-qrt", filled))
            .with("values", "area_km2=4,urban_frac=0.3")
            .answer();
    assertFloods(result, Map.of("Q10", 4.0));
    assertThat(text(result, "warnings"))
        .contains(
            "urban_catchment: 30%", "out_of_range: The catchment area, 4 km²", "(10 to 10000 km²)");
  }

  @Test
  void aRuralMethodWarnsOnlyAboveATenthUrban() {
    Call call = Call.of("SouthAfricaQrt").with("equations", "T,K,area_km2\n10,2,0.5");
    assertThat(text(call.with("values", "area_km2=40,urban_frac=0.10").answer(), "warnings"))
        .doesNotContain("urban_catchment");
    assertThat(text(call.with("values", "area_km2=40,urban_frac=0.11").answer(), "warnings"))
        .contains("urban_catchment: 11%");
  }

  @Test
  void nearABorderTheQrtWarnsAndDualGivesTheNeighbour() {
    Layer biomes =
        Layers.features(
            "biomes",
            "regions",
            "qrt_region",
            Features.of(box(26, -27, 27, -26), "qrt_region", "a")
                .and(box(27, -27, 28, -26), "qrt_region", "b"));
    Call call =
        Call.of("SouthAfricaQrt")
            .serving(biomes)
            .with("equations", "region,T,K\na,2,5\nb,2,7")
            .with("dual", true);
    SimpleFeature near = call.on(Features.of(box(26.9, -26.5, 26.99, -26.4))).answer();
    assertFloods(near, Map.of("Q2", 5.0, "Q2_alt", 7.0));
    assertThat(text(near, "warnings")).startsWith("region_boundary: ");
    assertThat(text(call.on(Features.of(box(26.5, -26.5, 26.6, -26.4))).answer(), "warnings"))
        .isEmpty();
  }

  @Test
  void thePooledPrmAtGaugeA2H006() {
    String pooled =
        "factor,const,area_km2,map_mm,coast_deg,gf10,gf100\n"
            + "C10,-27.30121,0.08623509,3.840968,-0.3456675,1,1.421918\n"
            + "MAF,-26.24915,0.6846869,4.152952,-0.5956376,,";
    SimpleFeature result =
        Call.of("SouthAfricaPrm")
            .with("equations", pooled)
            .with(
                "values",
                "area_km2=1032.281,map_mm=683,coast_deg=4.22235,lfp_km=92.54014,s1085=0.004322449,p10_mm=104,p100_mm=175")
            .answer();
    assertRelative("tc_h", result.getAttribute("tc_h"), 17.6211, 1e-5);
    assertRelative("sf_c10", result.getAttribute("sf_c10"), 0.118527, 1e-5);
    assertRelative("Q10", result.getAttribute("Q10"), 200.592, 1e-5);
    assertRelative("Q100", result.getAttribute("Q100"), 479.946, 1e-5);
    assertThat(result.getAttribute("maf")).isNotNull();
  }

  @Test
  void thePrmLooksUpClusterAndCoastAtTheCentroidAndPrefersAGivenTime() {
    Layer[] layers = {
      Layers.features("shore", "coast", null, Features.of(wkt("LINESTRING (18 -34, 24 -34)"))),
      Layers.features(
          "clusters", "regions", "cluster", Features.of(box(18, -34, 24, -30), "cluster", 21))
    };
    Call call =
        Call.of("SouthAfricaPrm")
            .serving(layers)
            .with("equations", "region,factor,const,coast_km,gf10\n20,C10,0,-1,1\n21,C10,0,-0.5,1")
            .on(Features.of(box(20, -33.05, 20.1, -32.95), "p10_mm", 72));
    assertThat(call.error()).contains("tc_h", "lfp_km");
    SimpleFeature result = call.with("tc_h", "2").answer();
    // A degree of the meridian at 33.5 S is 110.913 km.
    assertRelative("sf_c10", result.getAttribute("sf_c10"), Math.pow(110.913, -0.5), 1e-4);
    assertRelative(
        "Q10",
        result.getAttribute("Q10"),
        10 * (Double) result.getAttribute("sf_c10") * (Double) result.getAttribute("area_km2"),
        1e-12);
    assertThat(text(result, "warnings")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"K6", "k6", "5.2", "K5.2"})
  void theMaximumFloodOfTheTsitsa(String region) {
    SimpleFeature result =
        Call.of("SouthAfricaRmf").with("region", region).with("area_km2", 4318).answer();
    assertFloods(result, Map.of("rmf", 8059.42, "Q50", 3951.41, "Q100", 4796.60, "Q200", 5698.21));
    assertThat(result.getAttribute("region")).isEqualTo("K6");
  }

  @Test
  void theMaximumFloodAtTheEndsOfItsTables() {
    SimpleFeature small =
        Call.of("SouthAfricaRmf").with("region", "K6").with("area_km2", 4).answer();
    assertFloods(small, Map.of("rmf", 100 * Math.pow(4, 0.56), "Q50", 44.7 * Math.pow(4, 0.56)));
    assertThat(text(small, "warnings")).startsWith("out_of_range");
    SimpleFeature large =
        Call.of("SouthAfricaRmf").with("region", "K6").with("area_km2", 40_000).answer();
    assertThat(large.getAttribute("Q100")).isNull();
    assertThat(text(large, "warnings")).contains("out_of_range", "period_omitted");
  }

  @Test
  void anyKGivesFrancouRodierButAWholeNumberIsAmbiguous() {
    SimpleFeature result =
        Call.of("SouthAfricaRmf").with("region", "4.5").with("area_km2", 10_000).answer();
    assertFloods(result, Map.of("rmf", Math.pow(10, 3.8)));
    assertThat(Call.of("SouthAfricaRmf").with("region", "4").with("area_km2", 1).refusal())
        .contains("'4'", "K4");
  }

  @Test
  void theStandardDesignFloodOfBothExamples() {
    SimpleFeature moretele =
        Call.of("SouthAfricaSdf").with("region", "1").with("values", MORETELE).answer();
    assertFloods(moretele, Map.of("Q20", 125.15, "Q50", 183.28));
    assertAbsolute("tc_h", moretele.getAttribute("tc_h"), 1.338, 5e-4);
    assertAbsolute("arf_pct", moretele.getAttribute("arf_pct"), 96.0, 0.05);
    assertThat(text(moretele, "equation")).contains("Q20 = C_20 * P_20 * arf_pct / 100 / tc_h");
    assertFloods(
        Call.of("SouthAfricaSdf").with("region", "23").with("values", TSITSA).answer(),
        Map.of(
            "tc_h", 31.16, "arf_pct", 79.81, "Q10", 1529.73, "Q20", 2178.84, "Q50", 3192.31, "Q100",
            4071.09));
  }

  @Test
  void theStandardDesignFloodAtTheEndsOfItsStorms() {
    Call call = Call.of("SouthAfricaSdf").with("region", "1").with("area_km2", 100);
    assertThat(call.with("tc_h", 0.02).error()).contains("too short");
    SimpleFeature slow = call.with("tc_h", 200).answer();
    assertFloods(slow, Map.of("Q2", 0.1 * 102 / 200 * 100 / 3.6));
    assertThat(text(slow, "warnings")).contains("7-day");
  }

  @Test
  void midgleyPitmanOfBothExamples() {
    SimpleFeature moretele =
        Call.of("MidgleyPitman")
            .with("region", "8")
            .with("values", MORETELE + ",lc_km=4.65,map_mm=746.6")
            .answer();
    assertFloods(moretele, Map.of("Q20", 78.85, "Q50", 109.28));
    assertThat(text(moretele, "warnings")).startsWith("out_of_range: The catchment area");
    assertFloods(
        Call.of("MidgleyPitman")
            .with("region", "2a")
            .with("values", TSITSA + ",lc_km=85,map_mm=860")
            .answer(),
        Map.of("Q10", 1812.46, "Q20", 2271.03, "Q50", 2969.81, "Q100", 3493.89));
  }

  @Test
  void theStormsOfEveryGaugeMatchCalitzs() {
    List<Map<String, String>> rows = Reference.rows("za/gauged_catchments.csv");
    assertThat(rows).hasSize(368);
    for (Map<String, String> row : rows) {
      double hours = ConcentrationTime.hours(number(row, "length_km"), number(row, "slope_1085"));
      assertRelative(row.get("gauge"), hours, number(row, "tc_h"), 1e-5);
      assertRelative(
          row.get("gauge"),
          Storm.arealReductionPct(number(row, "area_km2"), hours).orElseThrow(),
          number(row, "arf_pct"),
          1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"SouthAfricaRmf, K5", "SouthAfricaSdf, 1", "MidgleyPitman, 8"})
  void noneAnswersAbroadOrGuessesARegion(String process, String region) {
    assertThat(Call.of(process).with("region", region).on(Features.of(Layers.SQUARE)).error())
        .startsWith("outside_territory");
    assertThat(Call.of(process).with("area_km2", 100).error())
        .startsWith("missing_descriptor")
        .contains(region);
    assertThat(Call.of(process).with("region", "77").refusal()).contains("'77'", region);
  }
}
