package org.spate.report.working;

import java.util.List;
import java.util.OptionalDouble;
import org.spate.result.Step;

/**
 * A step, worked again from its numbers as they are printed.
 *
 * @param value empty for a remark, or a formula that cannot be worked
 * @param instead the result's own value, if the formula does not give it
 */
record Line(Step step, List<Term> terms, OptionalDouble value, OptionalDouble instead) {
  static Line unworked(Step step) {
    return new Line(step, List.of(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  boolean isWorked() {
    return value.isPresent();
  }

  boolean isLimits() {
    return step.kind() == Step.Kind.LIMITS;
  }
}
