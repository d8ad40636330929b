package org.spate;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * The name of a region. A table, a map and a request seldom spell it alike, so "Karoo" equals
 * "karoo", and 7 equals "7.0" and "07". Numbers sort by value, ahead of words.
 */
public final class RegionId implements Comparable<RegionId> {
  private final String text;
  private final String key;
  private final double number;

  private RegionId(String text) {
    OptionalDouble parsed = Numbers.parse(text);
    this.text = text;
    this.number = parsed.orElse(Double.POSITIVE_INFINITY);
    this.key = parsed.isPresent() ? Numbers.exact(number) : text.toLowerCase(Locale.ROOT);
  }

  /** The region that a cell, an attribute or an input names. */
  public static RegionId of(Object value) {
    return new RegionId(
        value instanceof Number given
            ? Numbers.exact(given.doubleValue())
            : Normalizer.normalize(value.toString(), Normalizer.Form.NFC)
                .strip()
                .replaceAll("\\s+", " "));
  }

  @Override
  public int compareTo(RegionId other) {
    int byNumber = Double.compare(number, other.number);
    return byNumber != 0 ? byNumber : key.compareTo(other.key);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RegionId id && key.equals(id.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** The name as it was spelled. */
  @Override
  public String toString() {
    return text;
  }
}
