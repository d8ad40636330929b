package org.spate.catchment.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.geo.Coordinates;
import org.spate.geo.HeightUnit;
import org.spate.geo.Outline;
import org.spate.raster.Zone;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * Reads served rasters for one catchment. Of several rasters it takes the finest that covers the
 * catchment, and real data before the demo.
 */
public final class RasterSamples {
  /** With data under less of the catchment than this, a result warns. */
  public static final double WELL_COVERED = 0.95;

  /** With less than this, there is no result. */
  public static final double BARELY_COVERED = 0.5;

  private final Map<RasterLayer, Zone.Summary> summaries = new HashMap<>();

  /** The layer to use for a polygon; if none covers it, the one that covers most. */
  public RasterLayer choose(List<RasterLayer> layers, Outline outline) {
    if (layers.size() == 1) {
      return layers.get(0);
    }
    List<RasterLayer> preferred = inOrderOfPreference(layers);
    RasterLayer best = preferred.get(0);
    for (RasterLayer layer : preferred) {
      double bestShare = summary(best, outline).validFraction();
      boolean realDataSuffices = layer.isDemo() && !best.isDemo() && bestShare >= BARELY_COVERED;
      if (bestShare >= WELL_COVERED || realDataSuffices) {
        break;
      }
      if (summary(layer, outline).validFraction() > bestShare) {
        best = layer;
      }
    }
    return best;
  }

  /** A layer's statistics, found once however many descriptors need them. */
  public Zone.Summary summary(RasterLayer layer, Outline outline) {
    return summaries.computeIfAbsent(
        layer, key -> layer.zone(outline).map(Zone::summary).orElse(Zone.Summary.EMPTY));
  }

  /** As {@link #choose}, but refuses if less than half of the polygon has data. */
  public RasterLayer covering(List<RasterLayer> layers, Outline outline) {
    RasterLayer layer = choose(layers, outline);
    double share = summary(layer, outline).validFraction();
    if (share == 0) {
      throw outside(layers, "The catchment at", outline.measures().centroid());
    }
    if (share < BARELY_COVERED) {
      throw new Refusal(
              ErrorCode.NO_DATA,
              "The layer %s has data for only %s of the catchment, and half is needed."
                  .formatted(Refusal.quote(layer.name()), Numbers.percent(share)))
          .advising("Serve a raster that covers it.");
    }
    return layer;
  }

  /** A statistic of the part of a polygon that has data. */
  public static Sourced<Double> over(
      RasterLayer layer, String statistic, double value, double share) {
    String extent = share < 1 ? ", which has data for " + Numbers.percent(share) + " of it" : "";
    return new Sourced<>(
        value,
        statistic + " over the polygon on " + describe(layer) + extent,
        warningsAbout(layer, share));
  }

  /** The warnings about a measurement on a layer that has data for this share of a polygon. */
  public static List<Warning> warningsAbout(RasterLayer layer, double share) {
    List<Warning> warnings = warningsAbout(layer);
    if (share < WELL_COVERED) {
      warnings.add(
          new Warning(
              WarningCode.PARTIAL_DATA,
              "The layer %s has data for only %s of the catchment; the rest is left out."
                  .formatted(Refusal.quote(layer.name()), Numbers.percent(share))));
    }
    return warnings;
  }

  /** The cell at a longitude and latitude, from the best layer that has data there. */
  public static Sourced<Double> at(List<RasterLayer> layers, Sourced<Coordinate> centroid) {
    for (RasterLayer layer : inOrderOfPreference(layers)) {
      double value = layer.valueAt(centroid.value());
      if (!Double.isNaN(value)) {
        String origin = "the cell at " + centroid.origin() + " on " + describe(layer);
        return new Sourced<>(value, origin, warningsAbout(layer)).with(centroid.warnings());
      }
    }
    throw outside(layers, "The centroid", centroid.value());
  }

  /** "layer 'srtm' (90 m cells)". */
  public static String describe(RasterLayer layer) {
    String converted =
        layer
            .statedHeightUnit()
            .filter(unit -> unit != HeightUnit.METRE)
            .map(unit -> ", heights converted from " + unit.plural())
            .orElse("");
    return "layer %s (%s m cells%s)"
        .formatted(
            Refusal.quote(layer.name()), Numbers.show(layer.ground().cellSizeM(), 3), converted);
  }

  /** The warnings about everything that is measured on a layer, and the credit that is due. */
  public static List<Warning> warningsAbout(Layer layer) {
    List<Warning> warnings = new ArrayList<>();
    if (layer.isDemo()) {
      warnings.add(
          new Warning(
              WarningCode.DEMO_DATA,
              "The layer %s is generated demo data, not fit for design."
                  .formatted(Refusal.quote(layer.name()))));
    }
    if (layer.provenance().global() && layer.role().equals(Roles.RAINFALL)) {
      warnings.add(
          new Warning(
              WarningCode.GLOBAL_RAINFALL,
              ("The layer %s is a global rainfall grid, not the one that a published method was"
                      + " calibrated on. Compare it with the method's own grid or with rain gauges.")
                  .formatted(Refusal.quote(layer.name()))));
    }
    if (layer instanceof RasterLayer raster && raster.mayBeInFeet()) {
      warnings.add(
          new Warning(
                  WarningCode.HEIGHT_UNIT_ASSUMED,
                  ("The layer %s is on a grid in feet, and states no unit for its heights, which are taken as metres."
                          + " Have it added again with a scale: 0.3048 for feet, or 1 for metres.")
                      .formatted(Refusal.quote(layer.name())))
              .remediedBy(layer.commandToReplace("--scale SCALE")));
    }
    layer
        .provenance()
        .notice()
        .map(notice -> "Layer %s: %s".formatted(Refusal.quote(layer.name()), notice))
        .ifPresent(credit -> warnings.add(new Warning(WarningCode.CREDIT, credit)));
    DatumWarning.about(layer).ifPresent(warnings::add);
    return warnings;
  }

  public static List<RasterLayer> inOrderOfPreference(List<RasterLayer> layers) {
    return layers.stream()
        .sorted(
            Comparator.comparing(RasterLayer::isDemo)
                .thenComparingDouble(layer -> layer.ground().cellSizeM())
                .thenComparing(RasterLayer::name))
        .toList();
  }

  private static Refusal outside(List<RasterLayer> layers, String subject, Coordinate place) {
    return new Refusal(
            ErrorCode.NO_DATA,
            "%s %s lies outside the data of %s."
                .formatted(
                    subject,
                    Coordinates.show(place),
                    Names.list(layers.stream().map(layer -> Refusal.quote(layer.name())).toList())))
        .advising("Check its coordinates, or serve a raster that covers it.");
  }
}
