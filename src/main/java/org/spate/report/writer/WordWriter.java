package org.spate.report.writer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import org.spate.Version;
import org.spate.report.layout.Block;
import org.spate.report.layout.Breaks;
import org.spate.report.layout.Drawing;
import org.spate.report.layout.Run;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.report.layout.Wording;
import org.spate.report.pages.Report;

/** A report as a Word document on A4. Its looks are named styles, for a firm to change. */
public final class WordWriter {
  // Lengths are in twentieths of a point.
  private static final int PAGE_WIDTH = 11_906;
  private static final int PAGE_HEIGHT = 16_838;
  private static final int MARGIN = 853;
  private static final int TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;
  private static final int SIGNATURE_HEIGHT = 420;

  private static final List<String> HEADINGS = List.of("Title", "Heading1", "Heading2", "Heading3");
  private static final String BULLET = "•\t";

  private final XWPFDocument document;
  private final PngPainter painter = new PngPainter();

  private final Breaks breaks;

  private WordWriter(XWPFDocument document, Breaks breaks) throws IOException {
    this.breaks = breaks;
    this.document = document;
  }

  public static void write(Report report, OutputStream out) throws IOException {
    try (XWPFDocument document = new XWPFDocument()) {
      WordWriter writer = new WordWriter(document, report.breaks());
      writer.setUp(report);
      for (Report.Part part : report.parts()) {
        for (Block block : part.blocks()) {
          writer.add(block);
        }
      }
      document.write(out);
    } catch (XmlException | InvalidFormatException e) {
      throw new IllegalStateException("The Word document cannot be put together", e);
    }
  }

  private void setUp(Report report) throws IOException, XmlException {
    String styles =
        IOUtils.resourceToString(
            "/org/spate/report/writer/word-styles.xml", StandardCharsets.UTF_8);
    document.createStyles().setStyles(StylesDocument.Factory.parse(styles).getStyles());
    document.getProperties().getCoreProperties().setTitle(report.title());
    document.getProperties().getCoreProperties().setCreator("Spate " + Version.NUMBER);

    XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
    fill(footer, "Footer", report.footer() + "\tPage ");
    footer.getCTP().addNewFldSimple().setInstr("PAGE");
    footer.createRun().setText(" of ");
    footer.getCTP().addNewFldSimple().setInstr("NUMPAGES");

    CTSectPr section = document.getDocument().getBody().getSectPr();
    CTPageSz size = section.addNewPgSz();
    size.setW(BigInteger.valueOf(PAGE_WIDTH));
    size.setH(BigInteger.valueOf(PAGE_HEIGHT));
    CTPageMar margins = section.addNewPgMar();
    BigInteger margin = BigInteger.valueOf(MARGIN);
    margins.setLeft(margin);
    margins.setRight(margin);
    margins.setTop(margin);
    margins.setBottom(BigInteger.valueOf(MARGIN + 170));
    margins.setHeader(BigInteger.valueOf(MARGIN / 2));
    margins.setFooter(BigInteger.valueOf(MARGIN / 2));
    margins.setGutter(BigInteger.ZERO);
  }

