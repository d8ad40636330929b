package org.spate.report.content;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Numbers;
import org.spate.catchment.MapShapes;
import org.spate.hydrology.ReturnPeriods;
import org.spate.method.regression.Neighbours;
import org.spate.report.layout.Wording;
import org.spate.result.Calculation;
import org.spate.result.Figures;
import org.spate.result.FlowUnit;
import org.spate.result.InputValue;
import org.spate.result.Origin;
import org.spate.result.Problem;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.SavedResult;
import org.spate.result.Unit;
import org.spate.result.Warning;

/** One row of a result: what one method gave for one catchment, or why nothing was given. */
public final class MethodResult {

  /** From here on, an average recurrence interval is taken for a return period. */
  private static final double RARE_YEARS = 10;

  private final SimpleFeature row;
  private final Calculation calculation;
  private final SortedMap<Double, String> floods = new TreeMap<>();

  /**
   * @param floodNames those that any row of the result has
   */
  MethodResult(SimpleFeature row, List<String> floodNames) {
    this.row = row;
    this.calculation = SavedResult.of(row).calculation();
    for (String name : floodNames) {
      if (number(name).isPresent()) {
        floods.put(Double.parseDouble(name.substring(1).replace('_', '.')), name);
      }
    }
  }

  public String id() {
    return row.getID();
  }

  public Calculation calculation() {
    return calculation;
  }

  /** The attribute of each flood that it has, by return period in years. */
  public SortedMap<Double, String> floods() {
    return floods;
  }

  public FlowUnit flowUnit() {
    return FlowUnit.of(row);
  }

  public String flowSymbol() {
    return Wording.unit(flowUnit().flow());
  }

  public String areaSymbol() {
    return Wording.unit(flowUnit().area());
  }

  /** Found by its unit, as a method may have its own name for the area. */
  public OptionalDouble areaKm2() {
    return inputs().stream()
        .filter(input -> Labels.unitOf(input.quantity()).equals(Wording.unit(Unit.KM2)))
        .map(MethodResult::valueOf)
        .findFirst()
        .orElse(OptionalDouble.empty());
  }

  /** In longitude and latitude, if the method used it, the row states it, or gauges are near. */
  public Optional<Coordinate> centroid() {
    return input("cent_lon")
        .flatMap(lon -> input("cent_lat").map(lat -> new Coordinate(lon, lat)))
        .filter(at -> Math.abs(at.x) <= 360 && Math.abs(at.y) < 90)
        .or(
            () ->
                neighbours()
                    .map(Neighbours::centroid)
                    .map(at -> new Coordinate(at.lon(), at.lat())));
  }

  private Optional<Double> input(String name) {
    return calculation.inputs().stream()
        .filter(input -> input.name().equals(name))
        .flatMap(input -> valueOf(input).stream().boxed())
        .findFirst()
        .or(() -> number(name).stream().boxed().findFirst());
  }

  /** A result that was read from a file has none. */
  public Optional<Neighbours> neighbours() {
    return row.hasUserData()
            && row.getUserData().get(Neighbours.Search.class) instanceof Neighbours.Search search
        ? search.find()
        : Optional.empty();
  }

  /** An attribute as the equations gave it, which for a flow is in m³/s. */
  public OptionalDouble asCalculated(String attribute) {
    OptionalDouble value = number(attribute);
    return value.isPresent() && ResultNames.isFlow(attribute)
        ? OptionalDouble.of(flowUnit().toM3s(value.getAsDouble()))
        : value;
  }

  /** A flood in the row's unit; with a suffix such as "_lo", what goes with it. */
  public OptionalDouble flood(double years, String suffix) {
    return number(ReturnPeriods.floodName(years) + suffix);
  }

  /** The same for every period at which it is above zero. */
  public SortedMap<Double, Double> curve(String suffix) {
    SortedMap<Double, Double> curve = new TreeMap<>();
    for (double years : floods.keySet()) {
      flood(years, suffix).stream()
          .filter(flow -> flow > 0)
          .forEach(flow -> curve.put(years, flow));
    }
    return curve;
  }

  /** A result that was read from a file has none. */
  public <T extends Figures.Figure> Optional<T> figure(Class<T> kind) {
    return Figures.find(row, kind);
  }

  public boolean has(String suffix) {
    return floods.keySet().stream().anyMatch(years -> flood(years, suffix).isPresent());
  }

  /** Whether its periods are average recurrence intervals, as those of its design rainfall are. */
  public boolean countsEveryFlood() {
    return calculation.probabilities().areRecurrenceIntervals();
  }

  /** The annual exceedance probability, by the rule with which design rainfall is read. */
  public double aep(double years) {
    return countsEveryFlood() && years < RARE_YEARS ? -Math.expm1(-1 / years) : usualAep(years);
  }

  /** A period of one year can only be an average recurrence interval. */
  public static double usualAep(double years) {
    return years > 1 ? 1 / years : -Math.expm1(-1 / years);
  }

  /** Such as "90% limits". */
  public String limitsName() {
    OptionalDouble level = calculation.probabilities().level();
    return level.isPresent() ? Numbers.show(100 * level.getAsDouble()) + "% limits" : "limits";
  }

  /** Empty for a catchment that no method answers. */
  public String method() {
    return calculation.signature().method();
  }

  /** On a gauge, an attribute of this name is the user's own. */
  public Optional<String> region() {
    return calculation.signature().hasFloods() ? text(ResultNames.REGION) : Optional.empty();
  }

  /** Its answers other than floods. A text with no label is meant for programs. */
  public List<Quantity> outputs() {
    return calculation.outputs().stream()
        .filter(output -> text(output.name()).isPresent())
        .filter(output -> number(output.name()).isPresent() || !output.label().isEmpty())
        .sorted(Comparator.comparing(output -> row.getFeatureType().indexOf(output.name())))
        .toList();
  }

  /** Those of one origin together. */
  public List<InputValue> inputs() {
    List<Origin> origins = calculation.inputs().stream().map(InputValue::origin).toList();
    return calculation.inputs().stream()
        .sorted(Comparator.comparing(input -> origins.indexOf(input.origin())))
        .toList();
  }

  public List<Warning> warnings() {
    return calculation.warnings();
  }

  public Optional<Problem> error() {
    return calculation.error();
  }

  public Optional<MapShapes> mapShapes() {
    return MapShapes.of(row);
  }

  /** Empty for a region's name. */
  public static OptionalDouble valueOf(InputValue input) {
    return input.value() instanceof Double number
        ? OptionalDouble.of(number)
        : OptionalDouble.empty();
  }

  public OptionalDouble number(String attribute) {
    return row.getAttribute(attribute) instanceof Number number
            && Double.isFinite(number.doubleValue())
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  public Optional<String> text(String attribute) {
    return Optional.ofNullable(row.getAttribute(attribute))
        .map(Object::toString)
        .filter(text -> !text.isBlank());
  }
}
