package org.spate.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spate.result.Calculation;
import org.spate.result.Problem;
import org.spate.result.Warning;

/** A problem's remedies as they are typed, which no other front end shows. */
final class Remedies {
  private static final String HERE = " Here, ";

  private Remedies() {}

  /** To follow its message; empty if there is nothing to type. */
  static String of(Problem problem) {
    List<String> ways = new ArrayList<>();
    if (!problem.lacks().isEmpty()) {
      ways.add("add values=" + problem.lacks() + "=VALUE");
    }
    if (!problem.input().isEmpty()) {
      ways.add("add " + problem.input() + "=@FILE");
    }
    if (!problem.command().isEmpty()) {
      ways.add("run: " + problem.command());
    }
    return ways.isEmpty() ? "" : HERE + String.join(", or ", ways);
  }

  /** A warning, and what to type about it. */
  static String withWarning(Warning warning) {
    return warning.text() + (warning.command().isEmpty() ? "" : HERE + "run: " + warning.command());
  }

  /** Why a method was skipped. What there is to type takes the place of the message's advice. */
  static String withSkipped(Calculation.SkippedMethod skipped) {
    Problem why = skipped.problem();
    String typed = of(why);
    return skipped.method() + ": " + (typed.isEmpty() ? why.message() : why.brief() + typed);
  }

  /** A failed row's error, and then a line for each method skipped. */
  static List<String> ofFailed(String error, Calculation row) {
    return Stream.concat(
            Stream.of(error + row.error().map(Remedies::of).orElse("")),
            row.skipped().stream().map(Remedies::withSkipped))
        .toList();
  }
}
