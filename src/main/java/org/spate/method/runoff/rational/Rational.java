package org.spate.method.runoff.rational;

import java.util.List;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodMethod;
import org.spate.method.Input;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.Territory;
import org.spate.method.rainfall.RainfallSource;
import org.spate.method.runoff.Allowance;
import org.spate.method.runoff.Storage;
import org.spate.method.runoff.StormHydrograph;

/** The rational method, Q = c i A, for a small catchment anywhere (FHWA 2002, HDS-2, 5.3). */
public final class Rational implements MethodProvider {
  static final String NAME = "Rational";
  static final String C = "c";

  private static final Input COEFFICIENT =
      Input.descriptor(
          C,
          "The rational method's runoff coefficient, the same for every return period. By default, the attribute, or the mean of a served raster of it or of the land cover's classes.");

  @Override
  public MethodDeclaration declaration() {
    return MethodDeclaration.of(
            NAME,
            "The rational method",
            "Floods and simple hydrographs from a runoff coefficient and the design rainfall over the time of concentration, for catchments of up to 80 ha.",
            Territory.ANYWHERE,
            List.of(
                CommonInputs.AREA,
                COEFFICIENT,
                CommonInputs.CONCENTRATION_TIME,
                RainfallSource.INPUT,
                Allowance.INPUT,
                Storage.INPUT,
                Storage.INITIAL_DEPTH,
                CommonInputs.LEVEL.describedAs(
                    "The probability between the lower and upper limits, below 1. This method has no limits.")))
        .withEstimateInputs(COEFFICIENT, RainfallSource.INPUT)
        .withTables(StormHydrograph.TABLE);
  }

  @Override
  public FloodMethod prepare(Arguments arguments) {
    return method(arguments, RainfallSource.of(arguments));
  }

  @Override
  public FloodMethod prepareForEstimate(Arguments arguments) {
    return method(arguments, RainfallSource.ofEstimate(arguments));
  }

  private static FloodMethod method(Arguments arguments, RainfallSource rainfall) {
    return new RationalMethod(
        arguments.sources(), rainfall, Allowance.of(arguments), Storage.of(arguments));
  }
}
