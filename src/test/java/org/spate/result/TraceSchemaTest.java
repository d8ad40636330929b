package org.spate.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spate.catalog.Catalog;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.Layer;
import org.spate.catalog.TableLayer;
import org.spate.country.australia.rorb.GeneratedArr;
import org.spate.datadir.DataDirectory;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;

/** Real results against docs/trace.schema.json. The gauges here are generated. */
class TraceSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path EXAMPLES = Path.of("geoserver-data/examples");
  private static final String AUSTRALIAN =
      "area_km2=325,i12_mmh=4.77,sden=1.36,evap_mm=1294,qsa=0.17,c10=0.15,int10_mmh=7.78,dav_km=9";
  private static final String AFRICAN =
      "area_km2=4318,lfp_km=179.5,s1085=0.0037,lc_km=85,map_mm=860,coast_deg=1,p10_mm=60";
  private static final String BRITISH =
      "AREA=100,easting=400000,northing=300000,SAAR=1000,FARL=1,BFIHOST19=0.5,FPEXT=0.05,URBEXT2000=0";
  private static final String STATIONS =
      """
      station,AREA,SAAR,FARL,BFIHOST19,URBEXT2000,FPEXT,easting,northing,n_years,qmed,pooling,lcv,lskew
      101,20,900,1,0.5,0,0.05,403000,304000,20,6,true,0.2,0.1
      102,40,1100,1,0.4,0,0.05,420000,310000,30,15,true,0.25,0.2
      """;
  private static final String GAUGES = "id,area_km2,Q10\na,1,3\nb,4,6\nc,9,9\nd,16,12\ne,25,15.1\n";
  private static final String PEAKS =
      "year,peak\n2001,12\n2002,31\n2003,18\n2004,55\n2005,9\n2006,24\n2007,40\n2008,16\n2009,73\n2010,21\n";
  private static final String EQUATIONS = "T,K,area_km2,see\n10,3,0.5,0.2";

  private static Schema schema;
  private static Catalog earlier;

  @BeforeAll
  static void serveTheDemo(@TempDir Path folder) throws IOException {
    JsonNode published = JSON.readTree(new File("docs/trace.schema.json"));
    // Clients must let new members pass, but none may be written that is not documented.
    published.findParents("properties").forEach(TraceSchemaTest::close);
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(published);
    FileUtils.copyDirectory(
        new File("geoserver-data"), folder.toFile(), file -> !file.getName().matches("jobs|cache"));
    List<Layer> layers = new ArrayList<>(new DataDirectory(folder).catalog().layers());
    layers.add(new TableLayer("generated", "gauges", false, () -> STATIONS));
    earlier = CatalogHolder.get();
    CatalogHolder.set(() -> layers);
  }

  private static void close(JsonNode object) {
    ((ObjectNode) object).put("additionalProperties", false);
    object.get("properties").findParents("properties").forEach(TraceSchemaTest::close);
  }

  @AfterAll
  static void restoreTheCatalog() {
    CatalogHolder.set(earlier);
  }

  static Stream<String> processes() {
    return ProcessRegistry.standard().all().stream()
        .map(ProcessDescription::identifier)
        .filter(name -> name.startsWith("spate:"))
        .map(name -> name.substring("spate:".length()));
  }

  private static Map<String, Object> inputsOf(String process) throws IOException {
    String catchments = Files.readString(EXAMPLES.resolve("catchments.geojson"));
    return switch (process) {
      case "Delineate" -> Map.of("outlets", Files.readString(EXAMPLES.resolve("outlets.geojson")));
      case "Crossings" -> Map.of("lines", "LINESTRING(146.58 -36.91, 146.66 -36.91)");
      case "ZonalStatistics" -> Map.of("catchments", catchments, "layer", "demo_dem");
      case "CoverageStatistics" ->
          Map.of(
              "catchments",
              catchments,
              "coverage",
              Files.readAllBytes(Path.of("geoserver-data/data/spate/demo_dem.tif")));
      case "Regression" -> Map.of("catchments", catchments, "equations", EQUATIONS);
      case "AustraliaQrt", "AustraliaPrm" -> Map.of("values", AUSTRALIAN);
      case "Rorb" ->
          Map.of(
              "catg",
              GeneratedArr.CATG,
              "equation",
              "dyer",
              "ifd",
              GeneratedArr.IFD,
              "datahub",
              GeneratedArr.HUB,
              "patterns",
              GeneratedArr.POINT,
              "warming",
              "SSP2-4.5:2090");
      case "RorbKc" -> Map.of("values", AUSTRALIAN, "equation", "dyer");
      case "Nrcs" -> Map.of("values", "area_km2=2,cn=75,tc_h=1,day10_mm=90", "storm", "II");
      case "Rational" -> Map.of("values", "area_km2=0.2,c=0.4,tc_h=0.5,int10_mmh=60");
      case "SouthAfricaQrt" -> Map.of("values", AFRICAN, "equations", EQUATIONS);
      case "SouthAfricaPrm" ->
          Map.of("values", AFRICAN, "equations", "factor,const,map_mm,gf10\nC10,-8,1,1");
      case "SouthAfricaIndexFlood", "SouthAfricaSdf" -> Map.of("values", AFRICAN, "region", "1");
      case "SouthAfricaRmf" -> Map.of("values", AFRICAN, "region", "K6");
      case "MidgleyPitman" -> Map.of("values", AFRICAN, "region", "2A");
      case "FehQmed", "FehDonors", "FehPooled" -> Map.of("values", BRITISH);
      case "Refh" ->
          Map.of(
              "values",
              "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0,p100_mm=80");
      case "RouteStorage" ->
          Map.of(
              "hydrographs",
              "t_h,q_m3s\n0,0\n1,10\n2,0\n",
              "storage",
              "depth_m,storage_m3,discharge_m3s\n0,0,0\n10,360000,100\n");
      case "FrequencyAnalysis" -> Map.of("peaks", PEAKS);
      case "NearbyGauges" -> Map.of("catchments", catchments, "flow_unit", "cfs");
      case "Calibrate" -> Map.of("gauges", GAUGES, "fit", "ols");
      case "Evaluate" -> Map.of("gauges", GAUGES, "equations", EQUATIONS);
      default -> Map.of("catchments", catchments);
    };
  }

  private static SimpleFeatureCollection run(String name, Map<String, Object> inputs) {
    ProcessDescription process = ProcessRegistry.standard().find(name);
    return (SimpleFeatureCollection) process.run(process.parse(inputs), null).get("result");
  }

  /** The last row's, once all are found valid. */
  private static JsonNode validTrace(SimpleFeatureCollection result) throws IOException {
    JsonNode trace = null;
    for (SimpleFeature row : DataUtilities.list(result)) {
      trace = JSON.readTree((String) row.getAttribute("trace"));
      assertThat(schema.validate(trace)).as(trace.toString()).isEmpty();
    }
    assertThat(trace).isNotNull();
    return trace;
  }

  @ParameterizedTest
  @MethodSource("processes")
  void everyProcessAnswersWithAValidTrace(String process) throws IOException {
    assertThat(validTrace(run(process, inputsOf(process))).get("error")).isNull();
  }

  @Test
  void aChainKeepsWhatItDoesNotUse() throws IOException {
    SimpleFeatureCollection measured = run("Descriptors", inputsOf("Descriptors"));
    JsonNode trace =
        validTrace(run("Regression", Map.of("catchments", measured, "equations", EQUATIONS)));

    assertThat(trace.get("unused_inputs")).isNotEmpty();
    assertThat(trace.get("unused_warnings")).isNotEmpty();
  }

  @Test
  void aFailureAndASkippedMethodNameWhatTheyLack() throws IOException {
    JsonNode failed =
        validTrace(run("Regression", Map.of("values", "slope=0.1", "equations", EQUATIONS)));
    JsonNode estimated =
        validTrace(
            run("Estimate", Map.of("values", "area_km2=50,cent_lon=146.5,cent_lat=-37,c10=0.2")));

    assertThat(failed.at("/error/lacks").asText()).isEqualTo("area_km2");
    assertThat(estimated.get("skipped").findValuesAsText("lacks"))
        .contains("i12_mmh", "int100_mmh");
  }

  @Test
  void theOmittedFormIsValidAndAnotherVersionIsNot() throws IOException {
    assertThat(schema.validate(JSON.readTree(TraceJson.OMITTED))).isEmpty();
    assertThat(schema.validate(JSON.readTree("{\"version\":2,\"spate\":\"9\",\"process\":\"P\"}")))
        .isNotEmpty();
  }
}
