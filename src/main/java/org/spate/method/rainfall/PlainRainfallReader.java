package org.spate.method.rainfall;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.table.Spelling;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/** Reads a rainfall table of no agency's: durations by frequencies, either way round or long. */
final class PlainRainfallReader {
  private static final int MAX_VALUES = 20_000;
  private static final String EXAMPLE =
      "Give a title such as Depth (mm), a header such as Duration (min),2 yr,10 yr,100 yr, and a row for each duration.";

  /** The name of such a table says nothing of its values. */
  private static final Pattern TABLE_NAME =
      Pattern.compile("(?:intensity|depth)(?:\\W{1,3}(?:duration|frequency)){2}");

  private final String label;
  private final TextTable table;
  private final List<String> columns;
  private final List<Row> rows;

  PlainRainfallReader(String text, String label) {
    this.label = label;
    this.table = TextTable.parse(text, label, PlainRainfallReader::isHeader);
    this.columns = table.columns();
    this.rows = table.rows().stream().filter(row -> !isFootnote(row)).toList();
  }

  private static boolean isHeader(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.size() < 2) {
      return false;
    }
    List<String> labels = filled.subList(1, filled.size());
    boolean saysWhat =
        RainfallLabels.namesDurations(filled.get(0))
            || RainfallLabels.namesFrequencies(filled.get(0))
            || RainfallLabels.bare(labels.get(0)).isEmpty();
    return isLong(filled) || (saysWhat && labels.stream().allMatch(RainfallLabels::isLabel));
  }

  private static boolean isLong(List<String> headings) {
    return headings.size() > 2
        && headings.stream().noneMatch(RainfallLabels::isLabel)
        && headings.stream().filter(RainfallLabels::namesDurations).count() == 1
        && headings.stream().filter(RainfallLabels::namesFrequencies).count() == 1;
  }

  private boolean isFootnote(Row row) {
    List<String> filled = columns.stream().map(row::text).filter(cell -> !cell.isEmpty()).toList();
    return filled.size() == 1 && !RainfallLabels.isLabel(filled.get(0));
  }

  RainfallTable read() {
    if (rows.isEmpty() || columns.size() < 2) {
      throw refusal("there is no table of durations and frequencies. " + EXAMPLE);
    }
    if ((long) rows.size() * columns.size() > MAX_VALUES) {
      throw refusal("there are over %d values. Give those of one place.".formatted(MAX_VALUES));
    }
    List<String> valueColumns =
        isLong(columns) ? List.of(valueColumn()) : columns.subList(1, columns.size());
    RainUnit unit = unit(isLong(columns) ? valueColumns : columns);
    RainfallGrid grid = new RainfallGrid(label, unit);
    if (isLong(columns)) {
      addLong(grid, valueColumns.get(0));
    } else {
      addWide(grid, valueColumns);
    }
    return new RainfallTable(
        grid.checked(),
        StatedPlace.in(table.remarks(), label),
        unit.description(),
        withTitles(columns).stream().anyMatch(RainfallLabels::namesRecurrenceIntervals));
  }

  private String valueColumn() {
    List<String> others =
        columns.stream()
            .filter(
                it -> !RainfallLabels.namesDurations(it) && !RainfallLabels.namesFrequencies(it))
            .toList();
    List<String> withUnit = others.stream().filter(it -> !RainUnit.allIn(it).isEmpty()).toList();
    List<String> candidates = withUnit.isEmpty() ? others : withUnit;
    if (candidates.size() != 1) {
      throw refusal(
          "the rainfall could be in any of the columns %s. Keep one, headed like Depth (mm)."
              .formatted(Names.list(candidates.stream().map(Refusal::quote).toList())));
    }
    return candidates.get(0);
  }

  private void addLong(RainfallGrid grid, String valueColumn) {
    String durations =
        columns.stream().filter(RainfallLabels::namesDurations).findFirst().orElseThrow();
    String frequencies =
        columns.stream().filter(RainfallLabels::namesFrequencies).findFirst().orElseThrow();
    for (Row row : rows) {
      grid.add(
          row,
          valueColumn,
          minutes(labelOf(row, durations), durations, row.line()),
          years(labelOf(row, frequencies), frequencies, row.line()));
    }
  }

  private void addWide(RainfallGrid grid, List<String> valueColumns) {
    String corner = columns.get(0);
    int header = table.headerLine();
    boolean rowsAreDurations = rowsAreDurations();
    for (Row row : rows) {
      String own = labelOf(row, corner);
      for (String column : valueColumns) {
        if (rowsAreDurations) {
          grid.add(row, column, minutes(own, corner, row.line()), years(column, corner, header));
        } else {
          grid.add(row, column, minutes(column, corner, header), years(own, corner, row.line()));
        }
      }
    }
  }

  private boolean rowsAreDurations() {
    String corner = columns.get(0);
    String down = rows.get(0).text(corner);
    String across = columns.get(1);
    if (RainfallLabels.minutes(down).or(() -> RainfallLabels.years(across)).isPresent()) {
      return true;
    }
    if (RainfallLabels.years(down).or(() -> RainfallLabels.minutes(across)).isPresent()) {
      return false;
    }
    if (RainfallLabels.namesDurations(corner) == RainfallLabels.namesFrequencies(corner)) {
      throw refusal("nothing says whether the rows are durations or frequencies. " + EXAMPLE);
    }
    return RainfallLabels.namesDurations(corner);
  }

  /** A number is read in the table's own notation. */
  private static String labelOf(Row row, String column) {
    if (!row.isNumeric(column)) {
      return row.text(column);
    }
    double number = row.number(column).orElseThrow();
    if (number <= 0) {
      throw row.refusal(column, Refusal.quote(row.text(column)) + " is not above 0. Correct it.");
    }
    return Numbers.exact(number);
  }

  private double minutes(String text, String heading, int line) {
    return RainfallLabels.minutes(text)
        .or(() -> RainfallLabels.bare(text).flatMap(n -> unitMinutes(heading).map(one -> n * one)))
        .filter(minutes -> minutes > 0)
        .orElseThrow(
            () ->
                refusal(
                    line,
                    "%s is not a duration in a stated unit. Write it like 30 min or 2 h, or use the heading Duration (min)."
                        .formatted(Refusal.quote(text))));
  }

  private Optional<Double> unitMinutes(String heading) {
    return withTitles(List.of(heading)).stream()
        .flatMap(text -> RainfallLabels.unitMinutes(text).stream())
        .findFirst();
  }

  private double years(String text, String heading, int line) {
    return RainfallLabels.years(text)
        .or(() -> RainfallLabels.bare(text).flatMap(number -> yearsOfBare(number, heading)))
        .filter(years -> years > 0 && Double.isFinite(years))
        .orElseThrow(
            () ->
                refusal(
                    line,
                    "%s is not clearly a return period or an AEP. Write it like 100 yr, 1%% or 1 in 100."
                        .formatted(Refusal.quote(text))));
  }

  /** Years, unless the heading or else a title speaks of probability. */
  private Optional<Double> yearsOfBare(double number, String heading) {
    String words =
        RainfallLabels.namesFrequencies(heading) ? heading : String.join("\n", table.remarks());
    if (!RainfallLabels.namesChances(words)) {
      return Optional.of(number).filter(years -> years >= 1 || RainfallLabels.namesPeriods(words));
    }
    if (RainfallLabels.namesPeriods(words)) {
      return Optional.empty();
    }
    boolean isPercent = Spelling.key(words).matches(".*(?:pct|percent).*");
    return Optional.of((isPercent ? 100 : 1) / number).filter(years -> years > 1);
  }

  private RainUnit unit(List<String> headings) {
    List<String> texts = withTitles(headings);
    List<RainUnit> units =
        texts.stream().flatMap(text -> RainUnit.allIn(text).stream()).distinct().toList();
    if (units.size() != 1) {
      String stated =
          units.isEmpty()
              ? "nothing says whether the values are depths or intensities, and in what unit"
              : "the table states "
                  + Names.list(units.stream().map(RainUnit::description).toList());
      throw refusal(stated + ". State one in a title, such as Depth (mm) or Intensity (in/h).");
    }
    RainUnit unit = units.get(0);
    String words =
        TABLE_NAME.matcher(String.join("\n", texts).toLowerCase(Locale.ROOT)).replaceAll("");
    String other = unit.isIntensity() ? "depth" : "intensit";
    if (words.contains(other)) {
      throw refusal(
          "the unit %s does not fit the words of the title or header. State either Depth (mm) or Intensity (mm/h), or the same in inches."
              .formatted(unit.symbol()));
    }
    return unit;
  }

  private List<String> withTitles(List<String> headings) {
    return Stream.concat(headings.stream(), table.remarks().stream()).toList();
  }

  private Refusal refusal(String problem) {
    return refusal(table.headerLine(), problem);
  }

  private Refusal refusal(int line, String problem) {
    return new Refusal(ErrorCode.BAD_FILE, "%s, line %d: %s".formatted(label, line, problem));
  }
}
