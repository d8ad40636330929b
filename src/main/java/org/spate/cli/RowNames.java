package org.spate.cli;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.identity.FeatureId;
import org.spate.catchment.ResultNames;
import org.spate.cli.Page.Column;

/** What a person calls each row of a result: its catchment, and its method or donor. */
final class RowNames {
  private static final List<String> NAMING = List.of("name", "id", "station", "gauge", "site");
  private static final String DONOR = "donor";

  private final List<SimpleFeature> rows;
  private final List<String> attributes;
  private final Optional<String> naming;
  private final Optional<String> parting;

  /** The rows of one catchment hold the very same id; two catchments may only have equal ones. */
  private final IdentityHashMap<FeatureId, Integer> positions = new IdentityHashMap<>();

  RowNames(List<SimpleFeature> rows, List<String> attributes) {
    this.rows = rows;
    this.attributes = attributes;
    rows.forEach(row -> positions.putIfAbsent(row.getIdentifier(), positions.size() + 1));
    this.naming =
        NAMING.stream()
            .flatMap(wanted -> attributes.stream().filter(wanted::equalsIgnoreCase))
            .filter(this::isGiven)
            .findFirst();
    this.parting = parting();
  }

  /** Where Spate chose the method it must be said, even if a catchment has only one. */
  private Optional<String> parting() {
    boolean several = positions.size() < rows.size();
    if (several && isGiven(DONOR) && isGiven("rank")) {
      return Optional.of(DONOR);
    }
    return Optional.of(ResultNames.METHOD)
        .filter(method -> (several || attributes.contains(ResultNames.SKIPPED)) && isGiven(method));
  }

  private boolean isGiven(String attribute) {
    return attributes.contains(attribute)
        && rows.stream().anyMatch(row -> row.getAttribute(attribute) != null);
  }

  int catchments() {
    return positions.size();
  }

  /** The attribute that names the catchments, or else their position in the file. */
  String catchmentOf(SimpleFeature row) {
    return naming
        .map(attribute -> ResultPage.text(row.getAttribute(attribute)))
        .orElseGet(() -> "#" + positions.get(row.getIdentifier()));
  }

  /** Whether the names show this attribute. */
  boolean shows(String attribute) {
    return Stream.concat(naming.stream(), parting.stream()).anyMatch(attribute::equals);
  }

  Column column() {
    boolean withCatchment = naming.isPresent() || parting.isEmpty() || catchments() > 1;
    List<String> cells = new ArrayList<>();
    for (SimpleFeature row : rows) {
      Optional<String> part = parting.map(row::getAttribute).map(ResultPage::text);
      cells.add(joined(withCatchment || part.isEmpty(), catchmentOf(row), part));
    }
    return new Column(joined(withCatchment, naming.orElse("#"), parting), cells, false);
  }

  private static String joined(boolean withCatchment, String catchment, Optional<String> part) {
    return part.map(text -> withCatchment ? catchment + ", " + text : text).orElse(catchment);
  }
}
