package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.lang3.StringUtils;
import org.spate.Numbers;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Run;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.report.layout.Wording;
import org.spate.report.working.Working;
import org.spate.result.InputValue;
import org.spate.result.Origin;

/** What the methods took for one catchment, and where each value came from. */
final class InputPages {
  private static final int SHORT_ORIGIN = 24;
  private static final int SHORT_NAME = 11;

  private InputPages() {}

  static List<Block> of(CatchmentResult catchment) {
    List<List<Cell>> rows = new ArrayList<>();
    catchment
        .merged(row -> row.inputs().stream().map(InputPages::describe).toList())
        .forEach(
            (cells, methods) -> {
              List<Cell> row = new ArrayList<>(cells);
              if (!methods.isEmpty()) {
                Cell origin = row.remove(row.size() - 1);
                row.add(origin.followedBy("; used by " + String.join(", ", methods)));
              }
              rows.add(row);
            });
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Cell> head =
        List.of(
            Cell.text("Input"),
            Cell.text("Attribute"),
            Cell.right("Value"),
            Cell.text("Unit"),
            Cell.text("Origin"));
    boolean areOriginsShort =
        rows.stream().allMatch(row -> row.get(row.size() - 1).text().length() <= SHORT_ORIGIN);
    // A name such as BFIHOST19SCALED has nowhere to break.
    int name = rows.stream().anyMatch(row -> row.get(1).text().length() > SHORT_NAME) ? 5 : 3;
    List<Integer> widths =
        areOriginsShort ? List.of(13 - name, name, 3, 2, 6) : List.of(6, name, 3, 2, 13 - name);
    return List.of(new Heading(2, "Inputs"), new Table(widths, head, rows));
  }

  private static List<Cell> describe(InputValue input) {
    return List.of(
        Cell.text(Labels.of(input.quantity())),
        Cell.of(Style.REMARK, input.name()),
        valueOf(input),
        Cell.text(Labels.unitOf(input.quantity())),
        originOf(input.origin()));
  }

  private static Cell originOf(Origin origin) {
    if (origin.kind() != Origin.Kind.COMPUTED) {
      return Cell.text(Wording.units(StringUtils.capitalize(origin.toString())));
    }
    if (!origin.isReused()) {
      return Cell.text("Computed in the working");
    }
    List<Run> runs =
        new ArrayList<>(List.of(Run.upright("Reused from an earlier result, there computed as ")));
    runs.addAll(Working.alone(origin.formula(), Labels::ofDescriptor));
    return Cell.set(Style.TEXT, runs);
  }

  /** What was typed, counted or located is not rounded to three figures. */
  private static Cell valueOf(InputValue input) {
    OptionalDouble value = MethodResult.valueOf(input);
    if (value.isEmpty()) {
      return Cell.right(input.shown());
    }
    double number = value.getAsDouble();
    if (input.name().matches(".*_(lon|lat)")) {
      return Cell.number(number, String.format(Locale.ROOT, "%.5f", number));
    }
    Origin origin = input.origin();
    boolean isTyped =
        !origin.isReused()
            && (origin.kind() == Origin.Kind.REQUEST || origin.kind() == Origin.Kind.ATTRIBUTE);
    return isTyped || number == Math.rint(number)
        ? Cell.number(number, Numbers.show(number))
        : Cell.rounded(value);
  }
}
