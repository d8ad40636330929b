package org.spate.method;

import org.spate.Numbers;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorWords;
import org.spate.hydrology.regression.Range;
import org.spate.result.WarningCode;

/** The limits of use that several methods state. */
public final class LimitsOfUse {
  /** For limits that no descriptor can show, so that a checker sees them beside the result. */
  public static final String UNGAUGED_AND_STATIONARY =
      "For unregulated catchments without large reservoirs or floodplain storage, and a climate like"
          + " that of the records. A good gauge record at the site is better";

  public static final String URBAN = "urban_frac";
  private static final double LARGEST_URBAN_SHARE = 0.1;

  private LimitsOfUse() {}

  /** Warns if a method for rural catchments is used on one that is known to be built up. */
  public static void warnIfUrban(Catchment catchment, String method) {
    if (catchment.canCheck(URBAN) && catchment.value(URBAN) > LARGEST_URBAN_SHARE) {
      catchment
          .trace()
          .warn(
              WarningCode.URBAN_CATCHMENT,
              "%s of the catchment is urban, but %s is for rural ones. Use a method that allows for paving."
                  .formatted(Numbers.percent(catchment.value(URBAN)), method));
    }
  }

  /** Warns if a descriptor is outside the range for which a method is meant. */
  public static void warnIfOutside(
      Catchment catchment, String descriptor, Range range, String method) {
    double value = catchment.value(descriptor);
    if (!range.contains(value)) {
      catchment
          .trace()
          .warn(
              WarningCode.OUT_OF_RANGE, DescriptorWords.outside(descriptor, value, range, method));
    }
  }
}
