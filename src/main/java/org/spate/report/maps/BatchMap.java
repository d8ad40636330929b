package org.spate.report.maps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.spate.catchment.MapShapes;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;

/** Where a batch's catchments lie, each numbered as in the summary. */
public final class BatchMap {
  private static final int HEIGHT = 320;

  private BatchMap() {}

  /** Empty if fewer than two have a place. */
  public static Optional<Block.Figure> of(List<CatchmentResult> catchments, int all) {
    Map<Integer, Coordinate> points = new LinkedHashMap<>();
    List<MapShapes> shapes = new ArrayList<>();
    List<Coordinate> framed = new ArrayList<>();
    for (CatchmentResult catchment : catchments) {
      MethodResult row = catchment.preferred();
      Optional<Coordinate> place = placeOf(row);
      place.ifPresent(at -> points.put(catchment.position(), at));
      // One that failed may be far astray, and would shrink the others to a dot.
      if (row.error().isEmpty()) {
        place.ifPresent(framed::add);
        row.mapShapes().ifPresent(shapes::add);
      }
    }
    if (points.size() < 2) {
      return Optional.empty();
    }
    List<Geometry> outlines = shapes.stream().flatMap(each -> each.outline().stream()).toList();
    outlines.forEach(outline -> framed.addAll(List.of(outline.getEnvelope().getCoordinates())));
    MapFrame frame =
        MapFrame.around(framed.isEmpty() ? List.copyOf(points.values()) : framed, HEIGHT);
    points.values().removeIf(place -> !frame.shows(place));
    MapSheet sheet = new MapSheet(frame);
    shapes.stream()
        .findFirst()
        .flatMap(first -> Relief.of(first, List.copyOf(points.values()), frame))
        .ifPresent(sheet::drawRelief);
    sheet.drawOutlines(outlines);
    points.forEach((position, place) -> sheet.drawNumber(position, place));
    sheet.say(
        points.size() == all
            ? "The numbers are those of the table."
            : "It shows %d of the %d, numbered as in the table.".formatted(points.size(), all));
    return Optional.of(sheet.finish());
  }

  private static Optional<Coordinate> placeOf(MethodResult row) {
    return row.mapShapes()
        .flatMap(MapShapes::point)
        .or(row::centroid)
        .or(
            () ->
                row.mapShapes()
                    .flatMap(MapShapes::outline)
                    .map(outline -> outline.getInteriorPoint().getCoordinate()));
  }
}
