package org.spate.country.southafrica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.Shapes.box;
import static org.spate.Shapes.point;
import static org.spate.Shapes.wkt;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.Reference;
import org.spate.catalog.Layer;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.geo.Crs;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

class SouthAfricaIndexFloodTest {
  private static final String PROCESS = "SouthAfricaIndexFlood";

  /** Generated: a straight coast on 34 S, and clusters 20 and 21 on either side of 20 E. */
  private static final Layer[] GENERATED = {
    Layers.features("shore", "coast", null, Features.of(wkt("LINESTRING (18 -34, 24 -34)"))),
    Layers.features(
        "clusters",
        "regions",
        "cluster",
        Features.of(box(18, -34, 20, -30), "cluster", 20).and(box(20, -34, 24, -30), "cluster", 21))
  };

  @Test
  void gaugeA2H006NeedsNoFeature() {
    SimpleFeature result =
        Call.of(PROCESS)
            .with("region", "1")
            .with("area_km2", 1032.281)
            .with("values", "map_mm=683, coast_deg=4.22235")
            .answer();
    assertAbsolute("maf", result.getAttribute("maf"), 112.030, 5e-4);
    assertAbsolute("Q10", result.getAttribute("Q10"), 218.458, 5e-4);
    assertAbsolute("Q100", result.getAttribute("Q100"), 317.044, 5e-4);
    assertThat(text(result, "equation"))
        .startsWith(
            "maf = exp(-18.32) * area_km2^0.49 * map_mm^3.19 * coast_deg^-0.82; Q2 = 0.85 * maf");
    assertThat(text(result, "sources")).contains("Calitz", "map_mm = 683", "given in the request");
    assertThat(text(result, "warnings")).isEmpty();
  }

  @Test
  void everyGaugeMatchesWhenItsDescriptorsAreGiven() {
    Features gauges = new Features(Crs.LON_LAT);
    for (Map<String, String> row : Reference.rows("za/gauged_catchments.csv")) {
      gauges.and(
          null,
          "gauge",
          row.get("gauge"),
          "cluster",
          row.get("cluster"),
          "area_km2",
          row.get("area_km2"),
          "map_mm",
          row.get("map_mean_mm"),
          "coast_deg",
          row.get("coast_deg"));
    }
    List<SimpleFeature> results = Call.of(PROCESS).on(gauges).features();
    List<Map<String, String>> expected = Reference.rows("za/expected_index_flood.csv");
    assertThat(results).hasSize(368).hasSameSizeAs(expected);
    for (int i = 0; i < results.size(); i++) {
      SimpleFeature result = results.get(i);
      Map<String, String> row = expected.get(i);
      assertThat(result.getAttribute("gauge")).isEqualTo(row.get("gauge"));
      assertRelative("maf", result.getAttribute("maf"), number(row, "maf"), 1e-5);
      for (int years : new int[] {2, 5, 10, 20, 50, 100, 200}) {
        assertRelative(
            row.get("gauge"), result.getAttribute("Q" + years), number(row, "q" + years), 1e-5);
      }
    }
  }

