package org.spate.server.wps;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spate.server.wps.ServerFixture.SQUARE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Names;
import org.spate.Needs;
import org.spate.country.australia.rorb.GeneratedArr;
import org.spate.execution.InputDescription;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;

/** The server as OWSLib and GDAL meet it. */
class ClientsTest {
  @RegisterExtension static final ServerFixture SERVER = new ServerFixture();

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String RAIN_EQUATION = "region,T,K,area_km2,map_mm\nall,10,0.002,0.5,1\n";

  private static final String POINT = "n,lon,lat\n1,146,-37\n";

  private static final String BRITISH =
      "AREA,SAAR,FARL,BFIHOST19,FPEXT,easting,northing\n50,1000,1,0.5,0.05,400000,300000\n";

  /** A request, and an attribute of its result that must be a positive number. */
  private record Case(Map<String, String> inputs, String attribute) {}

  private static final String GAUGES =
      "id,area_km2,Q10\na,10,7\nb,20,9\nc,40,12\nd,80,19\ne,160,24\n";

  private static final Map<String, Case> CASES =
      Map.ofEntries(
          entry("spate:Calibrate", new Case(Map.of("gauges", GAUGES), "Q10_loo")),
          entry("spate:Evaluate", new Case(Map.of("gauges", GAUGES, "methods", "ols"), "fse")),
          entry(
              "spate:SouthAfricaQrt",
              new Case(Map.of("equations", "T,K,area_km2\n10,2,0.5", "area_km2", "25"), "Q10")),
          entry(
              "spate:SouthAfricaPrm",
              new Case(
                  Map.of(
                      "equations",
                      "factor,const,gf10\nC10,-1,1",
                      "values",
                      "area_km2=25,int10_mmh=30"),
                  "Q10")),
          entry(
              "spate:SouthAfricaSdf",
              new Case(Map.of("region", "1", "values", "area_km2=25,tc_h=2"), "Q10")),
          entry("spate:SouthAfricaRmf", new Case(Map.of("region", "K5", "area_km2", "25"), "rmf")),
          entry(
              "spate:MidgleyPitman",
              new Case(
                  Map.of(
                      "region",
                      "8",
                      "values",
                      "area_km2=25,map_mm=700,s1085=0.02,lfp_km=7,lc_km=4"),
                  "Q10")),
          entry("spate:Estimate", new Case(Map.of("values", "area_km2=25,rmf_region=K5"), "Q100")),
          entry(
              "spate:Delineate",
              new Case(Map.of("outlets", "lon,lat\n146.505,-36.5\n"), "area_km2")),
          entry(
              "spate:Crossings",
              new Case(
                  Map.of("lines", "wkt\n\"LINESTRING(146.45 -36.5, 146.55 -36.5)\"\n"),
                  "chainage_m")),
          entry(
              "spate:Refh",
              new Case(
                  Map.of(
                      "values",
                      "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0,p100_mm=80"),
                  "Q100")),
          entry(
              "spate:RouteStorage",
              new Case(
                  Map.of(
                      "hydrographs",
                      "t_h,q_m3s\n0,0\n1,10\n2,0\n",
                      "storage",
                      "depth_m,storage_m3,discharge_m3s\n0,0,0\n10,360000,100\n"),
                  "peak_m3s")),
          entry("spate:FehQmed", new Case(Map.of("catchments", BRITISH), "QMED")),
          entry("spate:FehDonors", new Case(Map.of("catchments", BRITISH, "nearest", "1"), "QMED")),
          entry(
              "spate:NearbyGauges",
              new Case(
                  Map.of("catchments", "cent_lon,cent_lat\n146.6,-36.9\n", "count", "1"), "Q100")),
          entry("spate:FehPooled", new Case(Map.of("catchments", BRITISH), "Q100")),
          entry(
              "spate:FrequencyAnalysis",
              new Case(
                  Map.of(
                      "peaks",
                      "id,year,peak_m3s\n7,2001,5\n7,2002,9\n7,2003,20\n7,2004,7\n",
                      "min_years",
                      "4"),
                  "Q10")),
          entry(
              "spate:CoverageStatistics",
              new Case(
                  Map.of(
                      "catchments",
                      SQUARE,
                      "coverage",
                      "http://geoserver/wcs?request=GetCoverage&coverageId=rain"),
                  "mean")),
          entry("vec:Centroid", new Case(Map.of("features", POINT), "n")),
          entry(
              "vec:BufferFeatureCollection",
              new Case(Map.of("features", POINT, "distance", "0.1"), "n")),
          entry(
              "vec:Reproject", new Case(Map.of("features", POINT, "targetCRS", "EPSG:28355"), "n")),
          entry(
              "vec:Simplify",
              new Case(
                  Map.of("features", POINT, "distance", "1", "preserveTopology", "True"), "n")),
          entry(
              "vec:UnionFeatureCollection", new Case(Map.of("first", POINT, "second", POINT), "n")),
          entry("spate:FlowPath", new Case(Map.of("catchments", SQUARE), "lfp_km")),
          entry("spate:Descriptors", new Case(Map.of("catchments", SQUARE), "map_mm")),
          entry(
              "spate:ZonalStatistics",
              new Case(Map.of("catchments", SQUARE, "layer", "rain"), "mean")),
          entry(
              "spate:Regression",
              new Case(Map.of("catchments", SQUARE, "equations", RAIN_EQUATION), "Q10")),
          entry(
              "spate:AustraliaPrm",
              new Case(
                  Map.of("catchments", SQUARE, "c10", "0.2", "values", "int10_mmh=12"), "Q10")),
          entry(
              "spate:Rorb",
              new Case(
                  Map.of(
                      "catg",
                      GeneratedArr.CATG,
                      "stm",
                      GeneratedArr.STM,
                      "values",
                      "kc=5,il_mm=10,cl_mmh=2"),
                  "peak_m3s")),
          entry("spate:RorbKc", new Case(Map.of("catchments", SQUARE), "kc")),
          entry(
              "spate:Nrcs",
              new Case(
                  Map.of("catchments", SQUARE, "storm", "II", "values", "cn=75,tc_h=3,day10_mm=90"),
                  "Q10")),
          entry(
              "spate:Rational",
              new Case(Map.of("catchments", SQUARE, "values", "c=0.4,tc_h=3,int10_mmh=12"), "Q10")),
          entry(
              "spate:AustraliaQrt",
              new Case(
                  Map.of("catchments", SQUARE, "values", "i12_mmh=5,sden=1.2,evap_mm=1100,qsa=0.3"),
                  "Q10")),
          entry(
              "spate:SouthAfricaIndexFlood",
              new Case(
                  Map.of("region", "1", "catchments", "area_km2,map_mm,coast_deg\n100,700,4\n"),
                  "Q10")));

