package org.spate.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.star;
import static org.spate.Shapes.wkt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import net.sf.geographiclib.PolygonResult;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.spate.Needs;
import org.spate.Progress;
import org.spate.format.FeatureFiles;
import org.spate.server.wps.Programs;
import org.spate.spool.Scratch;

class MeasuresTest {
  private static final Reprojections DEGREES = new Reprojections(Crs.LON_LAT);

  @Test
  void areaAndPerimeterAgreeWithGeographicLibAtAnyLatitudeAndSize() {
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      double radiusDeg = Math.pow(10, -3 + 3.7 * random.nextDouble());
      Geometry polygon =
          star(
              random,
              340 * random.nextDouble() - 170,
              150 * random.nextDouble() - 75,
              radiusDeg,
              12);
      Outline outline = Outline.of(polygon, DEGREES);
      PolygonArea peer = new PolygonArea(Geodesic.WGS84, false);
      for (Coordinate vertex : outline.lonLat().getCoordinates()) {
        peer.AddPoint(vertex.y, vertex.x);
      }
      PolygonResult expected = peer.Compute();
      assertRelative("area", outline.measures().areaKm2(), Math.abs(expected.area) / 1e6, 1e-6);
      assertRelative("perimeter", outline.measures().perimeterKm(), expected.perimeter / 1e3, 1e-6);
    }
  }

  @Test
  void aSquareOfAnEqualAreaProjectionHasItsMapArea() {
    Geometry square = box(1_000_000, -4_000_000, 1_200_000, -3_800_000);
    Outline outline = Outline.of(square, new Reprojections(Crs.decode("EPSG:3577")));
    assertRelative("area", outline.measures().areaKm2(), 40_000, 1e-7);
  }

  @Test
  void partsSumToTheWholeAndAHoleAddsToThePerimeter() {
    Measures whole = Outline.of(box(20, -30, 21, -29), DEGREES).measures();
    Geometry inner = box(20.1, -29.9, 20.4, -29.5);
    Measures hole = Outline.of(inner, DEGREES).measures();
    Measures ring = Outline.of(box(20, -30, 21, -29).difference(inner), DEGREES).measures();
    assertRelative("area", ring.areaKm2() + hole.areaKm2(), whole.areaKm2(), 1e-8);
    assertRelative("perimeter", ring.perimeterKm(), whole.perimeterKm() + hole.perimeterKm(), 1e-8);
  }

  @Test
  void aSymmetricPolygonHasItsCentroidOnItsAxes() {
    Coordinate centroid = Outline.of(box(10, -2, 14, 2), DEGREES).measures().centroid();
    assertAbsolute("longitude", centroid.x, 12, 1e-9);
    assertAbsolute("latitude", centroid.y, 0, 1e-9);
  }

  @Test
  void aPolygonCutAtTheAntimeridianIsMeasuredAsOne() {
    Geometry halves = box(179, -17, 180, -16).union(box(-180, -17, -179, -16));
    Measures cut = Outline.of(halves, DEGREES).measures();
    Measures whole = Outline.of(box(-1, -17, 1, -16), DEGREES).measures();
    assertRelative("area", cut.areaKm2(), whole.areaKm2(), 1e-5);
    assertRelative("perimeter", cut.perimeterKm(), whole.perimeterKm(), 1e-6);
    assertAbsolute("longitude", Math.abs(cut.centroid().x), 180, 1e-6);
  }

  @Test
  void anEdgeAcrossTheAntimeridianIsRefusedWithACommandThatMendsIt(@TempDir Path folder)
      throws IOException {
    String across = "POLYGON ((179 -17, -179 -17, -179 -16, 179 -16, 179 -17))";
    String command = "ogr2ogr -t_srs EPSG:4326 -wrapdateline OUT IN";
    assertThatThrownBy(() -> Outline.of(wkt(across), DEGREES))
        .hasMessageContainingAll("antimeridian", command);

    Needs.program("ogr2ogr");
    Files.writeString(
        folder.resolve("in.json"),
        "{\"type\":\"Polygon\",\"coordinates\":"
            + "[[[179,-17],[-179,-17],[-179,-16],[179,-16],[179,-17]]]}");
    Programs.run(folder, command.replace("OUT IN", "out.geojson in.json").split(" "));
    Object halves =
        DataUtilities.first(
                FeatureFiles.read(
                    folder.resolve("out.geojson"), null, "It", Scratch.NONE, Progress.NONE))
            .getDefaultGeometry();
    Measures cut = Outline.of((Geometry) halves, DEGREES).measures();
    Measures whole = Outline.of(box(-1, -17, 1, -16), DEGREES).measures();
    assertRelative("area", cut.areaKm2(), whole.areaKm2(), 1e-5);
    assertRelative("perimeter", cut.perimeterKm(), whole.perimeterKm(), 1e-6);
  }

  @Test
  void bothLobesOfABowTieCount() {
    Outline bowTie = Outline.of(wkt("POLYGON ((0 0, 0.2 0.2, 0.2 0, 0 0.2, 0 0))"), DEGREES);
    double squareKm2 = Outline.of(box(0, 0, 0.2, 0.2), DEGREES).measures().areaKm2();
    assertRelative("area", bowTie.measures().areaKm2(), squareKm2 / 2, 1e-5);
    assertThat(bowTie.fault()).hasValue("self-intersection at (0.1, 0.1)");
  }
}
