package org.spate.report.writer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;
import org.apache.xmlbeans.XmlCursor;
import org.spate.report.layout.Drawing;
import org.spate.report.layout.Run;

/** A workbook's cell styles, each made once, as it may have only so many. */
final class ExcelStyles {
  static final int PALE_BLUE = 0xe8eef4;

  private static final int RULE_GREY = 0xb8c2cc;

  enum Rule {
    NONE,
    BELOW,
    AROUND
  }

  record Lettering(int points, boolean isBold, int rgb) {
    static final Lettering PLAIN = new Lettering(9, false, Drawing.INK);
    static final Lettering BOLD = new Lettering(9, true, Drawing.INK);
    static final Lettering FORMULA = new Lettering(10, false, Drawing.INK);
    static final Lettering SMALL = new Lettering(8, false, 0x52606d);
  }

  /**
   * @param format of a number; empty for a text
   */
  record Look(Lettering lettering, int fillRgb, Rule rule, boolean isRight, String format) {
    static Look of(Lettering lettering, int fillRgb) {
      return new Look(lettering, fillRgb, Rule.NONE, false, "");
    }
  }

  private record Face(Lettering lettering, Run.Kind kind) {}

  private final XSSFWorkbook book;
  private final Map<Face, XSSFFont> fonts = new HashMap<>();
  private final Map<Look, CellStyle> styles = new HashMap<>();

  ExcelStyles(XSSFWorkbook book) {
    this.book = book;
    book.getFontAt(0).setFontName("Arial");
    book.getFontAt(0).setFontHeightInPoints((short) 10);
    book.getFontAt(0).setScheme(FontScheme.NONE);
    nameDefaultStyle();
  }

  /** Some readers complain without it. POI's small set of schemas has no class for the element. */
  private void nameDefaultStyle() {
    try (XmlCursor xml = book.getStylesSource().getCTStylesheet().newCursor()) {
      xml.toEndToken();
      xml.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
      xml.insertAttributeWithValue("count", "1");
      xml.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
      xml.insertAttributeWithValue("name", "Normal");
      xml.insertAttributeWithValue("xfId", "0");
      xml.insertAttributeWithValue("builtinId", "0");
    }
  }

  CellStyle of(Look look) {
    return styles.computeIfAbsent(look, this::create);
  }

  /** Mathematics as one cell's text. */
  XSSFRichTextString set(List<Run> runs, Lettering lettering) {
    XSSFRichTextString text = new XSSFRichTextString();
    for (Run run : runs) {
      XSSFFont font = fonts.computeIfAbsent(new Face(lettering, run.kind()), this::create);
      text.append(ExcelWriter.escaped(run.text()), font);
    }
    return text;
  }

  private XSSFFont create(Face face) {
    XSSFFont font = book.createFont();
    font.setFontName("Arial");
    font.setFontHeightInPoints((short) face.lettering().points());
    font.setBold(face.lettering().isBold());
    font.setColor(colour(face.lettering().rgb()));
    switch (face.kind()) {
      case ITALIC -> font.setItalic(true);
      case SUBSCRIPT -> font.setTypeOffset(XSSFFont.SS_SUB);
      case SUPERSCRIPT -> font.setTypeOffset(XSSFFont.SS_SUPER);
      case UPRIGHT -> {}
    }
    return font;
  }

  private CellStyle create(Look look) {
    XSSFFont font =
        fonts.computeIfAbsent(new Face(look.lettering(), Run.Kind.UPRIGHT), this::create);
    XSSFCellStyle style = book.createCellStyle();
    style.setFont(font);
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setAlignment(look.isRight() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
    style.setIndention((short) (look.rule() == Rule.NONE || look.isRight() ? 0 : 1));
    if (look.format().isEmpty()) {
      // So that a text which starts with = stays text even when its cell is edited.
      style.setQuotePrefixed(true);
    } else {
      style.setDataFormat(book.createDataFormat().getFormat(look.format()));
    }
    if (look.fillRgb() != Drawing.WHITE) {
      style.setFillForegroundColor(colour(look.fillRgb()));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    List<BorderSide> sides =
        switch (look.rule()) {
          case NONE -> List.of();
          case BELOW -> List.of(BorderSide.BOTTOM);
          case AROUND ->
              List.of(BorderSide.TOP, BorderSide.RIGHT, BorderSide.BOTTOM, BorderSide.LEFT);
        };
    style.setBorderBottom(sides.isEmpty() ? BorderStyle.NONE : BorderStyle.THIN);
    if (look.rule() == Rule.AROUND) {
      style.setBorderTop(BorderStyle.THIN);
      style.setBorderLeft(BorderStyle.THIN);
      style.setBorderRight(BorderStyle.THIN);
    }
    sides.forEach(side -> style.setBorderColor(side, colour(RULE_GREY)));
    return style;
  }

  private static XSSFColor colour(int rgb) {
    return new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
  }
}
