package org.spate.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.spate.RegionId;
import org.spate.catchment.GivenValue;
import org.spate.catchment.ResultNames;

/**
 * Builds a result: each feature's id, order, geometry and attributes, then what the job adds. An
 * earlier result's answers are replaced. A user's own attribute whose name the result takes is kept
 * under another name, unless the result holds the same values.
 */
final class ResultFeatures {
  static final String NAMESPACE = "urn:spate";

  private final InputFeatures input;
  private final ResultLayout job;
  private final List<Outcome> outcomes;

  /** The names that are in use, cut to the length that a Shapefile keeps. */
  private final Set<String> shortNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> ownNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, ResultColumn> descriptors =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ResultFeatures(InputFeatures input, ResultLayout job, List<Outcome> outcomes) {
    this.input = input;
    this.job = job;
    this.outcomes = outcomes;
  }

  SimpleFeatureCollection build() {
    List<ResultColumn> added = addedColumns();
    added.forEach(column -> shortNames.add(shorten(column.name())));
    input.type().getAttributeDescriptors().forEach(a -> shortNames.add(shorten(a.getLocalName())));
    List<ResultColumn> columns = keptColumns();
    job.geometryType().ifPresent(type -> replaceGeometry(columns, type));
    columns.addAll(added);
    SimpleFeatureType type = typeOf(columns);
    List<SimpleFeature> features = new ArrayList<>(outcomes.size());
    for (Outcome outcome : outcomes) {
      features.add(featureOf(outcome, columns, type));
    }
    return new ListFeatureCollection(type, features);
  }

  private void replaceGeometry(List<ResultColumn> columns, Class<?> type) {
    GeometryDescriptor own = input.type().getGeometryDescriptor();
    String name = own == null ? unusedName("geom") : own.getLocalName();
    columns.removeIf(column -> column.name().equals(name));
    columns.add(0, new ResultColumn(name, type, outcome -> outcome.answer().get(Job.GEOMETRY)));
  }

  /** The job's numbers, the descriptors, the job's texts, and the trace. */
  private List<ResultColumn> addedColumns() {
    List<ResultColumn> numbers = new ArrayList<>();
    List<ResultColumn> texts = new ArrayList<>();
    for (ResultColumn column : job.columns(outcomes)) {
      (column.type() == String.class ? texts : numbers).add(column);
      ownNames.add(column.name());
    }
    ResultNames.OF_TRACE.forEach(name -> texts.add(ResultColumn.text(name)));
    List<ResultColumn> used =
        DescriptorColumns.of(job.expectedDescriptors(), outcomes, this::isReserved);
    used.forEach(column -> descriptors.put(column.name(), column));
    List<ResultColumn> all = new ArrayList<>(numbers);
    all.addAll(used);
    all.addAll(texts);
    return all;
  }

  private boolean isReserved(String name) {
    return job.reserves(name)
        || ownNames.contains(name)
        || ResultNames.OF_TRACE.stream().anyMatch(name::equalsIgnoreCase);
  }

  private List<ResultColumn> keptColumns() {
    List<ResultColumn> kept = new ArrayList<>();
    for (int i = 0; i < input.type().getAttributeCount(); i++) {
      int position = i;
      AttributeDescriptor attribute = input.type().getDescriptor(position);
      String name = attribute.getLocalName();
      Class<?> type = attribute.getType().getBinding();
      ResultColumn own = new ResultColumn(name, type, outcome -> outcome.ownValue(position));
      if (!isReserved(name) && !descriptors.containsKey(name)) {
        boolean isEarlier = outcomes.stream().anyMatch(outcome -> outcome.isSuperseded(position));
        if (!isEarlier
            || outcomes.stream().anyMatch(outcome -> outcome.ownValue(position) != null)) {
          kept.add(own);
        }
      } else if (outcomes.stream().anyMatch(outcome -> wouldLose(own, outcome))) {
        kept.add(new ResultColumn(unusedName(ResultNames.keptAs(name)), type, own.value()));
      }
    }
    return kept;
  }

  private boolean wouldLose(ResultColumn own, Outcome outcome) {
    Object value = own.value().apply(outcome);
    ResultColumn successor = descriptors.get(own.name());
    if (value == null || successor == null) {
      return value != null;
    }
    return !GivenValue.isBlank(value) && !isSame(value, successor.value().apply(outcome));
  }

  private static boolean isSame(Object value, @Nullable Object other) {
    return other != null && RegionId.of(value).equals(RegionId.of(other));
  }

  private String unusedName(String wanted) {
    String name = wanted;
    for (int count = 2; !shortNames.add(name); count++) {
      String suffix = Integer.toString(count);
      int stemLength = Math.min(wanted.length(), ResultNames.LONGEST - suffix.length());
      name = wanted.substring(0, stemLength) + suffix;
    }
    return name;
  }

  private static String shorten(String name) {
    return name.substring(0, Math.min(name.length(), ResultNames.LONGEST));
  }

  private SimpleFeatureType typeOf(List<ResultColumn> columns) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("result");
    builder.setNamespaceURI(NAMESPACE);
    builder.setCRS(input.crs());
    columns.forEach(column -> builder.add(column.name(), column.type()));
    GeometryDescriptor geometry = input.type().getGeometryDescriptor();
    if (geometry != null && !isReserved(geometry.getLocalName())) {
      builder.setDefaultGeometry(geometry.getLocalName());
    }
    return builder.buildFeatureType();
  }

  private static SimpleFeature featureOf(
      Outcome outcome, List<ResultColumn> columns, SimpleFeatureType type) {
    Object[] values = columns.stream().map(column -> column.value().apply(outcome)).toArray();
    SimpleFeature source = outcome.feature();
    SimpleFeature feature = new SimpleFeatureImpl(values, type, source.getIdentifier(), false);
    if (source.hasUserData()) {
      feature.getUserData().putAll(source.getUserData());
    }
    return feature;
  }
}
