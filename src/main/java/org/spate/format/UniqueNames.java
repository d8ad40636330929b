package org.spate.format;

import java.util.Set;
import java.util.TreeSet;

/** Hands out names that differ by more than letter case. */
final class UniqueNames {
  private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The wanted name, with a number added if it is taken. */
  String claim(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }
}
