package org.spate.report.writer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTOneCellAnchor;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTTwoCellAnchor;
import org.spate.report.layout.Block;
import org.spate.report.layout.Drawing;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.report.writer.ExcelStyles.Lettering;
import org.spate.report.writer.ExcelStyles.Look;
import org.spate.report.writer.ExcelStyles.Rule;

/** One part of a report, laid out as a page on a grid of 24 narrow columns. */
final class ExcelSheet {
  private static final double COLUMN_POINTS = 24;

  private static final double FIGURE_POINTS = 570;

  /** A column, in 256ths of a digit of the workbook's default font. */
  private static final int COLUMN_WIDTH = 1170;

  /** What fits on A4, once the columns are scaled to its width. */
  private static final double PAGE_POINTS = 790;

  private static final double MARGIN_INCHES = 0.6;
  private static final double HIGHEST_ROW_POINTS = 409;
  private static final double SIGNATURE_POINTS = 24;
  private static final double GAP_POINTS = 7;
  private static final List<Integer> HEADING_POINTS = List.of(20, 16, 12, 10);

  /** A cell of so many columns. */
  private record Span(Cell cell, int width, Look look) {}

  /** A row of the sheet, which holds cells or a figure. */
  private record Line(
      List<Span> spans, Optional<Drawing> figure, double points, boolean keepsNext) {}

  private final SXSSFSheet sheet;
  private final ExcelStyles styles;
  private final PngPainter painter;
  private final List<Line> lines = new ArrayList<>();

  ExcelSheet(SXSSFSheet sheet, ExcelStyles styles, PngPainter painter) {
    this.sheet = sheet;
    this.styles = styles;
    this.painter = painter;
  }

  void addAll(List<Block> blocks) throws IOException {
    sheet.setDisplayGridlines(false);
    sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
    for (int column = 0; column < Table.PAGE_WIDTH; column++) {
      sheet.setColumnWidth(column, COLUMN_WIDTH);
    }
    blocks.forEach(this::add);
    for (int i = 0; i < lines.size(); i++) {
      write(lines.get(i), sheet.createRow(i));
    }
    breakPages();
  }

  private void add(Block block) {
    if (block instanceof Block.Heading heading) {
      Lettering lettering = new Lettering(HEADING_POINTS.get(heading.level()), true, 0x14456e);
      addText(heading.text(), Look.of(lettering, Drawing.WHITE), true);
    } else if (block instanceof Block.Paragraph paragraph) {
      Block.Paragraph.Kind kind = paragraph.kind();
      Look look =
          Look.of(
              kind == Block.Paragraph.Kind.SMALL ? Lettering.SMALL : Lettering.PLAIN,
              Drawing.WHITE);
      addText((kind == Block.Paragraph.Kind.BULLET ? "• " : "") + paragraph.text(), look, false);
    } else if (block instanceof Block.Alert alert) {
      int fill = alert.isGrave() ? 0xfdecea : 0xfff7e0;
      addText(
          alert.title(),
          Look.of(new Lettering(10, true, alert.isGrave() ? 0xb42318 : Drawing.INK), fill),
          true);
      alert.lines().forEach(line -> addText("• " + line, Look.of(Lettering.PLAIN, fill), false));
      addGap();
    } else if (block instanceof Block.Figure figure) {
      double points = FIGURE_POINTS * figure.drawing().height() / Drawing.WIDTH;
      lines.add(new Line(List.of(), Optional.of(figure.drawing()), points, true));
      addText(figure.caption(), Look.of(Lettering.SMALL, Drawing.WHITE), false);
    } else if (block instanceof Table table) {
      if (!table.head().isEmpty()) {
        addCells(table, table.head(), true, true);
      }
      boolean isShort = table.isShort();
      table.rows().forEach(row -> addCells(table, row, false, isShort));
      addGap();
    }
  }

  private void addGap() {
    lines.add(new Line(List.of(), Optional.empty(), GAP_POINTS, false));
  }

  private void addText(String text, Look look, boolean keepsNext) {
    addSpans(List.of(new Span(Cell.text(text), Table.PAGE_WIDTH, look)), keepsNext);
  }

