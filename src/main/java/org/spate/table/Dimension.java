package org.spate.table;

import static org.spate.table.UnitSizes.quotient;
import static org.spate.table.UnitSizes.sizeOf;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spate.table.StatedUnit.Scale;

/**
 * What a column measures. It decides what a spelling means: with its punctuation lost, as in a
 * Shapefile or in GML, "mm" is millimetres of rain, and metres per metre of slope.
 */
public enum Dimension {
  AREA("km2, ha, m2, mi2 or acres"),
  FLOW("m3/s, cfs, ML/d or l/s"),
  VOLUME("m3, ML, ft3 or acre-ft"),
  LENGTH("m, km, mm, ft, mi or in"),
  YEARLY_DEPTH("mm, m or in"),
  INTENSITY("mm/h or in/h"),
  DURATION("h, min or days"),
  SHARE("fraction or %"),
  SLOPE("m/m, %, m/km, ft/mi or degrees"),
  DENSITY("km/km2 or mi/mi2"),
  ANGLE("degrees"),
  LONGITUDE("degrees, E or W"),
  LATITUDE("degrees, N or S");

  private static final Pattern THOUSANDS =
      Pattern.compile("(?:x?1_?000s?|x?10_?3|thousands?)(?:of)?(.+)");
  private static final Pattern ABOVE_DATUM =
      Pattern.compile("(?<=.)(?:ahd|a?od|asl|a?msl|abovesealevel|navd(?:88)?|ngvd(?:29)?)$");
  private static final Pattern COMPASS =
      Pattern.compile(
          "(.*?)(n|s|e|w|north|south|east|west|dms|wgs84|gda94|gda2020|nad83|etrs89|nzgd2000)?");

  private final String examples;

  Dimension(String examples) {
    this.examples = examples;
  }

  /** Some of its units, for a message. */
  public String examples() {
    return examples;
  }

  /** The unit that a text spells, if it is one of this dimension. */
  public Optional<StatedUnit> unit(String text) {
    if (text.length() > Spelling.MAX_CHARS) {
      return Optional.empty();
    }
    String key = Spelling.key(text);
    return unit(key, text.strip())
        .or(() -> key.startsWith("in") ? unit(key.substring(2), text.strip()) : Optional.empty());
  }

  /** Whether a text spells a unit of anything. */
  public static boolean isUnit(String text) {
    return Stream.of(values()).anyMatch(dimension -> dimension.unit(text).isPresent())
        || UnitSizes.YEARS.containsKey(Spelling.key(text).replaceFirst("s$", ""));
  }

  /** Whether its unit says which column is meant. A length could be a height, a path or rain. */
  boolean isTelling() {
    return this == AREA || this == FLOW;
  }

  private Optional<StatedUnit> unit(String key, String text) {
    if (this == LONGITUDE || this == LATITUDE) {
      boolean isSouth = key.equals("degs") && !text.matches("[dD]egs|DEGS");
      return ofPlace(isSouth ? "south" : key).map(scale -> new StatedUnit(text, 1, scale));
    }
    if (this == SLOPE && !key.equals("decimal") && UnitSizes.DEGREES.contains(key)) {
      return Optional.of(new StatedUnit(text, 1, Scale.TANGENT));
    }
    Matcher thousands = THOUSANDS.matcher(key);
    Optional<Double> size =
        (isTelling() || this == VOLUME) && thousands.matches()
            ? size(thousands.group(1)).map(one -> 1000 * one)
            : size(key);
    return size.map(si -> new StatedUnit(text, si, Scale.LINEAR));
  }

  private Optional<Double> size(String key) {
    return switch (this) {
      case AREA -> sizeOf(key, UnitSizes.AREAS);
      case FLOW ->
          sizeOf(key, UnitSizes.FLOWS).or(() -> quotient(key, UnitSizes.VOLUMES, UnitSizes.TIMES));
      case VOLUME -> sizeOf(key, UnitSizes.VOLUMES);
      case LENGTH -> sizeOf(ABOVE_DATUM.matcher(key).replaceFirst(""), UnitSizes.LENGTHS);
      case YEARLY_DEPTH ->
          sizeOf(key, UnitSizes.LENGTHS)
              .map(depth -> depth / UnitSizes.YEAR_S)
              .or(() -> quotient(key, UnitSizes.LENGTHS, UnitSizes.YEARS))
              .or(() -> quotient(key, UnitSizes.DEPTHS, UnitSizes.DAYS));
      case INTENSITY -> quotient(key, UnitSizes.DEPTHS, UnitSizes.TIMES);
      case DURATION -> sizeOf(key, UnitSizes.TIMES);
      case SHARE -> sizeOf(key, UnitSizes.SHARES);
      case SLOPE ->
          sizeOf(key, UnitSizes.SHARES)
              .or(() -> quotient(key, UnitSizes.HEIGHTS, UnitSizes.DISTANCES));
      case DENSITY -> quotient(key, UnitSizes.DISTANCES, UnitSizes.AREAS);
      case ANGLE, LONGITUDE, LATITUDE -> Optional.of(1.0).filter(one -> isDegrees(key));
    };
  }

  private Optional<Scale> ofPlace(String key) {
    if (isDegrees(key)) {
      return Optional.of(Scale.LINEAR);
    }
    Matcher parts = COMPASS.matcher(key);
    if (!parts.matches()
        || parts.group(2) == null
        || !(parts.group(1).isEmpty() || isDegrees(parts.group(1)))) {
      return Optional.empty();
    }
    return switch (parts.group(2)) {
      case "dms" -> Optional.of(Scale.SEXAGESIMAL);
      case "n", "north" -> Optional.of(Scale.LINEAR).filter(scale -> this == LATITUDE);
      case "e", "east" -> Optional.of(Scale.LINEAR).filter(scale -> this == LONGITUDE);
      case "s", "south" -> Optional.of(Scale.NEGATIVE).filter(scale -> this == LATITUDE);
      case "w", "west" -> Optional.of(Scale.NEGATIVE).filter(scale -> this == LONGITUDE);
      default -> Optional.of(Scale.LINEAR);
    };
  }

  private static boolean isDegrees(String key) {
    return UnitSizes.DEGREES.contains(key);
  }
}
