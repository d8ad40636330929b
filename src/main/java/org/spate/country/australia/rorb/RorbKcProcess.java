package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.Input;
import org.spate.process.batch.Batch;
import org.spate.process.batch.Calculator;
import org.spate.process.batch.InputFeatures;
import org.spate.process.definition.ProcessDeclaration;
import org.spate.process.definition.ProcessDefinition;
import org.spate.result.Warning;

/** The process of RORB's routing parameter. */
public final class RorbKcProcess implements ProcessDefinition {

  @Override
  public ProcessDeclaration declaration() {
    return ProcessDeclaration.of(
            "RorbKc",
            "Australia: RORB's routing parameter kc",
            "The kc of a RORB model, from the catchment's area or its mean flow distance dav by a published equation, or transposed from a calibrated model.",
            RorbKc.inputsBetween(
                List.of(
                    CommonInputs.CATCHMENTS,
                    RorbKc.EQUATION,
                    CommonInputs.AREA,
                    Input.descriptor(
                        KcEquations.DAV,
                        "The mean flow distance to the outlet in km. By default, the attribute or measured on the DEM.")),
                List.of(
                    CommonInputs.LEVEL,
                    CommonInputs.VALUES,
                    CommonInputs.DEM,
                    CommonInputs.RAINFALL)),
            "The same features with kc, its prediction limits kc_lo and kc_hi where there are any, the descriptors used, the equation, sources, warnings and any error.")
        .withReport();
  }

  @Override
  public Map<String, Object> run(Arguments arguments, @Nullable ProgressListener listener) {
    List<Warning> unused =
        arguments.sources().unusedValues(RorbKc.NAME, new TreeSet<>(RorbKc.DESCRIPTORS));
    Calculator calculator =
        new RorbKcCalculator(new RorbKc(arguments), arguments.confidence(), unused);
    return new Batch(InputFeatures.of(CommonInputs.CATCHMENTS, arguments), arguments, calculator)
        .run(listener);
  }
}
