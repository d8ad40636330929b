package org.spate.format.report;

import static org.spate.format.report.MapFrame.BOX;

import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Refusal;
import org.spate.catalog.RasterLayer;
import org.spate.catchment.Sketch;
import org.spate.raster.GridLayout;

/** The relief of a map's ground, lit from the north-west. It is clear where the DEM has no data. */
record Hillshade(BufferedImage image, RasterLayer dem) {
  private static final Logger LOG = Logger.getLogger(Hillshade.class.getName());

  /** Every tile in the frame is decoded, which past this would cost more than the floods did. */
  private static final double MOST_CELLS = 2e8;

  private static final int MOST_COLUMNS = 480;
  private static final int FEWEST_COLUMNS = 48;

  /** The typical slope is drawn as this one, so that plains show relief and alps keep detail. */
  private static final double DRAWN_SLOPE = 0.3;

  private static final double MOST_EXAGGERATION = 12;

  /** From the best DEM that has data at one of some places, if there is one that can be read. */
  static Optional<Hillshade> of(Sketch sketch, List<Coordinate> places, MapFrame frame) {
    double groundM2 = BOX.width * BOX.height * Math.pow(frame.metresPerPixel(), 2);
    try {
      return sketch.demsByPreference().stream()
          .filter(dem -> groundM2 / Math.pow(dem.ground().cellSizeM(), 2) <= MOST_CELLS)
          .filter(dem -> places.stream().anyMatch(place -> !Double.isNaN(dem.valueAt(place))))
          .findFirst()
          .map(dem -> new Hillshade(shade(dem, frame), dem));
    } catch (Refusal | UncheckedIOException unreadable) {
      LOG.log(Level.WARNING, "A report's map has no relief: {0}", unreadable.getMessage());
      return Optional.empty();
    }
  }

  private static BufferedImage shade(RasterLayer dem, MapFrame frame) {
    double widthM = BOX.width * frame.metresPerPixel();
    int columns =
        (int)
            Math.max(FEWEST_COLUMNS, Math.min(MOST_COLUMNS, 2 * widthM / dem.ground().cellSizeM()));
    int rows = columns * BOX.height / BOX.width;
    double[][] heightsM = new double[rows + 2][columns + 2];
    for (int row = 0; row < rows + 2; row++) {
      for (int column = 0; column < columns + 2; column++) {
        Coordinate at =
            frame.toLonLat(
                BOX.x + (column - 0.5) * BOX.width / columns,
                BOX.y + (row - 0.5) * BOX.height / rows);
        heightsM[row][column] = heightM(dem, new Coordinate(MapFrame.wrap(at.x), at.y));
      }
    }
    double[] east = new double[rows * columns];
    double[] south = new double[rows * columns];
    double runM = 2 * widthM / columns;
    for (int i = 0; i < east.length; i++) {
      int row = i / columns + 1;
      int column = i % columns + 1;
      east[i] = (heightsM[row][column + 1] - heightsM[row][column - 1]) / runM;
      south[i] = (heightsM[row + 1][column] - heightsM[row - 1][column]) / runM;
    }
    double meanSlope =
        IntStream.range(0, east.length)
            .mapToDouble(i -> Math.hypot(east[i], south[i]))
            .filter(Double::isFinite)
            .average()
            .orElse(DRAWN_SLOPE);
    double stretch = Math.min(MOST_EXAGGERATION, DRAWN_SLOPE / meanSlope);
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < east.length; i++) {
      image.setRGB(i % columns, i / columns, argb(stretch * east[i], stretch * south[i]));
    }
    return image;
  }

  /** Lambert's law, with the sun 45° high, in greys pale enough to draw on. */
  private static int argb(double riseEast, double riseSouth) {
    double light =
        (Math.sqrt(0.5) + 0.5 * (riseEast + riseSouth))
            / Math.sqrt(1 + riseEast * riseEast + riseSouth * riseSouth);
    if (Double.isNaN(light)) {
      return 0;
    }
    int grey = 4 * (int) ((105 + 150 * Math.max(0, Math.min(1, light))) / 4);
    return 0xff000000 | grey * 0x010101;
  }

  /** Interpolated between the four nearest cells. */
  private static double heightM(RasterLayer dem, Coordinate lonLat) {
    Optional<Coordinate> point = dem.ground().locate(lonLat);
    if (point.isEmpty()) {
      return Double.NaN;
    }
    GridLayout layout = dem.grid().layout();
    double row = layout.rowOf(point.get().y) - 0.5;
    double column = layout.columnOf(point.get().x) - 0.5;
    int top = (int) Math.floor(row);
    int left = (int) Math.floor(column);
    double[] cells = new double[4];
    dem.grid().read(top, left, 2, cells, 0);
    dem.grid().read(top + 1, left, 2, cells, 2);
    double upper = cells[0] + (column - left) * (cells[1] - cells[0]);
    double lower = cells[2] + (column - left) * (cells[3] - cells[2]);
    return upper + (row - top) * (lower - upper);
  }
}
