package org.spate.process.frequency;

import java.time.Month;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.util.Converters;
import org.spate.ErrorCode;
import org.spate.GaugeIds;
import org.spate.Refusal;
import org.spate.catchment.GivenValue;

/** The input {@code peaks}: rows of annual maxima, sorted out by gauge. */
final class PeakTable {

  static final String INPUT = "peaks";
  private static final String ONLY_GAUGE = "1";

  private final SimpleFeatureType type;
  private final Optional<String> idColumn;
  private final String yearColumn;
  private final PeakRow.Columns columns;
  private final WaterYears waterYears;
  private final Map<String, List<SimpleFeature>> rowsById = new LinkedHashMap<>();

  PeakTable(SimpleFeatureCollection peaks, Month yearStart) {
    type = peaks.getSchema();
    List<SimpleFeature> rows = DataUtilities.list(peaks);
    if (rows.isEmpty()) {
      throw Refusal.ofInput(INPUT, "It is empty. Give a row for each gauge and year.");
    }
    idColumn = PeakColumns.find(type, PeakColumns.ID);
    columns =
        new PeakRow.Columns(
            new PeakFlows(type, rows),
            new PeakFlags(type),
            PeakColumns.find(type, PeakColumns.VALID_DAYS),
            PeakBound.among(List.of(DataUtilities.attributeNames(type))));
    yearColumn =
        PeakColumns.find(type, PeakColumns.YEAR)
            .or(() -> PeakColumns.find(type, PeakColumns.DAY))
            .orElseThrow(() -> PeakColumns.missing(INPUT, type, "the year", "year or date"));

    waterYears = new WaterYears(rows.stream().map(this::yearText).toList(), yearStart);
    for (int i = 0; i < rows.size(); i++) {
      add(rows.get(i), i + 1);
    }
  }

  private void add(SimpleFeature row, int position) {
    String id = idColumn.map(column -> PeakColumns.text(row, column)).orElse(ONLY_GAUGE);
    if (yearText(row).isEmpty() && GivenValue.isBlank(row.getAttribute(columns.flows().name()))) {
      return;
    }
    if (id.isEmpty()) {
      throw Refusal.ofInput(
          INPUT,
          "Row %d, of year %s, names no gauge. Give the id on every row."
              .formatted(position, Refusal.quote(yearText(row))));
    }
    rowsById.computeIfAbsent(id, key -> new ArrayList<>()).add(row);
  }

  Set<String> ids() {
    return rowsById.keySet();
  }

  /** Refuses peaks that cannot be joined to gauges. */
  void requireIds() {
    if (idColumn.isEmpty()) {
      throw PeakColumns.missing(INPUT, type, "the gauge's id, by which to join gauges", "id");
    }
  }

  /** A feature for each gauge, with its id and the first geometry that its rows have. */
  SimpleFeatureCollection gauges() {
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName("gauges");
    schema.add(FrequencyCalculator.ID, String.class);
    GeometryDescriptor geometry = type.getGeometryDescriptor();
    if (geometry != null) {
      schema.add(geometry);
    }
    SimpleFeatureBuilder builder = new SimpleFeatureBuilder(schema.buildFeatureType());
    List<SimpleFeature> gauges = new ArrayList<>();
    rowsById.forEach(
        (id, rows) -> {
          builder.set(FrequencyCalculator.ID, id);
          rows.stream()
              .map(SimpleFeature::getDefaultGeometry)
              .filter(Objects::nonNull)
              .findFirst()
              .ifPresent(place -> builder.set(1, place));
          gauges.add(builder.buildFeature(id));
        });
    return new ListFeatureCollection(builder.getFeatureType(), gauges);
  }

  /** Refuses a gauge that has no rows, or a row that has no year. */
  List<PeakRow> rows(String id) {
    List<SimpleFeature> rows = rowsById.get(id);
    if (rows == null) {
      throw refusal(id, "has no rows in peaks." + lookalike(id));
    }
    return rows.stream().map(row -> new PeakRow(id, yearOf(id, row), row, columns)).toList();
  }

  static Refusal refusal(String id, String problem) {
    return new Refusal(ErrorCode.BAD_RECORD, "Gauge " + Refusal.quote(id) + " " + problem);
  }

  /** Ids that are alike are not joined where one table has both, as 0101 and 101. */
  private String lookalike(String id) {
    return ids().stream()
        .filter(other -> GaugeIds.areAlike(other, id))
        .findFirst()
        .map(other -> " There is " + Refusal.quote(other) + ": if that is it, spell both alike.")
        .orElse(" Add its annual maxima, or remove it from gauges.");
  }

  private String yearText(SimpleFeature row) {
    return row.getAttribute(yearColumn) instanceof Date moment
        ? Converters.convert(moment, String.class).replaceFirst("(?<=^.{10}).*", "")
        : PeakColumns.text(row, yearColumn);
  }

  private int yearOf(String id, SimpleFeature row) {
    String text = yearText(row);
    return waterYears
        .of(text)
        .orElseThrow(
            () ->
                refusal(
                    id,
                    "has %s for a year or date, which is unreadable or ambiguous. Write it like 1974 or 1974-05-16."
                        .formatted(Refusal.quote(text))));
  }
}
