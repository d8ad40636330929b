package org.spate.process.frequency;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.GivenValue;
import org.spate.hydrology.b17c.RegionalSkew;
import org.spate.hydrology.regression.Range;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.method.Input.Kind;
import org.spate.process.batch.BatchItem;
import org.spate.result.Origin;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.Unit;

/**
 * What Bulletin 17C is told of one gauge: by the request, or else by the gauge's attribute of the
 * same name, or else by such a column of its peaks.
 */
record GaugeSettings(Arguments arguments, String id, List<PeakRow> rows, BatchItem gauge) {
  static final Input SKEW =
      Input.of(
              "skew",
              Kind.NUMBER,
              "Regional skew",
              "For b17c: the regional skew of log10 Q, which is weighted with the station's. By default, each gauge's attribute; with none, the station skew stands alone.")
          .within(-3, 3);
  static final Input SKEW_MSE =
      Input.of(
              "skew_mse",
              Kind.NUMBER,
              "Mean square error of the regional skew",
              "For b17c: the square of the regional skew's standard error. By default, each gauge's attribute.")
          .within(1e-6, 10);
  static final Input LOW =
      Input.of(
              "low_m3s",
              Kind.NUMBER,
              "Low-outlier threshold",
              "For b17c: peaks below this, in m3/s, are known only to be so; 0 for none. By default, each gauge's attribute, or the multiple Grubbs-Beck test.")
          .within(0, 1e6, Unit.M3_PER_S);
  static final Input HISTORY =
      Input.of(
          "history",
          Kind.TEXT,
          "Historical periods",
          "For b17c: years in which every flood from a threshold up is known, like 1878-1928:2800 or 1878-1928:100000cfs, with commas between periods. By default, each gauge's attribute.");
  static final Input REGULATED =
      Input.of(
              "regulated",
              Kind.SWITCH,
              "Regulated peaks too",
              "For b17c: whether peaks that are marked as regulated or urbanised (USGS codes 6 and C) are fitted.")
          .byDefault("false");

  private static final List<Input> NUMBERS = List.of(SKEW, SKEW_MSE, LOW);

  /** Refuses a request that is at fault for every gauge. */
  static void check(Arguments arguments) {
    NUMBERS.forEach(arguments::number);
    try {
      arguments.text(HISTORY).ifPresent(HistoricalPeriod::allOf);
    } catch (Refusal refusal) {
      throw refusal.about(HISTORY.name());
    }
  }

  /** The names of those that a request gives. */
  static List<String> givenIn(Arguments arguments) {
    return Stream.of(SKEW, SKEW_MSE, LOW, HISTORY)
        .filter(input -> arguments.text(input).isPresent())
        .map(Input::name)
        .toList();
  }

  /** Whether an earlier analysis may have left an attribute of this name. */
  static boolean isRecorded(String name) {
    return NUMBERS.stream().anyMatch(input -> input.name().equals(name));
  }

  static Quantity quantityOf(Input input) {
    return Quantity.number(input.name(), input.label(), input.unit());
  }

  Optional<RegionalSkew> regionalSkew() {
    OptionalDouble skew = number(SKEW);
    OptionalDouble error = number(SKEW_MSE);
    if (skew.isPresent() != error.isPresent()) {
      throw PeakTable.refusal(
          id,
          "has %s but no %s. Give the regional skew with its mean square error, or neither for the station skew."
              .formatted(
                  (skew.isPresent() ? SKEW : SKEW_MSE).name(),
                  (skew.isPresent() ? SKEW_MSE : SKEW).name()));
    }
    return skew.isPresent()
        ? Optional.of(new RegionalSkew(skew.getAsDouble(), error.getAsDouble()))
        : Optional.empty();
  }

  List<HistoricalPeriod> history() {
    Optional<Sourced<String>> text = text(HISTORY);
    try {
      return text.map(Sourced::value).map(HistoricalPeriod::allOf).orElse(List.of());
    } catch (Refusal refusal) {
      throw PeakTable.refusal(id, "has a faulty history. " + refusal.getMessage());
    }
  }

  /** It goes on the trace. */
  OptionalDouble number(Input input) {
    Optional<Sourced<String>> text = text(input);
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    double value = Numbers.parse(text.get().value()).orElse(Double.NaN);
    Range range = input.range().orElseThrow();
    if (!range.contains(value) || GivenValue.isPlaceholder(value)) {
      throw PeakTable.refusal(
          id,
          "has %s for %s. Give a number (%s), or leave it blank."
              .formatted(Refusal.quote(text.get().value()), input.name(), range.text()));
    }
    gauge.trace().use(quantityOf(input), new Sourced<>(value, text.get().origin()));
    return OptionalDouble.of(value);
  }

  private Optional<Sourced<String>> text(Input input) {
    return arguments
        .word(input)
        .map(text -> new Sourced<>(text, Origin.REQUEST))
        .or(() -> attribute(input.name()).map(text -> new Sourced<>(text, Origin.ATTRIBUTE)))
        .or(
            () ->
                inPeaks(input.name())
                    .map(
                        text ->
                            new Sourced<>(
                                text, Origin.of(Origin.Kind.REQUEST, "given with the peaks"))));
  }

  /** What an earlier analysis found or was told is no attribute of the user's, unless edited. */
  private Optional<String> attribute(String name) {
    SimpleFeature feature = gauge.feature();
    return PeakColumns.find(feature.getFeatureType(), List.of(name))
        .filter(column -> !PeakColumns.text(feature, column).isEmpty())
        .filter(
            column ->
                !gauge.trace().wasDropped(name)
                    || gauge.attributes().earlier().isEdited(name, feature.getAttribute(column)))
        .map(column -> PeakColumns.text(feature, column));
  }

  private Optional<String> inPeaks(String name) {
    List<String> values =
        PeakColumns.find(rows.get(0).cells().getFeatureType(), List.of(name)).stream()
            .flatMap(column -> rows.stream().map(row -> PeakColumns.text(row.cells(), column)))
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    if (values.size() > 1) {
      throw PeakTable.refusal(
          id,
          "has both %s and %s for %s among its peaks. Give it one."
              .formatted(Refusal.quote(values.get(0)), Refusal.quote(values.get(1)), name));
    }
    return values.stream().findFirst();
  }
}
