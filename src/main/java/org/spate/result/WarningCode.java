package org.spate.result;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Why a result deserves a second look. The codes are stable: add to them, rename none. */
public enum WarningCode {
  DEMO_DATA(Scope.INPUT, "The result is drawn from generated demo data."),
  GLOBAL_RAINFALL(
      Scope.INPUT, "Rainfall is from a global grid, not the one that a method was calibrated on."),
  REPAIRED_POLYGON(Scope.INPUT, "The polygon was not valid, and was repaired before measuring."),
  LINE_AS_OUTLINE(
      Scope.INPUT, "A line that ends where it starts was taken as the polygon's outline."),
  DATUM_SHIFT_UNKNOWN(
      Scope.INPUT, "The shift from a datum to WGS 84 is not known, at all or for this place."),
  DATUM_SHIFT_COARSE(Scope.INPUT, "The shift from a datum to WGS 84 may be more than 5 m out."),
  HEIGHT_UNIT_ASSUMED(
      Scope.INPUT, "A DEM on a grid in feet states no unit of height, and is read as metres."),
  PARTIAL_DATA(Scope.INPUT, "A layer has data for less than 95% of the catchment."),
  AREA_MISMATCH(Scope.INPUT, "The given area is more than 5% from the polygon's."),
  CENTROID_MISMATCH(Scope.INPUT, "The given centroid is not the polygon's."),
  OUTLET_ASSUMED(Scope.INPUT, "The outlet is not known, so the centroid stood in for it."),
  POINT_SAMPLE(Scope.INPUT, "There is no polygon, so one cell stood in for a mean."),
  UNLIKELY_VALUE(Scope.INPUT, "A descriptor seems to be in the wrong unit."),
  DISTANT_DATA(Scope.INPUT, "Design rainfall or a runoff coefficient comes from far away."),
  UNUSABLE_DATA(
      Scope.INPUT, "Some data cannot be used, so a check was left out or other data stood in."),
  STAND_IN(Scope.INPUT, "An FEH descriptor is not given, and a similar one stood in for it."),
  SKIPPED_YEARS(
      Scope.INPUT, "Years of a gauge's record are missing, rejected or historic, and unused."),
  DOUBTFUL_PEAKS(Scope.INPUT, "Peaks were fitted whose agency's codes cast doubt on them."),
  LOW_OUTLIERS(Scope.INPUT, "A gauge's smallest peaks bend its frequency curve."),
  RECORD_CONTRADICTS(Scope.INPUT, "A gauge's peaks exceed a fitted flood far too often."),
  SHORT_RECORD(Scope.INPUT, "A return period is more than twice the length of a gauge's record."),
  TREND(Scope.INPUT, "A gauge's peaks rise or fall with time, which a frequency curve ignores."),
  THRESHOLD_ASSUMED(
      Scope.INPUT, "A historic peak has no stated period and threshold, so they were assumed."),
  BELOW_THRESHOLD(Scope.INPUT, "A gauge's flood is below its low-outlier threshold."),
  DOUBTFUL_LIMITS(Scope.INPUT, "A gauge's confidence limits are approximate, or cannot be found."),
  NOT_WEIGHTED(Scope.RESULT, "A gauge's flood could not be weighted with a regional estimate."),
  CONVERTED_FLOWS(Scope.RESULT, "The nearest gauge has daily mean flows, converted to peaks."),
  DONOR_CHOICE(Scope.RESULT, "A donor gauge is urban or at the site itself, or there are too few."),
  POOLING_GROUP(Scope.RESULT, "The pooling group is short of years, or has unsuitable members."),
  TOUCHES_EDGE(Scope.DELINEATION, "The catchment touches the DEM's edge, a void or the sea."),
  LEVEL_GROUND(Scope.DELINEATION, "Level ground beside the catchment may drain into it."),
  FILLED_DIVIDE(Scope.DELINEATION, "The filling of a deep pond decides the catchment's divide."),
  TURNED_STREAM(Scope.DELINEATION, "A bank near the outlet may turn a stream across the divide."),
  LARGER_STREAM(Scope.DELINEATION, "A much larger stream lies near the outlet."),
  SNAP_JUMPED(Scope.DELINEATION, "The outlet was snapped past a junction, or to a larger stream."),
  DRAINAGE_MISMATCH(Scope.INPUT, "The DEM's drainage disagrees with the polygon."),
  DELINEATED(Scope.RESULT, "The point was taken as an outlet, and its catchment was delineated."),
  NOT_MEASURED(Scope.RESULT, "A descriptor could not be measured, and is null."),
  UNUSED_INPUT(Scope.RESULT, "A value or attribute was given, but played no part."),
  OUT_OF_RANGE(Scope.RESULT, "A descriptor is outside the range that the equation was fitted on."),
  URBAN_CATCHMENT(Scope.RESULT, "A method for rural catchments was used on a built-up one."),
  REGION_BOUNDARY(Scope.RESULT, "The catchment is not wholly in the region that was used."),
  NO_SECOND_REGION(Scope.RESULT, "The second region's floods were asked for, but cannot be given."),
  PERIOD_OMITTED(Scope.RESULT, "The flood of a return period cannot be given, and is null."),
  FALLING_FLOODS(Scope.RESULT, "A flood is smaller than that of a shorter return period."),
  INFLUENTIAL_GAUGE(Scope.RESULT, "A gauge has high leverage or influence in a fit."),
  GAUGES_LEFT_OUT(Scope.RESULT, "Some gauges play no part in a comparison."),
  ABOVE_RMF(Scope.RESULT, "A flood is above the regional maximum flood."),
  METHODS_DISAGREE(
      Scope.RESULT, "An estimate is more than 50% outside those of the other methods."),
  RUNOFF_ABOVE_RAIN(
      Scope.RESULT, "A runoff coefficient is above 1, or a hydrograph holds more than its rain."),
  CRITICAL_DURATION(
      Scope.RESULT, "The critical duration is the shortest or longest that was tried."),
  CUT_SHORT(Scope.RESULT, "A hydrograph ends while a storage is still filling."),
  /** It follows a descriptor down a chain just as a warning does. */
  CREDIT(
      Scope.INPUT,
      "Not a warning, and so written in `sources`: whose data a layer is, and its licence.");

  /** What a warning is about, which decides whether the next process of a chain repeats it. */
  public enum Scope {
    /** The catchment or its descriptors: repeated wherever they are used again. */
    INPUT,
    /** A delineated catchment: repeated until its outlet is delineated again. */
    DELINEATION,
    /** One process's result: replaced along with it. */
    RESULT
  }

  private final Scope scope;
  private final String meaning;

  WarningCode(Scope scope, String meaning) {
    this.scope = scope;
    this.meaning = meaning;
  }

  static Optional<WarningCode> of(String code) {
    return Arrays.stream(values()).filter(value -> value.code().equals(code)).findFirst();
  }

  /** The code as results show it, such as {@code demo_data}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** One sentence for the manual. */
  public String meaning() {
    return meaning;
  }

  public Scope scope() {
    return scope;
  }
}
