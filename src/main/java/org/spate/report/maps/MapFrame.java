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
 * @param centre its longitude and latitude
 */
record MapFrame(Coordinate centre, double metresPerPixel) {
  static final Rectangle BOX = new Rectangle(20, 4, Drawing.WIDTH - 22, 240);

  private static final double MARGIN = 1.18;
  private static final double AROUND_A_POINT_M = 5000;

  /** The frame around some longitudes and latitudes, which may lie either side of 180°. */
  static MapFrame around(List<Coordinate> places) {
    double firstLon = places.get(0).x;
    Envelope bounds = new Envelope();
    places.forEach(at -> bounds.expandToInclude(firstLon + wrap(at.x - firstLon), at.y));
    Coordinate centre = bounds.centre();
    double widthM = bounds.getWidth() * Wgs84.metresPerDegreeEast(centre.y);
    double heightM = bounds.getHeight() * Wgs84.metresPerDegreeNorth(centre.y);
    double scale = MARGIN * Math.max(widthM / BOX.width, heightM / BOX.height);
    return new MapFrame(centre, scale > 0 ? scale : AROUND_A_POINT_M / BOX.height);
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
        BOX.getCenterX() + wrap(lonLat.x - centre.x) / degreesEastPerPixel(),
        BOX.getCenterY() - (lonLat.y - centre.y) / degreesNorthPerPixel());
  }

  /** The longitude may be past 180°. */
  Coordinate toLonLat(double x, double y) {
    return new Coordinate(
        centre.x + (x - BOX.getCenterX()) * degreesEastPerPixel(),
        centre.y - (y - BOX.getCenterY()) * degreesNorthPerPixel());
  }
}
