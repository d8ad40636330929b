package org.spate.report.working;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.math3.special.Gamma;
import org.spate.Numbers;

/**
 * Works out a line of numbers as a checker would: + - * / ^, brackets and the functions that the
 * methods use.
 */
final class Arithmetic {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "ln", Math::log,
          "log10", Math::log10,
          "exp", Math::exp,
          "sqrt", Math::sqrt,
          "sin", Math::sin,
          "atan", Math::atan,
          "Gamma", Gamma::gamma);
  private static final Pattern TOKEN =
      Pattern.compile("[\\d.]+(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*|\\S");

  /** Far more than any equation has, and too few to exhaust the stack. */
  private static final int MAX_TOKENS = 1000;

  private final Deque<String> tokens = new ArrayDeque<>();

  private Arithmetic(String line) {
    TOKEN.matcher(line).results().forEach(token -> tokens.add(token.group()));
  }

  /** Empty if the line is not arithmetic, or has no finite value. */
  static OptionalDouble valueOf(String line) {
    Arithmetic arithmetic = new Arithmetic(line);
    double value = arithmetic.tokens.size() > MAX_TOKENS ? Double.NaN : arithmetic.sum();
    return arithmetic.tokens.isEmpty() && Double.isFinite(value)
        ? OptionalDouble.of(value)
        : OptionalDouble.empty();
  }

  private double sum() {
    double value = product();
    while (comes("+") || comes("-")) {
      value += tokens.remove().equals("+") ? product() : -product();
    }
    return value;
  }

  private double product() {
    double value = power();
    while (comes("*") || comes("/")) {
      value = tokens.remove().equals("*") ? value * power() : value / power();
    }
    return value;
  }

  private double power() {
    if (take("-")) {
      return -power();
    }
    double base = operand();
    if (!take("^")) {
      return base;
    }
    double exponent = power();
    // Math.pow gives 1 for anything to the power of 0, even what could not be read.
    return Double.isNaN(base) ? base : Math.pow(base, exponent);
  }

  private double operand() {
    if (take("(")) {
      double value = sum();
      return take(")") ? value : Double.NaN;
    }
    if (take("min") && take("(")) {
      double first = sum();
      double second = take(",") ? sum() : Double.NaN;
      return take(")") ? Math.min(first, second) : Double.NaN;
    }
    String token = Objects.requireNonNullElse(tokens.poll(), "");
    DoubleUnaryOperator function = FUNCTIONS.get(token);
    if (function != null) {
      return function.applyAsDouble(operand());
    }
    return token.equals("pi") ? Math.PI : Numbers.parse(token).orElse(Double.NaN);
  }

  private boolean comes(String token) {
    return token.equals(tokens.peek());
  }

  private boolean take(String token) {
    return comes(token) && tokens.poll() != null;
  }
}
