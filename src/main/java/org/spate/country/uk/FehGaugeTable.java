package org.spate.country.uk;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spate.ErrorCode;
import org.spate.GaugeIds;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.Suggestions;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Trace;
import org.spate.catchment.ground.RasterSamples;
import org.spate.country.uk.files.FehGaugeReader;
import org.spate.country.uk.statistical.Edition;
import org.spate.country.uk.statistical.Gauge;
import org.spate.country.uk.statistical.GridPoint;
import org.spate.hydrology.SameCatchment;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** The served table of gauges that a request uses. */
record FehGaugeTable(
    String name, List<Warning> warnings, List<Gauge> gauges, List<String> conversions) {
  static final String INPUT = "gauge_table";

  private record Contents(List<Gauge> gauges, List<String> conversions) {}

  /** A catalog keeps a layer's object for as long as its file is unchanged. */
  private static final Cache<TableLayer, Map<Edition, Supplier<Contents>>> PARSED =
      Caffeine.newBuilder().weakKeys().build();

  /**
   * The served tables that have an edition's columns. One that cannot be read at all is passed over
   * if another fits, and otherwise refused, as it may be the one that is meant.
   */
  static List<TableLayer> fitting(ServedData served, Edition edition) {
    List<TableLayer> tables = new ArrayList<>();
    List<Refusal> unreadable = new ArrayList<>();
    for (TableLayer layer : served.withRole(TableLayer.class, Roles.GAUGES)) {
      try {
        if (parsed(layer).containsKey(edition)) {
          tables.add(layer);
        }
      } catch (Refusal refusal) {
        unreadable.add(refusal);
      }
    }
    if (tables.isEmpty() && !unreadable.isEmpty()) {
      throw unreadable.get(0);
    }
    return tables;
  }

  /** The table that the request names, or else the only one that fits. */
  static FehGaugeTable of(Arguments arguments) {
    ServedData served = arguments.served();
    Edition edition = FehInputs.edition(arguments);
    Optional<TableLayer> named =
        arguments.layer(FehInputs.GAUGE_TABLE, TableLayer.class, Roles.GAUGES);
    try {
      TableLayer layer = named.orElseGet(() -> onlyFitting(served, edition));
      Supplier<Contents> contents = parsed(layer).get(edition);
      if (contents == null) {
        throw misfit(layer, edition);
      }
      List<Warning> warnings = new ArrayList<>(RasterSamples.warningsAbout(layer));
      if (named.isEmpty()) {
        warnings.addAll(passedOver(served));
      }
      return new FehGaugeTable(
          layer.name(),
          List.copyOf(warnings),
          contents.get().gauges(),
          contents.get().conversions());
    } catch (Refusal refusal) {
      throw refusal.about(INPUT);
    }
  }

  /** Of a table that fits the edition. */
  static List<Gauge> gaugesOf(TableLayer layer, Edition edition) {
    return Objects.requireNonNull(parsed(layer).get(edition)).get().gauges();
  }

  private static List<Warning> passedOver(ServedData served) {
    List<Warning> warnings = new ArrayList<>();
    for (TableLayer layer : served.withRole(TableLayer.class, Roles.GAUGES)) {
      try {
        parsed(layer);
      } catch (Refusal unreadable) {
        warnings.add(
            Warning.because(
                WarningCode.UNUSABLE_DATA,
                "The gauge table " + Refusal.quote(layer.name()) + " was passed over.",
                unreadable));
      }
    }
    return warnings;
  }

  private static TableLayer onlyFitting(ServedData served, Edition edition) {
    List<TableLayer> tables = fitting(served, edition);
    if (tables.size() == 1) {
      return tables.get(0);
    }
    if (tables.isEmpty()) {
      throw new Refusal(
              ErrorCode.MISSING_INPUT,
              "No table of NRFA gauges is served for the %d edition.".formatted(edition.year()))
          .advising("Have the NRFA Peak Flow Dataset added to the server's data.")
          .remediedBy("spate data add gauges PATH");
    }
    throw new Refusal(
            ErrorCode.MISSING_INPUT,
            "Several gauge tables of the %d edition are served: %s."
                .formatted(
                    edition.year(), Names.list(tables.stream().map(TableLayer::name).toList())))
        .advising("Name one.");
  }

  private static Refusal misfit(TableLayer layer, Edition edition) {
    String other =
        parsed(layer).keySet().stream()
            .map(fit -> ", or give edition=" + fit.year() + ", as editions are never mixed")
            .collect(Collectors.joining());
    return new Refusal(
        ErrorCode.BAD_INPUT,
        "The table %s lacks these columns of the %d edition: %s. Name another table%s."
            .formatted(
                Refusal.quote(layer.name()),
                edition.year(),
                Names.list(reader(layer).missingColumns(edition)),
                other));
  }

  private static FehGaugeReader reader(TableLayer layer) {
    return new FehGaugeReader(layer.text().get(), "The gauge table " + Refusal.quote(layer.name()));
  }

  private static Map<Edition, Supplier<Contents>> parsed(TableLayer layer) {
    return PARSED.get(layer, FehGaugeTable::parse);
  }

  private static Map<Edition, Supplier<Contents>> parse(TableLayer layer) {
    FehGaugeReader reader = reader(layer);
    return Edition.all().stream()
        .filter(edition -> reader.missingColumns(edition).isEmpty())
        .collect(
            Collectors.toUnmodifiableMap(edition -> edition, edition -> read(reader, edition)));
  }

  /** A bad row is refused only to those who use the table, and is not read again for each. */
  private static Supplier<Contents> read(FehGaugeReader reader, Edition edition) {
    try {
      Contents contents = new Contents(reader.gauges(edition), reader.conversions());
      return () -> contents;
    } catch (Refusal badRow) {
      return () -> {
        throw badRow;
      };
    }
  }

  /** The gauges that an input lists by id. */
  List<Gauge> named(Input list, Arguments arguments) {
    String input = list.name();
    Set<Gauge> named = new LinkedHashSet<>();
    for (String id : arguments.items(list)) {
      if (!named.add(find(input, GaugeIds.plain(id)))) {
        throw Refusal.ofInput(input, Refusal.quote(id) + " is listed twice. List it once.");
      }
    }
    return List.copyOf(named);
  }

  /** The gauges that the input {@code exclude} leaves. */
  List<Gauge> notExcluded(Arguments arguments) {
    List<Gauge> excluded = named(FehInputs.EXCLUDE, arguments);
    return gauges.stream().filter(gauge -> !excluded.contains(gauge)).toList();
  }

  /** The ids under which the table has a gauge: its own, and any at the same place and area. */
  List<String> idsOf(String id, GridPoint centroid, double areaKm2) {
    String key = GaugeIds.key(id);
    return gauges.stream()
        .filter(
            gauge ->
                GaugeIds.key(gauge.id()).equals(key)
                    || SameCatchment.is(
                        gauge.centroid().distanceKm(centroid),
                        gauge.descriptors().areaKm2(),
                        areaKm2))
        .map(Gauge::id)
        .toList();
  }

  private Gauge find(String input, String id) {
    return gauges.stream()
        .filter(gauge -> GaugeIds.areAlike(gauge.id(), id))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.ofInput(
                    input,
                    "%s is not a gauge of the table %s. The nearest ids are %s. FehDonors lists the gauges near a catchment."
                        .formatted(
                            Refusal.quote(id),
                            Refusal.quote(name),
                            Suggestions.nearest(id, gauges.stream().map(Gauge::id).toList()))));
  }

  void credit(Trace trace) {
    trace.note("Gauges of the table " + Refusal.quote(name) + ". " + FehGaugeReader.CREDIT);
    conversions.forEach(trace::note);
    warnings.forEach(trace::warn);
  }
}
