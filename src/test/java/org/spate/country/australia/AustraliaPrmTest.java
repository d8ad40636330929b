package org.spate.country.australia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.spate.Reference;
import org.spate.Shapes;
import org.spate.catalog.Layer;
import org.spate.catalog.TableLayer;
import org.spate.country.australia.files.IfdTable;
import org.spate.hydrology.runoff.DesignRainfall;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

class AustraliaPrmTest {
  private static final String DELATITE = "405214_ifds.csv";

  /** Made up. */
  private static final String GAUGES =
      "id,lon,lat,c10\na,146,-37,0.1\nb,146.5,-37.2,0.2\nc,145.8,-37.5,0.15\nd,147,-36.5,0.3\n";

  private static String ifd(String file) {
    return Reference.text("au/ifd/" + file);
  }

  private static Layer table(String name, String role, String text) {
    return new TableLayer(name, role, false, () -> text);
  }

  private static Call at(double lon, double lat) {
    return Call.of("AustraliaPrm")
        .on(Features.of(Shapes.point(lon, lat), "area_km2", 368, "c10", 0.15));
  }

  @Test
  void floodsMatchTheReference() {
    List<Map<String, String>> rows = Reference.rows("au/expected/prm.csv");
    assertThat(rows).hasSize(12);
    for (Map<String, String> row : rows) {
      SimpleFeature result =
          Call.of("AustraliaPrm")
              .with("ifd", ifd(row.get("file")))
              .with("area_km2", row.get("area_km2"))
              .with("c10", row.get("c10"))
              .answer();
      Map.of(
              "Q" + row.get("ari"),
              "q_m3s",
              "int" + row.get("ari") + "_mmh",
              "intensity_mmh",
              "tc_h",
              "tc_h")
          .forEach(
              (name, column) ->
                  assertRelative(name, result.getAttribute(name), number(row, column), 1e-9));
    }
  }

  @Test
  void rainfallMatchesTheReference() {
    List<Map<String, String>> rows = Reference.rows("au/expected/ifd.csv");
    assertThat(rows).hasSize(8);
    for (Map<String, String> row : rows) {
      DesignRainfall rainfall = IfdTable.parse(ifd(row.get("file")), "").rainfall();
      double minutes = number(row, "duration_min");
      double years = number(row, "ari");
      assertRelative(
          "depth", rainfall.depthMm(minutes, years).orElseThrow(), number(row, "depth_mm"), 1e-9);
      assertRelative(
          "intensity",
          rainfall.intensityMmh(minutes / 60, years).orElseThrow(),
          number(row, "intensity_mmh"),
          1e-9);
    }
  }

  @Test
  void zoneFactorsTakeTheirRatioFromThe1987Table() {
    SimpleFeature result =
        at(151, -33)
            .with("ifd", ifd("ARR87_IFDs.csv"))
            .with("factors", "nsw-b-below")
            .with("tc_h", "12")
            .answer();
    assertRelative(
        "Q100", result.getAttribute("Q100"), 0.278 * 1.3542392717815344 * 0.15 * 17.7 * 368, 1e-9);
  }

  @Test
  void rainfallIsNeverExtrapolated() {
    SimpleFeature rare =
        at(151.1, -33.9).with("ifd", ifd("depths_-33.8774_151.093_rare.csv")).answer();
    assertThat(rare.getAttribute("Q50")).isNull();
    assertThat(rare.getAttribute("Q100")).isNotNull();
    assertThat(text(rare, "warnings")).contains("period_omitted: Q2, Q5, Q10, Q20, Q50");
    assertThat(at(146.1, -37.2).with("ifd", ifd(DELATITE)).with("tc_h", "0.5").error())
        .contains("never extrapolated");
  }