  @TempDir Path folder;

  @Test
  void owslibListsDescribesAndRunsEveryProcess() throws IOException {
    List<ProcessDescription> processes = ProcessRegistry.standard().all();
    assertThat(CASES.keySet())
        .as("every process needs a case here")
        .containsExactlyInAnyOrderElementsOf(
            processes.stream().map(ProcessDescription::identifier).toList());

    JsonNode seen = runOwslib();

    for (ProcessDescription process : processes) {
      Case sample = CASES.get(process.identifier());
      JsonNode direct = SERVER.client().execute(process.identifier(), sample.inputs());
      JsonNode report = seen.get(process.identifier());
      assertThat(direct.at("/features/0/properties/" + sample.attribute()).asDouble())
          .as("%s", direct)
          .isPositive();
      assertThat(report.get("inputs"))
          .extracting(JsonNode::asText)
          .isEqualTo(process.inputs().stream().map(InputDescription::name).toList());
      assertThat(report.get("results")).hasSize(4).containsOnly(direct);
      assertThat(report.get("refusal").asText())
          .contains(
              "Input 'crs'",
              process.identifier().startsWith("vec:")
                  ? Names.list(process.inputs().stream().map(InputDescription::name).toList())
                  : "'nowhere'");
    }
    assertThat(seen.at("/spate:ZonalStatistics/results/0/features/0/properties/mean").asDouble())
        .isCloseTo(1150, withinPercentage(1e-7));
  }

  private JsonNode runOwslib() throws IOException {
    try (InputStream script = getClass().getResourceAsStream("owslib_client.py")) {
      Files.copy(script, folder.resolve("client.py"));
    }
    JSON.writeValue(folder.resolve("cases.json").toFile(), CASES);
    Programs.run(
        folder,
        Needs.python("owslib"),
        "client.py",
        SERVER.client().serviceUrl(),
        "cases.json",
        "seen.json");
    return JSON.readTree(folder.resolve("seen.json").toFile());
  }

  /**
   * A straight edge in one system is a curve in another, so for the projected one GDAL splits the
   * edges every 100 m. What is left of the bow is below a millionth of the area.
   */
  @ParameterizedTest
  @CsvSource({
    "GML2,EPSG:4326,1,1e-8", "GML3,EPSG:4326,1,1e-8", "GML3.2,EPSG:4326,1,1e-8",
    "GML2,EPSG:28355,0.001,1e-4", "GML3,EPSG:28355,0.001,1e-4", "GML3.2,EPSG:28355,0.001,1e-4",
    "GML3.2,EPSG:4283,1,1e-6"
  })
  void gmlFromOgr2ogrGivesTheFloodsOfGeoJson(
      String version, String crs, String edgeDegrees, double percent) throws IOException {
    String holed =
        "{\"type\":\"MultiPolygon\",\"coordinates\":[[[[146,-37],[146.1,-37],[146.1,-36.9],[146,-37]],"
            + "[[146.07,-36.99],[146.09,-36.97],[146.09,-36.99],[146.07,-36.99]]],"
            + "[[[146.2,-37],[146.25,-37],[146.25,-36.9],[146.2,-37]]]]}";
    String feature = "{\"type\":\"Feature\",\"properties\":{\"gauge\":\"007\"},\"geometry\":%s}";
    String geoJson =
        "{\"type\":\"FeatureCollection\",\"features\":[%s,%s]}"
            .formatted(feature.formatted(SQUARE), feature.formatted(holed));
    Files.writeString(folder.resolve("in.geojson"), geoJson);
    Programs.run(
        folder,
        Needs.program("ogr2ogr"),
        "-f",
        "GML",
        "-dsco",
        "FORMAT=" + version,
        "-segmentize",
        edgeDegrees,
        "-t_srs",
        crs,
        "out.gml",
        "in.geojson");

    List<Double> expected = floods(geoJson);
    List<Double> fromGml = floods(Files.readString(folder.resolve("out.gml")));

    assertThat(fromGml).hasSize(2);
    for (int i = 0; i < 2; i++) {
      assertThat(fromGml.get(i)).isPositive().isCloseTo(expected.get(i), withinPercentage(percent));
    }
  }

  private static List<Double> floods(String catchments) {
    Map<String, String> inputs = Map.of("catchments", catchments, "equations", RAIN_EQUATION);
    List<Double> floods = new ArrayList<>();
    for (JsonNode feature : SERVER.client().execute("spate:Regression", inputs).get("features")) {
      assertThat(feature.at("/properties/gauge").asText()).isEqualTo("007");
      floods.add(feature.at("/properties/Q10").asDouble());
    }
    return floods;
  }
}
