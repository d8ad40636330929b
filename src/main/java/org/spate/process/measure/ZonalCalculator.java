package org.spate.process.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.catalog.RasterLayer;
import org.spate.catchment.Catchment;
import org.spate.catchment.ground.RasterSamples;
import org.spate.geo.Outline;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.process.batch.ResultColumn;
import org.spate.process.batch.RowCalculator;
import org.spate.raster.Zone;
import org.spate.result.Sourced;
import org.spate.result.Warning;

/** Gives each polygon the statistics, or the class shares, of a raster. */
final class ZonalCalculator implements RowCalculator {
  private static final String VALID = "valid_frac";
  private static final String AT_CENTRE = "at_centre";
  private static final String CLASS = "class_";
  private static final List<String> STATISTICS = List.of("mean", "min", "max", "stddev", AT_CENTRE);

  static final String RESULT =
      "The same features with mean, min, max, stddev, at_centre and valid_frac, or with the share of each class (class_N).";
  static final Input CATEGORICAL =
      Input.of(
              "categorical",
              Input.Kind.SWITCH,
              "Shares of classes",
              "Whether the raster holds class codes, whose shares are wanted.")
          .byDefault("false");
  static final Input PREFIX =
      Input.of(
          "prefix",
          Input.Kind.TEXT,
          "Prefix",
          "Put before each new attribute's name: rain_ gives rain_mean.");

  private final String process;
  private final List<RasterLayer> layers;
  private final boolean categorical;
  private final String prefix;
  private final Pattern ownNames;

  ZonalCalculator(String process, List<RasterLayer> layers, Arguments arguments) {
    this.process = process;
    this.layers = layers;
    this.categorical = arguments.isOn(CATEGORICAL);
    this.prefix = arguments.word(PREFIX).orElse("");
    if (!Names.isAttribute(prefix + VALID)) {
      throw Refusal.ofInput(
          "prefix",
          Refusal.quote(prefix)
              + " cannot start a name. Use letters, digits and _, such as rain_.");
    }
    String names = categorical ? CLASS + "\\d+" : String.join("|", STATISTICS);
    this.ownNames = Pattern.compile("(?i)" + prefix + "(" + names + "|" + VALID + ")");
  }

  @Override
  public String name() {
    return process;
  }

  @Override
  public boolean reserves(String attribute) {
    return ownNames.matcher(attribute).matches();
  }

  @Override
  public void answer(Catchment catchment, Map<String, Object> answer) {
    catchment.trace().dropEarlier(this::reserves);
    Outline outline = catchment.site().requireOutline();
    RasterLayer layer = catchment.rasters().choose(layers, outline);
    Map<String, Double> values =
        categorical ? classShares(layer, outline) : statistics(layer, outline, catchment);
    String origin = "over the polygon on " + RasterSamples.describe(layer);
    double share = values.getOrDefault(VALID, 0.0);
    values.forEach(
        (name, value) -> {
          if (!value.isNaN()) {
            answer.put(prefix + name, value);
            // On the trace, so that an equation that uses the value inherits its origin and
            // warnings.
            List<Warning> warnings =
                name.equals(VALID) || name.equals(AT_CENTRE)
                    ? RasterSamples.warningsAbout(layer)
                    : RasterSamples.warningsAbout(layer, share);
            catchment.trace().use(prefix + name, new Sourced<>(value, origin, warnings));
          }
        });
  }

  private static Map<String, Double> statistics(
      RasterLayer layer, Outline outline, Catchment catchment) {
    Zone.Summary cells = catchment.rasters().summary(layer, outline);
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("mean", cells.mean());
    values.put("min", cells.min());
    values.put("max", cells.max());
    values.put("stddev", cells.stddev());
    values.put(AT_CENTRE, layer.valueAt(outline.measures().centroid()));
    values.put(VALID, cells.validFraction());
    return values;
  }

  private static Map<String, Double> classShares(RasterLayer layer, Outline outline) {
    Zone.Classes classes =
        layer
            .zone(outline)
            .map(Zone::classes)
            .orElseGet(() -> new Zone.Classes(new TreeMap<>(), 0));
    Map<String, Double> values = new LinkedHashMap<>();
    classes.shares().forEach((code, share) -> values.put(CLASS + code, share));
    values.put(VALID, classes.validFraction());
    return values;
  }

  @Override
  public List<ResultColumn> columns(List<Map<String, Object>> answers) {
    List<ResultColumn> columns = new ArrayList<>();
    if (categorical) {
      classCodes(answers).forEach(code -> columns.add(classColumn(prefix + CLASS + code)));
    } else {
      STATISTICS.forEach(name -> columns.add(ResultColumn.number(prefix + name)));
    }
    columns.add(ResultColumn.number(prefix + VALID));
    return columns;
  }

  private SortedSet<Integer> classCodes(List<Map<String, Object>> answers) {
    SortedSet<Integer> codes = new TreeSet<>();
    String stem = prefix + CLASS;
    for (Map<String, Object> answer : answers) {
      for (String name : answer.keySet()) {
        if (name.startsWith(stem)) {
          codes.add(Integer.valueOf(name.substring(stem.length())));
        }
      }
    }
    return codes;
  }

  /** A class that a polygon lacks has a share of zero, unless the polygon has no data at all. */
  private ResultColumn classColumn(String name) {
    return new ResultColumn(
        name,
        Double.class,
        row ->
            row.answer().get(prefix + VALID) instanceof Double valid && valid > 0
                ? row.answer().getOrDefault(name, 0.0)
                : null);
  }
}