  @Test
  void theTablesPlaceIsChecked() {
    Layer served = table("delatite", "ifd", ifd(DELATITE));
    assertThat(text(at(146.1, -37.2).serving(served).answer(), "sources"))
        .contains("'delatite', the nearest served");
    assertThat(at(147, -37.2).serving(served).error()).contains("within 25 km");
    assertThat(text(at(147, -37.2).with("ifd", ifd(DELATITE)).answer(), "warnings"))
        .contains("distant_data");
    assertThat(at(151, -33).with("ifd", ifd(DELATITE)).error()).contains("km from");
    assertThat(at(28, -26).error()).startsWith("outside_territory");
  }

  @Test
  void aMalformedTableIsRefusedWithLineAndColumn() {
    for (String slip : List.of("x", "", "-1", "288", "2.88")) {
      assertThat(
              at(146.1, -37.2)
                  .with("ifd", ifd(DELATITE).replace(",28.8,", "," + slip + ","))
                  .refusal())
          .contains("line 12, column '20%'");
    }
    assertThat(
            at(146.1, -37.2)
                .with("ifd", ifd(DELATITE).replace("Depth (mm)", "Intensity (mm/h)"))
                .refusal())
        .contains("unit");
  }

  @Test
  void namedGaugesOverruleTheAttribute() {
    Call call =
        at(146.2, -37.2)
            .serving(table("g", "gauges", GAUGES))
            .with("gauge_table", "g")
            .with("values", "int10_mmh=8");
    assertRelative("k3 p1", call.answer().getAttribute("c10"), 0.151328698694, 1e-9);
    SimpleFeature four = call.with("nearest", "4").with("power", "2").answer();
    assertRelative("k4 p2", four.getAttribute("c10"), 0.157112173868, 1e-9);
    assertThat(text(four, "warnings")).contains("distant_data", "'d'");
  }

  @Test
  void theOnlyTableWithC10IsFoundAndAGaugeGivesItsOwnValue() {
    SimpleFeature result =
        Call.of("AustraliaPrm")
            .serving(table("uk", "gauges", "id,AREA\n1,2\n"), table("g", "gauges", GAUGES))
            .on(Features.of(Shapes.point(146, -37), "area_km2", 10, "p20_mm", 40, "tc_h", 2))
            .with("factors", "20=1.5")
            .answer();
    assertRelative("Q20", result.getAttribute("Q20"), 0.278 * 1.5 * 0.1 * 20 * 10, 1e-12);
  }

  @Test
  void anEarlierTimeOfConcentrationAndItsRainfallAreNotReused() {
    SimpleFeatureCollection first =
        at(146.1, -37.2).with("ifd", ifd(DELATITE)).with("tc_h", "2").result();
    assertThat(Call.of("AustraliaPrm").on(first).error()).contains("7.175");
    SimpleFeature second = Call.of("AustraliaPrm").on(first).with("ifd", ifd(DELATITE)).answer();
    assertRelative("Q10", second.getAttribute("Q10"), 119.403880405536, 1e-9);
  }

  @Test
  void aNamedTableGivesTheRegressionItsIntensity() {
    SimpleFeature result =
        Call.of("AustraliaQrt")
            .on(Features.of(Layers.SQUARE, "i12_mmh", 9, "urban_frac", 0.4))
            .with("ifd", ifd(DELATITE))
            .with("values", "sden=1.3,evap_mm=1200")
            .answer();
    assertRelative("i12", result.getAttribute("i12_mmh"), 3.9369230346508, 1e-9);
    assertThat(text(result, "warnings")).contains("distant_data", "urban_catchment");
  }

  /** Rijal and Rahman print no example, so this is their equations 2 and 3 and table 2 by hand. */
  @Test
  void thePapersEquationsByHand() {
    SimpleFeature result =
        at(146, -37)
            .with("values", "int10_mmh=7.780985,int100_mmh=10")
            .with("periods", "10,100")
            .answer();
    assertRelative("Q10", result.getAttribute("Q10"), 119.40388, 1e-6);
    assertRelative("Q100", result.getAttribute("Q100"), 0.278 * 1.35 * 0.15 * 10 * 368, 1e-12);
    assertRelative("tc_h", result.getAttribute("tc_h"), 7.175229, 1e-6);
  }
}
