package org.spate.report.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.spate.Numbers;

/**
 * A table as wide as the page.
 *
 * @param widths of the columns, in 24ths of the page
 * @param head none for a form
 * @param rows a row of one cell spans the table
 */
public record Table(List<Integer> widths, List<Cell> head, List<List<Cell>> rows) implements Block {
  public static final int PAGE_WIDTH = 24;

  /** The most columns of numbers that fit beside those that name a row. */
  public static final int MAX_NUMBERS = 7;

  public enum Style {
    TEXT,
    LABEL,
    /** The label of a space to write in by hand. */
    TO_FILL,
    REMARK,
    FORMULA,
    NUMBER,
    KEY_NUMBER;

    public boolean isLabel() {
      return this == LABEL || this == TO_FILL;
    }

    public boolean isNumber() {
      return this == NUMBER || this == KEY_NUMBER;
    }
  }

  /**
   * @param value what a spreadsheet holds in place of the text
   * @param runs the text set as mathematics; none if it is plain
   */
  public record Cell(String text, OptionalDouble value, Style style, List<Run> runs) {
    public Cell(String text, OptionalDouble value, Style style) {
      this(text, value, style, List.of());
    }

    public static Cell set(Style style, List<Run> runs) {
      return new Cell(Run.textOf(runs), OptionalDouble.empty(), style, List.copyOf(runs));
    }

    public static Cell of(Style style, String text) {
      return new Cell(text, OptionalDouble.empty(), style);
    }

    public static Cell text(String text) {
      return of(Style.TEXT, text);
    }

    public static Cell label(String text) {
      return of(Style.LABEL, text);
    }

    /** A text that lines up with numbers. */
    public static Cell right(String text) {
      return of(Style.NUMBER, text);
    }

    public static Cell rounded(OptionalDouble value) {
      String text = value.isPresent() ? Wording.threeFigures(value.getAsDouble()) : "–";
      return new Cell(text, value, Style.NUMBER);
    }

    public static Cell number(double value, String shown) {
      return new Cell(shown, OptionalDouble.of(value), Style.NUMBER);
    }

    public static Cell exact(double value) {
      return number(value, Numbers.exact(value));
    }

    /** A share of one, in per cent. */
    public static Cell percent(double share) {
      return number(100 * share, Numbers.show(100 * share, 3));
    }

    public Cell followedBy(String words) {
      List<Run> all = new ArrayList<>(runs.isEmpty() ? List.of(Run.upright(text)) : runs);
      all.add(Run.upright(words));
      return set(style, all);
    }

    public Cell stressed() {
      return new Cell(text, value, Style.KEY_NUMBER, runs);
    }
  }

  /** A table whose further columns share equally what the first ones leave. */
  public static Table withNumbers(List<Integer> first, List<Cell> head, List<List<Cell>> rows) {
    int numbers = head.size() - first.size();
    int left = PAGE_WIDTH - first.stream().mapToInt(width -> width).sum();
    List<Integer> widths = new ArrayList<>(first);
    if (numbers > 0) {
      widths.addAll(Collections.nCopies(numbers, left / numbers));
    }
    int spare = numbers > 0 ? left % numbers : left;
    int widest = first.indexOf(Collections.max(first));
    widths.set(widest, widths.get(widest) + spare);
    return new Table(widths, head, rows);
  }

  /** A table of return periods, their AEPs, and up to four columns of floods. */
  public static Table ofNumbers(List<Cell> head, List<List<Cell>> rows) {
    int width = List.of(8, 5, 3, 2).get(head.size() - 3);
    return withNumbers(List.of(width, width), head, rows);
  }

  /** Whether it is better moved to the next page than split. */
  public boolean isShort() {
    return rows.size() <= 10
        && rows.stream().flatMap(List::stream).allMatch(cell -> cell.text().length() < 60);
  }

  /** The width of one of a row's cells. */
  public int widthOf(List<Cell> row, int column) {
    return row.size() == 1 ? PAGE_WIDTH : widths.get(column);
  }
}
