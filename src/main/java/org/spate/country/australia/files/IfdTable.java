package org.spate.country.australia.files;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.runoff.DesignRainfall;

/**
 * A table of design rainfall (intensity, frequency, duration) for one place.
 *
 * @param location in longitude and latitude, if the table states it
 * @param holdsDepths whether it was written in mm, rather than in mm/h
 * @param is1987 whether its columns are return periods, as in the tables of 1987
 */
public record IfdTable(
    DesignRainfall rainfall, Optional<Coordinate> location, boolean holdsDepths, boolean is1987) {

  /**
   * Reads a file of the Bureau of Meteorology, as downloaded or saved from a spreadsheet. A fault
   * is refused with its line and column.
   *
   * @param name the table's name for messages; empty if it has none
   */
  public static IfdTable parse(String text, String name) {
    String label = "The IFD table" + (name.isEmpty() ? "" : " " + Refusal.quote(name));
    return new IfdReader(text, label).read();
  }

  /** The depth that a year exceeds with a chance of 1 in so many; empty beyond the table. */
  public OptionalDouble annualDepthMm(double durationMin, double years) {
    return rainfall.depthMm(durationMin, IfdLabels.ariOfPercent(100 / years));
  }

  /** For example "1 to 10080 minutes". */
  public String durationsText() {
    return span(rainfall.durationsMin()) + " minutes";
  }

  /** For example "1 to 100 years". */
  public String arisText() {
    return span(rainfall.arisYears()) + " years";
  }

  private static String span(SortedSet<Double> values) {
    return Numbers.show(values.first(), 5) + " to " + Numbers.show(values.last(), 5);
  }
}
