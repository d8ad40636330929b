package org.spate.catchment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.ClassScheme;
import org.spate.catalog.ClassTable;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catchment.ground.RasterSamples;
import org.spate.geo.Outline;
import org.spate.raster.Zone;
import org.spate.result.Sourced;
import org.spate.result.Warning;

/** The land-cover classes of one catchment, and the descriptors that follow from them. */
final class LandCover {
  /** Shares this close are tied: a projection's changing scale must not choose between halves. */
  private static final double TIE = 1e-4;

  private final RasterLayer layer;
  private final SortedMap<Long, Double> shares;
  private final double validFraction;
  private final Optional<ClassTable> served;
  private final Optional<ClassTable> legend;
  private final List<Warning> aboutTable;

  LandCover(DescriptorSources sources, RasterSamples rasters, Outline outline) {
    layer = rasters.covering(sources.rasters(Roles.LANDCOVER), outline);
    Zone.Classes classes = layer.zone(outline).orElseThrow().classes();
    shares = classes.shares();
    validFraction = classes.validFraction();
    Optional<TableLayer> classTable = ClassTable.servedFor(layer.name(), sources.served());
    served = classTable.map(ClassTable::of);
    aboutTable = classTable.map(RasterSamples::warningsAbout).orElse(List.of());
    legend =
        served
            .filter(ClassTable::definesClasses)
            .or(() -> layer.classScheme().orElseGet(() -> ClassScheme.of(shares.keySet())).table());
  }

  /** Whether the table of some served land cover gives a column of coefficients. */
  static boolean hasCoefficients(ServedData served, String column) {
    try {
      return served.withRole(RasterLayer.class, Roles.LANDCOVER).stream()
          .flatMap(raster -> ClassTable.servedFor(raster.name(), served).stream())
          .anyMatch(table -> ClassTable.of(table).has(column));
    } catch (Refusal brokenTable) {
      // Measuring meets the same refusal, and reports it once, without failing the request.
      return column.equals(ClassTable.LCOEF);
    }
  }

  Sourced<Double> forest() {
    return share(ClassTable.FOREST);
  }

  Sourced<Double> urban() {
    return share(ClassTable.URBAN);
  }

  /** The coefficient of the class with the largest share; of tied classes, the lowest code. */
  Sourced<Double> coefficient() {
    double largest = Collections.max(shares.values());
    Map.Entry<Long, Double> dominant =
        shares.entrySet().stream()
            .filter(share -> share.getValue() >= largest - TIE)
            .findFirst()
            .orElseThrow();
    long code = dominant.getKey();
    String meaning =
        served
            .flatMap(table -> table.meaning(code))
            .or(() -> legend.flatMap(table -> table.meaning(code)))
            .map(text -> " " + Refusal.quote(text))
            .orElse("");
    String which = "%d%s (%s)".formatted(code, meaning, Numbers.percent(dominant.getValue()));
    double value =
        served
            .flatMap(table -> table.value(ClassTable.LCOEF, code))
            .orElseThrow(() -> unlisted("the lcoef of the dominant class " + which, "class,lcoef"));
    String statistic =
        "the value in %s of class %s, the dominant one".formatted(served.get().title(), which);
    return RasterSamples.over(layer, statistic, value, validFraction).with(aboutTable);
  }

  /** The mean of a column of the served table, weighted by area. Every class must have a value. */
  Sourced<Double> mean(String column) {
    List<Long> unknown =
        shares.keySet().stream()
            .filter(code -> served.flatMap(table -> table.value(column, code)).isEmpty())
            .toList();
    if (!unknown.isEmpty()) {
      throw unlisted("the " + column + " of the codes " + Names.list(unknown), "class," + column);
    }
    ClassTable table = served.orElseThrow();
    double mean = 0;
    double largest = 0;
    List<String> parts = new ArrayList<>();
    for (Map.Entry<Long, Double> part : shares.entrySet()) {
      double value = table.value(column, part.getKey()).orElseThrow();
      mean += part.getValue() * value;
      largest = Math.max(largest, value);
      parts.add(
          "%s on %s (class %d)"
              .formatted(Numbers.show(value), Numbers.percent(part.getValue()), part.getKey()));
    }
    String statistic = "the mean of %s from %s,".formatted(Names.list(parts), table.title());
    // The shares can add up to a hair over 1.
    return RasterSamples.over(layer, statistic, Math.min(largest, mean), validFraction)
        .with(aboutTable);
  }

  private Sourced<Double> share(String column) {
    List<Long> unknown =
        shares.keySet().stream()
            .filter(code -> legend.flatMap(table -> table.value(column, code)).isEmpty())
            .toList();
    if (!unknown.isEmpty()) {
      throw unlisted(
          "what the codes " + Names.list(unknown) + " count as", "class,meaning,forest,urban");
    }
    ClassTable table = legend.orElseThrow();
    double share = 0;
    for (Map.Entry<Long, Double> part : shares.entrySet()) {
      share += part.getValue() * table.value(column, part.getKey()).orElseThrow();
    }
    String statistic = "the share of the %s classes of %s".formatted(column, table.title());
    return RasterSamples.over(layer, statistic, Math.min(1, share), validFraction)
        .with(served.equals(legend) ? aboutTable : List.of());
  }

  private Refusal unlisted(String what, String columns) {
    return new Refusal(
            ErrorCode.MISSING_DESCRIPTOR,
            "On the layer %s, no table says %s.".formatted(Refusal.quote(layer.name()), what))
        .advising("Have one served with the columns " + columns + ".")
        .remediedBy("spate data add classes FILE --name " + layer.name() + " --replace");
  }
}
