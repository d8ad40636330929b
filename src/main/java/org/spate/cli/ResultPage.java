package org.spate.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.Numbers;
import org.spate.catchment.ResultNames;
import org.spate.cli.Page.Column;

/** A result for a person to read: floods, limits, what they came from, and then the doubts. */
final class ResultPage {
  private static final Pattern FLOOD = Pattern.compile("Q\\d+(_\\d+)?");
  private static final Pattern OF_A_FLOOD = Pattern.compile(FLOOD + "(_lo|_hi|_alt)?");
  private static final Set<String> NOT_TABULATED =
      Set.of(
          ResultNames.METHOD,
          ResultNames.EQUATION,
          ResultNames.SOURCES,
          ResultNames.SKIPPED,
          ResultNames.WARNINGS,
          ResultNames.ERROR);
  private static final String NONE = "-";
  private static final int FLOOD_DIGITS = 3;
  private static final int VALUE_DIGITS = 4;
  private static final int POSITION_DIGITS = 8;
  private static final int LONGEST_CELL = 24;

  private final List<SimpleFeature> features;
  private final List<String> attributes;
  private final Set<String> usersOwn = new HashSet<>();
  private final Page page;
  private final RowNames rowNames;
  private final Column names;

  /**
   * @param arguments the process's, which show which attributes are the user's own
   */
  ResultPage(SimpleFeatureCollection result, Collection<Object> arguments, Page page) {
    this.features = DataUtilities.list(result);
    this.attributes = attributesOf(result.getSchema());
    this.page = page;
    for (Object argument : arguments) {
      // In an earlier result, the user's attributes cannot be told from the answers.
      if (argument instanceof SimpleFeatureCollection input
          && input.getSchema().indexOf(ResultNames.SOURCES) < 0) {
        usersOwn.addAll(attributesOf(input.getSchema()));
      }
    }
    this.rowNames = new RowNames(features, attributes);
    this.names = rowNames.column();
  }

  void print() {
    if (features.isEmpty()) {
      page.line("There are no features.");
      return;
    }
    List<String> floods =
        attributes.stream().filter(name -> FLOOD.matcher(name).matches() && isGiven(name)).toList();
    section("Peak flow (m³/s)", floods.stream().map(name -> floods(name, name)).toList());
    section(
        "Prediction limits (m³/s)",
        floods.stream().filter(name -> isGiven(name + "_lo")).map(this::limits).toList());
    section(
        "Peak flow by the second region (m³/s)",
        floods.stream().filter(q -> isGiven(q + "_alt")).map(q -> floods(q, q + "_alt")).toList());
    section(
        floods.isEmpty() ? "Results" : "Descriptors used",
        attributes.stream().filter(this::isValue).map(this::values).toList());
    skippedMethods();
    messages("Warnings", ResultNames.WARNINGS);
    messages("Errors", ResultNames.ERROR);
    page.line("Unrounded values, equations and sources: add -o FILE.csv or -o FILE.geojson");
  }

  private static List<String> attributesOf(SimpleFeatureType type) {
    return type.getAttributeDescriptors().stream()
        .filter(attribute -> !(attribute instanceof GeometryDescriptor))
        .map(AttributeDescriptor::getLocalName)
        .toList();
  }

  private boolean isGiven(String attribute) {
    return features.stream().anyMatch(feature -> feature.getAttribute(attribute) != null);
  }

  /** Whether the process added or used it; an attribute that was used is named in the sources. */
  private boolean isValue(String attribute) {
    if (NOT_TABULATED.contains(attribute)
        || OF_A_FLOOD.matcher(attribute).matches()
        || rowNames.shows(attribute)
        || !isGiven(attribute)) {
      return false;
    }
    Pattern word = Pattern.compile("[|,] " + Pattern.quote(attribute) + " = ");
    return !usersOwn.contains(attribute)
        || attribute.equals(ResultNames.REGION)
        || features.stream()
            .anyMatch(
                f -> word.matcher(Objects.toString(f.getAttribute(ResultNames.SOURCES))).find());
  }

  private void section(String title, List<Column> columns) {
    if (!columns.isEmpty()) {
      page.line(title);
      page.table(names, columns);
      page.line("");
    }
  }

  private Column floods(String heading, String attribute) {
    return column(heading, true, feature -> flood(feature.getAttribute(attribute)));
  }

  private Column limits(String name) {
    return column(
        name,
        true,
        feature ->
            feature.getAttribute(name + "_lo") == null
                ? NONE
                : flood(feature.getAttribute(name + "_lo"))
                    + "–"
                    + flood(feature.getAttribute(name + "_hi")));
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

  /** Three significant figures, zeros included: 2.50, 25.0, 2500. */
  private static String flood(@Nullable Object value) {
    if (!(value instanceof Double peak)) {
      return text(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(peak).round(new MathContext(FLOOD_DIGITS));
    return rounded.setScale(rounded.scale() + FLOOD_DIGITS - rounded.precision()).toPlainString();
  }

  /** Whole digits are never rounded away. */
  private static String rounded(double value, int digits) {
    return Numbers.show(value, Math.max(digits, Long.toString((long) Math.abs(value)).length()));
  }

  static String text(@Nullable Object value) {
    return value == null ? NONE : StringUtils.abbreviate(value.toString(), LONGEST_CELL);
  }

  /** Once for each catchment. The error of one that no method answers says the same. */
  private void skippedMethods() {
    if (!attributes.contains(ResultNames.SKIPPED) || usersOwn.contains(ResultNames.SKIPPED)) {
      return;
    }
    Messages messages = new Messages(rowNames.catchments(), true);
    Set<List<String>> said = new HashSet<>();
    for (SimpleFeature feature : features) {
      String catchment = rowNames.catchmentOf(feature);
      if (feature.getAttribute(ResultNames.ERROR) == null
          && feature.getAttribute(ResultNames.SKIPPED) instanceof String all
          && said.add(List.of(feature.getID(), catchment, all))) {
        messages.add(catchment, all);
      }
    }
    messages.print("Methods skipped", page);
  }

  private void messages(String title, String attribute) {
    Messages messages = new Messages(features.size(), attribute.equals(ResultNames.WARNINGS));
    for (int i = 0; i < features.size(); i++) {
      if (features.get(i).getAttribute(attribute) instanceof String all) {
        messages.add(names.cells().get(i), all);
      }
    }
    messages.print(title, page);
  }
}
