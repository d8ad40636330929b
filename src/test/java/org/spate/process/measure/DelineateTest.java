package org.spate.process.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.point;
import static org.spate.process.Call.names;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Sampling;
import org.spate.geo.Crs;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.raster.FormulaGrid;
import org.spate.raster.GridLayout;

/**
 * Terrain whose catchments are known in closed form. Positions are metres from the DEM's middle.
 */
class DelineateTest {
  private static final CoordinateReferenceSystem UTM = Crs.decode("EPSG:32755");
  private static final double X0 = 500_000;
  private static final double Y0 = 5_900_000;

  /** A metre of the map on the ground, on the central meridian. */
  private static final double GROUND = 1 / 0.9996;

  private static final double TOLERANCE = 1e-6;

  /** Falls south at 1%. Its sides rise at 10% to ridges 505 m out, and its head is at y = 800. */
  private static final DoubleBinaryOperator VALLEY =
      (x, y) -> {
        double valley = 100 + 0.01 * y + 0.1 * Math.abs(x);
        double beyondM = Math.max(Math.abs(x) - 500, y - 800);
        return beyondM > 0
            ? 100
                + 0.01 * Math.min(y, 800)
                + 0.1 * Math.min(Math.abs(x), 500)
                - 0.001
                - 0.2 * (beyondM - 10)
            : valley;
      };

  /** 201 by 201 cells of 10 m, the middle one centred on the origin. */
  private static Layer dem(DoubleBinaryOperator heights) {
    GridLayout layout = new GridLayout(UTM, X0 - 1005, Y0 + 1005, 10, 10, 201, 201);
    FormulaGrid grid = new FormulaGrid(layout, (x, y) -> heights.applyAsDouble(x - X0, y - Y0));
    return new RasterLayer("hills", "dem", false, Sampling.DEFAULT, () -> grid);
  }

  private static Features outlet(double x, double y, Object... attributes) {
    return new Features(UTM).and(point(X0 + x, Y0 + y), attributes);
  }

  private static Call delineate(DoubleBinaryOperator heights, double x, double y) {
    return Call.of("Delineate")
        .serving(dem(heights))
        .with("snap_m", "0")
        .with("outlets", outlet(x, y).build());
  }

  private static Call byArea() {
    return Call.of("Regression")
        .with("equations", "T,K,area_km2,lfp_km\n100,1,1,1")
        .serving(dem(VALLEY));
  }

  @Test
  void aPlaneDrainsInOneLineOfCells() {
    SimpleFeature result = delineate((x, y) -> 100 + 0.02 * y, 0, 0).answer();
    assertRelative(
        "area", result.getAttribute("area_km2"), 101 * 1e-4 * GROUND * GROUND, TOLERANCE);
    assertRelative("length", result.getAttribute("lfp_km"), GROUND, TOLERANCE);
    assertRelative("mean path", result.getAttribute("dav_km"), GROUND / 2, TOLERANCE);
    assertRelative("10-85", result.getAttribute("s1085"), 0.02 / GROUND, TOLERANCE);
    assertRelative("equal-area", result.getAttribute("s_eqarea"), 0.02 / GROUND, TOLERANCE);
    assertThat(text(result, "warnings")).startsWith("touches_edge: ");
  }

  @Test
  void aPlaneThatFallsDiagonallyGivesOneValidPolygon() {
    SimpleFeature result = delineate((x, y) -> 100 + 0.02 * (x + y), 0, 0).answer();
    assertRelative("length", result.getAttribute("lfp_km"), Math.sqrt(2) * GROUND, TOLERANCE);
    assertRelative("10-85", result.getAttribute("s1085"), 0.02 * Math.sqrt(2) / GROUND, TOLERANCE);
    Geometry polygon = (Geometry) result.getDefaultGeometry();
    assertThat(polygon.getGeometryType()).isEqualTo("Polygon");
    assertThat(polygon.isValid()).isTrue();
  }