  private void add(Block block) throws IOException, InvalidFormatException {
    if (block instanceof Block.Heading heading) {
      paragraph(HEADINGS.get(heading.level()), heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      XWPFParagraph words =
          switch (paragraph.kind()) {
            case PLAIN -> paragraph("Normal", paragraph.text());
            case SMALL -> paragraph("Caption", paragraph.text());
            case BULLET -> paragraph("Note", BULLET + Wording.clean(paragraph.text()));
          };
      keep(words, block, 0);
    } else if (block instanceof Block.Alert alert) {
      add(alert);
    } else if (block instanceof Block.Figure figure) {
      add(figure);
    } else if (block instanceof Table table) {
      add(table);
    }
  }

  private void add(Block.Alert alert) {
    String style = alert.isGrave() ? "Danger" : "Warning";
    XWPFParagraph title = paragraph(style, alert.title());
    title.getRuns().forEach(run -> run.setBold(true));
    title.setKeepNext(true);
    List<String> lines = alert.lines();
    for (int i = 0; i < lines.size(); i++) {
      keep(paragraph(style, BULLET + Wording.clean(lines.get(i))), alert, i);
    }
    keep(paragraph("Gap", ""), alert, Math.max(0, lines.size() - 1));
  }

  private void keep(XWPFParagraph paragraph, Block block, int piece) {
    if (breaks.keepsWithNext(block, piece)) {
      paragraph.setKeepNext(true);
    }
  }

  private void add(Block.Figure figure) throws IOException, InvalidFormatException {
    int widthEmu = TEXT_WIDTH * Units.EMU_PER_DXA;
    int heightEmu = widthEmu / Drawing.WIDTH * figure.drawing().height();
    InputStream png = new ByteArrayInputStream(painter.paint(figure.drawing()));
    XWPFRun run = paragraph("Figure", "").createRun();
    run.addPicture(png, PictureType.PNG, "figure.png", widthEmu, heightEmu);
    run.getCTR()
        .getDrawingArray(0)
        .getInlineArray(0)
        .getDocPr()
        .setDescr(Wording.clean(figure.caption()));
    keep(paragraph("Caption", figure.caption()), figure, 0);
  }

  private void add(Table table) {
    XWPFTable grid = document.createTable();
    grid.removeRow(0);
    grid.getCTTbl().getTblPr().unsetTblBorders();
    grid.setStyleID(table.head().isEmpty() ? "Form" : "Figures");
    grid.setWidth(TEXT_WIDTH);
    grid.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
    CTTblGrid columns =
        grid.getCTTbl().getTblGrid() == null
            ? grid.getCTTbl().addNewTblGrid()
            : grid.getCTTbl().getTblGrid();
    table.widths().forEach(width -> columns.addNewGridCol().setW(BigInteger.valueOf(twips(width))));
    if (!table.head().isEmpty()) {
      addRow(grid, table, table.head(), true, true).setRepeatHeader(true);
    }

    for (int i = 0; i < table.rows().size(); i++) {
      addRow(grid, table, table.rows().get(i), false, breaks.keepsWithNext(table, i));
    }
    // Word joins tables that touch.
    keep(paragraph("Gap", ""), table, Math.max(0, table.rows().size() - 1));
  }

  private XWPFTableRow addRow(
      XWPFTable grid, Table table, List<Cell> cells, boolean isHead, boolean keepWithNext) {
    XWPFTableRow row = new XWPFTableRow(grid.getCTTbl().addNewTr(), grid);
    row.setCantSplitRow(true);
    for (int i = 0; i < cells.size(); i++) {
      Style style = cells.get(i).style();
      XWPFTableCell cell = row.addNewTableCell();
      cell.setWidth(Integer.toString(twips(table.widthOf(cells, i))));
      if (cells.size() == 1) {
        cell.getCTTc().getTcPr().addNewGridSpan().setVal(BigInteger.valueOf(table.widths().size()));
      }
      boolean isLabel = isHead || style.isLabel();
      if (isLabel) {
        cell.setColor("E8EEF4");
      }
      if (table.head().isEmpty()) {
        cell.setVerticalAlignment(XWPFTableCell.XWPFVertAlign.CENTER);
      }
      if (style == Style.TO_FILL) {
        row.setHeight(SIGNATURE_HEIGHT);
      }
      XWPFParagraph text = cell.getParagraphs().get(0);
      fill(text, isLabel || style == Style.KEY_NUMBER ? "CellStrong" : "Cell", cells.get(i));
      if (style.isNumber()) {
        text.setAlignment(ParagraphAlignment.RIGHT);
      }
      if (keepWithNext) {
        text.setKeepNext(true);
      }
    }
    return row;
  }

  private static int twips(int width) {
    return TEXT_WIDTH * width / Table.PAGE_WIDTH;
  }

  private XWPFParagraph paragraph(String style, String text) {
    XWPFParagraph paragraph = document.createParagraph();
    fill(paragraph, style, text);
    return paragraph;
  }

  private static void fill(XWPFParagraph paragraph, String style, Cell cell) {
    if (cell.runs().isEmpty()) {
      fill(paragraph, style, cell.text());
      return;
    }
    paragraph.setStyle(cell.style() == Style.FORMULA ? "Formula" : style);
    for (Run piece : cell.runs()) {
      XWPFRun run = paragraph.createRun();
      switch (piece.kind()) {
        case ITALIC -> run.setItalic(true);
        case SUBSCRIPT -> run.setSubscript(VerticalAlign.SUBSCRIPT);
        case SUPERSCRIPT -> run.setSubscript(VerticalAlign.SUPERSCRIPT);
        case UPRIGHT -> {}
      }
      fill(run, piece.text());
    }
  }

  private static void fill(XWPFParagraph paragraph, String style, String text) {
    paragraph.setStyle(style);
    fill(paragraph.createRun(), text);
  }

  private static void fill(XWPFRun run, String text) {
    for (String piece : text.split("(?=[\t\n])|(?<=[\t\n])", -1)) {
      switch (piece) {
        case "\t" -> run.addTab();
        case "\n" -> run.addBreak();
        default -> run.setText(Wording.clean(piece));
      }
    }
  }
}
