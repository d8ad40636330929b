package org.spate.method.rainfall;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.Services;
import org.spate.hydrology.runoff.DesignRainfall;

/**
 * A depth-duration-frequency table for one place, from any country.
 *
 * @param location in longitude and latitude, if the table states it
 * @param holds what its values were, such as "depths in mm"
 * @param areRecurrenceIntervals whether its periods count every storm, and not only each year's
 *     largest
 */
public record RainfallTable(
    DesignRainfall rainfall,
    Optional<Coordinate> location,
    String holds,
    boolean areRecurrenceIntervals) {
  private static final List<RainfallFormat> NATIONAL = Services.of(RainfallFormat.class);

  /**
   * Reads an agency's file or a plain table. A fault is refused with its line and column.
   *
   * @param name the table's name for messages; empty if it has none
   */
  public static RainfallTable parse(String text, String name) {
    return NATIONAL.stream()
        .filter(format -> format.recognises(text))
        .findFirst()
        .map(format -> format.read(text, name))
        .orElseGet(() -> parsePlain(text, name));
  }

  /** Reads durations by frequencies: either way round, or with a row for each pair. */
  public static RainfallTable parsePlain(String text, String name) {
    return new PlainRainfallReader(text, label(name)).read();
  }

  /** How a message about a table of this name starts. */
  public static String label(String name) {
    return "The rainfall table" + (name.isEmpty() ? "" : " " + Refusal.quote(name));
  }

  /** For example "5 to 1440 minutes". */
  public String durationsText() {
    return span(rainfall.durationsMin()) + " minutes";
  }

  /** For example "2 to 100 years". */
  public String periodsText() {
    return span(rainfall.arisYears()) + " years";
  }

  private static String span(SortedSet<Double> values) {
    String first = Numbers.show(values.first(), 5);
    return values.size() == 1 ? first : first + " to " + Numbers.show(values.last(), 5);
  }
}
