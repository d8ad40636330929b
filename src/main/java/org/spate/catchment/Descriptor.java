package org.spate.catchment;

import static org.spate.catalog.Sampling.CENTROID;
import static org.spate.catalog.Sampling.MEAN;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.Numbers;
import org.spate.catalog.Sampling;
import org.spate.result.Quantity;
import org.spate.result.Unit;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * A number that describes a catchment. One name serves as attribute in, attribute out, and column
 * of an equation table. An equation may also use names that are not listed here.
 *
 * @param min the least value that is physically possible; the bounds catch wrong units, not unusual
 *     catchments
 * @param sampling how a raster of this name is read, unless its operator says otherwise
 */
public record Descriptor(
    String name, String label, Unit unit, double min, double max, Sampling sampling) {
  public static final String AREA = "area_km2";

  /** As a minimum: any value above zero. */
  public static final double POSITIVE = Double.MIN_VALUE;

  /** Only true deserts are drier, and few places are wetter in inches. */
  private static final double DRIEST_LIKELY_MM = 80;

  /** The same for a day's design rainfall. */
  private static final double LIGHTEST_LIKELY_DAY_MM = 20;

  private static final Pattern DAY_DEPTH = Pattern.compile("day(\\d+(?:_\\d+)?)_mm");
  private static final Pattern DESIGN_DEPTH = Pattern.compile("p(\\d+(?:_\\d+)?)_mm");
  private static final Pattern DESIGN_INTENSITY = Pattern.compile("int(\\d+(?:_\\d+)?)_mmh");

  /** Those of fixed names, in the order of their names. */
  public static List<Descriptor> known() {
    return Descriptors.all();
  }

  /** The descriptor that Spate knows by this name, in any letter case. */
  public static Optional<Descriptor> find(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    Optional<Descriptor> known = Descriptors.find(key);
    if (known.isPresent()) {
      return known;
    }
    Matcher depth = DESIGN_DEPTH.matcher(key);
    if (depth.matches()) {
      return Optional.of(
          new Descriptor(key, rainLabel("depth", depth), Unit.MM, 0, 6000, CENTROID));
    }
    Matcher day = DAY_DEPTH.matcher(key);
    if (day.matches()) {
      return Optional.of(
          new Descriptor(key, rainLabel("in 24 hours", day), Unit.MM, 0, 2500, CENTROID));
    }
    Matcher intensity = DESIGN_INTENSITY.matcher(key);
    return intensity.matches()
        ? Optional.of(
            new Descriptor(
                key, rainLabel("intensity", intensity), Unit.MM_PER_H, 0, 2500, CENTROID))
        : Optional.empty();
  }

  private static String rainLabel(String what, Matcher name) {
    return "Rainfall " + what + ", " + name.group(1).replace('_', '.') + "-year";
  }

  /** The known descriptor of this name, or else an equation's own, of which nothing is known. */
  public static Descriptor named(String name) {
    return find(name).orElseGet(() -> unbounded(name));
  }

  /** Whether a name is so short that an equation may mean something else by it, as by "c". */
  public static boolean isSymbol(String name) {
    return name.length() <= 2;
  }

  static Descriptor unbounded(String name) {
    return new Descriptor(name, "", Unit.NONE, -Double.MAX_VALUE, Double.MAX_VALUE, MEAN);
  }

  /** What a value of this name is. In another letter case, it may be an equation's own quantity. */
  static Quantity quantityOf(String name) {
    Descriptor known = named(name);
    return known.name.equals(name)
        ? Quantity.number(name, known.label, known.unit)
        : Quantity.number(name, "");
  }

  public boolean isPossible(double value) {
    return value >= min && value <= max;
  }

  /** A value that is possible, but far likelier to be in another unit. */
  List<Warning> warningsAbout(double value) {
    if (value < LIGHTEST_LIKELY_DAY_MM && DAY_DEPTH.matcher(name).matches()) {
      String sentence =
          "%s is only %s mm. Check that it is not in inches, or in mm/h."
              .formatted(DescriptorWords.named(name), DescriptorWords.figure(value));
      return List.of(new Warning(WarningCode.UNLIKELY_VALUE, sentence));
    }
    boolean isYearlyDepth = unit.equals(Unit.MM_PER_YEAR);
    if (!isYearlyDepth || value >= DRIEST_LIKELY_MM) {
      return List.of();
    }
    String sentence =
        "%s is only %s mm a year. Check that it is not in metres or inches."
            .formatted(DescriptorWords.named(name), DescriptorWords.figure(value));
    return List.of(new Warning(WarningCode.UNLIKELY_VALUE, sentence));
  }

  /** For example "km², above 0 and up to 10000000". */
  public String possibleValues() {
    String from = min == POSITIVE ? "above 0 and up" : "from " + Numbers.show(min);
    return unit.spoken() + ", " + from + " to " + Numbers.show(max);
  }
}
