package org.spate.catchment.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.RasterLayer;
import org.spate.geo.Coordinates;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.terrain.Delineation;
import org.spate.terrain.Repairs;

/** Puts into words what a checker must know of a delineation. */
public final class DelineationRemarks {
  private static final int MAX_CUTS_SHOWN = 5;

  private DelineationRemarks() {}

  public static List<String> notes(Repairs repairs, List<FeatureLayer> culvertLayers) {
    List<String> notes = new ArrayList<>();
    if (!repairs.cuts().isEmpty()) {
      String shown =
          repairs.cuts().stream()
              .limit(MAX_CUTS_SHOWN)
              .map(
                  cut ->
                      Numbers.show(cut.depthM(), 2)
                          + " m deep at "
                          + Coordinates.show(cut.lonLat()))
              .collect(Collectors.joining(", "));
      int others = repairs.cuts().size() - MAX_CUTS_SHOWN;
      notes.add(
          "Streams were cut through narrow banks in the DEM, as if by culverts: "
              + shown
              + (others > 0 ? ", and less deep at " + others + " more" : ""));
    }
    if (repairs.culverts() > 0) {
      notes.add(
          "Water follows the culverts of %s, with %d in the catchment"
              .formatted(
                  Names.list(
                      culvertLayers.stream().map(layer -> Refusal.quote(layer.name())).toList()),
                  repairs.culverts()));
    }
    if (repairs.crossesVoid()) {
      notes.add(
          "Water was routed across small voids in the DEM, taken to be as low as their shores");
    }
    return notes;
  }

  public static List<Warning> warnings(
      Delineation found, RasterLayer dem, List<FeatureLayer> culvertLayers) {
    List<Warning> warnings = RasterSamples.warningsAbout(dem);
    if (found.repairs().culverts() > 0) {
      culvertLayers.forEach(layer -> warnings.addAll(RasterSamples.warningsAbout(layer)));
    }
    if (found.touchesGap()) {
      warnings.add(
          new Warning(
              WarningCode.TOUCHES_EDGE,
              ("The catchment touches the edge of the layer %s, a void or the sea, so it may be cut"
                      + " short. Check its outline, or serve a DEM that reaches past it.")
                  .formatted(Refusal.quote(dem.name()))));
    }
    if (found.mayGainPond()) {
      warnings.add(
          new Warning(
              WarningCode.LEVEL_GROUND,
              "Nearly level ground runs from the catchment's divide to beyond the part of the DEM"
                  + " that was routed, so more may drain here. Check its outline."));
    }
    found.filledPond().map(DelineationRemarks::about).ifPresent(warnings::add);
    found.turnedStream().map(DelineationRemarks::about).ifPresent(warnings::add);
    found
        .larger()
        .map(
            stream ->
                about(
                    WarningCode.LARGER_STREAM,
                    stream,
                    "and is much larger than the outlet's. If that is the one meant, move the point or raise the snapping radius (snap_m)."))
        .ifPresent(warnings::add);
    found
        .passedOver()
        .map(
            stream ->
                about(
                    WarningCode.SNAP_JUMPED,
                    stream,
                    "but the outlet was snapped past its junction or to a larger stream. If the near one is meant, move the point onto it or lower the snapping radius (snap_m)."))
        .ifPresent(warnings::add);
    return warnings;
  }

  private static Warning about(WarningCode code, Delineation.Stream stream, String rest) {
    return new Warning(
        code,
        "A stream that drains about %s km² lies %s m from the point, %s"
            .formatted(Numbers.show(stream.areaKm2(), 3), Math.round(stream.distanceM()), rest));
  }

  private static Warning about(Delineation.FilledPond pond) {
    return new Warning(
        WarningCode.FILLED_DIVIDE,
        "A pond %s m deep at %s, which drains about %s km², was filled until it spilled %s. If it has a culvert, the catchment may be %s. Check the outline, and have any culvert added to the served culverts."
            .formatted(
                Numbers.show(pond.depthM(), 2),
                Coordinates.show(pond.lonLat()),
                Numbers.show(pond.areaKm2(), 3),
                pond.spillsIntoCatchment() ? "into the catchment" : "elsewhere",
                pond.spillsIntoCatchment() ? "smaller" : "larger"));
  }

  private static Warning about(Delineation.TurnedStream stream) {
    return new Warning(
        WarningCode.TURNED_STREAM,
        "A bank at %s may turn a stream that drains about %s km² %s the catchment. If that has a culvert of its own, have it added to the served culverts."
            .formatted(
                Coordinates.show(stream.lonLat()),
                Numbers.show(stream.areaKm2(), 3),
                stream.isInCatchment() ? "into" : "away from"));
  }
}
