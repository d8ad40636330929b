package org.spate.report.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.spate.report.layout.Run;
import org.spate.report.layout.Wording;

/** Sets a formula as mathematics: raised powers, symbols, and true signs. */
final class Typesetter {
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");
  private static final Pattern OPERAND =
      Pattern.compile("-?(?:[\\d.]*\\d(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*)");
  private static final Pattern STARTS_WITH_WORD = Pattern.compile("[A-Za-z]+\\d* (?!=)");
  private static final int LONGEST_POWER = 24;
  private static final Pattern TEN = Pattern.compile("(?<![\\w.])10$");
  private static final Map<String, String> SIGNS = Map.of("sqrt", "√", "Gamma", "Γ", "pi", "π");

  private final Symbols symbols;

  Typesetter(Symbols symbols) {
    this.symbols = symbols;
  }

  List<Run> formula(String formula) {
    return set(formula.replace("+ -", "- "), false);
  }

  /** Words with formulas among them. A name that could be a word is left as it is. */
  List<Run> remark(String remark) {
    return set(Wording.units(remark), true);
  }

  /** A remark that has a line to itself. One that starts as a formula keeps its letters' case. */
  List<Run> sentence(String remark) {
    return remark(
        STARTS_WITH_WORD.matcher(remark).lookingAt()
            ? Wording.sentence(StringUtils.capitalize(remark))
            : remark);
  }

  private List<Run> set(String text, boolean isProse) {
    List<Run> runs = new ArrayList<>();
    int done = 0;
    for (int caret = text.indexOf('^'); caret >= 0; caret = text.indexOf('^', done)) {
      int end = endOfPower(text, caret + 1);
      if (end == caret + 1) {
        break;
      }
      String before = text.substring(done, caret);
      String power = text.substring(caret + 1, end);
      Run raised = raised(power, isProse);
      // A subscript of letters cannot be raised, and a long power is too small to read.
      boolean staysOnLine = raised.text().contains("_") || raised.text().length() > LONGEST_POWER;
      if (staysOnLine && power.startsWith("(") && TEN.matcher(before).find()) {
        runs.addAll(set(StringUtils.removeEnd(before, "10") + "antilog10" + power, isProse));
      } else {
        runs.addAll(line(before, isProse));
        runs.add(raised);
      }
      done = end;
    }
    runs.addAll(line(text.substring(done), isProse));
    return runs;
  }

  /** Word and Excel have one level of superscript, so a power within a power keeps its caret. */
  private Run raised(String power, boolean isProse) {
    boolean isBracketed = power.startsWith("(") && endOfBrackets(power, 0) == power.length();
    String inner = isBracketed ? power.substring(1, power.length() - 1) : power;
    String text = line(inner, isProse).stream().map(Typesetter::flat).collect(Collectors.joining());
    return new Run(text.replaceAll("\\^2(?![\\d.^])", "²"), Run.Kind.SUPERSCRIPT);
  }

  private static String flat(Run run) {
    if (run.kind() != Run.Kind.SUBSCRIPT) {
      return run.text();
    }
    return StringUtils.isNumeric(run.text())
        ? StringUtils.replaceChars(run.text(), "0123456789", "₀₁₂₃₄₅₆₇₈₉")
        : "_" + run.text();
  }

  private static int endOfPower(String text, int start) {
    Matcher operand = OPERAND.matcher(text).region(start, text.length());
    int end =
        operand.lookingAt() ? operand.end() : text.startsWith("-(", start) ? start + 1 : start;
    if (text.startsWith("(", end)) {
      end = endOfBrackets(text, end);
    }
    return end > start && text.startsWith("^", end) ? endOfPower(text, end + 1) : end;
  }

  private static int endOfBrackets(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return text.length();
  }

  private List<Run> line(String text, boolean isProse) {
    // A line does not break at a true minus sign, as it does at a hyphen.
    String signed = text.replaceAll(" ?\\* ?", " × ").replaceAll(isProse ? "(?<!\\w)-" : "-", "−");
    List<Run> runs = new ArrayList<>();
    int done = 0;
    Matcher names = NAME.matcher(signed);
    while (names.find()) {
      List<Run> symbol = symbolOf(names.group(), isProse);
      if (!symbol.isEmpty()) {
        runs.add(Run.upright(signed.substring(done, names.start())));
        runs.addAll(symbol);
        done = names.end();
      }
    }
    runs.add(Run.upright(signed.substring(done)));
    runs.removeIf(run -> run.text().isEmpty());
    return runs;
  }

  private List<Run> symbolOf(String name, boolean isProse) {
    if (name.equals("log10") || name.equals("antilog10")) {
      return List.of(
          Run.upright(StringUtils.removeEnd(name, "10")), new Run("10", Run.Kind.SUBSCRIPT));
    }
    if (SIGNS.containsKey(name)) {
      return List.of(Run.upright(SIGNS.get(name)));
    }
    boolean couldBeWord = isProse && name.chars().allMatch(Character::isLetter);
    return symbols.has(name) && !couldBeWord ? symbols.of(name) : List.of();
  }
}
