package org.spate.format;

import java.util.List;
import java.util.regex.Pattern;
import org.spate.Numbers;

/** What a column of untyped text holds, judged by all its values. */
enum TextType {
  NUMBER,
  BOOLEAN,
  TEXT;

  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");

  /** Leading zeros, or more digits than a long has, would be lost in a number. */
  private static final Pattern CODE = Pattern.compile("[-+]?(0\\d++|\\d{19,}+)");

  static TextType of(List<String> values) {
    if (values.stream().allMatch(text -> Numbers.parse(text).isPresent() && !isCode(text))) {
      return NUMBER;
    }
    return values.stream().allMatch(text -> text.equals("true") || text.equals("false"))
        ? BOOLEAN
        : TEXT;
  }

  private static boolean isCode(String text) {
    return CODE.matcher(text).matches();
  }

  Object read(String text) {
    return switch (this) {
      case NUMBER -> number(text);
      case BOOLEAN -> Boolean.valueOf(text);
      case TEXT -> text;
    };
  }

  private static Object number(String text) {
    if (!WHOLE.matcher(text).matches()) {
      return Double.valueOf(text);
    }
    long whole = Long.parseLong(text);
    if (whole == (int) whole) {
      return (int) whole;
    }
    return whole;
  }
}
