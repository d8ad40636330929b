package org.spate.report.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;

/**
 * How much of an A4 page a block takes, in points. The reader's program sets the type, so these are
 * estimates, made for the widest font that stands in for Arial. The sizes are those of report.css,
 * and Word's are nearly the same.
 */
public final class Heights {
  public static final double PAGE_PT = 748;

  private static final double WIDTH_PT = 510;
  private static final double PT_PER_PIXEL = WIDTH_PT / Drawing.WIDTH;
  private static final double LETTER_EM = 0.55;
  private static final double LINE_EM = 1.2;
  private static final List<Integer> HEADINGS_PT = List.of(32, 54, 30, 24);
  private static final double ALERT_TITLE_PT = 29;
  private static final double SIGNATURE_PT = 21;

  private Heights() {}

  public static double of(List<? extends Block> blocks) {
    return blocks.stream().flatMap(block -> ofPieces(block).stream()).mapToDouble(pt -> pt).sum();
  }

  /** The height of the drawing that, with a caption of three lines, takes so many points. */
  public static double drawingPixels(double figurePt) {
    return (figurePt - figurePt(0, "a\nb\nc")) / PT_PER_PIXEL;
  }

  /**
   * A page may end between the rows of a table or the lines of an alert, and inside nothing else.
   */
  static List<Double> ofPieces(Block block) {
    if (block instanceof Table table) {
      double headPt = 6 + (table.head().isEmpty() ? 0 : rowPt(table, table.head()));
      return under(headPt, table.rows().stream().map(row -> rowPt(table, row)).toList());
    }
    if (block instanceof Block.Alert alert) {
      return under(
          ALERT_TITLE_PT,
          alert.lines().stream().map(line -> 2 + textPt(line, 9, WIDTH_PT - 35)).toList());
    }
    if (block instanceof Block.Figure figure) {
      return List.of(figurePt(figure.drawing().height(), figure.caption()));
    }
    if (block instanceof Block.Paragraph paragraph) {
      return List.of(
          switch (paragraph.kind()) {
            case PLAIN -> 4 + textPt(paragraph.text(), 9.5, WIDTH_PT);
            case SMALL -> 4 + textPt(paragraph.text(), 8, WIDTH_PT);
            case BULLET -> 2 + textPt(paragraph.text(), 9, WIDTH_PT - 13);
          });
    }
    return List.of((double) HEADINGS_PT.get(((Block.Heading) block).level()));
  }

  /** A head counts with the first piece under it. */
  private static List<Double> under(double headPt, List<Double> piecesPt) {
    return piecesPt.isEmpty()
        ? List.of(headPt)
        : IntStream.range(0, piecesPt.size())
            .mapToObj(i -> piecesPt.get(i) + (i == 0 ? headPt : 0))
            .toList();
  }

  private static double figurePt(int pixels, String caption) {
    return 8 + pixels * PT_PER_PIXEL + textPt(caption, 8, WIDTH_PT);
  }

  private static double rowPt(Table table, List<Cell> row) {
    double highestPt = 0;
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      double widthPt = WIDTH_PT * table.widthOf(row, i) / Table.PAGE_WIDTH - 8;
      double sizePt = cell.style() == Style.FORMULA ? 10 : 8.5;
      double cellPt =
          cell.style() == Style.TO_FILL ? SIGNATURE_PT : 4.5 + textPt(cell.text(), sizePt, widthPt);
      highestPt = Math.max(highestPt, cellPt);
    }
    return highestPt;
  }

  private static double textPt(String text, double sizePt, double widthPt) {
    int letters = (int) (widthPt / (LETTER_EM * sizePt));
    long lines =
        text.lines()
            .mapToLong(line -> WordUtils.wrap(line, letters, "\n", true).lines().count())
            .sum();
    return Math.max(1, lines) * LINE_EM * sizePt;
  }
}
