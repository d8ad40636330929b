package org.spate.process.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.spate.Lazy;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;
import org.spate.result.FurtherTables;
import org.spate.result.ResultNames;
import org.spate.result.Table;
import org.spate.result.TableType;
import org.spate.result.TableType.Form;
import org.spate.spool.FeatureList;

/** Gathers a process's further outputs: tables as features, and files as text. */
final class TableFeatures {
  private static final int MAX_JOINED_TEXTS = 1000;

  private final List<TableType> types;
  private final InputFeatures input;
  private final Lazy<Reprojection> fromLonLat;

  /** With no geometry, as a report shows them. */
  private final Map<TableType, TableRows> plain = new LinkedHashMap<>();

  private final Map<TableType, TableRows> shaped = new HashMap<>();
  private final Map<TableType, List<String>> texts = new HashMap<>();

  TableFeatures(List<TableType> types, InputFeatures input) {
    this.types = types;
    this.input = input;
    this.fromLonLat = new Lazy<>(() -> Reprojection.between(Crs.LON_LAT, input.eastFirstCrs()));
    for (TableType type : types) {
      if (type.form() != Form.TEXT) {
        plain.put(type, new TableRows(columnsOf(type).buildFeatureType(), input.scratch()));
      }
      if (type.form().hasShapes()) {
        shaped.put(type, new TableRows(shapedType(type), input.scratch()));
      }
    }
  }

  void add(SimpleFeature feature, String method, List<Table> tables) {
    for (Table table : tables) {
      if (table.type().form() == Form.TEXT) {
        addText(table);
        continue;
      }
      Objects.requireNonNull(plain.get(table.type()), "an undeclared table")
          .append(feature.getID(), method, table);
      TableRows withShapes = shaped.get(table.type());
      if (withShapes != null) {
        withShapes.append(feature.getID(), method, inFeaturesSystem(table));
      }
    }
  }

  private void addText(Table table) {
    List<String> own = texts.computeIfAbsent(table.type(), type -> new ArrayList<>());
    if (own.size() < MAX_JOINED_TEXTS) {
      own.add(table.rows().get().get(0).get(0).toString());
    } else if (own.size() == MAX_JOINED_TEXTS) {
      own.add("Only the first %d are given. Send fewer catchments.".formatted(MAX_JOINED_TEXTS));
    }
  }

  private Table inFeaturesSystem(Table table) {
    return new Table(
        table.type(),
        table.rows().get().stream().map(row -> row.stream().map(this::placed).toList()).toList());
  }

  private Object placed(Object cell) {
    return cell instanceof Geometry lonLat
        ? input.inOwnAxisOrder(fromLonLat.get().apply(lonLat))
        : cell;
  }

  /** The result and then these, by name. */
  Map<String, Object> beside(SimpleFeatureCollection result) {
    Map<String, Object> all = new LinkedHashMap<>(Map.of(ResultNames.RESULT, result));
    types.forEach(type -> all.put(type.name(), output(type)));
    Map<TableType, SimpleFeatureCollection> tables = new LinkedHashMap<>();
    plain.forEach(
        (type, rows) -> {
          // Estimate declares every method's tables, and its report must not list the empty ones.
          if (rows.mayHaveRows()) {
            tables.put(type, new FeatureList(rows.type(), rows));
          }
        });
    if (!tables.isEmpty()) {
      result.getSchema().getUserData().put(FurtherTables.class, new FurtherTables(tables));
    }
    return all;
  }

  private Object output(TableType type) {
    TableRows rows = shaped.getOrDefault(type, plain.get(type));
    return rows == null
        ? String.join("", texts.getOrDefault(type, List.of()))
        : new FeatureList(rows.type(), rows);
  }

  private SimpleFeatureType shapedType(TableType type) {
    SimpleFeatureTypeBuilder builder = columnsOf(type);
    builder.setCRS(input.crs());
    builder.add("geom", type.form() == Form.POLYGONS ? Polygon.class : LineString.class);
    return builder.buildFeatureType();
  }

  private static SimpleFeatureTypeBuilder columnsOf(TableType type) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(type.name());
    builder.setNamespaceURI(ResultFeatures.NAMESPACE);
    builder.add(FurtherTables.ID, String.class);
    builder.add(ResultNames.METHOD, String.class);
    type.columns().stream()
        .map(ResultColumn::of)
        .forEach(column -> builder.add(column.name(), column.type()));
    return builder;
  }
}
