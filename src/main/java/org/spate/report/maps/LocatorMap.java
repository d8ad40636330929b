package org.spate.report.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.method.regression.Neighbours;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;

/** A catchment that has only a centroid, among its nearest gauges. */
public final class LocatorMap {
  private LocatorMap() {}

  /** Empty if it has no centroid, or no gauge is near. */
  public static Optional<Block.Figure> of(MethodResult row, int heightPixels) {
    return row.centroid()
        .flatMap(at -> row.neighbours().flatMap(near -> draw(at, near, heightPixels)));
  }

  private static Optional<Block.Figure> draw(
      Coordinate centroid, Neighbours neighbours, int heightPixels) {
    List<Coordinate> gauges =
        neighbours.gauges().stream()
            .flatMap(gauge -> gauge.site().centroid().stream())
            .map(place -> new Coordinate(place.lon(), place.lat()))
            .toList();
    if (gauges.isEmpty()) {
      return Optional.empty();
    }
    List<Coordinate> places = new ArrayList<>(gauges);
    places.add(centroid);
    MapSheet sheet = new MapSheet(MapFrame.around(places, heightPixels));
    sheet.drawRings("Nearby gauged catchment", gauges);
    sheet.drawPoint("Centroid", centroid);
    return Optional.of(sheet.finish());
  }
}
