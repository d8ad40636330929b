package org.spate.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a calculation into words, as the attributes that people read. */
public final class Prose {
  private static final String SEPARATOR = " | ";
  private static final String UNUSED = "not used here, ";

  private Prose() {}

  /** Those of sources, warnings, error, equation and skipped that have something to say. */
  static Map<String, Object> attributes(Calculation calculation) {
    Map<String, Object> texts = new HashMap<>();
    texts.put(ResultNames.SOURCES, sources(calculation));
    if (!calculation.warnings().isEmpty()) {
      texts.put(ResultNames.WARNINGS, join(calculation.warnings().stream().map(Warning::text)));
    }
    calculation.error().ifPresent(error -> texts.put(ResultNames.ERROR, error.text()));
    if (calculation.signature().hasFloods() && !calculation.steps().isEmpty()) {
      texts.put(ResultNames.EQUATION, equation(calculation.steps()));
    }
    if (!calculation.skipped().isEmpty()) {
      texts.put(
          ResultNames.SKIPPED,
          join(
              calculation.skipped().stream().map(it -> it.method() + ": " + it.problem().brief())));
    }
    return texts;
  }

  public static String equation(List<Step> steps) {
    StringBuilder text = new StringBuilder();
    String separator = "";
    for (Step step : steps) {
      text.append(separator).append(line(step));
      separator = step.kind() == Step.Kind.SECOND_REGION ? ": " : "; ";
    }
    return text.toString();
  }

  public static String line(Step step) {
    String explanation = step.explanation();
    return switch (step.kind()) {
      case FORMULA ->
          step.name() + " = " + step.formula() + (explanation.isEmpty() ? "" : ", " + explanation);
      case LIMITS -> step.name() + " limits = " + step.name() + " */ " + step.formula();
      case REMARK -> explanation;
      case SECOND_REGION -> "for the second region, " + step.name();
    };
  }

  private static String sources(Calculation calculation) {
    List<String> entries = new ArrayList<>();
    entries.add(signature(calculation));
    entries.addAll(calculation.notes());
    if (!calculation.signature().hasFloods()) {
      // Such a result has no attribute equation.
      calculation.steps().forEach(step -> entries.add(line(step)));
    }
    entries.addAll(byOrigin(calculation.inputs()));
    byOrigin(calculation.unused().inputs()).forEach(entry -> entries.add(UNUSED + entry));
    calculation.unused().warnings().forEach(warning -> entries.add(UNUSED + warning.text()));
    calculation.credits().forEach(credit -> entries.add(credit.text()));
    return join(entries.stream());
  }

  private static String signature(Calculation calculation) {
    Calculation.Signature signature = calculation.signature();
    Set<String> replaced = calculation.replacedNames();
    return "Spate "
        + signature.version()
        + (signature.hasFloods() ? ", floods by " : ", measured by ")
        + signature.process()
        + (replaced.isEmpty() ? "" : ", with " + String.join(" ", replaced));
  }

  /** An entry "a = 1, b = 2: origin" for each origin. */
  private static List<String> byOrigin(List<InputValue> inputs) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (InputValue input : inputs) {
      values
          .computeIfAbsent(input.origin().withFormula(), origin -> new ArrayList<>())
          .add(input.name() + " = " + input.shown());
    }
    List<String> entries = new ArrayList<>();
    values.forEach((origin, pairs) -> entries.add(String.join(", ", pairs) + ": " + origin));
    return entries;
  }

  private static String join(Stream<String> entries) {
    return entries
        .map(entry -> entry.replace('|', '/').replace('\n', ' ').replace('\r', ' '))
        .collect(Collectors.joining(SEPARATOR));
  }
}
