package org.spate.process.frequency;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.spate.table.Dimension;
import org.spate.table.Field;
import org.spate.table.Heading;

/** The columns of a year's flow interval and perception thresholds. */
enum PeakBound {
  PEAK_LO("peak|interval|flow|q", PeakBound.LOWER),
  PEAK_HI("peak|interval|flow|q", PeakBound.UPPER),
  THRESHOLD_LO("(?:perception)?thresh(?:old)?", "(?:" + PeakBound.LOWER + ")?"),
  THRESHOLD_HI("(?:perception)?thresh(?:old)?", PeakBound.UPPER);

  private static final String LOWER = "lo|low|lower";
  private static final String UPPER = "hi|high|up|upper";

  private final String pattern;

  PeakBound(String noun, String end) {
    this.pattern = "(?:%1$s)(?:%2$s)|(?:%2$s)(?:%1$s)".formatted(noun, end);
  }

  String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The heading of each that a table has. */
  static Map<PeakBound, Heading> among(List<String> names) {
    Map<PeakBound, Heading> headings = new EnumMap<>(PeakBound.class);
    for (PeakBound bound : values()) {
      Field field = Field.of(bound.column(), Dimension.FLOW, "m3/s", bound.pattern);
      names.stream()
          .flatMap(name -> Heading.of(name, field).stream())
          .findFirst()
          .ifPresent(heading -> headings.put(bound, heading));
    }
    return headings;
  }
}
