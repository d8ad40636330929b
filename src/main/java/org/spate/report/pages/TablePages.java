package org.spate.report.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.spate.Numbers;
import org.spate.catchment.MapShapes;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Wording;
import org.spate.result.FurtherTables;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.TableType;
import org.spate.spool.FeatureList;

/** The rows of a result's further tables, each under the calculation that gave it. */
final class TablePages {
  private static final int MAX_ROWS = 200;
  private static final int MAX_COLUMNS = 6;

  private record Owner(String id, String method) {}

  private final Map<Owner, Map<TableType, List<SimpleFeature>>> byOwner = new HashMap<>();
  private final Map<String, Long> catchmentsById;

  TablePages(FurtherTables tables, List<CatchmentResult> catchments) {
    catchmentsById =
        catchments.stream().collect(Collectors.groupingBy(TablePages::idOf, Collectors.counting()));
    Set<String> paged =
        catchments.stream()
            .limit(MapShapes.MAX_CATCHMENTS)
            .map(TablePages::idOf)
            .collect(Collectors.toSet());
    tables
        .byType()
        .forEach(
            (type, rows) -> {
              for (SimpleFeature row :
                  type.isPrinted() ? FeatureList.of(rows) : List.<SimpleFeature>of()) {
                Owner owner =
                    new Owner(
                        (String) row.getAttribute(FurtherTables.ID),
                        (String) row.getAttribute(ResultNames.METHOD));
                if (paged.contains(owner.id())) {
                  byOwner
                      .computeIfAbsent(owner, key -> new LinkedHashMap<>())
                      .computeIfAbsent(type, key -> new ArrayList<>())
                      .add(row);
                }
              }
            });
  }

  private static String idOf(CatchmentResult catchment) {
    return catchment.rows().get(0).id();
  }

  List<Block> of(MethodResult answer) {
    List<Block> blocks = new ArrayList<>();
    byOwner
        .getOrDefault(new Owner(answer.id(), answer.method()), Map.of())
        .forEach(
            (type, rows) -> {
              blocks.add(new Heading(3, StringUtils.capitalize(type.name().replace('_', ' '))));
              blocks.add(Paragraph.plain(type.description()));
              blocks.addAll(
                  catchmentsById.getOrDefault(answer.id(), 1L) > 1
                      ? List.of(
                          Paragraph.plain(
                              "Its rows cannot be told from those of another catchment with the same id. Give each its own."))
                      : tables(type, rows));
            });
    return blocks;
  }

  private static List<Block> tables(TableType type, List<SimpleFeature> rows) {
    List<Block> blocks = new ArrayList<>();
    for (List<Quantity> columns : ListUtils.partition(type.columns(), MAX_COLUMNS)) {
      List<Integer> widths =
          new ArrayList<>(Collections.nCopies(columns.size(), Table.PAGE_WIDTH / columns.size()));
      widths.set(0, widths.get(0) + Table.PAGE_WIDTH % columns.size());
      List<List<Cell>> cells =
          rows.stream()
              .limit(MAX_ROWS)
              .map(
                  row ->
                      columns.stream()
                          .map(column -> cell(column, row.getAttribute(column.name())))
                          .toList())
              .toList();
      blocks.add(new Table(widths, columns.stream().map(TablePages::head).toList(), cells));
    }
    if (rows.size() > MAX_ROWS) {
      blocks.add(
          Paragraph.small(
              "These are the first %s of %s rows; the sheet %s of the Excel report has them all."
                  .formatted(MAX_ROWS, rows.size(), type.name())));
    }
    return blocks;
  }

  static Cell head(Quantity column) {
    String unit = Wording.unit(column.unit());
    return Cell.right(Labels.of(column) + (unit.isEmpty() ? "" : "\n(" + unit + ")"));
  }

  /** With four figures, since a column of times must not repeat itself. */
  private static Cell cell(Quantity column, @Nullable Object value) {
    if (!(value instanceof Number number && Double.isFinite(number.doubleValue()))) {
      return Cell.right(value instanceof String text ? text : "–");
    }
    double exact = number.doubleValue();
    return column.type() == Quantity.Type.COUNT
        ? Cell.exact(exact)
        : Cell.number(exact, Numbers.show(exact, 4));
  }
}
