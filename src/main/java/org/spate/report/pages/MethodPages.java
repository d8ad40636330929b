package org.spate.report.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.report.layout.Wording;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;

/** What one method gave for one catchment, its working, and its sources. */
final class MethodPages {
  static final List<Cell> PERIOD_HEAD =
      List.of(Cell.right("Period\n(years)"), Cell.right("AEP\n(%)"));

  private MethodPages() {}

  /**
   * @param isPreferred whether its floods are on the first page
   */
  static List<Block> of(MethodResult answer, boolean isPreferred) {
    List<Block> blocks = new ArrayList<>();
    // A result with no floods may name an equation there, and not a region.
    String kind = answer.floods().isEmpty() ? "" : "region ";
    String region = answer.region().map(id -> " (" + kind + id + ")").orElse("");
    blocks.add(new Heading(2, "Calculation by " + Labels.ofMethod(answer.method()) + region));
    if (!answer.floods().isEmpty()) {
      if (!isPreferred) {
        blocks.add(floods(answer));
      }
      extras(answer).ifPresent(blocks::add);
    }
    blocks.addAll(WorkingPages.of(answer));
    List<String> notes = answer.calculation().notes();
    if (!notes.isEmpty()) {
      blocks.add(new Heading(3, "Sources and notes"));
      notes.forEach(note -> blocks.add(Paragraph.bullet(Wording.sentence(Wording.units(note)))));
    }
    return blocks;
  }

  /** A further sentence, if its periods are not return periods. */
  static String periodsNote(MethodResult answer) {
    return answer.countsEveryFlood()
        ? " %s's periods are average recurrence intervals, so under 10 years its own AEP is 1 − exp(−1/T)."
            .formatted(answer.method())
        : "";
  }

  static Table floods(MethodResult answer) {
    Map<String, String> columns = new LinkedHashMap<>();
    if (answer.has("_lo")) {
      columns.put("_lo", answer.limitsName() + ": lower");
      columns.put("_hi", answer.limitsName() + ": upper");
    }
    if (answer.has("_alt")) {
      columns.put("_alt", "By region " + answer.text(ResultNames.REGION_ALT).orElse(""));
    }
    List<Cell> head = new ArrayList<>(PERIOD_HEAD);
    String unit = "\n(" + answer.flowSymbol() + ")";
    head.add(Cell.right("Peak flow" + unit));
    columns.values().forEach(title -> head.add(Cell.right(title + unit)));
    List<List<Cell>> rows = new ArrayList<>();
    for (double years : answer.floods().keySet()) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.exact(years));
      row.add(Cell.percent(answer.aep(years)));
      row.add(Cell.rounded(answer.flood(years, "")).stressed());
      columns.keySet().forEach(suffix -> row.add(Cell.rounded(answer.flood(years, suffix))));
      rows.add(row);
    }
    return Table.ofNumbers(head, rows);
  }

  /** Its answers other than floods. Lists, such as of donors, take a row's whole width. */
  static Optional<Table> extras(MethodResult answer) {
    List<List<Cell>> rows = new ArrayList<>();
    Set<String> elsewhere = HydrographPages.tabulatedNames(answer);
    for (Quantity output :
        answer.outputs().stream().filter(each -> !elsewhere.contains(each.name())).toList()) {
      String name = output.name();
      OptionalDouble value = answer.number(name);
      String meaning = Labels.of(output);
      if (value.isPresent()) {
        boolean isCount = output.type() == Quantity.Type.COUNT;
        Cell number = isCount ? Cell.exact(value.getAsDouble()) : Cell.rounded(value);
        rows.add(
            List.of(
                Cell.text(meaning),
                Cell.of(Style.REMARK, name),
                number.stressed(),
                Cell.text(Labels.unitOf(output))));
      } else {
        String list = answer.text(name).orElseThrow().replace(",", ", ");
        rows.add(List.of(Cell.text(meaning + ": " + list)));
      }
    }
    List<Cell> head =
        List.of(
            Cell.text("Quantity"), Cell.text("Attribute"), Cell.right("Value"), Cell.text("Unit"));
    return Optional.of(new Table(List.of(13, 4, 4, 3), head, rows))
        .filter(table -> !rows.isEmpty());
  }
}
