package org.spate.country.australia;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.spate.Lazy;
import org.spate.Numbers;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.country.australia.files.IfdTable;
import org.spate.method.regression.DesignRain;
import org.spate.result.ResultNames;
import org.spate.result.Sourced;
import org.spate.result.WarningCode;

/**
 * One catchment's design rainfall over its time of concentration. Each period's comes from the
 * first of: a value in the request, the IFD table that the request names, an attribute or raster,
 * the nearest served IFD table.
 */
final class DesignStorms {
  private static final Pattern ANY_NAME = Pattern.compile("(?i)int[\\d_]+_mmh|p[\\d_]+_mm");
  private static final double TYPICAL_YEARS = 10;

  /**
   * @param term the intensity in the names of the result's descriptors
   */
  record Storm(double intensityMmh, String term) {}

  private final Catchment catchment;
  private final DescriptorSources sources;
  private final IfdChoice ifd;
  private final double durationH;
  private final Lazy<Optional<Sourced<IfdTable>>> table;
  private boolean usedTable;

  DesignStorms(Catchment catchment, DescriptorSources sources, IfdChoice ifd, double durationH) {
    this.catchment = catchment;
    this.sources = sources;
    this.ifd = ifd;
    this.durationH = durationH;
    this.table = new Lazy<>(() -> ifd.find(catchment, TYPICAL_YEARS));
    // An earlier method's rainfall was for its own time of concentration.
    catchment.trace().dropEarlier(ANY_NAME.asMatchPredicate());
  }

  Optional<Storm> of(double years) {
    List<String> names = DesignRain.names(years);
    String intensity = names.get(0);
    boolean isRequested = names.stream().anyMatch(name -> sources.value(name).isPresent());
    Optional<String> given =
        isRequested || !ifd.isNamed() ? catchment.firstOf(names) : Optional.empty();
    if (given.isPresent()) {
      double value = catchment.positive(given.get());
      return Optional.of(
          given.get().equals(intensity)
              ? new Storm(value, intensity)
              : new Storm(value / durationH, given.get() + " / tc_h"));
    }
    OptionalDouble intensityMmh = lookUp(durationH, years);
    if (intensityMmh.isEmpty()) {
      return Optional.empty();
    }
    Sourced<IfdTable> found = table.get().orElseThrow();
    catchment
        .trace()
        .use(
            intensity,
            new Sourced<>(
                intensityMmh.getAsDouble(),
                "over the time of concentration, " + found.origin(),
                found.warnings()));
    return Optional.of(new Storm(intensityMmh.getAsDouble(), intensity));
  }

  /** The 12-hour rainfall of 50 years over that of 2 years, on which some factors depend. */
  OptionalDouble twelveHourRatio() {
    OptionalDouble rare = lookUp(12, 50);
    OptionalDouble frequent = lookUp(12, 2);
    if (rare.isEmpty() || frequent.isEmpty()) {
      return OptionalDouble.empty();
    }
    Sourced<IfdTable> found = table.get().orElseThrow();
    found
        .warnings()
        .forEach(warning -> catchment.trace().warn(warning.affecting(ResultNames.FLOODS)));
    catchment
        .trace()
        .note(
            "The frequency factors use the ratio of the 12-hour intensities of 50 and 2 years, %s and %s mm/h, %s"
                .formatted(
                    Numbers.show(rare.getAsDouble()),
                    Numbers.show(frequent.getAsDouble()),
                    found.origin()));
    return OptionalDouble.of(rare.getAsDouble() / frequent.getAsDouble());
  }

  /** Why a period has no storm. */
  String lack() {
    return table
        .get()
        .map(
            found ->
                "the storm lasts %s minutes, ".formatted(Numbers.show(durationH * 60, 4))
                    + IfdChoice.beyond(found.value()))
        .orElseGet(
            () ->
                "the design rainfall over the time of concentration, %s h, is not known. For each return period T, give intT_mmh or pT_mm (such as int100_mmh). Or %s"
                    .formatted(Numbers.show(durationH, 4), ifd.advice()));
  }

  /** The same in short, if no period has one. */
  String briefLack() {
    return "The design rainfall over %s h is not known.".formatted(Numbers.show(durationH, 4));
  }

  void warnIfTableUnused() {
    if (ifd.isNamed() && !usedTable) {
      catchment
          .trace()
          .warn(
              WarningCode.UNUSED_INPUT,
              "The rainfall is given, so the rainfall table (ifd) plays no part.");
    }
  }

  private OptionalDouble lookUp(double hours, double years) {
    Optional<IfdTable> found = table.get().map(Sourced::value);
    if (found.isEmpty()) {
      return OptionalDouble.empty();
    }
    usedTable = true;
    SouthEastAustralia.noteEdition(catchment.trace(), found.get());
    return found.get().rainfall().intensityMmh(hours, years);
  }
}
