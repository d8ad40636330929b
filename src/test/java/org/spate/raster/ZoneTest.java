package org.spate.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.star;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.spate.geo.Crs;
import org.spate.geo.Outline;
import org.spate.geo.Reprojections;

class ZoneTest {
  /** 100 m cells on the central meridian of UTM zone 55, where the scale is 0.9996. */
  private static final GridLayout UTM =
      new GridLayout(Crs.decode("EPSG:32755"), 499_000, 5_901_000, 100, 100, 20, 20);

  /** An equal-area projection, on which every cell weighs the same. */
  private static final GridLayout ALBERS =
      new GridLayout(Crs.decode("EPSG:3577"), 1_000_000, -4_000_000, 500, 500, 120, 120);

  @Test
  void theManualsExample() {
    // Two by two cells of 10, 20 over 30, 40; the polygon holds the west two and half of the east.
    Zone.Summary cells =
        zone(
                UTM,
                (x, y) -> (x < 499_100 ? 10 : 20) + (y < 5_900_900 ? 20 : 0),
                box(499_000, 5_900_800, 499_150, 5_901_000))
            .summary();
    assertRelative("mean", cells.mean(), 70 / 3.0, 1e-8);
    assertRelative("stddev", cells.stddev(), Math.sqrt(1100) / 3, 1e-8);
    assertThat(cells.min()).isEqualTo(10);
    assertThat(cells.max()).isEqualTo(40);
    assertThat(cells.validFraction()).isEqualTo(1);
  }

  @Test
  void aPolygonThatHoldsNoCellCentreHasItsCellsValue() {
    Zone speck = zone(UTM, (x, y) -> x, box(499_105, 5_900_805, 499_120, 5_900_820));
    assertRelative("mean", speck.summary().mean(), 499_150, 1e-12);
    assertRelative("valid", speck.summary().validFraction(), 1, 1e-9);
  }

  @Test
  void cellsOfLongitudeAndLatitudeCountByTheirTrueArea() {
    GridLayout degrees = new GridLayout(Crs.LON_LAT, 0, 60, 0.05, 0.05, 20, 1200);
    double northernShare =
        zone(degrees, (x, y) -> y > 30 ? 1 : 0, box(0, 0, 1, 60)).summary().mean();
    assertRelative("share", northernShare, 1 - zoneArea(30) / zoneArea(60), 1e-6);
  }

  /** The WGS 84 area from the equator to a parallel, but for a constant (Snyder 1987, eq. 3-12). */
  private static double zoneArea(double latDeg) {
    double e = 0.0818191908426215;
    double sin = Math.sin(Math.toRadians(latDeg));
    return sin / (1 - e * e * sin * sin) + Math.log((1 + e * sin) / (1 - e * sin)) / (2 * e);
  }

  @Test
  void groundOffTheGridOrWithoutDataIsReportedNotCounted() {
    Zone.Summary cells =
        zone(
                UTM,
                (x, y) -> x < 499_500 ? Double.NaN : 7,
                box(498_000, 5_900_000, 500_000, 5_900_500))
            .summary();
    assertRelative("valid", cells.validFraction(), 0.25, 1e-12);
    assertThat(cells.mean()).isEqualTo(7);
    assertThat(cells.stddev()).isZero();
  }

  @Test
  void aPlaneHasItsGradientOnTheGround() {
    Zone plane =
        zone(UTM, (x, y) -> 0.03 * x - 0.04 * y, box(499_520, 5_899_510, 500_480, 5_900_440));
    assertRelative("slope", plane.slope().mean(), 0.05 * 0.9996, 1e-6);
  }

  @Test
  void aCellBesideAGapHasNoSlope() {
    Zone holed =
        zone(
            UTM,
            (x, y) -> x == 500_050 && y == 5_900_050 ? Double.NaN : 0.1 * x,
            box(499_500, 5_899_500, 500_500, 5_900_500));
    assertRelative("cells with a slope", holed.slope().validFraction(), 0.91, 1e-12);
  }

