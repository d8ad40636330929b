package org.spate.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spate.result.Calculation;
import org.spate.result.Problem;

/** A problem's remedies as they are typed, which no other front end shows. */
final class Remedies {
  private Remedies() {}

  /** To follow its message; empty if there is nothing to type. */
  static String of(Problem problem) {
    List<String> ways = new ArrayList<>();
    if (!problem.lacks().isEmpty()) {
      ways.add("add values=" + problem.lacks() + "=VALUE");
    }
    if (!problem.command().isEmpty()) {
      ways.add("run: " + problem.command());
    }
    return ways.isEmpty() ? "" : " Here, " + String.join(", or ", ways);
  }

  /** Those of a row's error; or, if it has none of its own, a line for each method skipped. */
  static String ofFailed(Calculation row) {
    String own = row.error().map(Remedies::of).orElse("");
    return !own.isEmpty()
        ? own
        : row.skipped().stream()
            .map(it -> "\n  " + it.method() + ": " + it.problem().message() + of(it.problem()))
            .collect(Collectors.joining());
  }
}
