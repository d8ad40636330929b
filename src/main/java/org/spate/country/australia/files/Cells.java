package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.table.Texts;

/**
 * A line of the Data Hub's files, whose rows are too ragged to be a table. It may have been through
 * a spreadsheet, which pads rows and may change their separator and decimal mark.
 *
 * @param values trimmed, without the empty ones
 */
record Cells(Source source, int line, List<String> values) {
  private static final Pattern COMMA = Pattern.compile(",");
  private static final Pattern NOT_COMMA = Pattern.compile("[;\\t]");
  private static final Pattern PADDING = Pattern.compile("[\\h\"\\uFEFF]+");

  /**
   * @param label starts a message, such as "The Data Hub file"
   * @param input the one to blame for a fault that is found long after the file was opened
   */
  record Source(String label, Optional<String> input) {
    Refusal refusal(String message) {
      Refusal refusal = new Refusal(ErrorCode.BAD_FILE, message);
      return input.map(refusal::about).orElse(refusal);
    }
  }

  /** The lines that are not empty. */
  static List<Cells> of(String text, Source source) {
    List<Cells> lines = new ArrayList<>();
    int number = 0;
    for (String line : Texts.withoutMarks(text).lines().toList()) {
      number++;
      List<String> values =
          (NOT_COMMA.matcher(line.strip()).find() ? NOT_COMMA : COMMA)
              .splitAsStream(line)
              .map(cell -> Numbers.isPlain(cell) ? cell : trim(cell))
              .filter(cell -> !cell.isEmpty())
              .toList();
      if (!values.isEmpty()) {
        lines.add(new Cells(source, number, values));
      }
    }
    return lines;
  }

  private static String trim(String cell) {
    return PADDING.matcher(cell).replaceAll(" ").strip();
  }

  static OptionalDouble parse(String cell) {
    return Numbers.parse(cell.replace(',', '.').replace('\u2212', '-'));
  }

  int size() {
    return values.size();
  }

  /** Empty beyond the last. */
  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index, String what, double min, double max) {
    return number(text(index), what, min, max);
  }

  double number(String text, String what, double min, double max) {
    double number = parse(text).orElse(Double.NaN);
    if (!(number >= min && number <= max)) {
      throw refusal(
          "%s is %s, not a number from %s to %s."
              .formatted(what, Refusal.quote(text), Numbers.show(min), Numbers.show(max)));
    }
    return number;
  }

  Refusal refusal(String problem) {
    return source.refusal(
        "%s, line %d: %s Give the file as it was downloaded from the ARR Data Hub."
            .formatted(source.label(), line, problem));
  }
}
