package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.country.australia.files.DataHub;
import org.spate.country.australia.files.DataHub.PatternRegion;
import org.spate.country.australia.files.TemporalPatterns;
import org.spate.country.australia.files.TemporalPatterns.Pattern;
import org.spate.country.australia.files.TemporalPatterns.PatternClass;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.result.WarningCode;

/** Chooses between point and areal temporal patterns, as ARR 2019 does. */
record PatternChoice(TemporalPatterns patterns, DataHub hub) {
  static final Input POINT =
      Input.of(
          "patterns",
          Input.Kind.TABLE,
          "Temporal patterns",
          "The ARR Data Hub's point temporal patterns: its zip, or the text of the _Increments.csv in it. It may hold the areal ones too. By default, those at the end of datahub.");
  static final Input AREAL =
      Input.of(
          "areal_patterns",
          Input.Kind.TABLE,
          "Areal temporal patterns",
          "The ARR Data Hub's areal temporal patterns, as for patterns. A catchment of 75 km2 or more takes them from 12 hours on.");

  private static final double LEAST_AREAL_KM2 = 75;
  private static final double SHORTEST_AREAL_MIN = 720;

  /** Each input is read for whichever kinds it holds, so the two may have been exchanged. */
  static PatternChoice of(Arguments arguments, DataHub hub) {
    TemporalPatterns point =
        RorbProvider.file(arguments, POINT, TemporalPatterns::parse).orElse(TemporalPatterns.NONE);
    TemporalPatterns areal =
        RorbProvider.file(arguments, AREAL, TemporalPatterns::parse).orElse(TemporalPatterns.NONE);
    if ((point.has(true) && areal.has(true)) || (point.has(false) && areal.has(false))) {
      throw Refusal.ofInput(
          AREAL.name(),
          "It holds the same kind of patterns as the input patterns. Give the point ones once, and the areal ones once.");
    }
    return new PatternChoice(point.or(areal).or(hub.patterns()), hub);
  }

  private static boolean isAreal(double areaKm2, double durationMin) {
    return areaKm2 >= LEAST_AREAL_KM2 && durationMin >= SHORTEST_AREAL_MIN;
  }

  /** All that the files have for a catchment. Refuses if they lack a kind that it needs. */
  NavigableSet<Double> durationsMin(ArealReduction reduction) {
    double areaKm2 = reduction.areaKm2();
    if (reduction.suits(SHORTEST_AREAL_MIN)) {
      require(false, areaKm2);
    }
    if (areaKm2 >= LEAST_AREAL_KM2) {
      require(true, areaKm2);
    }
    NavigableSet<Double> durationsMin = new TreeSet<>();
    for (boolean areal : List.of(false, true)) {
      patterns.durationsMin(areal).stream()
          .filter(minutes -> isAreal(areaKm2, minutes) == areal && reduction.suits(minutes))
          .forEach(durationsMin::add);
    }
    return durationsMin;
  }

  PatternClass classOf(double areaKm2, double durationMin, double aep) {
    boolean areal = isAreal(areaKm2, durationMin);
    require(areal, areaKm2);
    return areal ? PatternClass.ofArea(areaKm2) : PatternClass.ofPoint(aep);
  }

  private void require(boolean areal, double areaKm2) {
    if (!patterns.has(areal)) {
      String otherwise =
          areaKm2 < LEAST_AREAL_KM2
              ? ""
              : ", or list only durations " + (areal ? "under" : "from") + " 720 minutes";
      throw new Refusal(
              ErrorCode.MISSING_INPUT,
              "A catchment of %s km² needs the %s temporal patterns."
                  .formatted(DescriptorWords.figure(areaKm2), kind(areal)))
          .advising("Give the Data Hub's zip of them" + otherwise + ".")
          .wanting((areal ? AREAL : POINT).name())
          .about((areal ? AREAL : POINT).name());
    }
  }

  List<Pattern> ensemble(Burst burst) {
    return patterns.ensemble(burst.patternClass(), burst.durationMin());
  }

  /** Says whose patterns were used, and warns if they are not those of the Hub's place. */
  void state(List<Burst> bursts, Trace trace) {
    for (boolean areal : List.of(false, true)) {
      List<String> regions =
          bursts.stream()
              .filter(burst -> burst.patternClass().isAreal() == areal)
              .flatMap(burst -> ensemble(burst).stream())
              .map(Pattern::region)
              .distinct()
              .toList();
      if (regions.isEmpty()) {
        continue;
      }
      String whose = "The %s patterns are for %s".formatted(kind(areal), Names.list(regions));
      trace.note(whose + ", numbered in their file's order");
      hub.patternRegion(areal)
          .filter(own -> !regions.stream().allMatch(region -> isSame(own, region)))
          .ifPresent(
              own ->
                  trace.warn(
                      WarningCode.DISTANT_DATA,
                      "%s, but the Data Hub file names %s (%s). Check that they are its region's."
                          .formatted(whose, own.label(), own.code())));
    }
  }

  /** The Hub calls "Southern Slopes (mainland)" SSmainland, and "Southern Slopes (Vic/NSW)". */
  private static boolean isSame(PatternRegion own, String region) {
    String[] nameAndPart = region.split("\\(", 2);
    String code =
        nameAndPart[0].replaceAll("[^A-Z]", "") + (nameAndPart.length > 1 ? nameAndPart[1] : "");
    return letters(region).equals(letters(own.label()))
        || Stream.of(code, region).anyMatch(name -> letters(name).equals(letters(own.code())));
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  private static String kind(boolean areal) {
    return areal ? "areal" : "point";
  }
}
