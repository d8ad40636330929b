package org.spate.country.usa.nrcs;

import java.util.ArrayList;
import java.util.List;
import org.spate.Numbers;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodMethod;
import org.spate.method.Input;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.Territory;
import org.spate.method.rainfall.RainfallSource;
import org.spate.method.runoff.Allowance;
import org.spate.method.runoff.SmallCatchment;
import org.spate.method.runoff.Storage;
import org.spate.method.runoff.StormHydrograph;
import org.spate.result.Unit;

/** The NRCS's curve number and unit hydrograph, which hold anywhere, given a local storm. */
public final class Nrcs implements MethodProvider {
  static final String NAME = "Nrcs";
  static final String CN = "cn";

  private static final Input CURVE_NUMBER =
      Input.descriptor(
          CN,
          "The NRCS's curve number, for average wetness. By default, the attribute, or the mean of a served raster of it or of the land cover's classes.");
  private static final Input STEP =
      Input.of(
              "step_h",
              Input.Kind.NUMBER,
              "Time step",
              "The time step in hours. By default 0.133 * tc_h, and at most 0.1.")
          .within(0.01, 6, Unit.HOURS);

  @Override
  public MethodDeclaration declaration() {
    List<Input> inputs = new ArrayList<>();
    inputs.add(CommonInputs.AREA);
    inputs.add(CURVE_NUMBER);
    inputs.add(
        Input.descriptor(
            SmallCatchment.TC,
            "The time of concentration in hours. By default, the attribute, or by the lag equation from lfp_km, slope and cn."));
    inputs.add(StormPattern.INPUT);
    inputs.add(RainfallSource.INPUT);
    RainfallSource.defaultYears().forEach(years -> inputs.add(dayDepth(years)));
    inputs.addAll(List.of(STEP, Allowance.INPUT, Storage.INPUT, Storage.INITIAL_DEPTH));
    inputs.add(
        CommonInputs.LEVEL.describedAs(
            "The probability between the lower and upper limits, below 1. This method has no limits."));
    return MethodDeclaration.of(
            NAME,
            "The NRCS curve number and unit hydrograph",
            "Floods and hydrographs of a small catchment from its curve number, 24-hour design rainfall and a storm pattern. The four storm types describe US climates; elsewhere give a local pattern.",
            Territory.ANYWHERE,
            List.copyOf(inputs))
        .withEstimateInputs(CURVE_NUMBER, StormPattern.INPUT, RainfallSource.INPUT)
        .withTables(StormHydrograph.TABLE);
  }

  private static Input dayDepth(double years) {
    return Input.descriptor(
        StormDepths.dayName(years),
        "The %s-year, 24-hour rainfall in mm. By default, from ifd, the attribute or a served raster of it."
            .formatted(Numbers.exact(years)));
  }

  @Override
  public FloodMethod prepare(Arguments arguments) {
    if (arguments.text(StormPattern.INPUT).isEmpty()) {
      throw StormPattern.missing();
    }
    return method(arguments, RainfallSource.of(arguments));
  }

  @Override
  public FloodMethod prepareForEstimate(Arguments arguments) {
    return method(arguments, RainfallSource.ofEstimate(arguments));
  }

  private static FloodMethod method(Arguments arguments, RainfallSource rainfall) {
    return new NrcsMethod(
        arguments.sources(),
        rainfall,
        StormPattern.of(arguments),
        arguments.number(STEP),
        Allowance.of(arguments),
        Storage.of(arguments));
  }
}
