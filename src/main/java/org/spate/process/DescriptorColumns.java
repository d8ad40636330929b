package org.spate.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.spate.RegionId;
import org.spate.catchment.GivenValue;
import org.spate.catchment.Reading;
import org.spate.catchment.Survey;

/**
 * The columns of the descriptors that a job used. A feature for which one was not used keeps its
 * own value there, so that a chain loses nothing.
 */
final class DescriptorColumns {
  private DescriptorColumns() {}

  /**
   * @param isTaken whether a name belongs to one of the job's own columns
   */
  static List<ResultColumn> of(
      List<String> expected, List<Outcome> outcomes, Predicate<String> isTaken) {
    Map<String, String> names = new LinkedHashMap<>();
    expected.forEach(name -> names.putIfAbsent(name.toLowerCase(Locale.ROOT), name));
    for (Outcome outcome : outcomes) {
      for (String name : outcome.trace().used().keySet()) {
        names.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
      }
    }
    List<ResultColumn> columns = new ArrayList<>();
    for (String name : names.values()) {
      if (!isTaken.test(name)) {
        columns.add(Survey.namesRegion(name) ? regionColumn(name, outcomes) : numberColumn(name));
      }
    }
    return columns;
  }

  private static ResultColumn numberColumn(String name) {
    return new ResultColumn(name, Double.class, outcome -> number(valueOf(name, outcome)));
  }

  private static @Nullable Double number(Optional<Object> value) {
    OptionalDouble number = value.map(GivenValue::asNumber).orElse(OptionalDouble.empty());
    return number.isPresent() && Double.isFinite(number.getAsDouble())
        ? number.getAsDouble()
        : null;
  }

  /** Regions that are all numbered stay whole numbers. */
  private static ResultColumn regionColumn(String name, List<Outcome> outcomes) {
    boolean numbered =
        outcomes.stream()
            .flatMap(outcome -> region(name, outcome).stream())
            .allMatch(text -> text.matches("0|[1-9]\\d{0,8}"));
    return numbered
        ? new ResultColumn(
            name, Integer.class, o -> region(name, o).map(Integer::valueOf).orElse(null))
        : new ResultColumn(name, String.class, o -> region(name, o).orElse(null));
  }

  private static Optional<String> region(String name, Outcome outcome) {
    return valueOf(name, outcome).map(value -> RegionId.of(value).toString());
  }

  private static Optional<Object> valueOf(String name, Outcome outcome) {
    return outcome.trace().used(name).<Object>map(Reading::value).or(() -> outcome.ownValue(name));
  }
}
