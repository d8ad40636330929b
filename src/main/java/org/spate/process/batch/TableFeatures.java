package org.spate.process.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.spate.result.FurtherTables;
import org.spate.result.ResultNames;
import org.spate.result.Table;
import org.spate.result.TableType;
import org.spate.spool.FeatureList;
import org.spate.spool.Scratch;

/** Gathers the rows of a process's further outputs, as features with no geometry. */
final class TableFeatures {

  private final Map<TableType, TableRows> outputs = new LinkedHashMap<>();

  TableFeatures(List<TableType> types, Scratch scratch) {
    types.forEach(type -> outputs.put(type, new TableRows(featureType(type), scratch)));
  }

  void add(SimpleFeature feature, String method, List<Table> tables) {
    for (Table table : tables) {
      Objects.requireNonNull(outputs.get(table.type()), "an undeclared table")
          .append(feature.getID(), method, table);
    }
  }

  /** The result and then these, by name. */
  Map<String, Object> beside(SimpleFeatureCollection result) {
    Map<TableType, SimpleFeatureCollection> tables = new LinkedHashMap<>();
    outputs.forEach((type, output) -> tables.put(type, new FeatureList(output.type(), output)));
    Map<String, Object> all = new LinkedHashMap<>(Map.of(ResultNames.RESULT, result));
    tables.forEach((type, features) -> all.put(type.name(), features));
    if (!tables.isEmpty()) {
      result.getSchema().getUserData().put(FurtherTables.class, new FurtherTables(tables));
    }
    return all;
  }

  private static SimpleFeatureType featureType(TableType type) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(type.name());
    builder.setNamespaceURI(ResultFeatures.NAMESPACE);
    builder.add(FurtherTables.ID, String.class);
    builder.add(ResultNames.METHOD, String.class);
    type.columns().stream()
        .map(ResultColumn::of)
        .forEach(column -> builder.add(column.name(), column.type()));
    return builder.buildFeatureType();
  }
}
