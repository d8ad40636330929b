package org.spate;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names of attributes, and lists of names for messages. */
public final class Names {
  private static final Pattern ATTRIBUTE = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,63}");
  private static final int MAX_LISTED = 50;
  private static final int MAX_CHOICES = 12;
  private static final int EXAMPLES = 3;

  private Names() {}

  /** Whether every format can hold an attribute of this name: a letter, then letters, digits, _. */
  public static boolean isAttribute(String name) {
    return ATTRIBUTE.matcher(name).matches();
  }

  /** "a, b, c", cut short if there are very many; "none" if there are none. */
  public static String list(Collection<?> names) {
    String listed =
        names.stream().limit(MAX_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
    return names.isEmpty() ? "none" : listed + (names.size() > MAX_LISTED ? ", ..." : "");
  }

  /** What may be chosen: all of a few, the ends of a run of whole numbers, or else examples. */
  public static String choices(Collection<?> names) {
    List<String> all = names.stream().map(String::valueOf).toList();
    if (all.size() <= MAX_CHOICES) {
      return list(all);
    }
    double first = Numbers.parse(all.get(0)).orElse(Double.NaN);
    boolean isRun =
        IntStream.range(0, all.size())
            .allMatch(i -> Numbers.parse(all.get(i)).orElse(Double.NaN) == first + i);
    return isRun
        ? all.get(0) + " to " + all.get(all.size() - 1)
        : list(all.subList(0, EXAMPLES)) + " and " + (all.size() - EXAMPLES) + " more";
  }
}
