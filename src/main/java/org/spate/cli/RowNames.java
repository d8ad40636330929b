package org.spate.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.cli.TextPage.Column;
import org.spate.report.content.ResultRows;
import org.spate.result.ResultNames;

/** What a person calls each row of a result: its catchment, and its method, donor or gauge. */
final class RowNames {
  private static final String DONOR = "donor";
  private static final String GAUGE = "gauge";

  private final ResultRows result;
  private final List<SimpleFeature> rows;
  private final Optional<String> naming;
  private final Optional<String> parting;

  RowNames(ResultRows result) {
    this.result = result;
    this.rows = result.rows();
    this.parting = parting();
    this.naming = result.naming().filter(name -> !parting.equals(Optional.of(name)));
  }

  /** Where Spate chose the method it must be said, even if a catchment has only one. */
  private Optional<String> parting() {
    boolean several = result.catchments() < rows.size();
    if (several && result.isGiven(DONOR) && result.isGiven("rank")) {
      return Optional.of(DONOR);
    }
    if (result.isGiven(GAUGE) && result.isGiven("g_lon")) {
      return Optional.of(GAUGE);
    }
    if (!result.isGiven(ResultNames.METHOD)) {
      return Optional.empty();
    }
    boolean differ =
        rows.stream()
                .map(row -> row.getAttribute(ResultNames.METHOD))
                .filter(Objects::nonNull)
                .distinct()
                .count()
            > 1;
    boolean isChosen = result.attributes().contains(ResultNames.SKIPPED);
    return several || differ || isChosen ? Optional.of(ResultNames.METHOD) : Optional.empty();
  }

  /** The attribute that names the catchments, or else their position in the file. */
  String catchmentOf(SimpleFeature row) {
    return naming
        .map(attribute -> ResultPage.text(row.getAttribute(attribute)))
        .orElseGet(() -> "#" + result.positionOf(row));
  }

  /** Whether the names show this attribute. */
  boolean shows(String attribute) {
    return Stream.concat(naming.stream(), parting.stream()).anyMatch(attribute::equals);
  }

  Column column() {
    boolean withCatchment = naming.isPresent() || parting.isEmpty() || result.catchments() > 1;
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
