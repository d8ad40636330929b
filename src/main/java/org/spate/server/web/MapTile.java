package org.spate.server.web;

import java.awt.image.BufferedImage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Refusal;

/** One tile of the Web Mercator pyramid, counted from the north-west. */
record MapTile(int zoom, int x, int y) {
  static final int PIXELS = 256;
  static final int MAX_ZOOM = 22;
  private static final double EQUATOR_M = 40_075_017;

  /** Refuses a tile that the pyramid does not have. */
  static MapTile parse(String zoom, String x, String y) {
    if (zoom.matches("\\d\\d?") && x.matches("\\d{1,7}") && y.matches("\\d{1,7}")) {
      MapTile tile = new MapTile(Integer.parseInt(zoom), Integer.parseInt(x), Integer.parseInt(y));
      if (tile.zoom <= MAX_ZOOM && Math.max(tile.x, tile.y) < 1 << tile.zoom) {
        return tile;
      }
    }
    throw new Refusal(
        ErrorCode.BAD_INPUT,
        "There is no tile %s. Give ZOOM/X/Y.png, with a zoom up to %d."
            .formatted(Refusal.quote(zoom + "/" + x + "/" + y), MAX_ZOOM));
  }

  /** The least zoom at which a tile at this latitude is no wider than this. */
  static int zoomFor(double widthM, double latitude) {
    double tiles = EQUATOR_M * Math.cos(Math.toRadians(latitude)) / widthM;
    return (int) Math.max(0, Math.min(MAX_ZOOM, Math.ceil(Math.log(tiles) / Math.log(2))));
  }

  Coordinate lonLat(double column, double row) {
    double worldPixels = (double) PIXELS * (1 << zoom);
    double east = ((double) x * PIXELS + column) / worldPixels;
    double south = ((double) y * PIXELS + row) / worldPixels;
    return new Coordinate(
        360 * east - 180, Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * south)))));
  }

  /** The inverse of {@link #lonLat}: x is the column. */
  Coordinate pixel(Coordinate lonLat) {
    double worldPixels = (double) PIXELS * (1 << zoom);
    double northing = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lonLat.y) / 2));
    return new Coordinate(
        (lonLat.x + 180) / 360 * worldPixels - (double) x * PIXELS,
        (1 - northing / Math.PI) / 2 * worldPixels - (double) y * PIXELS);
  }

  Envelope boundsLonLat() {
    return new Envelope(lonLat(0, 0), lonLat(PIXELS, PIXELS));
  }

  double pixelM() {
    double latitude = lonLat(0, PIXELS / 2.0).y;
    return EQUATOR_M * Math.cos(Math.toRadians(latitude)) / PIXELS / (1 << zoom);
  }

  static BufferedImage blank() {
    return new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
  }
}
