package org.spate.cli;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.Numbers;
import org.spate.cli.TextPage.Column;
import org.spate.process.frequency.FrequencyAnalysisProcess;
import org.spate.report.content.ResultRows;
import org.spate.report.layout.Wording;
import org.spate.result.Calculation;
import org.spate.result.FlowUnit;
import org.spate.result.ResultNames;
import org.spate.result.SavedResult;

/** A result for a person to read: floods, limits, what they came from, and then the warnings. */
final class ResultPage {
  private static final Pattern OF_A_FLOOD =
      Pattern.compile(ResultRows.FLOOD + "(_lo|_hi|_alt|_var|_reg|_w|_wlo|_whi)?");
  private static final Set<String> NOT_TABULATED =
      Set.of(
          ResultNames.METHOD,
          ResultNames.EQUATION,
          ResultNames.SOURCES,
          ResultNames.SKIPPED,
          ResultNames.WARNINGS,
          ResultNames.ERROR);
  private static final String NONE = "-";

  private static final int VALUE_DIGITS = 4;
  private static final int POSITION_DIGITS = 8;
  private static final int MAX_CELL_CHARS = 24;

  private final ResultRows rows;
  private final List<SimpleFeature> features;
  private final List<Calculation> calculations;
  private final List<String> attributes;
  private final Set<String> usersOwn = new HashSet<>();
  private final TextPage page;
  private final RowNames rowNames;
  private final Column names;

  /**
   * @param arguments the process's, which show which attributes are the user's own
   */
  ResultPage(SimpleFeatureCollection result, Collection<Object> arguments, TextPage page) {
    this.rows = new ResultRows(result);
    this.features = rows.rows();
    this.calculations = features.stream().map(row -> SavedResult.of(row).calculation()).toList();
    this.attributes = rows.attributes();
    this.page = page;
    for (Object argument : arguments) {
      // In an earlier result, the user's attributes cannot be told from the answers.
      if (argument instanceof SimpleFeatureCollection input
          && input.getSchema().indexOf(ResultNames.SOURCES) < 0) {
        usersOwn.addAll(ResultRows.attributesOf(input.getSchema()));
      }
    }
    this.rowNames = new RowNames(rows);
    this.names = rowNames.column();
  }

  void print() {
    if (features.isEmpty()) {
      page.line("There are no features.");
      return;
    }
    List<String> floods = rows.floods();
    String unit =
        floods.isEmpty() ? "" : " (" + Wording.unit(FlowUnit.of(features.get(0)).flow()) + ")";
    section("Peak flow" + unit, floods(""));
    boolean isOfGauges =
        calculations.get(0).signature().process().equals(FrequencyAnalysisProcess.NAME);
    section((isOfGauges ? "Confidence limits" : "Prediction limits") + unit, limits("_"));
    section("Peak flow by the second region" + unit, floods("_alt"));
    section("Regional estimate, without the gauge" + unit, floods(ResultNames.REGIONAL));
    section("Weighted peak flow" + unit, floods(ResultNames.WEIGHTED));
    section("Limits of the weighted peak flow" + unit, limits(ResultNames.WEIGHTED));
    section(
        floods.isEmpty() || isOfGauges ? "Results" : "Descriptors used",
        attributes.stream().filter(this::isValue).map(this::values).toList());
    skippedMethods();
    messages("Warnings", true, row -> row.warnings().stream().map(Remedies::withWarning));
    messages(
        "Errors",
        false,
        row -> row.error().stream().map(error -> error.text() + Remedies.of(error)));
    if (calculations.stream().anyMatch(row -> row.error().isEmpty())) {
      page.line("Unrounded values, equations and sources: add -o FILE.csv or -o FILE.geojson");
    }
  }

  /** Whether the process added or used it. */
  private boolean isValue(String attribute) {
    if (NOT_TABULATED.contains(attribute)
        || OF_A_FLOOD.matcher(attribute).matches()
        || rowNames.shows(attribute)
        || !rows.isGiven(attribute)) {
      return false;
    }

    return !usersOwn.contains(attribute)
        || attribute.equals(ResultNames.REGION)
        || calculations.stream()
            .flatMap(row -> row.inputs().stream())
            .anyMatch(input -> input.name().equals(attribute));
  }

  private void section(String title, List<Column> columns) {
    if (!columns.isEmpty()) {
      page.line(title);
      page.table(names, columns);
      page.line("");
    }
  }

  /** A column for each flood that has an attribute with this suffix. */
  private List<Column> floods(String suffix) {
    return rows.floods().stream()
        .filter(name -> rows.isGiven(name + suffix))
        .map(name -> column(name, true, feature -> flood(feature.getAttribute(name + suffix))))
        .toList();
  }

  /** The same for the pair of attributes whose suffixes go on with "lo" and "hi". */
  private List<Column> limits(String suffix) {
    return rows.floods().stream()
        .filter(name -> rows.isGiven(name + suffix + "lo"))
        .map(name -> column(name, true, feature -> limits(feature, name + suffix)))
        .toList();
  }

  private static String limits(SimpleFeature feature, String stem) {
    Object lower = feature.getAttribute(stem + "lo");
    return lower == null ? NONE : flood(lower) + "–" + flood(feature.getAttribute(stem + "hi"));
  }

  private Column values(String attribute) {
    int digits = attribute.matches(".*_(lon|lat)") ? POSITION_DIGITS : VALUE_DIGITS;
    return column(
        attribute,
        true,
        feature ->
            feature.getAttribute(attribute) instanceof Double value
                ? rounded(value, digits)
                : text(feature.getAttribute(attribute)));
  }

  private Column column(String heading, boolean numeric, Function<SimpleFeature, String> cell) {
    return new Column(heading, features.stream().map(cell).toList(), numeric);
  }

  private static String flood(@Nullable Object value) {
    return value instanceof Double peak ? Wording.threeFigures(peak) : text(value);
  }

  /** Whole digits are never rounded away. */
  private static String rounded(double value, int digits) {
    return Numbers.show(value, Math.max(digits, Long.toString((long) Math.abs(value)).length()));
  }

  static String text(@Nullable Object value) {
    return value == null ? NONE : StringUtils.abbreviate(value.toString(), MAX_CELL_CHARS);
  }

  /** Once for each catchment. */
  private void skippedMethods() {

    GroupedMessages messages = new GroupedMessages(rows.catchments(), true);
    Set<Integer> said = new HashSet<>();
    for (int i = 0; i < features.size(); i++) {
      Calculation row = calculations.get(i);
      if (said.add(rows.positionOf(features.get(i)))) {
        messages.add(
            rowNames.catchmentOf(features.get(i)),
            row.skipped().stream().map(Remedies::withSkipped).toList());
      }
    }
    messages.print("Methods skipped", page);
  }

  private void messages(
      String title, boolean foldFigures, Function<Calculation, Stream<String>> texts) {
    GroupedMessages messages = new GroupedMessages(features.size(), foldFigures);
    for (int i = 0; i < features.size(); i++) {
      messages.add(names.cells().get(i), texts.apply(calculations.get(i)).toList());
    }
    messages.print(title, page);
  }
}
