package org.spate.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.Numbers;
import org.spate.format.feature.GivenId;
import org.spate.report.layout.Wording;
import org.spate.result.InputValue;
import org.spate.result.ResultNames;
import org.spate.result.Warning;

/**
 * All that a result says of one catchment.
 *
 * @param position in the input, from 1
 * @param rows the preferred method first
 */
public record CatchmentResult(int position, String name, List<MethodResult> rows) {
  private static final int LONGEST_NAME = 120;

  public static List<CatchmentResult> allOf(ResultRows result) {
    List<String> floods = result.floods();
    Map<Integer, CatchmentResult> byPosition = new LinkedHashMap<>();
    for (SimpleFeature row : result.rows()) {
      byPosition
          .computeIfAbsent(
              result.positionOf(row),
              position -> new CatchmentResult(position, nameOf(row, result), new ArrayList<>()))
          .rows()
          .add(new MethodResult(row, floods));
    }
    return List.copyOf(byPosition.values());
  }

  /** Its name, or else the id that its file gave it, or else its position; and any chainage. */
  public static String nameOf(SimpleFeature row, ResultRows result) {
    return row.getAttribute(ResultNames.CHAINAGE) instanceof Number chainageM
        ? ownNameOf(row, result) + " at " + Math.round(chainageM.doubleValue()) + " m"
        : ownNameOf(row, result);
  }

  private static String ownNameOf(SimpleFeature row, ResultRows result) {
    return result
        .naming()
        .map(row::getAttribute)
        .map(name -> name instanceof Double number ? Numbers.exact(number) : name.toString())
        .or(
            () ->
                GivenId.of(row)
                    .map(GivenId::text)
                    .filter(id -> !id.startsWith("fid-"))
                    .map(id -> StringUtils.isNumeric(id) ? "Catchment " + id : id))
        .map(name -> Wording.cut(Wording.clean(name).replace('\n', ' ').strip(), LONGEST_NAME))
        .filter(name -> !name.isEmpty())
        .orElse("Catchment " + result.positionOf(row));
  }

  /** The rows that did not fail. */
  public List<MethodResult> answers() {
    return rows.stream().filter(row -> row.error().isEmpty()).toList();
  }

  /** The first row with floods, or else the first of all. */
  public MethodResult preferred() {
    return answers().stream()
        .filter(row -> !row.floods().isEmpty())
        .findFirst()
        .orElse(rows.get(0));
  }

  /** Every return period for which some method has a flood. */
  public SortedSet<Double> periodsYears() {
    SortedSet<Double> periods = new TreeSet<>();
    rows.forEach(row -> periods.addAll(row.floods().keySet()));
    return periods;
  }

  /** One of its warnings in words, with the labels of the inputs that it affects. */
  public String describe(Warning warning) {
    return Labels.of(
        warning,
        rows.stream()
            .flatMap(row -> row.calculation().inputs().stream())
            .map(InputValue::quantity)
            .toList());
  }

  /** Each distinct item of the rows, with the methods that have it; with none if all have it. */
  public <T> Map<T, List<String>> merged(Function<MethodResult, List<T>> items) {
    Map<T, List<String>> merged = new LinkedHashMap<>();
    for (MethodResult row : rows) {
      for (T item : new LinkedHashSet<>(items.apply(row))) {
        merged.computeIfAbsent(item, key -> new ArrayList<>()).add(row.method());
      }
    }
    merged.replaceAll((item, methods) -> methods.size() == rows.size() ? List.of() : methods);
    return merged;
  }
}
