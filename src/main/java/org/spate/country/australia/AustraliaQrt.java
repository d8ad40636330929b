package org.spate.country.australia;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.catalog.ServedData;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.Trace;
import org.spate.country.australia.files.IfdTable;
import org.spate.hydrology.regression.EquationSet;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.LimitsOfUse;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodDecorator;
import org.spate.method.regression.BuiltInSet;
import org.spate.method.regression.EquationMethod;
import org.spate.method.regression.EquationSource;
import org.spate.result.Sourced;
import org.spate.result.WarningCode;

/** The built-in quantile regression, with its rainfall from an IFD table. */
record AustraliaQrt(FloodMethod inner, DescriptorSources sources, IfdChoice ifd)
    implements MethodDecorator {
  private static final String NAME = "AustraliaQrt";
  private static final String SET = "au-qrt";
  private static final String I12 = "i12_mmh";
  private static final double STORM_H = 12;
  private static final double STORM_YEARS = 2;

  /** Declares the method, and sets it up. */
  public static final class Provider implements BuiltInSet {
    private static final Supplier<EquationSet> EQUATIONS = new Lazy<>(RijalRahman::equations);

    @Override
    public MethodDeclaration declaration() {
      return MethodDeclaration.of(
              NAME,
              "South-east Australia: quantile regression",
              "Floods of 2 to 100 years, with limits, by the equations of Rijal and Rahman, for rural, unregulated catchments of 3 to 950 km2 in New South Wales and Victoria.",
              SouthEastAustralia.TERRITORY,
              List.of(
                  CommonInputs.AREA,
                  Input.descriptor(
                      I12,
                      "The 12-hour, 2-year rainfall intensity at the centroid, in mm/h (not a depth). By default, from ifd."),
                  IfdChoice.INPUT,
                  Input.descriptor("sden", "Stream density in km per km2."),
                  Input.descriptor(
                      "evap_mm", "Mean annual class A pan evaporation at the centroid, in mm."),
                  Input.descriptor(
                      "qsa",
                      "The fraction of the area on Quaternary sediment, 0 to 1. Q50 and Q100 need it to be above 0.")))
          .withEstimateInputs(IfdChoice.OF_ESTIMATE)
          .withEquationSet(SET);
    }

    @Override
    public EquationSource source(ServedData served) {
      return new EquationSource(SET, EQUATIONS.get(), "", List.of());
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      return new AustraliaQrt(
          prepareForRegression(arguments), arguments.sources(), new IfdChoice(arguments));
    }

    @Override
    public FloodMethod prepareForEstimate(Arguments arguments) {
      return prepare(OtherRainfall.leftOutOf(arguments));
    }

    @Override
    public FloodMethod prepareForRegression(Arguments arguments) {
      // The paper does not say what it did where there is no Quaternary sediment.
      return new WithCautions(
          EquationMethod.of(NAME, source(arguments.served()), Set.of("qsa"), arguments));
    }
  }

  private record WithCautions(FloodMethod inner) implements MethodDecorator {
    @Override
    public List<String> addedDescriptors() {
      return List.of(LimitsOfUse.URBAN);
    }

    @Override
    public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
      FloodEstimate estimate = inner.estimate(catchment, options);
      SouthEastAustralia.caution(catchment, name(), "28 to 47%");
      return estimate;
    }
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {

    catchment.positive(Descriptor.AREA);
    findRainfall(catchment);
    return inner.estimate(catchment, options);
  }

  private void findRainfall(Catchment catchment) {
    Trace trace = catchment.trace();
    if (sources.value(I12).isPresent()) {
      if (ifd.isNamed()) {
        trace.warn(
            WarningCode.UNUSED_INPUT,
            "The rainfall intensity (i12_mmh) is given, so the rainfall table (ifd) plays no part.");
      }
      return;
    }
    if (!ifd.isNamed() && catchment.canFind(I12)) {
      return;
    }
    Sourced<IfdTable> found =
        ifd.find(catchment, STORM_YEARS)
            .orElseThrow(
                () ->
                    SouthEastAustralia.lacking(catchment, I12, "Or " + ifd.advice())
                        .wanting(IfdChoice.INPUT.name()));
    IfdTable table = found.value();
    double intensityMmh =
        table
            .rainfall()
            .intensityMmh(STORM_H, STORM_YEARS)
            .orElseThrow(
                () ->
                    new Refusal(
                            ErrorCode.MISSING_DESCRIPTOR,
                            "The intensity (i12_mmh) is that of 720 minutes and 2 years, but "
                                + IfdChoice.beyond(table))
                        .briefly("The rainfall table has no storm of 12 hours and 2 years."));
    trace.use(I12, new Sourced<>(intensityMmh, found.origin(), found.warnings()));
    SouthEastAustralia.noteEdition(trace, table);
  }
}
