package org.spate.country.usa.nrcs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.method.Arguments;
import org.spate.method.Input;

/**
 * How a storm's rain is spread over its duration.
 *
 * @param name one of the types, or "table"
 * @param fallen the share that has fallen by each time in hours, from 0 to 1
 * @param depthMm the storm's own depth, if its table gives depths
 */
record StormPattern(String name, Curve fallen, OptionalDouble depthMm) {
  static final Input INPUT =
      Input.of(
          "storm",
          Input.Kind.TABLE,
          "Storm pattern",
          "The NRCS's 24-hour storm type I, IA, II or III, which describe US climates; or the text of your own pattern, with a column such as time_h and one such as cumulative (%) or incremental (mm).");

  static final String TABLE = "table";
  static final double DAY_H = 24;

  private static final List<String> TYPES = List.of("I", "IA", "II", "III");
  private static final Lazy<Map<String, StormPattern>> PUBLISHED =
      new Lazy<>(
          () -> TYPES.stream().collect(Collectors.toMap(type -> type, StormPattern::published)));

  /** Keeps a rounding error from adding a step. */
  private static final double SAME = 1e-9;

  /** Empty if the request gives none. */
  static Optional<StormPattern> of(Arguments arguments) {
    try {
      return arguments.text(INPUT).map(StormPattern::parse);
    } catch (Refusal refusal) {
      throw refusal.about(INPUT.name());
    }
  }

  static Refusal missing() {
    return new Refusal(ErrorCode.MISSING_INPUT, "The storm's pattern is needed.")
        .advising("Give I, IA, II or III, or a table of your own.")
        .about(INPUT.name());
  }

  private static StormPattern parse(String text) {
    if (text.strip().lines().count() > 1) {
      return new PatternReader(text).read();
    }
    String type = text.strip().toUpperCase(Locale.ROOT).replaceFirst("^TYPE[ _-]?", "");
    StormPattern pattern = PUBLISHED.get().get(type);
    if (pattern == null) {
      throw Refusal.ofInput(
          INPUT.name(),
          "%s is not a storm type. Give I, IA, II or III, or the text of a table (on the command line, storm=@FILE)."
              .formatted(Refusal.quote(text)));
    }
    return pattern;
  }

  private static StormPattern published(String type) {
    Curve fallen = Curve.published("storms-24h.csv", "time_h", "type_" + type);
    return new StormPattern(type, fallen, OptionalDouble.empty());
  }

  boolean isPublished() {
    return !name.equals(TABLE);
  }

  double durationH() {
    return fallen.lastX();
  }

  /** To within the rounding of a table's times. */
  boolean lastsOneDay() {
    return Math.abs(durationH() - DAY_H) < 0.02;
  }

  /** The rain of each step, in a storm of this depth. */
  double[] rainMm(double totalMm, double stepH) {
    double[] rainMm = new double[Hydrograph.checkedLength(durationH() / stepH - SAME)];
    Arrays.setAll(rainMm, j -> totalMm * (fallen.at((j + 1) * stepH) - fallen.at(j * stepH)));
    return rainMm;
  }
}
