package org.spate.report.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.catchment.MapShapes;
import org.spate.report.layout.Block;

/** A catchment's outline, watercourse and outlet, over the relief. */
public final class CatchmentMap {
  private CatchmentMap() {}

  /** Empty if there is nothing to show but a point on blank ground. */
  public static Optional<Block.Figure> of(MapShapes shapes, int heightPixels) {
    List<Coordinate> places = new ArrayList<>(shapes.watercourse());
    shapes.outline().ifPresent(outline -> places.addAll(List.of(outline.getCoordinates())));
    shapes.point().ifPresent(places::add);
    if (places.isEmpty()) {
      return Optional.empty();
    }
    MapFrame frame = MapFrame.around(places, heightPixels);
    Optional<Relief> relief = Relief.of(shapes, List.of(frame.centre(), places.get(0)), frame);
    if (relief.isEmpty() && shapes.outline().isEmpty()) {
      return Optional.empty();
    }
    MapSheet sheet = new MapSheet(frame);
    relief.ifPresent(sheet::drawRelief);
    sheet.drawOutlines(shapes.outline().stream().toList());
    if (shapes.watercourse().size() > 1) {
      sheet.drawWatercourse(shapes.watercourse());
    }
    String name = shapes.outline().isPresent() ? "Outlet" : "Point given";
    shapes.point().ifPresent(point -> sheet.drawPoint(name, point));
    return Optional.of(sheet.finish());
  }
}
