package org.spate.table;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spate.Lazy;
import org.spate.Numbers;

/**
 * How one table spells its numbers. Most cells can be read in only one way; for one such as 1,234
 * the rest of the table decides.
 */
final class NumberNotation {
  private static final int MAX_LENGTH = 400;

  /** A decimal mark, with the thousands separators that go with it. */
  private enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final String grouping;
    private final Pattern spelling;

    Mark(char decimal, char thousands) {
      this.decimal = decimal;
      this.grouping = thousands + " '\u2019\u00A0\u202F\u2009";
      String whole = "[1-9]\\d{0,2}+(?:[" + grouping + "]\\d{3})++|\\d*+";
      this.spelling =
          Pattern.compile(
              "[-+\u2212]?(?=[.,]?\\d)(?:%s)(?:[%s]\\d*+)?(?:[eE][-+]?\\d++)?"
                  .formatted(whole, decimal));
    }

    boolean spells(String cell) {
      if (cell.isEmpty() || cell.length() > MAX_LENGTH) {
        return false;
      }
      if (Numbers.isPlain(cell)) {
        int point = cell.indexOf('.');
        return point < 0 || this == POINT || groupsThousands(cell, point);
      }
      return spelling.matcher(cell).matches();
    }

    private static boolean groupsThousands(String plain, int point) {
      return point >= 1 && point <= 3 && plain.length() == point + 4 && plain.charAt(0) != '0';
    }

    OptionalDouble read(String cell) {
      StringBuilder plain = new StringBuilder();
      for (int i = 0; i < cell.length(); i++) {
        char c = cell.charAt(i);
        if (c == decimal) {
          plain.append('.');
        } else if (grouping.indexOf(c) < 0) {
          plain.append(c == '\u2212' ? '-' : c);
        }
      }
      return Numbers.parse(plain.toString());
    }
  }

  private final char separator;
  private final Lazy<List<Set<Mark>>> marksByColumn;
  private final Lazy<Set<Mark>> marksInTable;

  NumberNotation(char separator, List<Line> lines, int width) {
    this.separator = separator;
    this.marksByColumn = new Lazy<>(() -> marksIn(lines, width));
    this.marksInTable =
        new Lazy<>(
            () -> {
              Set<Mark> marks = EnumSet.noneOf(Mark.class);
              marksByColumn.get().forEach(marks::addAll);
              return marks;
            });
  }

  /** Whether the cell is a number in some notation. */
  static boolean isNumeric(String cell) {
    return Mark.POINT.spells(cell) || Mark.COMMA.spells(cell);
  }

  /** Whether the cell, taken alone, could be two different numbers. */
  static boolean isAmbiguous(String cell) {
    return (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
        && Mark.COMMA.spells(cell)
        && Mark.POINT.spells(cell);
  }

  /** The cell's value; empty if it is no number, or if the table does not settle which. */
  OptionalDouble read(String cell, int column) {
    if (isAmbiguous(cell)) {
      return readAmbiguous(cell, column);
    }
    if (Mark.POINT.spells(cell)) {
      return Mark.POINT.read(cell);
    }
    return Mark.COMMA.spells(cell) ? Mark.COMMA.read(cell) : OptionalDouble.empty();
  }

  private OptionalDouble readAmbiguous(String cell, int column) {
    Mark asDecimal = cell.indexOf('.') >= 0 ? Mark.POINT : Mark.COMMA;
    Mark asThousands = asDecimal == Mark.POINT ? Mark.COMMA : Mark.POINT;
    Set<Mark> inTable = marksInTable.get();
    Set<Mark> inColumn = marksByColumn.get().get(column);
    // Semicolons are the sign of a locale with decimal commas.
    Mark usual = separator == ';' ? Mark.COMMA : Mark.POINT;
    if (inTable.equals(Set.of(asDecimal))
        || inColumn.equals(Set.of(asDecimal))
        || (inTable.isEmpty() && asDecimal == Mark.POINT && usual == Mark.POINT)) {
      return asDecimal.read(cell);
    }
    // A list such as "2,10" in another column must not make a number a thousand times larger.
    boolean isPlausible = asThousands == usual || separator == '\t' || !inColumn.isEmpty();
    return isPlausible && inTable.equals(Set.of(asThousands))
        ? asThousands.read(cell)
        : OptionalDouble.empty();
  }

  private static List<Set<Mark>> marksIn(List<Line> lines, int width) {
    List<Set<Mark>> marks =
        IntStream.range(0, width)
            .<Set<Mark>>mapToObj(column -> EnumSet.noneOf(Mark.class))
            .toList();
    for (Line line : lines) {
      for (int column = 0; column < Math.min(width, line.cells().size()); column++) {
        String cell = line.cell(column);
        boolean point = Mark.POINT.spells(cell);
        if (point != Mark.COMMA.spells(cell)) {
          marks.get(column).add(point ? Mark.POINT : Mark.COMMA);
        }
      }
    }
    return marks;
  }
}
