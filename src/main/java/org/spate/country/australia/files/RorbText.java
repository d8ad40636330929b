package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.table.Texts;

/**
 * Reads the layout that RORB's files share. The first line is a title, a later one that starts with
 * C is a comment, and a list of numbers may span lines and ends at -99.
 */
final class RorbText {
  private static final double END_OF_LIST = -99;
  private static final Pattern SEPARATOR = Pattern.compile("[,;\"\\h]+");

  private final String label;
  private final List<String> lines;

  /** How many lines have been read, and so the number of the last. */
  private int read = 1;

  /**
   * @param label starts every message, such as "The .catg file"
   */
  RorbText(String text, String label) {
    this.label = label;
    this.lines = Texts.withoutMarks(text).lines().toList();
    if (lines.size() < 2) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s is not a file's text. Give the whole file; on the command line, as @FILE."
              .formatted(Refusal.quote(text)));
    }
  }

  /** Passes over comments and blank lines, and says whether anything follows. */
  boolean hasMore() {
    while (read < lines.size()) {
      List<String> items = itemsOf(lines.get(read));
      if (!items.isEmpty() && !items.get(0).matches("[Cc].*")) {
        return true;
      }
      read++;
    }
    return false;
  }

  /** The items of the next line of data; there is at least one. */
  List<String> line(String what) {
    if (!hasMore()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s ends before %s. Give the whole file, as RORB saves it.".formatted(label, what));
    }
    return itemsOf(lines.get(read++));
  }

  /** A label may be blank, or start with C. */
  void skipLabel() {
    read++;
  }

  /** The numbers up to -99, which start with these items of the current line. */
  List<Double> list(List<String> start, String what) {
    List<Double> numbers = new ArrayList<>();
    for (List<String> items = start; ; items = line("the -99 that ends " + what)) {
      for (String item : items) {
        double number = number(item, what);
        if (number == END_OF_LIST) {
          return numbers;
        }
        if (number < 0) {
          throw refusal("%s in %s is negative. Correct it.".formatted(item, what));
        }
        numbers.add(number);
      }
    }
  }

  List<Double> list(String what) {
    return list(line(what), what);
  }

  double number(String item, String what) {
    return Numbers.parse(item)
        .orElseThrow(
            () ->
                refusal(
                    "%s in %s is not a number. Correct it, and end each list with -99."
                        .formatted(Refusal.quote(item), what)));
  }

  /** About the line that was read last. */
  Refusal refusal(String problem) {
    return new Refusal(ErrorCode.BAD_FILE, "%s, line %d: %s".formatted(label, read, problem));
  }

  private static List<String> itemsOf(String line) {
    return SEPARATOR.splitAsStream(line).filter(item -> !item.isEmpty()).toList();
  }
}
