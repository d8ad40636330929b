package org.spate.country.usa.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.spate.format.peaks.PublishedPeak;
import org.spate.format.peaks.PublishedPeak.Quality;
import org.spate.format.peaks.PublishedPeak.Standing;
import org.spate.process.frequency.PeakFlags.Qualifier;

/** What the USGS's two layouts share: the water year, and the peak qualification codes. */
final class UsgsPeaks {
  static final String UNIT = "cfs";

  private static final int OCTOBER = 10;
  private static final Pattern CODE = Pattern.compile("B[dm]|[0-9A-Za-z]");
  private static final Pattern KNOWN = Pattern.compile("[1-9A-FOR]|B[dm]");
  private static final String HISTORIC = "7";

  /** A dam failure, and a value from no systematic collection. PeakFQ never fits these. */
  private static final List<String> NEVER_FITTED = List.of("3", "O");

  /** PeakFQ fits these only if it is told to. */
  private static final List<String> REGULATED_OR_URBAN = List.of("6", "C");

  private static final Map<String, String> CAUTIONS =
      Map.of(
          "1", "a maximum daily average",
          "4", "less than the value given",
          "5", "regulated or diverted to an unknown degree",
          "6", "regulated or diverted",
          "8", "greater than the value given",
          "A", "of an uncertain year",
          "C", "affected by urbanisation or other changes");

  private UsgsPeaks() {}

  /**
   * The USGS numbers a water year by its end. If the month is not known, the year is that number.
   *
   * @param month 0 if it is not known, and likewise the day
   */
  static PublishedPeak of(
      String gauge, int year, int month, int day, OptionalDouble flowCfs, String codes) {
    return new PublishedPeak(
        gauge,
        String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day),
        OptionalInt.of(month >= OCTOBER ? year + 1 : year),
        flowCfs,
        quality(CODE.matcher(codes).results().map(MatchResult::group).toList()));
  }

  private static Quality quality(List<String> codes) {
    List<String> cautions = new ArrayList<>();
    for (String code : codes) {
      if (CAUTIONS.containsKey(code)) {
        cautions.add(CAUTIONS.get(code) + " (USGS code " + code + ")");
      } else if (!KNOWN.matcher(code).matches()) {
        cautions.add("of the unknown code " + code);
      }
    }
    Standing standing = codes.contains(HISTORIC) ? Standing.HISTORIC : Standing.SYSTEMATIC;
    return new Quality(
        String.join(",", codes),
        codes.stream().anyMatch(NEVER_FITTED::contains) ? Standing.REJECTED : standing,
        String.join(" and ", cautions),
        qualifier(codes),
        codes.stream().anyMatch(REGULATED_OR_URBAN::contains));
  }

  private static Qualifier qualifier(List<String> codes) {
    if (codes.contains("4")) {
      return Qualifier.LESS;
    }
    return codes.contains("8") ? Qualifier.GREATER : Qualifier.EQUAL;
  }
}
