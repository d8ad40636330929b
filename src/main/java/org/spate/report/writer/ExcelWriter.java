package org.spate.report.writer;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Version;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.ResultRows;
import org.spate.report.layout.Wording;
import org.spate.report.pages.Report;
import org.spate.report.writer.ExcelStyles.Lettering;
import org.spate.report.writer.ExcelStyles.Look;
import org.spate.result.ResultNames;
import org.spate.spool.FeatureList;

/**
 * A report as a workbook: a sheet for each part, and each output as a plain table. Numbers are
 * unrounded, and no cell is a formula.
 */
public final class ExcelWriter {
  private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;
  private static final int LONGEST_SHEET_NAME = 31;
  private static final int PRINTED_COLUMNS = 11;
  private static final int COLUMN_CHARACTERS = 20;

  /** Excel reads "_x0041_" as "A", unless its first underscore is itself so written. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private ExcelWriter() {}

  public static void write(Report report, OutputStream out) throws IOException {
    ResultRows result = report.result();
    checkFits("The result", result.rows().size(), result.attributes().size());
    result
        .tables()
        .byType()
        .forEach(
            (type, rows) ->
                checkFits("The table " + type.name(), rows.size(), type.columns().size()));
    try (StreamedWorkbook book = new StreamedWorkbook()) {
      // LibreOffice cannot open every zip that has the 64-bit extension.
      book.setZip64Mode(Zip64Mode.AsNeeded);
      book.getXSSFWorkbook().getProperties().getCoreProperties().setTitle(report.title());
      book.getXSSFWorkbook()
          .getProperties()
          .getCoreProperties()
          .setCreator("Spate " + Version.NUMBER);
      ExcelStyles styles = new ExcelStyles(book.getXSSFWorkbook());
      PngPainter painter = new PngPainter();
      for (Report.Part part : report.parts()) {
        book.keepLettering(true);
        new ExcelSheet(addSheet(book, part.name(), report), styles, painter).addAll(part.blocks());
        if (book.getNumberOfSheets() == 1) {
          book.keepLettering(false);
          addResults(addSheet(book, "Results", report), result, styles);
          result
              .tables()
              .byType()
              .forEach(
                  (type, rows) ->
                      fill(
                          addSheet(book, type.name(), report),
                          ResultRows.attributesOf(rows.getSchema()),
                          FeatureList.of(rows),
                          SimpleFeature::getAttributes,
                          styles));
        }
      }
      book.write(out);
    }
  }

  private static void checkFits(String what, int rows, int attributes) {
    if (rows >= EXCEL.getMaxRows() || attributes + 2 > EXCEL.getMaxColumns()) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "%s has %s rows of %s attributes, more than an Excel sheet holds. Ask for CSV."
              .formatted(what, rows, attributes));
    }
  }

  /** A catchment's sheet starts with its position, so no two names are the same. */
  private static SXSSFSheet addSheet(SXSSFWorkbook book, String name, Report report) {
    String plain = LIKE_AN_ESCAPE.matcher(name).replaceAll(" ");
    SXSSFSheet sheet =
        book.createSheet(WorkbookUtil.createSafeSheetName(Wording.cut(plain, LONGEST_SHEET_NAME)));
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getFooter().setLeft("&\"Arial\"&8 " + report.footer());
    sheet.getFooter().setRight("&\"Arial\"&8 Page &P of &N");
    return sheet;
  }

  private static void addResults(Sheet sheet, ResultRows result, ExcelStyles styles) {
    List<String> names = new ArrayList<>(List.of("No.", "Catchment"));
    List<String> attributes =
        result.attributes().stream()
            .sorted(Comparator.comparing(name -> !name.equals(ResultNames.METHOD)))
            .toList();
    names.addAll(attributes);
    Function<SimpleFeature, List<?>> cells =
        feature -> {
          List<@Nullable Object> values = new ArrayList<>();
          values.add(result.positionOf(feature));
          values.add(CatchmentResult.nameOf(feature, result));
          attributes.forEach(name -> values.add(feature.getAttribute(name)));
          return values;
        };
    fill(sheet, names, result.rows(), cells, styles);
    sheet.setColumnWidth(0, 256 * (COLUMN_CHARACTERS / 3));
  }

  private static void fill(
      Sheet sheet,
      List<String> names,
      List<SimpleFeature> rows,
      Function<SimpleFeature, List<?>> cells,
      ExcelStyles styles) {
    Row head = sheet.createRow(0);
    for (int i = 0; i < names.size(); i++) {
      Cell cell = head.createCell(i);
      setText(cell, names.get(i));
      cell.setCellStyle(styles.of(Look.of(Lettering.BOLD, ExcelStyles.PALE_BLUE)));
      sheet.setColumnWidth(i, 256 * COLUMN_CHARACTERS);
    }
    CellStyle text = sheet.getWorkbook().createCellStyle();
    text.setQuotePrefixed(true);
    text.setAlignment(HorizontalAlignment.LEFT);
    text.setIndention((short) 1);
    for (SimpleFeature feature : rows) {
      List<?> values = cells.apply(feature);
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int i = 0; i < values.size(); i++) {
        put(row, i, values.get(i), text);
      }
    }
    sheet.createFreezePane(2, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, rows.size(), 0, names.size() - 1));
    sheet.getPrintSetup().setLandscape(true);
    // All of its columns would take ten pages across.
    int lastPrinted = Math.min(PRINTED_COLUMNS, names.size()) - 1;
    Workbook book = sheet.getWorkbook();
    book.setPrintArea(book.getSheetIndex(sheet), 0, lastPrinted, 0, rows.size());
  }

  /** A long id has more digits than Excel keeps of a number, so it goes as text. */
  private static void put(Row row, int column, @Nullable Object value, CellStyle text) {
    boolean isLongId = value instanceof Long whole && Math.abs(whole.doubleValue()) >= 1e15;
    if (value instanceof Number number && !isLongId) {
      if (Double.isFinite(number.doubleValue())) {
        row.createCell(column).setCellValue(number.doubleValue());
      }
    } else if (value != null) {
      Cell cell = row.createCell(column);
      setText(cell, value.toString());
      cell.setCellStyle(text);
    }
  }

  /** A text that is too long for a cell ends in an ellipsis. */
  static void setText(Cell cell, String text) {
    cell.setCellValue(Wording.cut(escaped(text), EXCEL.getMaxTextLength()));
  }

  static String escaped(String text) {
    return LIKE_AN_ESCAPE.matcher(Wording.clean(text)).replaceAll("_x005F_");
  }
}
