package org.spate.report.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spate.Numbers;
import org.spate.report.layout.Table.Cell;

/** Lines of one form that differ only by return period; or one line that has no fellows. */
record Family(List<Line> lines) {

  /** In the order of their first lines. */
  static List<Family> allOf(List<Line> lines, Set<Double> periodsYears) {
    Map<Object, List<Line>> byForm = new LinkedHashMap<>();
    Map<String, Long> repeats =
        lines.stream().collect(Collectors.groupingBy(Family::subject, Collectors.counting()));
    for (Line line : lines) {
      Optional<String> form =
          PeriodName.of(line.step().name())
              .filter(name -> line.isWorked() && periodsYears.contains(name.years()))
              .filter(name -> repeats.getOrDefault(subject(line), 0L) == 1)
              .map(name -> line.step().kind() + name.kind() + formOf(line));
      Object key = form.isPresent() ? form.get() : byForm.size();
      byForm.computeIfAbsent(key, unused -> new ArrayList<>()).add(line);
    }
    return byForm.values().stream().map(Family::new).toList();
  }

  private static String subject(Line line) {
    return line.step().kind() + line.step().name();
  }

  private static String formOf(Line line) {
    return line.terms().stream()
        .map(term -> term.before() + "{" + term.name().replaceAll("[\\d_]", "") + "}")
        .collect(Collectors.joining());
  }

  static PeriodName nameOf(Line line) {
    return PeriodName.of(line.step().name()).orElseThrow();
  }

  Line first() {
    return lines.get(0);
  }

  List<Double> periodsYears() {
    return lines.stream().map(line -> nameOf(line).years()).toList();
  }

  /**
   * The one formula of all its lines. What varies in it gets a name, and a column of the table.
   *
   * @param letters those of other families that find the same quantity, to use again and add to
   */
  List<Term> general(Symbols symbols, List<String> letters, PeriodTable table) {
    List<Term> general = new ArrayList<>();
    Map<List<String>, String> lettered = new HashMap<>();
    for (int i = 0; i < first().terms().size(); i++) {
      List<Term> terms = subtracted(termsAt(i));
      Term term = terms.get(0);
      List<String> numbers = terms.stream().map(Term::number).toList();
      if (terms.stream().allMatch(term::equals)) {
        general.add(term);
      } else if (!term.isNamed()
          && numbers.equals(periodsYears().stream().map(Numbers::exact).toList())) {
        general.add(new Term(term.before(), "T", ""));
      } else {
        String name =
            ownName(terms, symbols).orElseGet(() -> letterOf(numbers, lettered, letters, symbols));
        general.add(new Term(term.before(), name, ""));
        tabulate(name, numbers, table);
      }
    }
    return general;
  }

  private List<Term> termsAt(int index) {
    return lines.stream().map(line -> line.terms().get(index)).toList();
  }

  /** Numbers that are all taken away keep their minus sign in the formula, as it was published. */
  private static List<Term> subtracted(List<Term> terms) {
    return terms.stream().allMatch(Term::isSubtracted)
        ? terms.stream().map(Term::asSubtraction).toList()
        : terms;
  }

  /** If each is the same quantity, of its line's own period. */
  private Optional<String> ownName(List<Term> terms, Symbols symbols) {
    List<PeriodName> names =
        terms.stream().flatMap(term -> PeriodName.of(term.name()).stream()).toList();
    return names.stream().map(PeriodName::years).toList().equals(periodsYears())
            && names.stream().map(PeriodName::kind).distinct().count() == 1
        ? Optional.of(symbols.addByPeriod(names.get(0).stem(), names.get(0).suffix()))
        : Optional.empty();
  }

  private static String letterOf(
      List<String> numbers,
      Map<List<String>, String> lettered,
      List<String> letters,
      Symbols symbols) {
    if (!lettered.containsKey(numbers) && lettered.size() == letters.size()) {
      letters.add(symbols.addCoefficient());
    }
    int next = lettered.size();
    return lettered.computeIfAbsent(numbers, unused -> letters.get(next));
  }

  private void tabulate(String name, List<String> numbers, PeriodTable table) {
    List<Double> periods = periodsYears();
    IntStream.range(0, numbers.size())
        .forEach(
            i -> {
              String number = numbers.get(i);
              Cell cell = Cell.number(Double.parseDouble(number), number.replace('-', '−'));
              table.put(name, periods.get(i), cell);
            });
  }
}
