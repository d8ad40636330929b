package org.spate.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.spate.geo.Crs;

class HillshadeTest {
  private static final GridLayout LAYOUT =
      new GridLayout(Crs.decode("EPSG:32631"), 490_000, 10_000, 10, 10, 2000, 2000);

  /** A plane's light is the cosine of the angle between its normal and the sun. */
  @ParameterizedTest
  @CsvSource({"0,0,45", "0.70711,-0.70711,0", "-0.70711,0.70711,90", "0.70711,0.70711,60"})
  void aPlaneIsLitByItsAngleToTheSun(double riseEastward, double riseNorthward, double degrees) {
    Grid plane =
        new FormulaGrid(LAYOUT, (x, y) -> riseEastward * (x - 500_000) + riseNorthward * y);
    Hillshade.Picture picture =
        (column, row) -> new Coordinate(2.99 + column / 2000, 0.01 - row / 2000);

    float[] light =
        Hillshade.of(plane, new Georeference(LAYOUT), picture, 40, 40, Hillshade.Slopes.TRUE);

    for (float each : light) {
      assertThat((double) each).isCloseTo(Math.cos(Math.toRadians(degrees)), within(0.001));
    }
  }
}
