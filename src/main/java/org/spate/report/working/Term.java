package org.spate.report.working;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spate.Numbers;

/**
 * A number or a name in a formula. A number carries its sign, so that formulas which differ only in
 * signs have one form.
 *
 * @param before the operators, brackets and functions since the last term
 * @param name empty for a number
 * @param number its value as it is printed; empty for the formula's end, or if it is not known
 */
record Term(String before, String name, String number) {
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?<![\\w.])(?:(?<number>[\\d.]*\\d(?:[eE][-+]?\\d+)?+)|(?!pi\\b)[A-Za-z_]\\w*+(?!\\())");
  private static final Pattern SIGN = Pattern.compile("(?s)(?:.*[(^*/,] ?)?-");

  /** A constant of no more figures is taken to be as published, and is never rounded. */
  private static final int PUBLISHED_FIGURES = 5;

  static List<Term> allOf(String formula, int figures, Function<String, Optional<Double>> values) {
    List<Term> terms = new ArrayList<>();
    Matcher operand = OPERAND.matcher(formula);
    int done = 0;
    while (operand.find()) {
      String before = formula.substring(done, operand.start());
      String text = operand.group();
      done = operand.end();
      if (operand.group("number") == null) {
        terms.add(new Term(before, text, values.apply(text).map(v -> show(v, figures)).orElse("")));
      } else {
        terms.add(signed(before, rounded(text, figures), formula.startsWith("^", done)));
      }
    }
    terms.add(new Term(formula.substring(done), "", ""));
    return terms;
  }

  private static Term signed(String before, String size, boolean isBase) {
    if (!isBase && before.endsWith(" - ")) {
      return new Term(before.substring(0, before.length() - 2) + "+ ", "", "-" + size);
    }
    boolean isSign = SIGN.matcher(before).matches();
    return !isBase && isSign && before.length() > 1
        ? new Term(before.substring(0, before.length() - 1), "", "-" + size)
        : new Term(before, "", size);
  }

  private static String rounded(String constant, int figures) {
    return Numbers.parse(constant).stream()
        .filter(
            value -> BigDecimal.valueOf(value).stripTrailingZeros().precision() > PUBLISHED_FIGURES)
        .mapToObj(value -> show(value, figures))
        .findFirst()
        .orElse(constant);
  }

  /** The digits before the point are all kept. */
  static String show(double value, int figures) {
    int whole = Math.abs(value) < 1e15 ? Long.toString((long) Math.abs(value)).length() : 0;
    return Numbers.show(value, Math.max(figures, whole));
  }

  boolean isNamed() {
    return !name.isEmpty();
  }

  boolean isSubtracted() {
    return !isNamed() && before.endsWith("+ ") && number.startsWith("-");
  }

  /** With the sign of a number that is subtracted moved back in front of it. */
  Term asSubtraction() {
    return new Term(before.substring(0, before.length() - 2) + "- ", "", number.substring(1));
  }

  static String withNames(List<Term> terms) {
    return terms.stream()
        .map(term -> term.before + (term.isNamed() ? term.name : term.number))
        .collect(Collectors.joining());
  }

  static String withNumbers(List<Term> terms) {
    return terms.stream().map(term -> term.before + term.filled()).collect(Collectors.joining());
  }

  private String filled() {
    if (isNamed() && number.isEmpty()) {
      return name;
    }
    return isNamed() && number.startsWith("-") ? "(" + number + ")" : number;
  }
}
