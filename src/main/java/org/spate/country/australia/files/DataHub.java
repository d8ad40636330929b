package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Refusal;

/**
 * The text that the ARR Data Hub gives for one place. Any block may have been left out of a
 * download. Each is read when it is asked for, so that a fault in an unused one stops nothing.
 * Immutable.
 */
public final class DataHub {
  /** The name of the input that takes it. */
  public static final String INPUT = "datahub";

  private static final String LABEL = "The Data Hub file";
  private static final String PATTERNS = "STARTPATTERNS";
  private static final Pattern MARK = Pattern.compile("\\[([\\w.-]+)].*");

  /** The coefficients of the areal reduction factor for long durations, in a zone. */
  public record LongArf(
      String zone,
      double a,
      double b,
      double c,
      double d,
      double e,
      double f,
      double g,
      double h,
      double i) {}

  /** A region of temporal patterns, such as ECsouth, East Coast South. */
  public record PatternRegion(String code, String label) {}

  private final Map<String, List<Cells>> blocks;
  private final Coordinate location;

  private DataHub(Map<String, List<Cells>> blocks) {
    this.blocks = blocks;
    this.location =
        new Coordinate(
            required("INPUTDATA", "longitude").number(1, "the longitude", 96, 169),
            required("INPUTDATA", "latitude").number(1, "the latitude", -56, -8));
  }

  public static DataHub parse(String text) {
    Map<String, List<Cells>> blocks =
        blocksOf(Cells.of(text, new Cells.Source(LABEL, Optional.of(INPUT))));
    if (!blocks.containsKey("INPUTDATA")) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s has no block [INPUTDATA]. Give the text file of the ARR Data Hub's results; on the command line, as @FILE."
              .formatted(Refusal.quote(text.strip())));
    }
    return new DataHub(blocks);
  }

  /** Empty if these are not the lines of a Data Hub file with patterns. */
  static List<Cells> patternLines(List<Cells> lines) {
    return blocksOf(lines).getOrDefault(PATTERNS, List.of());
  }

  /** A block's lines run to the next mark, be that its metadata, its end or a nested block. */
  private static Map<String, List<Cells>> blocksOf(List<Cells> lines) {
    Map<String, List<Cells>> blocks = new HashMap<>();
    List<Cells> open = new ArrayList<>();
    Optional<Cells> unclosed = Optional.empty();
    for (Cells line : lines) {
      Matcher mark = MARK.matcher(line.text(0));
      if (!mark.matches()) {
        open.add(line);
        continue;
      }
      String name = mark.group(1).toUpperCase(Locale.ROOT);
      boolean opens = !name.startsWith("END") && !name.endsWith("_META");
      open = new ArrayList<>();
      unclosed = opens ? Optional.of(line) : Optional.empty();
      if (opens && blocks.put(name, open) != null) {
        throw line.refusal("[" + name + "] comes twice, as if two places' files were joined.");
      }
    }
    if (unclosed.isPresent()) {
      throw unclosed.get().refusal("this block never ends, so the file is cut short.");
    }
    return blocks;
  }

  /** In longitude and latitude. */
  public Coordinate location() {
    return location.copy();
  }

  public OptionalDouble initialLossMm() {
    return loss("storm initial loss", 500);
  }

  public OptionalDouble continuingLossMmh() {
    return loss("storm continuing loss", 100);
  }

  /** Empty too where the Hub has a placeholder, as it has no losses for the arid zone. */
  private OptionalDouble loss(String name, double max) {
    return entry("LOSSES", name).stream()
        .filter(row -> Cells.parse(row.text(1)).orElse(-1) >= 0)
        .mapToDouble(row -> row.number(1, "the " + name, 0, max))
        .findFirst();
  }

  public Optional<LongArf> longArf() {
    if (block("LONGARF").isEmpty()) {
      return Optional.empty();
    }
    double[] k =
        Stream.of("a", "b", "c", "d", "e", "f", "g", "h", "i")
            .mapToDouble(name -> required("LONGARF", name).number(1, name, -1, 1))
            .toArray();
    String zone = entry("LONGARF", "zone").map(row -> row.text(1)).orElse("unnamed");
    return Optional.of(new LongArf(zone, k[0], k[1], k[2], k[3], k[4], k[5], k[6], k[7], k[8]));
  }

  /** The median ratio of pre-burst rain to the burst, by duration and AEP. */
  public Optional<HubTable> preburstRatios() {
    return block("PREBURST").map(lines -> HubTable.of(lines, true, 0, 20));
  }

  /** New South Wales's probability-neutral burst initial losses, by duration and AEP. */
  public Optional<HubTable> burstLossesMm() {
    return table("BURSTIL", 0, 500);
  }

  /** Degrees of warming by year, with a column for each scenario. */
  public Optional<HubTable> warmingC() {
    return table("TEMPERATURE_CHANGES", 0, 15);
  }

  /** A scenario's factors on design rainfall by year, with a column for each duration in hours. */
  public Optional<HubTable> rainFactors(String scenario) {
    return table(scenario.toUpperCase(Locale.ROOT), 0.5, 5);
  }

  /** By year, with a column for each scenario. */
  public Optional<HubTable> initialLossFactors() {
    return table("CLIMATE_CHANGE_INITIAL_LOSS", 0.2, 5);
  }

  public Optional<HubTable> continuingLossFactors() {
    return table("CLIMATE_CHANGE_CONTINUING_LOSS", 0.2, 5);
  }

  /** The region whose point or areal patterns belong to the place. */
  public Optional<PatternRegion> patternRegion(boolean areal) {
    String block = areal ? "ATP" : "TP";
    String label = entry(block, areal ? "arealabel" : "label").map(row -> row.text(1)).orElse("");
    return entry(block, "code").map(row -> new PatternRegion(row.text(1), label));
  }

  /** Those at the end of the text, if it has any. */
  public TemporalPatterns patterns() {
    return block(PATTERNS).map(TemporalPatterns::of).orElse(TemporalPatterns.NONE);
  }

  private Optional<HubTable> table(String name, double min, double max) {
    return block(name).map(lines -> HubTable.of(lines, false, min, max));
  }

  private Optional<List<Cells>> block(String name) {
    return Optional.ofNullable(blocks.get(name)).filter(lines -> !lines.isEmpty());
  }

  /** The row of a name and a value. A name of several words may go on, with a plural or a unit. */
  private Optional<Cells> entry(String block, String name) {
    Optional<Cells> found = Optional.empty();
    for (Cells row : block(block).orElse(List.of())) {
      String own = row.text(0).toLowerCase(Locale.ROOT);
      if (own.equals(name) || (name.contains(" ") && own.startsWith(name))) {
        // A decimal comma would otherwise lose its fraction without a word.
        if (found.isPresent() || (row.size() > 2 && Cells.parse(row.text(2)).isPresent())) {
          throw row.refusal(Refusal.quote(row.text(0)) + " has more than one value.");
        }
        found = Optional.of(row);
      }
    }
    return found;
  }

  private Cells required(String block, String name) {
    return entry(block, name)
        .orElseThrow(
            () ->
                new Refusal(
                        ErrorCode.BAD_FILE,
                        "%s has no %s in [%s]. Download it again."
                            .formatted(LABEL, Refusal.quote(name), block))
                    .about(INPUT));
  }
}
