package org.spate.report.content;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.identity.FeatureId;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.result.FurtherTables;
import org.spate.result.ResultNames;

/** A result as a person reads it: its rows, their catchments, and what those are called. */
public final class ResultRows {
  /** The name of a flood's attribute. */
  public static final Pattern FLOOD = Pattern.compile("Q\\d+(_\\d+)?");

  private static final List<String> NAMING = List.of("name", "id", "station", "gauge", "site");

  private final List<SimpleFeature> rows;
  private final List<String> attributes;
  private final Optional<String> naming;
  private final FurtherTables tables;

  /** The rows of one catchment hold the very same id; two catchments may only have equal ones. */
  private final IdentityHashMap<FeatureId, Integer> positions = new IdentityHashMap<>();

  public ResultRows(SimpleFeatureCollection result) {
    this.rows = DataUtilities.list(result);
    this.tables = FurtherTables.of(result.getSchema());
    this.attributes = attributesOf(result.getSchema());
    rows.forEach(row -> positions.putIfAbsent(row.getIdentifier(), positions.size() + 1));
    this.naming =
        NAMING.stream()
            .flatMap(wanted -> attributes.stream().filter(wanted::equalsIgnoreCase))
            .filter(this::isGiven)
            .findFirst();
  }

  /** The names of the attributes that are for people: not the geometry, nor the trace. */
  public static List<String> attributesOf(SimpleFeatureType type) {
    return type.getAttributeDescriptors().stream()
        .filter(attribute -> !(attribute instanceof GeometryDescriptor))
        .map(AttributeDescriptor::getLocalName)
        .filter(name -> !name.equals(ResultNames.TRACE))
        .toList();
  }

  public List<SimpleFeature> rows() {
    return rows;
  }

  public List<String> attributes() {
    return attributes;
  }

  public FurtherTables tables() {
    return tables;
  }

  /** Whether some row has a value of it. */
  public boolean isGiven(String attribute) {
    return attributes.contains(attribute)
        && rows.stream().anyMatch(row -> row.getAttribute(attribute) != null);
  }

  /** The attributes of the floods that some row has. */
  public List<String> floods() {
    return attributes.stream().filter(FLOOD.asMatchPredicate()).filter(this::isGiven).toList();
  }

  /** The attribute that names the catchments. */
  public Optional<String> naming() {
    return naming;
  }

  public int catchments() {
    return positions.size();
  }

  /** The position of a row's catchment in the input, from 1. */
  public int positionOf(SimpleFeature row) {
    return Objects.requireNonNull(positions.get(row.getIdentifier()));
  }
}
