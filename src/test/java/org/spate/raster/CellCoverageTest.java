package org.spate.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Shapes.box;
import static org.spate.Shapes.star;
import static org.spate.Shapes.wkt;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.spate.geo.Crs;

class CellCoverageTest {
  private static final GridLayout SMALL = new GridLayout(Crs.LON_LAT, 0, 3, 1, 1, 3, 3);
  private static final GridLayout OBLONG = new GridLayout(Crs.LON_LAT, -2, 9, 0.5, 0.75, 20, 14);

  /** The same ground in several blocks each way, the last of them cut short. */
  private static final GridLayout FINE = new GridLayout(Crs.LON_LAT, -2, 9, 0.125, 0.25, 75, 42);

  @Test
  void aTriangleHalvesTheCellsOnItsDiagonal() {
    assertThat(fractions(wkt("POLYGON ((0 0, 3 0, 0 3, 0 0))"), SMALL))
        .isDeepEqualTo(new double[][] {{0.5, 0, 0}, {1, 0.5, 0}, {1, 1, 0.5}});
  }

  @Test
  void aCellThatIsMerelyTouchedIsNotCovered() {
    assertThat(fractions(box(1, 1, 2, 2), SMALL))
        .isDeepEqualTo(new double[][] {{0, 0, 0}, {0, 1, 0}, {0, 0, 0}});
  }

  @Test
  void aCellEdgeThatDecimalsCannotHoldExactlyIsStillMerelyTouched() {
    GridLayout tenths = new GridLayout(Crs.LON_LAT, 146.1, -37.1, 0.1, 0.1, 3, 3);
    assertThat(fractions(box(146.2, -37.3, 146.3, -37.2), tenths))
        .isDeepEqualTo(new double[][] {{0, 0, 0}, {0, 1, 0}, {0, 0, 0}});
  }

  @Test
  void aHoleIsLeftOutAndGroundOffTheGridIsIgnored() {
    Geometry ring = box(-5, -5, 8, 2.5).difference(box(1, 1, 1.5, 2));
    assertThat(fractions(ring, SMALL))
        .isDeepEqualTo(new double[][] {{0.5, 0.5, 0.5}, {1, 0.5, 1}, {1, 1, 1}});
  }

  @Test
  void aSpeckInOneCellCoversThatCellAlone() {
    double[][] fractions =
        fractions(wkt("POLYGON ((1.3 1.3, 1.30001 1.3, 1.3 1.30002, 1.3 1.3))"), SMALL);
    assertAbsolute("the speck", fractions[1][1], 1e-10, 1e-18);
    assertThat(fractions[1][2]).isZero();
  }

  @Test
  void aLongRowIsCoveredWhole() {
    GridLayout wide = new GridLayout(Crs.LON_LAT, 0, 1, 1, 1, 5000, 1);
    assertThat(fractions(box(0, 0, 5000, 1), wide)[0]).containsOnly(1);
  }

  static IntStream seeds() {
    return IntStream.range(0, 120);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithIntersectingEachCell(int seed) {
    assertAsIntersected(randomPolygon(seed), seed % 10 < 2 ? FINE : OBLONG);
  }

  @Test
  void aLevelEdgeCutsTheBlocksBetweenItsEnds() {
    assertAsIntersected(box(-1.9, 0.1, 20, 8.3).difference(box(-1.5, 4.6, 7.5, 4.7)), FINE);
  }

  private static void assertAsIntersected(Geometry polygon, GridLayout layout) {
    double[][] fractions = fractions(polygon, layout);
    for (int row = 0; row < layout.rows(); row++) {
      for (int column = 0; column < layout.columns(); column++) {
        Coordinate corner = layout.toMap(row, column);
        Geometry cell =
            box(corner.x, corner.y - layout.cellHeight(), corner.x + layout.cellWidth(), corner.y);
        double expected =
            OverlayNGRobust.overlay(polygon, cell, OverlayNG.INTERSECTION).getArea()
                / cell.getArea();
        assertAbsolute("cell " + row + ", " + column, fractions[row][column], expected, 1e-9);
        assertThat(expected == 0 && fractions[row][column] > 0)
            .as("covered, not touched")
            .isFalse();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ringDirectionChangesNothing(int seed) {
    Geometry polygon = randomPolygon(seed);
    double[][] forward = fractions(polygon, OBLONG);
    double[][] backward = fractions(polygon.reverse(), OBLONG);
    for (int row = 0; row < OBLONG.rows(); row++) {
      for (int column = 0; column < OBLONG.columns(); column++) {
        assertAbsolute("cell", backward[row][column], forward[row][column], 1e-13);
      }
    }
  }

  /** With holes and several parts, often off the grid; every third has vertices on cell edges. */
  private static Geometry randomPolygon(int seed) {
    Random random = new Random(seed * 7919L);
    double x = -3 + 12 * random.nextDouble();
    double y = -2 + 12 * random.nextDouble();
    double radius = 0.1 + 7 * random.nextDouble() * random.nextDouble();
    Geometry polygon =
        star(random, x, y, radius, 4 + random.nextInt(40))
            .symDifference(star(random, x + radius / 4, y, radius / 3, 7))
            .union(star(random, 8 * random.nextDouble(), 8 * random.nextDouble(), 1.5, 5));
    return seed % 3 == 0
        ? GeometryPrecisionReducer.reduce(polygon, new PrecisionModel(4))
        : polygon;
  }

  private static double[][] fractions(Geometry polygon, GridLayout layout) {
    double[][] fractions = new double[layout.rows()][layout.columns()];
    new CellCoverage(polygon, layout)
        .forEachRun(
            (row, column, length, fraction) -> {
              for (int i = 0; i < length; i++) {
                fractions[row][column + i] += fraction;
              }
            });
    return fractions;
  }
}
