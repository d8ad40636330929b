package org.spate.server.web;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.spate.catalog.RasterLayer;
import org.spate.raster.Hillshade;

/** Draws a DEM's relief, pale enough for streams and catchments to stand out on it. */
final class HillshadeTile {
  private static final Color SHADOW = new Color(0x76847d);
  private static final Color SUNLIT = new Color(0xfffff6);

  private HillshadeTile() {}

  static BufferedImage draw(RasterLayer dem, MapTile tile) {
    int size = MapTile.PIXELS;
    float[] light =
        Hillshade.of(dem.grid(), dem.ground(), tile::lonLat, size, size, Hillshade.Slopes.TRUE);
    int[] colours = new int[light.length];
    Arrays.setAll(colours, i -> Float.isNaN(light[i]) ? 0 : colour(light[i]));
    BufferedImage image = MapTile.blank();
    image.setRGB(0, 0, size, size, colours, 0, size);
    return image;
  }

  private static int colour(double light) {
    return new Color(
            blend(SHADOW.getRed(), SUNLIT.getRed(), light),
            blend(SHADOW.getGreen(), SUNLIT.getGreen(), light),
            blend(SHADOW.getBlue(), SUNLIT.getBlue(), light))
        .getRGB();
  }

  private static int blend(int dark, int bright, double light) {
    return (int) (dark + light * (bright - dark));
  }
}
