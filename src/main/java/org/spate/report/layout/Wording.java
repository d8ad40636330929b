package org.spate.report.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.spate.Numbers;
import org.spate.result.Unit;

/** Numbers and users' texts as a page shows them. */
public final class Wording {
  private static final int FIGURES = 3;

  /** Line breaks are kept. The marks that turn the direction of text could reverse a number. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");

  private Wording() {}

  /** Three significant figures, zeros included: 2.50, 25.0, 2500. */
  public static String threeFigures(double value) {
    if (value == 0 || Math.abs(value) < 1e-6 || !(Math.abs(value) < 1e15)) {
      return Numbers.show(value, FIGURES);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(FIGURES));
    return rounded.setScale(rounded.scale() + FIGURES - rounded.precision()).toPlainString();
  }

  /** With superscripts and a degree sign. */
  public static String unit(Unit unit) {
    return unit.symbol().equals(Unit.DEGREES.symbol()) ? "°" : unit.printed();
  }

  /** A sentence with the powers of its units raised. */
  public static String units(String sentence) {
    return sentence.replaceAll(" km2\\b", " km²").replaceAll(" m3/s\\b", " m³/s");
  }

  /** With a space for each character that XML cannot hold. */
  public static String clean(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** No longer than a limit, and not cut inside a character. */
  public static String cut(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(longest - 2)) ? longest - 2 : longest - 1;
    return text.substring(0, end) + "…";
  }

  /** With a full stop. */
  public static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }

  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
