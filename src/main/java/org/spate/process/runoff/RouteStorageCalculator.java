package org.spate.process.runoff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.method.FloodEstimate;
import org.spate.method.runoff.DesignFloods;
import org.spate.method.runoff.DesignStorm;
import org.spate.method.runoff.Storage;
import org.spate.process.batch.Answer;
import org.spate.process.batch.BatchItem;
import org.spate.process.batch.Calculator;
import org.spate.process.batch.ResultColumn;
import org.spate.result.FurtherTables;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.TableType;
import org.spate.spool.FeatureList;

/** Routes each catchment's hydrographs, and gives it the design outflows. */
final class RouteStorageCalculator implements Calculator {
  private static final String SOURCE = "inflow_by";

  /** Whose hydrographs they are. */
  private record Owner(String id, String method) {}

  private final HydrographColumns columns;
  private final Storage storage;
  private final Map<Owner, List<SimpleFeature>> rows = new LinkedHashMap<>();
  private final NavigableSet<Double> periodsYears = new TreeSet<>();
  private final List<Quantity> outputs;

  RouteStorageCalculator(SimpleFeatureCollection hydrographs, Storage storage) {
    this.columns = new HydrographColumns(hydrographs.getSchema());
    this.storage = storage;
    for (SimpleFeature row : FeatureList.of(hydrographs)) {
      if (!columns.isBlank(row)) {
        rows.computeIfAbsent(
                new Owner(columns.id(row), columns.method(row)), owner -> new ArrayList<>())
            .add(row);
        addPeriod(row);
      }
    }
    if (rows.isEmpty()) {
      throw Refusal.ofInput(HydrographColumns.INPUT, "It is empty. Give a row for each time.");
    }
    this.outputs =
        Stream.of(DesignFloods.outputs(periodsYears), DesignFloods.outputs(List.of()))
            .flatMap(List::stream)
            .distinct()
            .toList();
  }

  private void addPeriod(SimpleFeature row) {
    try {
      DoubleStream.of(columns.years(row)).filter(Double::isFinite).forEach(periodsYears::add);
    } catch (Refusal faulty) {
      // It is met again with its catchment, which then fails alone.
    }
  }

  /** A feature for each catchment and method. */
  SimpleFeatureCollection owners() {
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName("catchments");
    schema.add(FurtherTables.ID, String.class);
    schema.add(SOURCE, String.class);
    SimpleFeatureType type = schema.buildFeatureType();
    Map<String, Long> counts =
        rows.keySet().stream().collect(Collectors.groupingBy(Owner::id, Collectors.counting()));
    List<SimpleFeature> features = new ArrayList<>();
    for (Owner owner : rows.keySet()) {
      String id =
          StringUtils.defaultIfEmpty(owner.id(), "1")
              + (counts.getOrDefault(owner.id(), 0L) > 1 ? "-" + owner.method() : "");
      @Nullable Object[] values = {
        StringUtils.stripToNull(owner.id()), StringUtils.stripToNull(owner.method())
      };
      features.add(SimpleFeatureBuilder.build(type, values, id));
    }
    return new ListFeatureCollection(type, features);
  }

  @Override
  public String name() {
    return RouteStorageProcess.NAME;
  }

  @Override
  public boolean givesFloods() {
    return true;
  }

  @Override
  public List<Quantity> outputs() {
    return outputs;
  }

  @Override
  public List<Quantity> outputsOf(Map<String, Object> answer) {
    return outputs.stream().filter(output -> answer.containsKey(output.name())).toList();
  }

  @Override
  public List<TableType> tables() {
    return RouteStorageProcess.TABLES;
  }

  @Override
  public List<ResultColumn> columns(List<Map<String, Object>> answers) {
    List<ResultColumn> all = new ArrayList<>();
    periodsYears.forEach(years -> all.add(ResultColumn.number(ReturnPeriods.floodName(years))));
    outputs.stream()
        .filter(output -> answers.stream().anyMatch(answer -> answer.containsKey(output.name())))
        .forEach(output -> all.add(ResultColumn.of(output)));
    all.add(ResultColumn.text(ResultNames.METHOD));
    all.add(ResultColumn.text(ResultNames.EQUATION));
    return all;
  }

  @Override
  public List<Answer> answers(BatchItem item) {
    Owner owner =
        new Owner(
            Objects.toString(item.feature().getAttribute(FurtherTables.ID), ""),
            Objects.toString(item.feature().getAttribute(SOURCE), ""));
    List<DesignStorm> storms =
        new GivenStorms(columns, Objects.requireNonNull(rows.get(owner))).storms();
    Trace trace = item.trace();
    FloodEstimate estimate =
        new DesignFloods(storms, Optional.of(storage), Progress.NONE)
            .estimate(trace, List.of(), Map.of());
    trace.work(estimate.steps());
    trace.note(
        "The inflows came with the request, and their volumes include any baseflow. A table of hydrographs has no warnings: read those of the result that it came with");
    Map<String, Object> answer = new HashMap<>(estimate.outputs());
    estimate
        .floods()
        .forEach((years, flood) -> answer.put(ReturnPeriods.floodName(years), flood.peakM3s()));
    answer.put(ResultNames.METHOD, name());
    return List.of(new Answer(trace, answer));
  }
}