  @Test
  void partsSumToTheWhole() {
    Random random = new Random(11);
    DoubleBinaryOperator rough = (x, y) -> 500 + 300 * Math.sin(x / 900) * Math.cos(y / 1700);
    for (int trial = 0; trial < 40; trial++) {
      Geometry whole = star(random, 1_030_000, -4_030_000, 1000 + 25_000 * random.nextDouble(), 30);
      Geometry knife =
          star(random, 1_010_000, -4_030_000, 30_000, 9)
              .union(box(1_000_000, -4_031_000, 1_030_000, -4_029_900));
      double sumOfParts = 0;
      for (Geometry part : new Geometry[] {whole.intersection(knife), whole.difference(knife)}) {
        sumOfParts +=
            part.isEmpty() ? 0 : part.getArea() * zone(ALBERS, rough, part).summary().mean();
      }
      double total = whole.getArea() * zone(ALBERS, rough, whole).summary().mean();
      assertRelative("volume in trial " + trial, sumOfParts, total, 1e-9);
    }
  }

  /** The peer clips each cell by the polygon. Every cell of this projection weighs the same. */
  @Test
  void largePolygonsAgreeWithClippingEachCell() {
    Random random = new Random(5);
    DoubleBinaryOperator rough =
        (x, y) ->
            Math.sin(x + y) > 0.9 ? Double.NaN : 500 + 300 * Math.sin(x / 900) * Math.cos(y / 1700);
    Grid grid = new FormulaGrid(ALBERS, rough);
    Zones zones = new Zones(grid, new Georeference(ALBERS));
    for (int trial = 0; trial < 6; trial++) {
      // A slot with level sides, thinner than a cell, and a hole within one cell.
      double slotY = -4_020_000 - 20_000 * random.nextDouble();
      Geometry polygon =
          star(random, 1_030_000, -4_036_000, 45_000, 7)
              .union(box(1_005_000, -4_070_000, 1_050_000, -4_010_000))
              .difference(box(1_007_000, slotY, 1_041_000, slotY + 120))
              .difference(box(1_020_100, -4_045_400, 1_020_300, -4_045_100));
      Zone.Summary expected = byClipping(grid, polygon);
      Zone.Summary found = zones.under(polygon).summary();
      assertRelative("mean", found.mean(), expected.mean(), 1e-9);
      assertRelative("stddev", found.stddev(), expected.stddev(), 1e-8);
      assertRelative("valid", found.validFraction(), expected.validFraction(), 1e-10);
      assertThat(found.min()).isEqualTo(expected.min());
      assertThat(found.max()).isEqualTo(expected.max());
    }
  }

  private static Zone.Summary byClipping(Grid grid, Geometry polygon) {
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(polygon);
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    double area = 0;
    double sum = 0;
    double squares = 0;
    for (int row = 0; row < grid.layout().rows(); row++) {
      for (int column = 0; column < grid.layout().columns(); column++) {
        Coordinate from = grid.layout().toMap(row + 1, column);
        Coordinate to = grid.layout().toMap(row, column + 1);
        Geometry cell = box(from.x, from.y, to.x, to.y);
        if (!prepared.intersects(cell)) {
          continue;
        }
        double part = (prepared.covers(cell) ? cell : cell.intersection(polygon)).getArea();
        double value = grid.valueAt(row, column);
        if (part > 0 && !Double.isNaN(value)) {
          range.accept(value);
          area += part;
          sum += part * value;
          squares += part * value * value;
        }
      }
    }
    double mean = sum / area;
    return new Zone.Summary(
        mean,
        range.getMin(),
        range.getMax(),
        Math.sqrt(squares / area - mean * mean),
        area / polygon.getArea());
  }

