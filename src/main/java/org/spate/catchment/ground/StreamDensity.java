package org.spate.catchment.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.geo.Coordinates;
import org.spate.geo.Outline;
import org.spate.geo.StreamNetwork;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** The length of the mapped streams in a catchment, in km for each km2 of its polygon. */
public final class StreamDensity {
  private record Candidate(FeatureLayer layer, StreamNetwork.Inside streams) {
    boolean isPartial() {
      return streams.reachedFraction() < RasterSamples.WELL_COVERED;
    }
  }

  private StreamDensity() {}

  /** Of several layers it takes real data, then one that covers, then the most detailed. */
  public static Sourced<Double> of(Outline outline, ServedData served) {
    List<FeatureLayer> layers = served.withRole(FeatureLayer.class, Roles.STREAMS);
    Candidate best =
        layers.stream()
            .map(layer -> new Candidate(layer, layer.streams().inside(outline)))
            .filter(found -> found.streams().reachedFraction() >= RasterSamples.BARELY_COVERED)
            .min(
                Comparator.comparing((Candidate found) -> found.layer().isDemo())
                    .thenComparing(Candidate::isPartial)
                    .thenComparingDouble(found -> -found.streams().lengthKm()))
            .orElseThrow(() -> notReached(outline, layers));
    String name = Refusal.quote(best.layer().name());
    List<Warning> warnings = new ArrayList<>(RasterSamples.warningsAbout(best.layer()));
    if (best.isPartial()) {
      warnings.add(
          new Warning(
              WarningCode.PARTIAL_DATA,
              "The layer %s reaches only about %s of the catchment, so the density may be too low."
                  .formatted(name, Numbers.percent(best.streams().reachedFraction()))));
    }
    double lengthKm = best.streams().lengthKm();
    String origin =
        "the %s km of layer %s inside the polygon, over its area; it depends on the map's scale"
            .formatted(Numbers.show(lengthKm), name);
    return new Sourced<>(lengthKm / outline.measures().areaKm2(), origin, warnings);
  }

  private static Refusal notReached(Outline outline, List<FeatureLayer> layers) {
    return new Refusal(
            ErrorCode.NO_DATA,
            "The streams of %s miss the catchment at %s, or reach less than half of it."
                .formatted(
                    Names.list(layers.stream().map(layer -> Refusal.quote(layer.name())).toList()),
                    Coordinates.show(outline.measures().centroid())))
        .advising("Serve streams that cover it, mapped finely enough to show its own.");
  }
}
