package org.spate.process.batch;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.identity.FeatureId;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.result.Table;
import org.spate.spool.Scratch;
import org.spate.spool.Spool;

/** The features of one further output. Deferred rows are made when the list is first read. */
final class TableRows extends AbstractList<SimpleFeature> {
  static final int MAX_DEFERRED_TABLES = 1000;
  static final int MAX_DEFERRED_ROWS = 2_000_000;

  private record Part(String id, String method, Table table) {}

  private final SimpleFeatureType type;
  private final List<SimpleFeature> features;
  private final List<Part> deferred = new ArrayList<>();
  private Optional<Refusal> excess = Optional.empty();

  TableRows(SimpleFeatureType type, Scratch scratch) {
    this.type = type;
    this.features = new Spool<>(scratch);
  }

  SimpleFeatureType type() {
    return type;
  }

  synchronized void append(String id, String method, Table table) {
    Part part = new Part(id, method, table);
    if (!table.isDeferred()) {
      make(part);
    } else if (deferred.size() < MAX_DEFERRED_TABLES) {
      deferred.add(part);
    } else if (excess.isEmpty()) {
      excess = Optional.of(tooMany(MAX_DEFERRED_TABLES + " calculations"));
    }
  }

  /** Known without making the deferred ones. */
  synchronized boolean mayHaveRows() {
    return !features.isEmpty() || !deferred.isEmpty();
  }

  @Override
  public SimpleFeature get(int index) {
    return all().get(index);
  }

  @Override
  public int size() {
    return all().size();
  }

  private synchronized List<SimpleFeature> all() {
    for (int i = 0; i < deferred.size() && excess.isEmpty(); i++) {
      make(deferred.get(i));
      if (features.size() > MAX_DEFERRED_ROWS) {
        excess = Optional.of(tooMany(MAX_DEFERRED_ROWS + " rows"));
      }
    }
    deferred.clear();
    if (excess.isPresent()) {
      throw excess.get();
    }
    return features;
  }

  private void make(Part part) {
    for (List<Object> cells : part.table().rows().get()) {
      @Nullable Object[] values = new Object[type.getAttributeCount()];
      values[0] = part.id();
      values[1] = part.method();
      // A type with no geometry leaves out a row's shape, which is its last cell.
      for (int i = 0; i + 2 < values.length; i++) {
        values[i + 2] =
            cells.get(i) instanceof Double number && number.isNaN() ? null : cells.get(i);
      }
      FeatureId id = new FeatureIdImpl(Integer.toString(features.size() + 1));
      features.add(new SimpleFeatureImpl(values, type, id, false));
    }
  }

  private Refusal tooMany(String limit) {
    return new Refusal(
        ErrorCode.TOO_LARGE,
        "The output %s may hold at most %s. Ask only for result, or for fewer catchments, periods or durations."
            .formatted(type.getTypeName(), limit));
  }
}