  @Test
  void earlierPolygonsChangeNoDigit() {
    GridLayout wide = new GridLayout(UTM.crs(), 400_000, 5_901_000, 30, 30, 2500, 70);
    DoubleBinaryOperator rough = (x, y) -> 500 + 300 * Math.sin(x / 900) * Math.cos(y / 170);
    Zones zones = new Zones(new FormulaGrid(wide, rough), new Georeference(wide));
    Random random = new Random(3);
    for (int trial = 0; trial < 10; trial++) {
      double west = 400_000 + 40_000 * random.nextDouble();
      Geometry polygon = box(west, 5_899_010, west + 34_000, 5_900_990);
      assertThat(zones.under(polygon).summary()).isEqualTo(zone(wide, rough, polygon).summary());
      assertThat(zones.under(polygon).slope()).isEqualTo(zone(wide, rough, polygon).slope());
      assertRelative("valid", zones.under(polygon).summary().validFraction(), 1, 1e-12);
    }
  }

  @Test
  void aPolygonCutAtTheAntimeridianTakesCellsFromBothEndsOfTheGrid() {
    Outline cut =
        Outline.of(
            box(179, -18, 180, -17).union(box(-180, -18, -177, -17)),
            new Reprojections(Crs.LON_LAT));
    for (int west : new int[] {-180, 0}) {
      GridLayout world = new GridLayout(Crs.LON_LAT, west, 90, 1, 1, 360, 180);
      Geometry onGrid = new Georeference(world).locate(cut).orElseThrow();
      Zone.Summary cells = zone(world, (x, y) -> (x + 360) % 360, onGrid).summary();
      assertRelative("mean", cells.mean(), 181, 1e-9);
      assertThat(cells.validFraction()).isEqualTo(1);
    }
  }

  @Test
  void classSharesAreOfTheAreaThatHasData() {
    Zone.Classes classes =
        zone(
                UTM,
                (x, y) -> x < 499_100 ? Double.NaN : (x < 499_400 ? 10 : 50),
                box(499_000, 5_900_000, 499_500, 5_900_330))
            .classes();
    assertThat(classes.shares()).containsOnlyKeys(10L, 50L);
    assertAbsolute("class 10", classes.shares().get(10L), 0.75, 1e-8);
    assertAbsolute("valid", classes.validFraction(), 0.8, 1e-12);
  }

  @Test
  void heightsAreNotClasses() {
    assertThatThrownBy(
            zone(UTM, (x, y) -> 412.5, box(499_000, 5_900_000, 499_500, 5_900_500))::classes)
        .hasMessageContaining("412.5");
  }

  @Test
  void aWesternPolygonIsFoundOnAGridThatRunsFrom0To360() {
    GridLayout world = new GridLayout(Crs.LON_LAT, 0, 90, 1, 1, 360, 180);
    Outline utah = Outline.of(box(-113, 37, -112, 38), new Reprojections(Crs.LON_LAT));
    Geometry onGrid = new Georeference(world).locate(utah).orElseThrow();
    assertThat(zone(world, (x, y) -> x, onGrid).summary().mean()).isEqualTo(247.5);
  }

  @Test
  void aPolygonAcrossGreenwichIsWholeOnAGridThatRunsFrom0To360() {
    GridLayout world = new GridLayout(Crs.LON_LAT, 0, 90, 1, 1, 360, 180);
    Outline thames = Outline.of(box(-1, 51, 1, 52), new Reprojections(Crs.LON_LAT));
    Zone.Summary cells =
        zone(world, (x, y) -> x, new Georeference(world).locate(thames).orElseThrow()).summary();
    assertRelative("mean", cells.mean(), (0.5 + 359.5) / 2, 1e-9);
    assertThat(cells.validFraction()).isEqualTo(1);
  }

  @Test
  void aPolygonOnAnotherContinentIsNotProjectedOntoTheGrid() {
    Outline antipode = Outline.of(box(-33.1, 36.9, -32.9, 37.1), new Reprojections(Crs.LON_LAT));
    assertThat(new Georeference(UTM).locate(antipode)).isEmpty();
  }

  private static Zone zone(GridLayout layout, DoubleBinaryOperator formula, Geometry polygon) {
    return new Zones(new FormulaGrid(layout, formula), new Georeference(layout)).under(polygon);
  }
}
