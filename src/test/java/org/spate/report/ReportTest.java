package org.spate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Envelope;
import org.spate.LibreOffice;
import org.spate.Needs;
import org.spate.catchment.Descriptor;
import org.spate.geo.Crs;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;
import org.spate.process.SpateProcessFactory;
import org.spate.server.wps.Programs;

/** What a report holds, in each of its formats. */
class ReportTest {
  private static final String ROOT_OF_AREA = "region,T,K,area_km2\nr,10,1,0.5\nr,100,3,0.5";
  private static final List<String> HOSTILE =
      List.of(
          "=HYPERLINK(\"x\",\"y\")",
          "<script>alert(1)</script> & </td>]]>",
          "'[a/b\\c*?:]'",
          "_x0041_ 河 🌊",
          "Results");

  private static Call regression(Features features) {
    return Call.of("Regression").with("equations", ROOT_OF_AREA).on(features);
  }

  private static Features batchOf(int count) {
    Features features = new Features(Crs.LON_LAT);
    IntStream.rangeClosed(1, count)
        .forEach(i -> features.and(null, "name", "C" + i, "area_km2", (double) i));
    return features;
  }

  private static XSSFWorkbook workbook(Call call) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(ReportPage.bytes(ReportFormat.EXCEL, call)));
  }

  private static List<Cell> cells(Sheet sheet) {
    List<Cell> cells = new ArrayList<>();
    sheet.forEach(row -> row.forEach(cells::add));
    return cells;
  }

  @Test
  void everyProcessThatGivesFloodsOffersOne() {
    SpateProcessFactory factory = new SpateProcessFactory();

    assertThat(
            factory.getNames().stream()
                .filter(name -> !factory.givesFloods(name))
                .map(name -> name.getLocalPart()))
        .containsExactlyInAnyOrder(
            "Calibrate",
            "Evaluate",
            "Descriptors",
            "ZonalStatistics",
            "CoverageStatistics",
            "Crossings",
            "Delineate",
            "FlowPath",
            "NearbyGauges",
            "FehDonors");
  }

  @Test
  void aCitationThatLooksLikeValuesIsNoInput() {
    String source = "n = 42, R2 = 0.85: Smith (2020)";
    ReportPage page =
        ReportPage.of(
            Call.of("Regression")
                .with("equations", "T,K,area_km2,source\n10,1,0.5,\"" + source + "\"")
                .with("area_km2", 4));

    assertThat(page.rows().stream().filter(row -> row.size() == 5).map(row -> row.get(1)))
        .containsExactly("Attribute", "area_km2");
    assertThat(page.texts("p")).anyMatch(note -> note.contains(source));
  }

  @Test
  void theTraceIsNotShown() throws IOException {
    try (XSSFWorkbook book = workbook(regression(batchOf(1)))) {
      assertThat(cells(book.getSheet("Results")))
          .map(Cell::toString)
          .contains("sources")
          .doesNotContain("trace");
    }
  }

  @Test
  void aResultWithNoTraceStillHasItsInputsAndEquations() {
    ReportPage page = ReportPage.of(regression(batchOf(1)).with("trace", false));

    assertThat(page.row(Descriptor.named("area_km2").label()))
        .containsSequence("area_km2", "1", "km²");
    assertThat(page.texts("td")).contains("Q100 = 3 × area_km2^(0.5)");
  }

  @Test
  void wordAndExcelRaisePowers() throws IOException {
    Call call = regression(batchOf(1));
    InputStream bytes = new ByteArrayInputStream(ReportPage.bytes(ReportFormat.WORD, call));
    try (XWPFDocument document = new XWPFDocument(bytes)) {
      assertThat(document.getDocument().xmlText())
          .containsPattern("\"superscript\"/></\\w+:rPr><\\w+:t>0\\.5<");
    }
    try (XSSFWorkbook book = workbook(call)) {
      assertThat(cells(book.getSheet("Report")))
          .filteredOn(cell -> cell.toString().startsWith("a × A"))
          .singleElement()
          .satisfies(
              cell -> {
                XSSFRichTextString text = (XSSFRichTextString) cell.getRichStringCellValue();
                int power = text.getString().indexOf("0.5");
                assertThat(text.getFontAtIndex(power).getTypeOffset()).isEqualTo(Font.SS_SUPER);
              });
    }
  }

  @Test
  void aBatchOpensWithOneMapAndOneTable() {
    Features two =
        Features.of(null, "cent_lon", -96.5, "cent_lat", 39.0, "area_km2", 100.0)
            .and(null, "cent_lon", -96.0, "cent_lat", 39.2, "area_km2", 30.0);
    String html = ReportPage.of(Call.of("Estimate").on(two)).html();
    ReportPage summary = new ReportPage(html.substring(0, html.indexOf("</section>")));

    assertThat(summary.texts("figcaption")).hasSize(1);
    assertThat(summary.texts("text")).contains("1", "2");
    assertThat(summary.rows()).filteredOn(row -> row.contains("Area\n(km²)")).hasSize(1);
    assertThat(summary.texts("th")).contains("Q2\n(m³/s)", "Q500\n(m³/s)");
  }

  @Test
  void aFailureFarAwayDoesNotShrinkABatchsMap() {
    Features three =
        Features.of(null, "cent_lon", -96.5, "cent_lat", 39.0, "area_km2", 100.0)
            .and(null, "cent_lon", -96.0, "cent_lat", 39.2, "area_km2", 30.0)
            .and(null, "cent_lon", -30.0, "cent_lat", 0.0, "area_km2", 30.0);
    String html = ReportPage.of(Call.of("Estimate").on(three)).html();
    ReportPage summary = new ReportPage(html.substring(0, html.indexOf("</section>")));

    assertThat(summary.texts("text")).contains("1", "2", "39.10°N").doesNotContain("3");
    assertThat(summary.texts("figcaption").get(0)).contains("2 of the 3");
    assertThat(summary.texts("td")).contains("3. f3 (failed)");
  }

  @Test
  void theMapIsTrueToScale() {
    ReportPage page = ReportPage.of(regression(Features.of(Layers.SQUARE)));
    Matcher outline =
        Pattern.compile("d=\"M([^\"]*)Z\" fill=\"none\" stroke=\"#c2410c\"").matcher(page.html());

    assertThat(outline.find()).isTrue();
    Envelope drawn = new Envelope();
    for (String vertex : outline.group(1).split("L")) {
      String[] xy = vertex.split(" ");
      drawn.expandToInclude(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
    }
    double width = drawn.getWidth();
    double height = drawn.getHeight();
    // At 37.25 S, a tenth of a degree is 8.872 km eastward and 11.098 km northward.
    assertThat(width / height).isCloseTo(8.872 / 11.098, within(0.002));
    assertThat(page.texts("text")).contains("N", "5 km", "146.2°E", "37.24°S");
    Matcher bar =
        Pattern.compile("M(\\S+) 276.0L(\\S+) [^\"]*\" fill=\"none\"").matcher(page.html());
    assertThat(bar.find()).isTrue();
    double barWidth = Double.parseDouble(bar.group(2)) - Double.parseDouble(bar.group(1));
    assertThat(5 * height / barWidth).isCloseTo(11.098, within(0.03));
  }

  @Test
  void aBatchHasASummaryAndOnlySoManyFullPages() throws IOException {
    Call call = regression(batchOf(501).and(null, "name", "Nowhere", "area_km2", -1.0));
    ReportPage page = ReportPage.of(call);

    assertThat(page.texts("h3")).startsWith("Summary", "Catchments that failed");
    assertThat(page.texts("h2")).hasSize(25).endsWith("25. C25");
    assertThat(page.row("400. C400")).endsWith("400", "20.0", "60.0");
    assertThat(page.row("502. Nowhere").get(1)).contains("[bad_descriptor]");
    assertThat(page.html())
        .contains("501 catchments answered, 1 failed", "first 25", "stops at 500")
        .doesNotContain("C501");
    try (XSSFWorkbook book = workbook(call)) {
      assertThat(book.getNumberOfSheets()).isEqualTo(27);
      assertThat(book.getSheet("Results").getLastRowNum()).isEqualTo(502);
    }
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void noFeaturesAndOnlyAFailureStillGiveAReport(ReportFormat format) {
    assertThat(ReportPage.bytes(format, regression(batchOf(0)))).isNotEmpty();
    assertThat(ReportPage.bytes(format, regression(Features.of(null, "area_km2", -1.0))))
        .isNotEmpty();
  }

  @Test
  void excelNamesItsDefaultStyleWhereTheSchemaWantsIt() throws IOException {
    try (XSSFWorkbook book = workbook(regression(Features.of(null, "area_km2", 2.0)))) {
      assertThat(book.getStylesSource().getCTStylesheet().xmlText())
          .containsPattern(
              "cellXfs><(\\w+:)?cellStyles count=\"1\"[^<]*"
                  + "<(\\w+:)?cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>");
    }
  }

  @Test
  void excelHoldsUnroundedNumbers() throws IOException {
    try (XSSFWorkbook book = workbook(regression(Features.of(null, "area_km2", 2.0)))) {
      assertThat(book).extracting(Sheet::getSheetName).containsExactly("Report", "Results");
      for (Sheet sheet : book) {
        assertThat(
                cells(sheet).stream()
                    .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                    .map(Cell::getNumericCellValue))
            .contains(Math.sqrt(2), 3 * Math.sqrt(2));
      }
    }
  }

  private static Call hostile() {
    Features features = new Features(Crs.LON_LAT);
    HOSTILE.forEach(name -> features.and(Layers.SQUARE, "name", name, "note", "=1+1"));
    features.and(
        Layers.SQUARE, "name", "a\u0000b\u001bc\ud800d\uffffe\u202ef", "note", "🌊".repeat(40_000));
    return regression(features.and(Layers.SQUARE, "name", "🌊".repeat(500)));
  }

  @Test
  void aNameStaysTextInThePage() {
    ReportPage page = ReportPage.of(hostile());

    assertThat(page.texts("h2"))
        .extracting(heading -> heading.substring(3))
        .containsAll(HOSTILE)
        .endsWith("a b c d e f", "🌊".repeat(59) + "…");
    assertThat(page.html()).doesNotContain("<script", "</td>]]>");
  }

  @Test
  void aNameStaysTextInWord() throws IOException {
    InputStream bytes = new ByteArrayInputStream(ReportPage.bytes(ReportFormat.WORD, hostile()));
    try (XWPFWordExtractor document = new XWPFWordExtractor(new XWPFDocument(bytes))) {
      assertThat(document.getText()).contains(HOSTILE).contains("a b c d e f");
    }
  }

  @Test
  void aNameStaysTextInExcel() throws IOException {
    try (XSSFWorkbook book = workbook(hostile())) {
      List<String> texts = new ArrayList<>();
      for (Sheet sheet : book) {
        assertThat(sheet.getSheetName())
            .hasSizeLessThanOrEqualTo(31)
            .doesNotContainPattern("[\\[\\]/\\\\*?:]|'$");
        assertThat(cells(sheet)).extracting(Cell::getCellType).doesNotContain(CellType.FORMULA);
      }
      for (Row row : book.getSheet("Results")) {
        row.forEach(cell -> texts.add(cell.toString()));
      }
      assertThat(texts)
          .containsAll(HOSTILE)
          .contains("=1+1", "a b c d e f", "🌊".repeat(16_383) + "…");
    }
  }

  @Test
  void libreOfficeOpensWordAndExcel(@TempDir Path folder) throws IOException {
    Call call =
        regression(
            Features.of(Layers.SQUARE, "name", "=1+1 Creek")
                .and(null, "name", "a\u0001b", "area_km2", 2.0));
    Files.write(folder.resolve("word.docx"), ReportPage.bytes(ReportFormat.WORD, call));
    Files.write(folder.resolve("excel.xlsx"), ReportPage.bytes(ReportFormat.EXCEL, call));
    LibreOffice.convert(folder, "pdf", List.of("word.docx", "excel.xlsx"));

    for (String pdf : List.of("word.pdf", "excel.pdf")) {
      // The square has 98.46 km², whose root is 9.923.
      assertThat(Programs.run(folder, Needs.program("pdftotext"), "-layout", pdf, "-"))
          .containsPattern("1\\. =1\\+1 Creek +98\\.5 +9\\.92 +29\\.8")
          .containsPattern("100 +1 +4\\.24")
          .contains("Checked by", "98.46");
      assertThat(
              Programs.run(folder, Needs.program("pdfimages"), "-list", pdf)
                  .lines()
                  .filter(line -> line.contains(" image ")))
          .as("a map, two frequency plots and one of nearby gauges")
          .hasSize(4);
    }
  }
}
