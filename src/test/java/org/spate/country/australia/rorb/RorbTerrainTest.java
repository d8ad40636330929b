package org.spate.country.australia.rorb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.country.australia.rorb.RorbCalls.rows;
import static org.spate.country.australia.rorb.RorbCalls.value;
import static org.spate.country.australia.rorb.RorbCalls.withStorms;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.spate.Shapes;
import org.spate.Slow;
import org.spate.catalog.Layer;
import org.spate.datadir.DataDirectory;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;
import org.spate.process.Call;
import org.spate.process.Features;

/** Networks that are built on the demo's DEM. */
@Slow
class RorbTerrainTest {
  private static Layer[] demo;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    FileUtils.copyDirectory(
        new File("geoserver-data"), folder.toFile(), file -> !file.getName().matches("jobs|cache"));
    demo = new DataDirectory(folder).catalog().layers().toArray(Layer[]::new);
  }

  private static Call rorb() {
    return withStorms(Call.of("Rorb")).serving(demo).with("periods", "2,100");
  }

  private static Geometry shape(SimpleFeature feature) {
    return (Geometry) feature.getDefaultGeometry();
  }

  @ParameterizedTest
  @CsvSource({
    "146.55613,-36.95935,20",
    "146.55613,-36.95935,200",
    "146.62110,-36.90495,5",
    "146.53260,-36.89517,1",
    "146.44665,-36.95375,40"
  })
  void aNetworkIsItsCatchmentAndSurvivesItsFile(double lon, double lat, int wanted) {
    Features outlet = Features.of(Shapes.point(lon, lat));
    SimpleFeature catchment =
        Call.of("Delineate").serving(demo).with("outlets", outlet.build()).answer();
    Map<String, Object> outputs = rorb().on(outlet).with("n_subareas", "" + wanted).outputs();
    SimpleFeature result = rows(outputs, "result").get(0);
    List<SimpleFeature> subAreas = rows(outputs, "subareas");

    assertRelative("dav", value(result, "dav_km"), value(catchment, "dav_km"), 1e-6);
    assertRelative(
        "area",
        subAreas.stream().mapToDouble(row -> value(row, "area_km2")).sum(),
        value(catchment, "area_km2"),
        1e-6);
    assertRelative("count", (double) subAreas.size(), wanted, 0.21);
    List<Geometry> polygons = subAreas.stream().map(RorbTerrainTest::shape).toList();
    double wholeDeg2 = shape(catchment).getArea();
    assertThat(polygons).allMatch(Geometry::isValid);
    assertThat(UnaryUnionOp.union(polygons).symDifference(shape(catchment)).getArea())
        .isLessThan(1e-4 * wholeDeg2);
    for (SimpleFeature subArea : subAreas) {
      assertRelative(
          "share",
          shape(subArea).getArea() / wholeDeg2,
          value(subArea, "area_km2") / value(catchment, "area_km2"),
          2e-3);
    }

    SimpleFeature again =
        rorb().with("catg", outputs.get("catg")).with("kc", "" + value(result, "kc")).answer();
    for (String name : List.of("Q2", "Q100", "V100_m3", "D100_h", "dav_km")) {
      assertThat(again.getAttribute(name)).as(name).isEqualTo(result.getAttribute(name));
    }
    List<SimpleFeature> design =
        rows(outputs, "hydrographs").stream()
            .filter(row -> value(row, "design") == 1 && value(row, "T") == 100)
            .toList();
    double stepS = 3600 * value(design.get(1), "t_h");
    assertRelative(
        "volume",
        stepS * design.stream().mapToDouble(row -> value(row, "q_m3s")).sum(),
        value(result, "V100_m3"),
        1e-3);
  }

  @Test
  void shapesAreInTheFeaturesSystemAndReachesHaveTheirLengths() {
    Geometry projected =
        Reprojection.between(Crs.LON_LAT, Crs.decode("EPSG:28355"))
            .apply(Shapes.point(146.55613, -36.95935));
    Map<String, Object> outputs =
        rorb().on(new Features(Crs.decode("EPSG:28355")).and(projected)).outputs();

    assertThat(rows(outputs, "reaches"))
        .hasSize(2 * rows(outputs, "subareas").size() - 1)
        .allSatisfy(
            reach ->
                // A line ends at the centres of cells of 30 m.
                assertThat(shape(reach).getLength() - 1000 * value(reach, "length_km"))
                    .isBetween(-25.0, 25.0));
  }

  @Test
  void aRoughPolygonHasTheDavThatDescriptorsMeasures() {
    Features outlet = Features.of(Shapes.point(146.62110, -36.90495));
    Geometry hull =
        shape(Call.of("Delineate").serving(demo).with("outlets", outlet.build()).answer())
            .convexHull();
    SimpleFeature measured =
        Call.of("Descriptors").serving(demo).with("paths", true).on(Features.of(hull)).answer();
    Map<String, Object> outputs = rorb().on(Features.of(hull)).outputs();

    assertRelative(
        "dav", value(rows(outputs, "result").get(0), "dav_km"), value(measured, "dav_km"), 1e-6);
    assertThat(rows(outputs, "subareas")).allMatch(row -> shape(row).isValid());
  }

  @Test
  void aCatchmentThatCannotBeSplitIsToldOfCatg() {
    assertThat(rorb().on(Features.of(Shapes.point(146.5, -36.95), "area_km2", 30)).error())
        .contains("catg");
  }
}
