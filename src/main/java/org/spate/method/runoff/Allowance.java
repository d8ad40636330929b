package org.spate.method.runoff;

import java.util.Map;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Trace;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.result.Quantity;
import org.spate.result.Unit;

/** A rise in design rainfall for a warmer climate, which the user takes from national guidance. */
public record Allowance(double percent) {
  public static final Input INPUT =
      Input.of(
              "allowance",
              Input.Kind.NUMBER,
              "Allowance for climate change",
              "The rise in design rainfall for climate change, in per cent, such as 25. Do not also raise the flows.")
          .within(-50, 200, Unit.PERCENT);

  /** The attribute that states it. */
  public static final Quantity OUTPUT = Quantity.number(INPUT.name(), INPUT.label(), Unit.PERCENT);

  public static Allowance of(Arguments arguments) {
    double percent = arguments.number(INPUT).orElse(0);
    if (percent != 0 && Math.abs(percent) < 2) {
      throw Refusal.ofInput(
          INPUT.name(),
          "%s looks like a fraction or a factor. Give per cent, such as 25 for a quarter more rain."
              .formatted(Numbers.show(percent)));
    }
    return new Allowance(percent);
  }

  /** What the rain is multiplied by. */
  public double factor() {
    return 1 + percent / 100;
  }

  /** For the end of a formula of rain; empty if there is none. */
  public String term() {
    return percent == 0 ? "" : " * (1 + allowance/100)";
  }

  /** Says in a result that it was applied, if it was. */
  public void state(Trace trace, Map<String, Object> outputs) {
    if (percent != 0) {
      outputs.put(OUTPUT.name(), percent);
      trace.note(
          "The design rainfall includes an allowance of %s%% for climate change"
              .formatted(Numbers.show(percent)));
    }
  }
}