  /** A crater of radius 800 m, drained by a slot to the south, with ground falling outside. */
  @Test
  void aConeDrainsACircleAlongItsRadii() {
    DoubleBinaryOperator crater =
        (x, y) -> {
          double radius = Math.hypot(x, y);
          boolean inDrain = x == 0 && y < 0;
          return inDrain ? 100 + 0.001 * y : 100 + 0.05 * Math.min(radius, 1600 - radius);
        };
    SimpleFeature result = delineate(crater, 0, -800).answer();
    assertRelative("area", result.getAttribute("area_km2"), Math.PI * 0.64 * GROUND * GROUND, 0.01);
    assertRelative("shape", result.getAttribute("shape"), 1, 0.02);
    // D8 paths are at most 8.24% longer than the radius; the drain adds another radius.
    assertThat((Double) result.getAttribute("lfp_km")).isBetween(1.59, 0.8 * 2.0824 * GROUND);

    SimpleFeature flank = delineate((x, y) -> 200 - 0.05 * Math.hypot(x, y), 700, 0).answer();
    assertRelative("length from the peak", flank.getAttribute("lfp_km"), 0.7 * GROUND, 0.015);
    assertRelative("10-85 of the flank", flank.getAttribute("s1085"), 0.05 / GROUND, TOLERANCE);
  }

  @Test
  void aValleyDrainsARectangle() {
    SimpleFeature result = delineate(VALLEY, 0, -200).answer();
    assertRelative(
        "area", result.getAttribute("area_km2"), 1.01 * 1.01 * GROUND * GROUND, TOLERANCE);
    assertRelative("length", result.getAttribute("lfp_km"), 1.5 * GROUND, TOLERANCE);
    assertRelative(
        "mean path", result.getAttribute("dav_km"), (0.5 + 0.01 * 2550 / 101) * GROUND, TOLERANCE);
    assertRelative("to the centroid", result.getAttribute("lc_km"), 0.5 * GROUND, TOLERANCE);
    // At 85% the path is 275 m up the side, and at 10% it is 150 m up the stream.
    assertRelative(
        "10-85", result.getAttribute("s1085"), (10 + 27.5 - 1.5) / 1125 / GROUND, TOLERANCE);
    assertRelative("relief", result.getAttribute("relief_m"), 60, TOLERANCE);
    assertThat(
            ((Geometry) result.getDefaultGeometry())
                .equalsTopo(box(X0 - 505, Y0 - 205, X0 + 505, Y0 + 805)))
        .isTrue();
    assertThat(text(result, "sources"))
        .contains("computed by D8 routing on layer 'hills' (10 m cells)");
    assertThat(text(result, "warnings")).isEmpty();
  }

  @Test
  void snapsToTheLargestStreamWithinTheRadius() {
    SimpleFeature result = delineate(VALLEY, 30, -200).with("snap_m", "33").answer();
    assertAbsolute(
        "snapped_m", result.getAttribute("snapped_m"), Math.hypot(30, 10) * GROUND, 1e-3);
    assertAbsolute("out_lon", result.getAttribute("out_lon"), 147, 1e-9);
    assertThat(text(result, "warnings")).isEmpty();
  }

  @Test
  void twoPointsAMetreApartAcrossTheChannelsEdgeGiveOneCatchment() {
    SimpleFeature inChannel = delineate(VALLEY, 4.6, -200).with("snap_m", "18").answer();
    SimpleFeature onBank = delineate(VALLEY, 5.4, -200).with("snap_m", "18").answer();
    for (String name : List.of("area_km2", "out_lon", "out_lat")) {
      assertThat(onBank.getAttribute(name)).isNotNull().isEqualTo(inChannel.getAttribute(name));
    }
    assertRelative("area", onBank.getAttribute("area_km2"), 1.03, 0.01);
  }

