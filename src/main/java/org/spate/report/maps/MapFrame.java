package org.spate.report.maps;

import java.awt.Rectangle;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.spate.geo.Wgs84;
import org.spate.report.layout.Drawing;

/**
 * The ground that a map shows: north up, and true to scale at its middle latitude.
 *
 * @param box its place on the drawing
 * @param centre its longitude and latitude
 */
record MapFrame(Rectangle box, Coordinate centre, double metresPerPixel) {
  /** Room for the latitudes, which lie level so that they cannot crowd. */
  private static final int LEFT = 66;

  /** Room for the longitudes, the key and the scale bar. */
  private static final int BELOW = 44;

  private static final int TOP = 4;

  private static final double MARGIN = 1.18;
  private static final double AROUND_A_POINT_M = 5000;

  /**
   * The frame around some longitudes and latitudes, which may lie either side of 180°.
   *
   * @param height of the whole drawing, in pixels
   */
  static MapFrame around(List<Coordinate> places, int height) {
    Rectangle box = new Rectangle(LEFT, TOP, Drawing.WIDTH - LEFT - 2, height - TOP - BELOW);
    double firstLon = places.get(0).x;
    Envelope bounds = new Envelope();
    places.forEach(at -> bounds.expandToInclude(firstLon + wrap(at.x - firstLon), at.y));
    Coordinate centre = bounds.centre();
    double widthM = bounds.getWidth() * Wgs84.metresPerDegreeEast(centre.y);
    double heightM = bounds.getHeight() * Wgs84.metresPerDegreeNorth(centre.y);
    double scale = MARGIN * Math.max(widthM / box.width, heightM / box.height);
    return new MapFrame(box, centre, scale > 0 ? scale : AROUND_A_POINT_M / box.height);
  }

  Drawing newDrawing() {
    return new Drawing(TOP + box.height + BELOW);
  }

  boolean shows(Coordinate lonLat) {
    Coordinate pixel = toPixel(lonLat);
    return box.contains(pixel.x, pixel.y);
  }

  /** From -180 to 180. */
  static double wrap(double lonDeg) {
    return Math.IEEEremainder(lonDeg, 360);
  }

  double degreesEastPerPixel() {
    return metresPerPixel / Wgs84.metresPerDegreeEast(centre.y);
  }

  double degreesNorthPerPixel() {
    return metresPerPixel / Wgs84.metresPerDegreeNorth(centre.y);
  }

  Coordinate toPixel(Coordinate lonLat) {
    return new Coordinate(
        box.getCenterX() + wrap(lonLat.x - centre.x) / degreesEastPerPixel(),
        box.getCenterY() - (lonLat.y - centre.y) / degreesNorthPerPixel());
  }

  /** The longitude may be past 180°. */
  Coordinate toLonLat(double x, double y) {
    return new Coordinate(
        centre.x + (x - box.getCenterX()) * degreesEastPerPixel(),
        centre.y - (y - box.getCenterY()) * degreesNorthPerPixel());
  }
}
