package org.spate.report.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.spate.Numbers;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.result.InputValue;
import org.spate.result.Origin;
import org.spate.result.Prose;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Step;

/**
 * A method's equation with its numbers filled in. Each formula is worked again from the numbers as
 * they are printed, and one that does not give the result's own value says so. Any other step is
 * shown as a remark.
 */
final class Working {
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*+(?!\\()");

  /** What rounding to six figures can do to a product of powers; less than the third figure. */
  private static final double TOLERANCE = 2e-4;

  private final MethodResult answer;
  private final Map<String, Double> recorded = new HashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private final List<List<Cell>> rows = new ArrayList<>();
  private boolean isSecondRegion;

  private Working(MethodResult answer) {
    this.answer = answer;
    for (InputValue input : answer.inputs()) {
      MethodResult.valueOf(input).ifPresent(value -> recorded.put(input.name(), value));
    }
    for (Quantity output : answer.outputs()) {
      answer.asCalculated(output.name()).ifPresent(value -> recorded.put(output.name(), value));
    }
    values.putAll(recorded);
  }

  static Optional<Table> of(MethodResult answer) {
    Working working = new Working(answer);
    for (InputValue input : answer.calculation().inputs()) {
      if (input.origin().kind() == Origin.Kind.COMPUTED && !input.origin().isReused()) {
        working.add(Step.of(input.name(), input.origin().formula()));
      }
    }
    answer.calculation().steps().forEach(working::add);
    List<Cell> head =
        List.of(Cell.text("Step"), Cell.text("Equation, then its numbers"), Cell.right("Result"));
    return Optional.of(new Table(List.of(3, 19, 2), head, working.rows))
        .filter(table -> !table.rows().isEmpty());
  }

  private void add(Step step) {
    if (step.kind() == Step.Kind.SECOND_REGION) {
      isSecondRegion = true;
      rows.add(List.of(Cell.label("By the second region, " + step.name())));
    } else if (step.kind() == Step.Kind.LIMITS) {
      Cell factor = Cell.rounded(Arithmetic.valueOf(step.formula()));
      String text = "limits: divide and multiply by " + pretty(step.formula());
      rows.add(List.of(Cell.text(""), Cell.of(Style.FORMULA, text), factor));
    } else if (step.kind() == Step.Kind.REMARK || !work(step)) {
      rows.add(List.of(Cell.of(Style.REMARK, pretty(Prose.line(step)))));
    }
  }

  /** False if the formula has a name whose value is not known. */
  private boolean work(Step step) {
    String name = step.name();
    String formula = step.formula();
    step.symbols()
        .forEach((letter, meant) -> find(meant).ifPresent(value -> values.put(letter, value)));
    String numbers = NAME.matcher(formula).replaceAll(found -> fill(found.group()));
    OptionalDouble worked = Arithmetic.valueOf(numbers);
    if (worked.isEmpty()) {
      return false;
    }
    double value = recorded(name).orElse(worked.getAsDouble());
    boolean agrees = Math.abs(value - worked.getAsDouble()) <= TOLERANCE * Math.abs(value);
    String text = formula + (step.explanation().isEmpty() ? "" : ", " + step.explanation());
    if (!numbers.equals(formula) && Numbers.parse(numbers).isEmpty()) {
      text += "\n= " + numbers;
    }
    Cell result = Cell.rounded(agrees ? OptionalDouble.of(value) : worked).stressed();
    rows.add(List.of(Cell.text(name), Cell.of(Style.FORMULA, pretty(text)), result));
    if (!agrees) {
      String instead = "The result's %s is not this, but %s.".formatted(name, Numbers.show(value));
      rows.add(List.of(Cell.label(instead)));
    }
    values.put(name, value);
    return true;
  }

  /** The value that the result itself gives a step. */
  private OptionalDouble recorded(String name) {
    if (ResultRows.FLOOD.matcher(name).matches()) {
      return answer.asCalculated(isSecondRegion ? name + "_alt" : name);
    }
    if (ResultNames.isFloodAttribute(name) && ResultNames.isFlow(name)) {
      return answer.asCalculated(name);
    }
    Double value = isSecondRegion ? null : recorded.get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private String fill(String name) {
    return find(name)
        .map(value -> value < 0 ? "(" + Numbers.show(value) + ")" : Numbers.show(value))
        .orElse(name);
  }

  /** A table of equations may spell a descriptor in any letter case. */
  private Optional<Double> find(String name) {
    return Optional.ofNullable(values.get(name))
        .or(
            () ->
                answer.inputs().stream()
                    .filter(input -> input.name().equalsIgnoreCase(name))
                    .findFirst()
                    .map(input -> values.get(input.name())));
  }

  /** With a true minus sign, at which a line does not break as it does at a hyphen. */
  private static String pretty(String formula) {
    return formula.replaceAll(" ?\\* ?", " × ").replaceAll("(?<!\\w)-", "−");
  }
}
