package org.spate.process.runoff;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.GivenValue;
import org.spate.hydrology.ReturnPeriods;
import org.spate.method.Arguments;
import org.spate.process.batch.RestatedFeatures;
import org.spate.table.Dimension;
import org.spate.table.Field;
import org.spate.table.FieldColumn;
import org.spate.table.Headings;
import org.spate.table.Spelling;

/** Finds the parts of a table of hydrographs, Spate's or the user's own, and reads its cells. */
final class HydrographColumns {
  static final String INPUT = "hydrographs";

  private static final Field TIME =
      Field.of("t_h", Dimension.DURATION, "h", "t", "(?:elapsed)?time|elapsed");
  private static final Field FLOW =
      Field.of(
          "q_m3s",
          Dimension.FLOW,
          "m3/s",
          "q",
          "(?:total)?(?:flow|discharge|runoff)",
          "inflow|qin");
  private static final Field DURATION =
      Field.of("duration_h", Dimension.DURATION, "h", "(?:storm)?duration");

  private final List<String> names;
  private final FieldColumn time;
  private final FieldColumn flow;
  private final Optional<FieldColumn> duration;
  private final int id;
  private final int method;
  private final int years;
  private final int pattern;
  private final int rain;
  private final int net;

  HydrographColumns(SimpleFeatureType type) {
    names = List.of(DataUtilities.attributeNames(type));
    Headings headings = new Headings(names);
    time = required(headings, TIME);
    flow = required(headings, FLOW);
    duration = headings.columnOf(DURATION);
    id = positionOf("id|name|catchment|site");
    method = positionOf("method");
    years = positionOf("t|returnperiod|ari|years");
    pattern = positionOf("(?:temporal)?pattern");
    rain = positionOf("rainmm");
    net = positionOf("netmm");
  }

  /** With the units of the input {@code units} in its headings. */
  static SimpleFeatureCollection withUnits(
      SimpleFeatureCollection hydrographs, Arguments arguments) {
    return RestatedFeatures.withUnits(hydrographs, List.of(TIME, FLOW), arguments);
  }

  private FieldColumn required(Headings headings, Field field) {
    List<FieldColumn> found =
        headings.columnsOf(field).stream().filter(FieldColumn::mayHaveUnit).toList();
    if (found.isEmpty()) {
      throw Refusal.ofInput(
          INPUT,
          "It has no column %s, only %s. Head the columns t_h and q_m3s, or state their units, as in Time (min) and Flow (cfs). From another process, pass its output hydrographs."
              .formatted(field.name(), Names.list(names.stream().map(Refusal::quote).toList())));
    }
    // Spate's own table has the inflow of an earlier storage beside its outflow.
    FieldColumn best =
        Collections.min(found, Comparator.comparingInt(column -> column.heading().rank()));
    if (found.stream()
        .anyMatch(
            other -> other.position() != best.position() && Headings.areRivals(best, other))) {
      throw Refusal.ofInput(INPUT, "Two columns could be " + field.name() + ". Remove one.");
    }
    return best;
  }

  private int positionOf(String keys) {
    return IntStream.range(0, names.size())
        .filter(at -> at != time.position() && Spelling.nameKey(names.get(at)).matches(keys))
        .findFirst()
        .orElse(-1);
  }

  boolean isBlank(SimpleFeature row) {
    return text(row, time.position()).isEmpty() && text(row, flow.position()).isEmpty();
  }

  String id(SimpleFeature row) {
    return text(row, id);
  }

  String method(SimpleFeature row) {
    return text(row, method);
  }

  double timeH(SimpleFeature row) {
    return measured(row, time, true);
  }

  double flowM3s(SimpleFeature row) {
    return measured(row, flow, true);
  }

  /** NaN if the row has none, like those that follow. */
  double durationH(SimpleFeature row) {
    return duration.map(column -> measured(row, column, false)).orElse(Double.NaN);
  }

  double years(SimpleFeature row) {
    double value = number(row, years, false);
    if (!Double.isNaN(value) && !ReturnPeriods.isNameable(value)) {
      throw fault(row, years, ReturnPeriods.RULE);
    }
    return value;
  }

  /** 0 if the row has none. */
  int pattern(SimpleFeature row) {
    return (int) number(row, pattern, false);
  }

  double rainMm(SimpleFeature row) {
    return number(row, rain, false);
  }

  double netMm(SimpleFeature row) {
    return number(row, net, false);
  }

  private double measured(SimpleFeature row, FieldColumn column, boolean isRequired) {
    double value = number(row, column.position(), isRequired);
    return Double.isNaN(value)
        ? value
        : column
            .unit(at -> text(row, at))
            .orElseThrow(
                () ->
                    fault(
                        row,
                        column.position(),
                        "State its unit, as in " + column.field().exampleHeading() + "."))
            .convert(value, column.field().unit());
  }

  private double number(SimpleFeature row, int position, boolean isRequired) {
    if (!isRequired && (position < 0 || GivenValue.isBlank(row.getAttribute(position)))) {
      return Double.NaN;
    }
    Object given = row.getAttribute(position);
    double value = given == null ? Double.NaN : GivenValue.asNumber(given).orElse(Double.NaN);
    if (!(value >= 0 && Double.isFinite(value))) {
      throw fault(
          row,
          position,
          "Give a number from 0 up, with no unit. Times count from the storm's start.");
    }
    return value;
  }

  private Refusal fault(SimpleFeature row, int position, String remedy) {
    return new Refusal(
        ErrorCode.BAD_RECORD,
        "A hydrograph has %s in the column %s. %s"
            .formatted(
                Refusal.quote(text(row, position)), Refusal.quote(names.get(position)), remedy));
  }

  private static String text(SimpleFeature row, int position) {
    Object value = position < 0 ? null : row.getAttribute(position);
    if (value == null) {
      return "";
    }
    return value instanceof Double number && Double.isFinite(number)
        ? Numbers.exact(number)
        : value.toString().strip();
  }
}
