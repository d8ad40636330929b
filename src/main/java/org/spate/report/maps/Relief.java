package org.spate.report.maps;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Refusal;
import org.spate.catalog.RasterLayer;
import org.spate.catchment.MapShapes;
import org.spate.raster.Hillshade;

/** The relief of a map's ground, lit from the north-west. It is clear where the DEM has no data. */
record Relief(BufferedImage image, RasterLayer dem) {
  private static final Logger LOG = Logger.getLogger(Relief.class.getName());

  /** Every tile in the frame is decoded, which past this would cost more than the floods did. */
  private static final double MAX_CELLS = 2e8;

  private static final int MAX_COLUMNS = 480;
  private static final int MIN_COLUMNS = 48;

  /** From the best DEM that has data at one of some places, if there is one that can be read. */
  static Optional<Relief> of(MapShapes mapShapes, List<Coordinate> places, MapFrame frame) {
    Rectangle box = frame.box();
    double groundM2 = box.width * box.height * Math.pow(frame.metresPerPixel(), 2);
    try {
      return mapShapes.demsByPreference().stream()
          .filter(dem -> groundM2 / Math.pow(dem.ground().cellSizeM(), 2) <= MAX_CELLS)
          .filter(dem -> places.stream().anyMatch(place -> !Double.isNaN(dem.valueAt(place))))
          .findFirst()
          .map(dem -> new Relief(shade(dem, frame), dem));
    } catch (Refusal | UncheckedIOException unreadable) {
      LOG.log(Level.WARNING, "A report's map has no relief: {0}", unreadable.getMessage());
      return Optional.empty();
    }
  }

  private static BufferedImage shade(RasterLayer dem, MapFrame frame) {
    Rectangle box = frame.box();
    double widthM = box.width * frame.metresPerPixel();
    int columns =
        (int) Math.max(MIN_COLUMNS, Math.min(MAX_COLUMNS, 2 * widthM / dem.ground().cellSizeM()));
    int rows = columns * box.height / box.width;
    Hillshade.Picture picture =
        (column, row) ->
            frame.toLonLat(box.x + column * box.width / columns, box.y + row * box.height / rows);
    float[] light =
        Hillshade.of(dem.grid(), dem.ground(), picture, columns, rows, Hillshade.Slopes.EVENED);
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < light.length; i++) {
      image.setRGB(i % columns, i / columns, argb(light[i]));
    }
    return image;
  }

  /** Greys pale enough to draw on, and few enough to compress well. */
  private static int argb(float light) {
    if (Float.isNaN(light)) {
      return 0;
    }
    int grey = 4 * (int) ((105 + 150 * light) / 4);
    return 0xff000000 | grey * 0x010101;
  }
}
