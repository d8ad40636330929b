package org.spate.country.usa.files;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.method.rainfall.RainUnit;
import org.spate.method.rainfall.RainfallFormat;
import org.spate.method.rainfall.RainfallTable;

/**
 * The CSV file of NOAA Atlas 14's Precipitation Frequency Data Server: depths or intensities, in
 * either system of units, of either series. Its first block is a plain table, and the confidence
 * bounds that may follow are left out.
 */
public final class Atlas14Format implements RainfallFormat {
  private static final Pattern HEADER = Pattern.compile("(?i)by duration for (?:ARI|AEP)");
  private static final Pattern BOUND = Pattern.compile("(?i)(?:upper|lower) bound");
  private static final Pattern END = Pattern.compile("(?i)frequency estimates|date/time");
  private static final Pattern FIRST_VALUE =
      Pattern.compile("-(?:min|hr|day)\\W++(\\d{1,9}(?:[.]\\d{1,9})?)");

  /** Intensities are rounded to 1 mm/h or 0.001 in/h, which is over 2.5% of any less than these. */
  private static final Map<String, Double> LEAST_INTENSITY = Map.of("mm/h", 20.0, "inches/h", 0.02);

  @Override
  public boolean recognises(String text) {
    return HEADER.matcher(text).find();
  }

  @Override
  public RainfallTable read(String text, String name) {
    List<String> lines = text.lines().toList();
    int header = (int) lines.stream().takeWhile(line -> !recognises(line)).count();
    String titles = String.join("\n", lines.subList(0, header));
    if (BOUND.matcher(titles).find()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          RainfallTable.label(name)
              + " holds a confidence bound. Download the precipitation frequency estimates.");
    }
    double least =
        RainUnit.allIn(titles).stream()
            .mapToDouble(unit -> LEAST_INTENSITY.getOrDefault(unit.symbol(), 0.0))
            .findFirst()
            .orElse(0);
    int end = header + 1;
    while (end < lines.size()
        && !END.matcher(lines.get(end)).find()
        && !isCoarse(lines.get(end), least)) {
      end++;
    }
    RainfallTable table = RainfallTable.parsePlain(String.join("\n", lines.subList(0, end)), name);
    boolean isCut = end < lines.size() && isCoarse(lines.get(end), least);
    String cut = isCut ? ", less the long durations, which are rounded too coarsely" : "";
    return new RainfallTable(
        table.rainfall(),
        table.location(),
        table.holds() + " of NOAA Atlas 14" + cut,
        table.areRecurrenceIntervals());
  }

  private static boolean isCoarse(String line, double least) {
    Matcher value = FIRST_VALUE.matcher(line);
    return value.find() && Double.parseDouble(value.group(1)) < least;
  }
}
