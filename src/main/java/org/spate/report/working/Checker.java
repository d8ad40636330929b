package org.spate.report.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spate.result.ResultNames;
import org.spate.result.Step;

/** Works each formula again from the numbers as they are printed, and compares the result's own. */
final class Checker {
  /** What rounding to six figures can do to a product of powers; less than the third figure. */
  private static final double TOLERANCE = 2e-4;

  private static final int FEWEST_FIGURES = 4;
  static final int MOST_FIGURES = 6;

  private final Recorded recorded;
  private final int figures;
  private final Map<String, Double> values = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private boolean isSecondRegion;

  private Checker(Recorded recorded, int figures) {
    this.recorded = recorded;
    this.figures = figures;
    values.putAll(recorded.inputs());
    values.putAll(recorded.answers());
    recorded.steps().forEach(step -> lines.add(work(step)));
  }

  /** With the fewest figures at which every line still gives its value. */
  static Checker of(Recorded recorded) {
    Checker finest = new Checker(recorded, MOST_FIGURES);
    for (int figures = FEWEST_FIGURES; figures < MOST_FIGURES; figures++) {
      Checker coarser = new Checker(recorded, figures);
      if (coarser.agreesWith(finest)) {
        return coarser;
      }
    }
    return finest;
  }

  List<Line> lines() {
    return lines;
  }

  int figures() {
    return figures;
  }

  private boolean agreesWith(Checker finest) {
    for (int i = 0; i < lines.size(); i++) {
      Line own = lines.get(i);
      Line fine = finest.lines.get(i);
      if (own.instead().isPresent()
          || fine.instead().isPresent()
          || own.isWorked() != fine.isWorked()
          || !agree(fine.value().orElse(0), own.value().orElse(0))) {
        return false;
      }
    }
    return true;
  }

  private static boolean agree(double value, double worked) {
    return Math.abs(value - worked) <= TOLERANCE * Math.abs(value);
  }

  private Line work(Step step) {
    isSecondRegion |= step.kind() == Step.Kind.SECOND_REGION;
    step.symbols()
        .forEach((letter, meant) -> find(meant).ifPresent(value -> values.put(letter, value)));
    List<Term> terms = Term.allOf(step.formula(), figures, this::find);
    OptionalDouble worked = Arithmetic.valueOf(Term.withNumbers(terms));
    if (worked.isEmpty()) {
      return Line.unworked(step);
    }
    if (step.kind() == Step.Kind.LIMITS) {
      return new Line(step, terms, worked, OptionalDouble.empty());
    }
    double value = ownValue(step.name()).orElse(worked.getAsDouble());
    values.put(step.name(), value);
    return agree(value, worked.getAsDouble())
        ? new Line(step, terms, OptionalDouble.of(value), OptionalDouble.empty())
        : new Line(step, terms, worked, OptionalDouble.of(value));
  }

  /** The value that the result itself gives a step. */
  private Optional<Double> ownValue(String name) {
    if (isSecondRegion && !(ResultNames.isFloodAttribute(name) && ResultNames.isFlow(name))) {
      return Optional.empty();
    }
    boolean isSecondFlood = isSecondRegion && name.matches("Q[\\d_]+");
    return Optional.ofNullable(recorded.answers().get(isSecondFlood ? name + "_alt" : name))
        .or(() -> Optional.ofNullable(isSecondRegion ? null : recorded.inputs().get(name)));
  }

  /** A table of equations may spell a descriptor in any letter case. */
  private Optional<Double> find(String name) {
    return Optional.ofNullable(values.get(name))
        .or(
            () ->
                recorded.inputs().keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .map(values::get));
  }
}
