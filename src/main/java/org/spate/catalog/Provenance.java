package org.spate.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a layer's data comes from, and on what terms.
 *
 * @param credit whom to credit, in the words that they ask for
 * @param fetched the data set and box, if Spate downloaded it
 * @param global it is a worldwide grid, rather than a country's own
 */
public record Provenance(
    @Nullable String credit, @Nullable String licence, @Nullable String fetched, boolean global) {
  public static final Provenance NONE = new Provenance(null, null, null, false);

  static Provenance read(PropertiesFile file) {
    return new Provenance(
        file.text("credit").orElse(null),
        file.text("licence").orElse(null),
        file.text("fetched").orElse(null),
        file.isTrue("global"));
  }

  /** The credit and the licence as sentences; empty if neither is known. */
  public Optional<String> notice() {
    String text = sentence("", credit) + sentence(" Licence: ", licence);
    return Optional.of(text.strip()).filter(notice -> !notice.isEmpty());
  }

  /** What is known, by stored key. */
  Map<String, String> entries() {
    Map<String, String> entries = new HashMap<>();
    entries.put("credit", credit);
    entries.put("licence", licence);
    entries.put("fetched", fetched);
    entries.put("global", global ? "true" : null);
    entries.values().removeIf(Objects::isNull);
    return entries;
  }

  private static String sentence(String lead, @Nullable String text) {
    String words = text == null ? "" : text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return words.isEmpty() ? "" : lead + words + (words.endsWith(".") ? "" : ".");
  }
}
