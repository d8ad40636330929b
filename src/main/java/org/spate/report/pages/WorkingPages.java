package org.spate.report.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.working.Recorded;
import org.spate.report.working.Working;
import org.spate.result.InputValue;
import org.spate.result.Origin;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Step;

/** Gathers from a result what its working is checked against. */
final class WorkingPages {
  /** Steps that are no attribute of a result, and so have no label there. */
  private static final Map<String, String> STEP_MEANINGS =
      Map.of(
          "index_m3s", "Index flood (m³/s)",
          "ratio_2_10", "Ratio of the 2-year flood to the 10-year flood",
          "gev_shape", "Shape of the GEV growth curve");

  private WorkingPages() {}

  static List<Block> of(MethodResult answer) {
    List<Block> blocks = new ArrayList<>(Working.of(recordOf(answer)));
    if (!blocks.isEmpty()) {
      blocks.add(0, new Heading(3, answer.flowUnit().isDefault() ? "Working" : "Working, in m³/s"));
    }
    return blocks;
  }

  private static Recorded recordOf(MethodResult answer) {
    List<Step> steps = new ArrayList<>();
    Map<String, Double> inputs = new LinkedHashMap<>();
    Map<String, String> meanings = new HashMap<>(STEP_MEANINGS);
    for (InputValue input : answer.calculation().inputs()) {
      MethodResult.valueOf(input).ifPresent(value -> inputs.put(input.name(), value));
      meanings.put(input.name(), Labels.withUnit(input.quantity()));
      if (input.origin().kind() == Origin.Kind.COMPUTED && !input.origin().isReused()) {
        steps.add(Step.of(input.name(), input.origin().formula()));
      }
    }
    steps.addAll(answer.calculation().steps());

    List<String> names = new ArrayList<>();
    for (Quantity output : answer.outputs()) {
      names.add(output.name());
      // The working is in m³/s, whatever unit the result's flows were put in.
      meanings.put(
          output.name(),
          ResultNames.isFlow(output.name()) ? Labels.of(output) : Labels.withUnit(output));
    }
    steps.stream()
        .map(Step::name)
        .filter(name -> ResultNames.isFloodAttribute(name) && ResultNames.isFlow(name))
        .forEach(flood -> names.addAll(List.of(flood, flood + "_alt")));
    Map<String, Double> answers = new HashMap<>();
    names.forEach(name -> answer.asCalculated(name).ifPresent(value -> answers.put(name, value)));
    return new Recorded(steps, inputs, answers, meanings, answer.floods().keySet());
  }
}