  private void addCells(Table table, List<Cell> cells, boolean isHead, boolean keepsNext) {
    List<Span> spans = new ArrayList<>();
    for (Cell cell : cells) {
      boolean isLabel = isHead || cell.style().isLabel();
      Lettering plain = cell.style() == Style.FORMULA ? Lettering.FORMULA : Lettering.PLAIN;
      Look look =
          new Look(
              isLabel || cell.style() == Style.KEY_NUMBER ? Lettering.BOLD : plain,
              isLabel ? ExcelStyles.PALE_BLUE : Drawing.WHITE,
              table.head().isEmpty() ? Rule.AROUND : Rule.BELOW,
              cell.style().isNumber(),
              formatOf(cell));
      spans.add(new Span(cell, table.widthOf(cells, spans.size()), look));
    }
    addSpans(spans, keepsNext);
  }

  /** As many decimals as the pages show. */
  private static String formatOf(Cell cell) {
    if (cell.value().isEmpty()) {
      return "";
    }
    if (cell.text().contains("E")) {
      return "0.00E+00";
    }
    int decimals = StringUtils.substringAfter(cell.text(), ".").length();
    return decimals == 0 ? "0" : "0." + "0".repeat(decimals);
  }

  private void addSpans(List<Span> spans, boolean keepsNext) {
    double points = spans.stream().mapToDouble(ExcelSheet::pointsOf).max().orElse(GAP_POINTS);
    lines.add(new Line(spans, Optional.empty(), Math.min(HIGHEST_ROW_POINTS, points), keepsNext));
  }

  /** An estimate, on the generous side: Excel does not fit a row to its merged cells. */
  private static double pointsOf(Span span) {
    int size = span.look().lettering().points();
    int characters = (int) ((span.width() * COLUMN_POINTS - 8) / (0.52 * size));
    long count =
        span.cell()
            .text()
            .lines()
            .mapToLong(line -> WordUtils.wrap(line, characters, "\n", true).lines().count())
            .sum();
    double points = Math.max(1, count) * 1.25 * size + (size > Lettering.PLAIN.points() ? 8 : 4);
    return span.cell().style() == Style.TO_FILL ? SIGNATURE_POINTS : points;
  }

  private void write(Line line, Row row) throws IOException {
    row.setHeightInPoints((float) line.points());
    int at = row.getRowNum();
    int first = 0;
    for (Span span : line.spans()) {
      int last = first + span.width() - 1;
      for (int column = first; column <= last; column++) {
        row.createCell(column).setCellStyle(styles.of(span.look()));
      }
      if (span.cell().value().isPresent()) {
        row.getCell(first).setCellValue(span.cell().value().getAsDouble());
      } else if (!span.cell().runs().isEmpty()) {
        row.getCell(first).setCellValue(styles.set(span.cell().runs(), span.look().lettering()));
      } else if (!span.cell().text().isEmpty()) {
        ExcelWriter.setText(row.getCell(first), span.cell().text());
      }
      sheet.addMergedRegionUnsafe(new CellRangeAddress(at, at, first, last));
      first = last + 1;
    }
    if (line.figure().isPresent()) {
      addPicture(line.figure().get(), at);
    }
  }

  /** Of a fixed size: POI ties a picture to columns, whose width varies with the reader's fonts. */
  private void addPicture(Drawing figure, int row) throws IOException {
    int index = sheet.getWorkbook().addPicture(painter.paint(figure), Workbook.PICTURE_TYPE_PNG);
    sheet
        .createDrawingPatriarch()
        .createPicture(new XSSFClientAnchor(0, 0, 0, 0, 0, row, 1, row + 1), index);
    CTDrawing pictures = sheet.getDrawingPatriarch().getCTDrawing();
    CTTwoCellAnchor tied = pictures.getTwoCellAnchorArray(0);
    CTOneCellAnchor fixed = pictures.addNewOneCellAnchor();
    fixed.setFrom(tied.getFrom());
    fixed.addNewExt().setCx(Units.toEMU(FIGURE_POINTS));
    fixed.getExt().setCy(Units.toEMU(FIGURE_POINTS * figure.height() / Drawing.WIDTH));
    fixed.setPic(tied.getPic());
    fixed.getPic().getNvPicPr().getCNvPr().setId(row + 1L);
    fixed.getPic().getSpPr().getXfrm().setExt(fixed.getExt());
    fixed.addNewClientData();
    pictures.removeTwoCellAnchor(0);
  }

  /** So that no printed page ends with a heading, or inside a short table. */
  private void breakPages() {
    double used = 0;
    int start = 0;
    double together = 0;
    for (int i = 0; i < lines.size(); i++) {
      together += lines.get(i).points();
      if (!lines.get(i).keepsNext()) {
        if (start > 0 && used + together > PAGE_POINTS) {
          sheet.setRowBreak(start - 1);
          used = 0;
        }
        used += together;
        together = 0;
        start = i + 1;
      }
    }
  }
}
