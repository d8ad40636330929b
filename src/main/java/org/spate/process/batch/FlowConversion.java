package org.spate.process.batch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spate.Numbers;
import org.spate.catchment.Descriptor;
import org.spate.catchment.Descriptors;
import org.spate.catchment.Trace;
import org.spate.result.FlowUnit;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Step;

/** Puts a finished answer, which is in m³/s, into the unit that the request asks for. */
record FlowConversion(FlowUnit unit) {
  /** Enough to be exact, and few enough that an area given in square miles comes back as given. */
  private static final MathContext AREA_FIGURES = new MathContext(13);

  /** Also declares the calculator's outputs on the trace. */
  void apply(Outcome outcome, List<Quantity> outputs) {
    Trace trace = outcome.trace();
    trace.declare(outputs);
    if (unit.isDefault()) {
      return;
    }
    Map<String, Object> answer = outcome.answer();
    answer.replaceAll(this::converted);
    answer.put(ResultNames.FLOW_UNIT, unit.flow().symbol());
    trace.giveFlowsIn(unit);

    if (trace.error().isEmpty()) {
      trace.work(List.of(remark()));
    }
    Optional<Double> areaKm2 = areaKm2(outcome);
    if (areaKm2.isPresent()) {
      BigDecimal areaMi2 = BigDecimal.valueOf(unit.fromKm2(areaKm2.get()));
      answer.put(ResultNames.AREA_MI2, areaMi2.round(AREA_FIGURES).doubleValue());
      trace.declare(List.of(Quantity.number(ResultNames.AREA_MI2, "Catchment area", unit.area())));
    }
  }

  private Object converted(String name, Object value) {
    return ResultNames.isFlow(name) && value instanceof Double flowM3s
        ? unit.fromM3s(flowM3s)
        : value;
  }

  private Step remark() {
    return Step.remark(
        "equations and their parameters are in m³/s, and the flows were then converted at 1 %s = %s m³/s"
            .formatted(unit.flow(), Numbers.show(unit.toM3s(1))));
  }

  /** The area that was used; or else a gauge's own, which its frequency curve does not need. */
  private static Optional<Double> areaKm2(Outcome outcome) {
    return Descriptors.areaNames().stream()
        .flatMap(name -> outcome.trace().used(name).stream())
        .<Object>map(reading -> reading.value())
        .findFirst()
        .or(() -> Optional.ofNullable(outcome.feature().getAttribute(Descriptor.AREA)))
        .filter(Number.class::isInstance)
        .map(area -> ((Number) area).doubleValue())
        .filter(area -> area > 0 && Double.isFinite(area));
  }
}
