package org.spate.country.australia.rorb;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Trace;
import org.spate.country.australia.files.DataHub;
import org.spate.country.australia.files.HubTable;
import org.spate.hydrology.Interpolation;
import org.spate.method.Input;
import org.spate.result.Quantity;
import org.spate.result.Unit;

/**
 * A warmer climate's design rainfall and losses (ARR version 4.2, book 1, chapter 6).
 *
 * @param scenario with its year; empty if the degrees were given
 * @param rainFactor by duration in hours
 * @param initialFactor on the initial loss, as the next is on the continuing one
 */
record Warming(
    double degreesC,
    String scenario,
    DoubleUnaryOperator rainFactor,
    double initialFactor,
    double continuingFactor) {
  static final Input INPUT =
      Input.of(
          "warming",
          Input.Kind.TEXT,
          "Warming",
          "For climate change: degrees Celsius above the design rainfall's baseline, such as 2.4 (0.3 less than above pre-industrial times); or a scenario and year of the Data Hub file, such as SSP2-4.5:2090. By default, none.");

  private static final Quantity DEGREES = Quantity.number(INPUT.name(), "Warming", Unit.of("degC"));
  private static final Quantity SCENARIO = Quantity.text("scenario", "Climate scenario and year");
  static final List<Quantity> OUTPUTS = List.of(DEGREES, SCENARIO);

  static final Warming NONE = new Warming(0, "", hours -> 1, 1, 1);

  private static final double MOST_DEGREES = 10;
  private static final Pattern NAMED =
      Pattern.compile("(?i)SSP ?(\\d)-?(\\d)\\.?(\\d)[\\s,;:/@_-]+(\\d{4})");

  /** By duration in hours. */
  private static final Map<Double, Double> PERCENT_PER_DEGREE =
      Map.of(
          1.0, 15.0, 1.5, 13.7, 2.0, 12.8, 3.0, 11.8, 4.5, 10.8, 6.0, 10.2, 9.0, 9.5, 12.0, 9.0,
          18.0, 8.4, 24.0, 8.0);

  static Warming of(String text, DataHub hub) {
    Matcher named = NAMED.matcher(text);
    if (named.matches()) {
      String scenario = "SSP%s-%s.%s".formatted(named.group(1), named.group(2), named.group(3));
      return ofScenario(scenario, Integer.parseInt(named.group(4)), hub);
    }
    double degreesC = Numbers.parse(text).orElse(Double.NaN);
    if (!(degreesC >= 0 && degreesC <= MOST_DEGREES)) {
      throw Refusal.ofInput(
          INPUT.name(),
          "%s cannot be used. Give degrees from 0 to %s, or a scenario and a year, such as SSP2-4.5:2090."
              .formatted(Refusal.quote(text), Numbers.show(MOST_DEGREES)));
    }
    NavigableMap<Double, Double> rates = new TreeMap<>(PERCENT_PER_DEGREE);
    return new Warming(
        degreesC,
        "",
        hours -> Math.pow(1 + HubTable.held(rates, hours) / 100, degreesC),
        lossFactor(hub.initialLossFactors(), hub, degreesC),
        lossFactor(hub.continuingLossFactors(), hub, degreesC));
  }

  private static Warming ofScenario(String scenario, int year, DataHub hub) {
    double degreesC = valueOf(hub.warmingC(), scenario, year);
    HubTable rain = hub.rainFactors(scenario).orElseThrow(Warming::noFactors);
    NavigableMap<Double, Double> byHours = new TreeMap<>();
    for (int i = 0; i < rain.columns().size(); i++) {
      byHours.put(rain.headingNumber(i), inYear(rain.columns().get(i), year));
    }
    return new Warming(
        degreesC,
        scenario + " " + year,
        hours -> HubTable.held(byHours, hours),
        valueOf(hub.initialLossFactors(), scenario, year),
        valueOf(hub.continuingLossFactors(), scenario, year));
  }

  /**
   * The Hub tables a compound rate for each degree only by scenario and year. Its warmest entry
   * gives that rate with the least rounding. Without the tables, the loss stays as it is.
   */
  private static double lossFactor(Optional<HubTable> factors, DataHub hub, double degreesC) {
    Optional<HubTable> warmings = hub.warmingC();
    if (factors.isEmpty() || warmings.isEmpty()) {
      return 1;
    }
    String scenario = Collections.max(warmings.get().headings());
    double year = warmings.get().columns().get(0).lastKey();
    double warmestC = valueOf(warmings, scenario, year);
    return warmestC > 0 ? Math.pow(valueOf(factors, scenario, year), degreesC / warmestC) : 1;
  }

  private static double valueOf(Optional<HubTable> byScenario, String scenario, double year) {
    HubTable table = byScenario.orElseThrow(Warming::noFactors);
    for (int i = 0; i < table.headings().size(); i++) {
      if (table.headings().get(i).endsWith(scenario)) {
        return inYear(table.columns().get(i), year);
      }
    }
    throw Refusal.ofInput(
        INPUT.name(),
        "The Data Hub file has no scenario %s. Choose from %s."
            .formatted(scenario, Names.list(table.headings())));
  }

  private static double inYear(NavigableMap<Double, Double> byYear, double year) {
    OptionalDouble value = Interpolation.linear(byYear, year);
    return value.orElseThrow(
        () ->
            Refusal.ofInput(
                INPUT.name(),
                "The Data Hub file has no year %s. Give one from %s to %s."
                    .formatted(
                        Numbers.show(year),
                        Numbers.show(byYear.firstKey()),
                        Numbers.show(byYear.lastKey()))));
  }

  private static Refusal noFactors() {
    return Refusal.ofInput(
        INPUT.name(),
        "The Data Hub file lacks the climate change factors of ARR version 4.2. Download it again with them, or give degrees.");
  }

  /** Says in a result which climate it is for. */
  void state(Trace trace, Map<String, Object> outputs) {
    if (degreesC == 0 && scenario.isEmpty()) {
      trace.note("There is no allowance for climate change, which ARR version 4.2 calls for");
      return;
    }
    outputs.put(DEGREES.name(), degreesC);
    if (!scenario.isEmpty()) {
      outputs.put(SCENARIO.name(), scenario);
    }
    trace.note(
        "The climate is %s degrees warmer (ARR version 4.2, book 1, chapter 6), by %s. Rainfall is multiplied by %s up to 1 hour and by %s from 24 hours, the initial loss by %s and the continuing loss by %s"
            .formatted(
                Numbers.show(degreesC),
                scenario.isEmpty()
                    ? "its rates for each degree"
                    : "the Data Hub's factors for " + scenario,
                Numbers.show(rainFactor.applyAsDouble(1), 4),
                Numbers.show(rainFactor.applyAsDouble(24), 4),
                Numbers.show(initialFactor, 4),
                Numbers.show(continuingFactor, 4)));
  }
}
