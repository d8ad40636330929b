package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;

/** The temporal patterns of ARR 2019, point or areal or both, by class and duration. Immutable. */
public final class TemporalPatterns {
  public static final TemporalPatterns NONE = new TemporalPatterns(Map.of());

  private static final int ENSEMBLE_SIZE = 10;
  private static final int FIRST_INCREMENT = 5;
  private static final double LONGEST_MIN = 10_080;

  /** Each increment is rounded to two decimals. */
  private static final double ROUNDING_PERCENT = 0.5;

  private static final List<String> POINT_CLASSES = List.of("frequent", "intermediate", "rare");

  /** Each areal class, and the largest catchment in km² that takes it (ARR 2019, book 2). */
  private static final int[][] AREAL_CLASSES = {
    {100, 140},
    {200, 300},
    {500, 700},
    {1000, 1600},
    {2500, 3500},
    {5000, 7000},
    {10_000, 14_000},
    {20_000, 28_000},
    {40_000, Integer.MAX_VALUE}
  };

  /**
   * @param shares of the burst in each step; they sum to 1
   */
  public record Pattern(String eventId, String region, double stepMin, double[] shares) {}

  /**
   * @param name as the file has it: frequent, intermediate or rare, or an area in km²
   */
  public record PatternClass(boolean isAreal, String name) {
    public static PatternClass ofPoint(double aep) {
      return new PatternClass(false, POINT_CLASSES.get(aep > 0.144 ? 0 : aep > 0.032 ? 1 : 2));
    }

    public static PatternClass ofArea(double areaKm2) {
      int[] found =
          Arrays.stream(AREAL_CLASSES).filter(each -> areaKm2 <= each[1]).findFirst().orElseThrow();
      return new PatternClass(true, Integer.toString(found[0]));
    }

    /** Such as "rare point" or "200 km2 areal". */
    public String words() {
      return name + (isAreal ? " km2 areal" : " point");
    }
  }

  private final Map<PatternClass, SortedMap<Double, List<Pattern>>> sets;

  private TemporalPatterns(Map<PatternClass, SortedMap<Double, List<Pattern>>> sets) {
    this.sets = sets;
  }

  /** Reads one of the Data Hub's files of increments, or several that were joined. */
  public static TemporalPatterns parse(String text) {
    List<Cells> lines = Cells.of(text, new Cells.Source("The pattern file", Optional.empty()));
    List<Cells> ofHub = DataHub.patternLines(lines);
    TemporalPatterns patterns = of(ofHub.isEmpty() ? lines : ofHub);
    if (patterns.sets.isEmpty()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s holds no temporal pattern. Give the Data Hub's zip of patterns, or the _Increments.csv in it; on the command line, as @FILE."
              .formatted(Refusal.quote(text.strip())));
    }
    return patterns;
  }

  /** A row that is not read leaves its set short, so headers and titles can be passed over. */
  static TemporalPatterns of(List<Cells> lines) {
    Map<PatternClass, SortedMap<Double, List<Pattern>>> sets = new HashMap<>();
    for (Cells row : lines) {
      if (Cells.parse(row.text(0)).isPresent()) {
        double durationMin = row.number(1, "the duration in an _Increments.csv", 1, LONGEST_MIN);
        sets.computeIfAbsent(classOf(row), key -> new TreeMap<>())
            .computeIfAbsent(durationMin, key -> new ArrayList<>())
            .add(patternOf(row, durationMin));
      }
    }
    return new TemporalPatterns(sets);
  }

  private static PatternClass classOf(Cells row) {
    String name = row.text(FIRST_INCREMENT - 1).toLowerCase(Locale.ROOT);
    if (POINT_CLASSES.contains(name)) {
      return new PatternClass(false, name);
    }
    double areaKm2 = Cells.parse(name).orElse(Double.NaN);
    if (Arrays.stream(AREAL_CLASSES).noneMatch(each -> each[0] == areaKm2)) {
      throw row.refusal(
          "the class is %s, not frequent, intermediate, rare or a standard area."
              .formatted(Refusal.quote(name)));
    }
    return PatternClass.ofArea(areaKm2);
  }

  private static Pattern patternOf(Cells row, double durationMin) {
    double stepMin = row.number(2, "the time step", 1, durationMin);
    double[] percents = new double[row.size() - FIRST_INCREMENT];
    if (percents.length * stepMin != durationMin) {
      throw row.refusal(
          "%d increments of %s minutes do not make the duration of %s."
              .formatted(percents.length, Numbers.show(stepMin), Numbers.show(durationMin)));
    }
    Arrays.setAll(percents, j -> row.number(FIRST_INCREMENT + j, "an increment", 0, 100));
    double total = Arrays.stream(percents).sum();
    if (Math.abs(total - 100) > ROUNDING_PERCENT) {
      throw row.refusal("the increments sum to %s%%, not 100.".formatted(Numbers.show(total)));
    }
    double[] shares = Arrays.stream(percents).map(percent -> percent / total).toArray();
    return new Pattern(row.text(0), row.text(3), stepMin, shares);
  }

  public boolean has(boolean areal) {
    return sets.keySet().stream().anyMatch(each -> each.isAreal() == areal);
  }

  /** These, and the other's point or areal patterns if these have none of that kind. */
  public TemporalPatterns or(TemporalPatterns other) {
    Map<PatternClass, SortedMap<Double, List<Pattern>>> all = new HashMap<>(other.sets);
    all.keySet().removeIf(each -> has(each.isAreal()));
    all.putAll(sets);
    return new TemporalPatterns(all);
  }

  /** Those of any class of the kind, so that a set that one class lacks is missed aloud. */
  public SortedSet<Double> durationsMin(boolean areal) {
    SortedSet<Double> durationsMin = new TreeSet<>();
    sets.entrySet().stream()
        .filter(set -> set.getKey().isAreal() == areal)
        .forEach(set -> durationsMin.addAll(set.getValue().keySet()));
    return durationsMin;
  }

  /** The ten of a class and a duration, in the file's order. Refuses any other number. */
  public List<Pattern> ensemble(PatternClass wanted, double durationMin) {
    List<Pattern> found =
        sets.getOrDefault(wanted, new TreeMap<>()).getOrDefault(durationMin, List.of());
    if (found.size() != ENSEMBLE_SIZE) {
      throw new Refusal(
              ErrorCode.BAD_INPUT,
              "An ensemble takes ten %s patterns of %s minutes, but there are %d. Give one region's whole file, or list other durations."
                  .formatted(wanted.words(), Numbers.show(durationMin), found.size()))
          .about(wanted.isAreal() ? "areal_patterns" : "patterns");
    }
    return List.copyOf(found);
  }
}