  @Test
  void theClusterAndCoastDistanceOfEveryGaugeAreFoundAtItsOutlet() {
    List<Map<String, String>> rows = Reference.rows("za/gauged_catchments.csv");
    Features gauges = new Features(Crs.LON_LAT);
    rows.forEach(
        row ->
            gauges.and(
                null,
                "out_lon",
                row.get("lon"),
                "out_lat",
                row.get("lat"),
                "area_km2",
                100,
                "map_mm",
                700));
    List<SimpleFeature> results = Call.of(PROCESS).serving(realLayers()).on(gauges).features();
    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> row = rows.get(i);
      assertThat(results.get(i).getAttribute("region"))
          .as(row.get("gauge"))
          .isEqualTo(row.get("cluster"));
      assertAbsolute(
          row.get("gauge"),
          results.get(i).getAttribute("coast_deg"),
          number(row, "coast_deg"),
          1e-5);
      assertThat(text(results.get(i), "warnings")).doesNotContain("outlet_assumed");
    }
  }

  @Test
  void everyPolygonIsMeasuredAsThePeersMeasureIt() {
    String polygons = Reference.text("za/gauged_catchments.geojson");
    List<SimpleFeature> results =
        Call.of("Descriptors")
            .serving(realLayers())
            .on(FeatureReader.read(polygons, "", ReadLimits.NONE))
            .features();
    List<Map<String, String>> expected = Reference.rows("za/expected_polygon_descriptors.csv");
    assertThat(results).hasSize(193).hasSameSizeAs(expected);
    for (int i = 0; i < results.size(); i++) {
      SimpleFeature result = results.get(i);
      Map<String, String> row = expected.get(i);
      String gauge = row.get("gauge");
      assertRelative(gauge, result.getAttribute("area_km2"), number(row, "area_km2"), 1e-4);
      assertRelative(gauge, result.getAttribute("map_mm"), number(row, "map_exact_mm"), 1e-4);
      assertThat(result.getAttribute("cluster"))
          .as(gauge)
          .hasToString(row.get("cluster_at_centroid"));
    }
  }

  @Test
  void withoutAnOutletTheCentroidStandsInAndSaysSo() {
    SimpleFeature result =
        Call.of(PROCESS)
            .serving(GENERATED)
            .on(Features.of(box(19.8, -33.1, 20.1, -32.9), "map_mm", 500))
            .answer();
    assertThat(result.getAttribute("cluster")).isEqualTo(20);
    assertAbsolute("coast_deg", result.getAttribute("coast_deg"), 1, 1e-3);
    assertThat(text(result, "warnings"))
        .contains("outlet_assumed: ", "region_boundary: Only 66.7%");
  }

  @Test
  void aGivenOutletDecidesTheClusterAndTheDistance() {
    SimpleFeature result =
        Call.of(PROCESS)
            .serving(GENERATED)
            .on(
                Features.of(
                    box(19.8, -33.1, 20.1, -32.9),
                    "map_mm",
                    500,
                    "out_lon",
                    20.1,
                    "out_lat",
                    -33.1))
            .answer();
    assertThat(result.getAttribute("region")).isEqualTo("21");
    assertAbsolute("coast_deg", result.getAttribute("coast_deg"), 0.9, 1e-12);
    assertThat(text(result, "warnings")).doesNotContain("outlet_assumed");
  }

  @Test
  void anOutletFarFromItsPolygonIsRefused() {
    Features stale =
        Features.of(box(19.8, -33.1, 20.1, -32.9), "map_mm", 500, "out_lon", 23, "out_lat", -31);
    assertThat(Call.of(PROCESS).serving(GENERATED).on(stale).error())
        .startsWith("bad_descriptor: ")
        .contains("out_lon", "(23, -31)");
  }

  @Test
  void aPointWithAnAreaStandsForCentroidAndOutlet() {
    SimpleFeature result =
        Call.of(PROCESS)
            .serving(GENERATED)
            .on(Features.of(point(21, -32), "area_km2", 50, "map_mm", 500))
            .answer();
    double maf = Math.exp(-13.04 + 1.02 * Math.log(50) + 1.87 * Math.log(500) + 0.39 * Math.log(2));
    assertRelative("Q100", result.getAttribute("Q100"), 3.56 * maf, 1e-12);
    assertThat(text(result, "warnings")).contains("outlet_assumed");
  }

  @Test
  void aCoastDistanceInKilometresIsRefused() {
    assertThat(Call.of(PROCESS).with("coast_deg", "435").refusal())
        .contains("Input 'coast_deg'", "435", "degrees");
  }

  @Test
  void neverAnswersOutsideSouthAfricaOrItsClusters() {
    Object[] all = {"map_mm", 500, "coast_deg", 1, "cluster", 1};
    assertThat(Call.of(PROCESS).on(Features.of(Layers.SQUARE, all)).error())
        .startsWith("outside_territory: The catchment lies at (146.25, -37.2");
    assertThat(Call.of(PROCESS).on(Features.of(box(-30, 25, -29.9, 25.1), all)).error())
        .contains("swapped");
    assertThat(
            Call.of(PROCESS)
                .serving(GENERATED)
                .on(Features.of(box(27, -26, 27.1, -25.9), "map_mm", 500))
                .error())
        .contains("outside_territory", "'clusters'");
  }

  @Test
  void withoutAMapItSaysHowToSupplyTheCluster() {
    Call call = Call.of(PROCESS).on(Features.of(box(27, -26, 27.1, -25.9)));

    assertThat(call.error()).contains("missing_descriptor: ", "cluster (1 to 42)");
    assertThat(call.problem().command()).isEqualTo("spate data fetch south-africa");
  }

  @Test
  void anotherTableMustBeOfTheIndexFloodForm() {
    assertThat(Call.of(PROCESS).with("equations", "T,K,area_km2\n2,1,1").refusal()).contains("MAF");
  }

  private static Layer[] realLayers() {
    return new Layer[] {
      Layers.referenceRaster("za/map_mm.tif", "rainfall", null),
      Layers.referenceFeatures("za/coast.geojson", "coast", null),
      Layers.referenceFeatures("za/clusters.geojson", "regions", "cluster")
    };
  }
}
