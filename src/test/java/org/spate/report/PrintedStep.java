package org.spate.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * A step as a checker reads it from the page: a general equation gives one for each period.
 *
 * @param values such as "A = 400, b = 0.5"
 */
record PrintedStep(String name, String formula, String values, String result) {
  static List<PrintedStep> allOf(ReportPage page) {
    Map<String, Map<String, String>> byPeriod = byPeriod(page);
    List<PrintedStep> steps = new ArrayList<>();
    for (List<List<String>> table : page.tables("Step")) {
      for (List<String> row : table.stream().skip(1).filter(row -> row.size() == 3).toList()) {
        if (row.get(2).equals("see table")) {
          steps.addAll(ofGeneral(row.get(0), row.get(1), byPeriod));
        } else {
          steps.add(
              new PrintedStep(
                  row.get(0), row.get(1).replaceFirst("(?s).*\\s= ", ""), "", row.get(2)));
        }
      }
    }
    return steps;
  }

  private static List<PrintedStep> ofGeneral(
      String name, String equation, Map<String, Map<String, String>> byPeriod) {
    String formula = equation.lines().findFirst().orElseThrow();
    String shared =
        StringUtils.substringBefore(StringUtils.substringAfter(equation, "\nwhere "), "\n");
    String periods = StringUtils.substringAfter(equation, "\nfor T = ");
    List<PrintedStep> steps = new ArrayList<>();
    for (String period : periods.isEmpty() ? byPeriod.keySet() : List.of(periods.split(", ", -1))) {
      Map<String, String> row = byPeriod.get(period);
      String own =
          row.entrySet().stream()
              .map(cell -> cell.getKey() + " = " + cell.getValue())
              .collect(Collectors.joining(", "));
      steps.add(
          new PrintedStep(name.replace("T", period), formula, shared + ", " + own, row.get(name)));
    }
    return steps;
  }

  private static Map<String, Map<String, String>> byPeriod(ReportPage page) {
    Map<String, Map<String, String>> byPeriod = new LinkedHashMap<>();
    for (List<List<String>> table : page.tables("T (years)")) {
      for (List<String> row : table.subList(1, table.size())) {
        Map<String, String> values =
            byPeriod.computeIfAbsent(row.get(0), key -> new LinkedHashMap<>());
        values.put("T", row.get(0));
        for (int i = 1; i < row.size(); i++) {
          if (!row.get(i).equals("–")) {
            values.put(table.get(0).get(i), row.get(i));
          }
        }
      }
    }
    return byPeriod;
  }
}