  @Test
  void warnsOfAMuchLargerStreamJustBeyondTheRadius() {
    assertThat(text(delineate(VALLEY, 30, -200).with("snap_m", "15").answer(), "warnings"))
        .startsWith("larger_stream: ")
        .contains("1.02 km²", "30 m");
  }

  @Test
  void warnsWhenTheSnapJumpsFromATributaryToTheRiver() {
    DoubleBinaryOperator withGully =
        (x, y) ->
            VALLEY.applyAsDouble(x, y)
                - (x > 0 && x < 500
                    ? Math.max(0, 0.2 * (50 - Math.abs(y))) * Math.min(1, x / 150)
                    : 0);
    assertThat(text(delineate(withGully, 80, 0).with("snap_m", "100").answer(), "warnings"))
        .contains("snap_jumped: ");
  }

  @Test
  void warnsOfALargeVoidAndOfAPublishedAreaThatDiffers() {
    assertThat(
            text(
                delineate(
                        (x, y) -> x > 200 && y == 300 ? Double.NaN : VALLEY.applyAsDouble(x, y),
                        0,
                        -200)
                    .answer(),
                "warnings"))
        .contains("touches_edge: ");
    SimpleFeature gauge =
        delineate(VALLEY, 0, 0).with("outlets", outlet(0, -200, "area_km2", 3.0).build()).answer();
    assertThat(text(gauge, "warnings")).startsWith("area_mismatch: ");
    assertThat(gauge.getAttribute("in_area_km")).isEqualTo(3.0);
  }

  @Test
  void eachBadOutletFailsAloneAndSaysWhich() {
    DoubleBinaryOperator shore =
        (x, y) -> y < -600 ? (x < 0 ? Double.NaN : 0) : VALLEY.applyAsDouble(x, y);
    Features outlets =
        outlet(5000, 0)
            .and(point(X0 - 300, Y0 - 800))
            .and(point(X0 + 300, Y0 - 800))
            .and(point(Y0, X0))
            .and(box(X0, Y0, X0 + 100, Y0 + 100))
            .and(point(X0, Y0));
    List<SimpleFeature> results =
        Call.of("Delineate").serving(dem(shore)).with("outlets", outlets.build()).features();
    assertThat(text(results.get(0), "error"))
        .contains("no_data: The outlet (147.05", "outside the DEM ('hills')");
    assertThat(text(results.get(1), "error")).contains("in the sea");
    assertThat(text(results.get(2), "error")).contains("in the sea");
    assertThat(text(results.get(3), "error")).contains("swapped");
    assertThat(text(results.get(4), "error")).contains("a polygon, where an outlet is needed");
    assertThat(text(results.get(5), "error")).isEmpty();
  }

  @Test
  void aBadRequestNamesItsInput() {
    assertThat(delineate(VALLEY, 0, 0).serving().refusal()).contains("'dem'");
    assertThat(delineate(VALLEY, 0, 0).serving().refusalsCommand()).contains("spate data add dem");
    assertThat(delineate(VALLEY, 0, 0).with("snap_m", "-5").refusal()).contains("'snap_m'", "-5");
  }

  @Test
  void aUsersPolygonIsRoutedOnlyWhenAskedAndAgreesWithItsOutlet() {
    Features drawn = new Features(UTM).and(box(X0 - 503, Y0 - 204, X0 + 506, Y0 + 803));
    assertThat(names(Call.of("Descriptors").serving(dem(VALLEY)).on(drawn).answer()))
        .doesNotContain("lfp_km", "out_lon");
    SimpleFeature routed =
        Call.of("Descriptors").serving(dem(VALLEY)).with("paths", true).on(drawn).answer();
    SimpleFeature delineated = delineate(VALLEY, 0, -200).answer();
    for (String name :
        List.of(
            "out_lon", "out_lat", "out_elev_m", "lfp_km", "lc_km", "s1085", "s_eqarea", "dav_km")) {
      assertThat(routed.getAttribute(name)).as(name).isEqualTo(delineated.getAttribute(name));
    }
    assertThat(text(routed, "warnings")).isEmpty();
  }

