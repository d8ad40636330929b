package org.spate.report.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.spate.Version;
import org.spate.catchment.MapShapes;
import org.spate.process.frequency.FrequencyAnalysisProcess;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.MethodResult;
import org.spate.report.content.ResultRows;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Alert;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Breaks;
import org.spate.report.layout.Heights;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.report.layout.Wording;
import org.spate.result.Quantity;
import org.spate.result.WarningCode;

/**
 * A calculation report, in no format yet.
 *
 * @param footer for every page; it holds no text of the user's
 * @param parts each is a section, or a sheet
 */
public record Report(String title, String footer, List<Part> parts, ResultRows result) {
  static final String DEMO = "Demo data: not for design";

  public record Part(String name, List<Block> blocks) {}

  public static Report of(ResultRows result, LocalDate date) {
    List<CatchmentResult> catchments = CatchmentResult.allOf(result);
    List<MethodResult> rows = catchments.stream().flatMap(each -> each.rows().stream()).toList();
    String process = rows.isEmpty() ? "" : rows.get(0).calculation().signature().process();
    boolean isOfGauges = process.equals(FrequencyAnalysisProcess.NAME);
    String kind =
        isOfGauges ? "Flood frequency analysis" : mainAnswer(result, rows) + " calculation";
    String noun = isOfGauges ? "gauge" : "catchment";
    boolean isSingle = catchments.size() == 1;
    String subject = isSingle ? catchments.get(0).name() : Wording.count(catchments.size(), noun);
    boolean isDemo =
        rows.stream()
            .flatMap(row -> row.warnings().stream())
            .anyMatch(warning -> warning.code() == WarningCode.DEMO_DATA);

    TablePages tables = new TablePages(result.tables(), catchments);
    List<Block> front = new ArrayList<>();
    front.add(new Heading(0, kind));
    front.add(titleBlock(StringUtils.capitalize(noun), subject, process, date));
    List<Part> parts = new ArrayList<>(List.of(new Part(isSingle ? "Report" : "Summary", front)));
    if (isSingle) {
      front.addAll(
          CatchmentPages.of(catchments.get(0), tables, Heights.PAGE_PT - Heights.of(front)));
    } else {
      if (isDemo) {
        front.add(new Alert(true, DEMO, List.of()));
      }
      front.addAll(new SummaryPages(noun).of(catchments));
      catchments.stream()
          .limit(MapShapes.MAX_CATCHMENTS)
          .map(each -> partOf(each, tables))
          .forEach(parts::add);
    }
    String footer = "Spate " + Version.NUMBER + " · " + date + (isDemo ? " · " + DEMO : "");
    return new Report(kind + ": " + subject, footer, parts, result);
  }

  public Breaks breaks() {
    return new Breaks(parts.stream().flatMap(part -> part.blocks().stream()).toList());
  }

  /** Floods, unless the result has no column for any. */
  private static String mainAnswer(ResultRows result, List<MethodResult> rows) {
    boolean hasFloods = result.attributes().stream().anyMatch(ResultRows.FLOOD.asMatchPredicate());
    return rows.stream()
        .limit(hasFloods ? 0 : 1)
        .flatMap(row -> row.calculation().outputs().stream())
        .map(Quantity::label)
        .filter(label -> !label.isEmpty())
        .findFirst()
        .orElse("Design flood");
  }

  private static Part partOf(CatchmentResult catchment, TablePages tables) {
    String name = catchment.position() + ". " + catchment.name();
    List<Block> blocks = new ArrayList<>(List.of(new Heading(1, name)));
    blocks.addAll(CatchmentPages.of(catchment, tables, Heights.PAGE_PT - Heights.of(blocks)));
    return new Part(name, blocks);
  }

  private static Table titleBlock(String label, String subject, String process, LocalDate date) {
    String software = "Spate " + Version.NUMBER + (process.isEmpty() ? "" : ", " + process);
    return new Table(
        List.of(4, 10, 3, 7),
        List.of(),
        List.of(
            List.of(
                Cell.label(label),
                Cell.text(subject),
                Cell.label("Calculated"),
                Cell.text(date.toString())),
            List.of(
                Cell.of(Style.TO_FILL, "Project"),
                Cell.text(""),
                Cell.label("Software"),
                Cell.text(software)),
            toSign("Prepared by"),
            toSign("Checked by")));
  }

  private static List<Cell> toSign(String role) {
    return List.of(Cell.of(Style.TO_FILL, role), Cell.text(""), Cell.label("Date"), Cell.text(""));
  }
}
