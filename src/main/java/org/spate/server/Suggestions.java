package org.spate.server;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a name that is not known. */
final class Suggestions {
  private static final int MAX_EDITS = 3;

  private Suggestions() {}

  /** " Did you mean 'x'?" for the nearest of the names; empty if none is near. */
  static String didYouMean(String given, List<String> names) {
    return names.stream()
        .filter(name -> distance(given, name) <= MAX_EDITS)
        .min(Comparator.comparingInt(name -> distance(given, name)))
        .map(name -> " Did you mean '" + name + "'?")
        .orElse("");
  }

  private static int distance(String given, String name) {
    String typed = given.toLowerCase(Locale.ROOT);
    String known = name.toLowerCase(Locale.ROOT);
    int allowed = Math.min(MAX_EDITS, known.length() / 2);
    int edits = new LevenshteinDistance(allowed).apply(typed, known);
    if (edits >= 0) {
      return edits;
    }
    return typed.length() > 2 && known.contains(typed) ? MAX_EDITS : Integer.MAX_VALUE;
  }
}