  @Test
  void aPolygonAcrossARidgeWarnsThatTheDemDisagrees() {
    SimpleFeature result =
        byArea().on(new Features(UTM).and(box(X0 - 300, Y0 - 200, X0 + 900, Y0 + 500))).answer();
    assertThat(text(result, "warnings")).matches("drainage_mismatch: .*\\(affects lfp_km\\)");
  }

  @Test
  void flowPathRunsDownToTheOutletWithItsHeights() {
    SimpleFeature result =
        Call.of("FlowPath").serving(dem(VALLEY)).with("snap_m", "0").on(outlet(0, -200)).answer();
    LineString line = (LineString) result.getDefaultGeometry();
    assertAbsolute("length", line.getLength(), 1500, 0.01);
    assertThat(line.getEndPoint().getCoordinate().distance(new Coordinate(X0, Y0 - 200)))
        .isLessThan(0.01);
    assertAbsolute("top", line.getStartPoint().getCoordinate().getZ(), 158, 1e-9);
    assertAbsolute("outlet", line.getEndPoint().getCoordinate().getZ(), 98, 1e-9);
    double taylorSchwarz = Math.pow(1500 / (1000 / Math.sqrt(0.01) + 500 / Math.sqrt(0.1)), 2);
    assertRelative("s_taylor", result.getAttribute("s_taylor"), taylorSchwarz / GROUND, TOLERANCE);
  }

  @Test
  void aMethodDelineatesAPointWithNoAreaAndSaysSo() {
    SimpleFeature result = byArea().on(outlet(0, -200, "snap_m", 0)).answer();
    assertRelative(
        "Q100", result.getAttribute("Q100"), 1.01 * 1.01 * 1.5 * Math.pow(GROUND, 3), TOLERANCE);
    assertThat(text(result, "warnings")).startsWith("delineated: ");
    assertThat(result.getDefaultGeometry()).isEqualTo(point(X0, Y0 - 200));
    assertThat(byArea().serving().on(outlet(0, -200)).error())
        .contains("area_km2", "no DEM")
        .doesNotContain("internal");
  }

  @Test
  void downAChainThePointIsStillAnOutletAndFollowsItsMoves() {
    SimpleFeatureCollection first = byArea().on(outlet(0, -200, "snap_m", 0)).result();
    SimpleFeature described = Call.of("Descriptors").serving(dem(VALLEY)).on(first).answer();
    assertRelative("mean height", described.getAttribute("elev_m"), 103 + 2550 / 101.0, TOLERANCE);
    assertThat(names(described)).noneMatch(name -> name.startsWith("in_"));

    DataUtilities.first(first).setDefaultGeometry(point(X0, Y0 + 300));
    assertRelative("moved", byArea().on(first).answer().getAttribute("lfp_km"), GROUND, TOLERANCE);
  }

  @Test
  void anOutletInTheRequestNeedsNoFeatureAndDoesNotCreepDownAChain() {
    SimpleFeature at = delineate(VALLEY, 0, 0).answer();
    SimpleFeatureCollection first =
        byArea()
            .with(
                "values",
                "out_lon=" + at.getAttribute("out_lon") + ",out_lat=" + at.getAttribute("out_lat"))
            .result();
    assertThat(byArea().on(first).answer().getAttribute("Q100"))
        .isNotNull()
        .isEqualTo(DataUtilities.first(first).getAttribute("Q100"));
  }

  @Test
  void aCutCatchmentsWarningTravelsWithItsPolygon() {
    SimpleFeatureCollection cut = delineate((x, y) -> 100 + 0.02 * y, 0, 0).result();
    assertThat(text(byArea().on(cut).answer(), "warnings")).startsWith("touches_edge: ");
  }
}
