package org.spate.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.regression.Range;
import org.spate.hydrology.uk.Edition;

/** The inputs of an FEH process as they were given; null for one that was left out. */
public record FehChoices(
    @Nullable String edition,
    @Nullable String gaugeTable,
    @Nullable String exclude,
    Donation donation,
    Urban urban) {

  /** Which gauges are donors, and how they are weighted. */
  public record Donation(
      @Nullable String donors,
      @Nullable String nearest,
      @Nullable Boolean ruralOnly,
      @Nullable Boolean alpha) {}

  /** How urban land is allowed for. */
  public record Urban(
      @Nullable Boolean adjust, @Nullable Boolean deurbanise, @Nullable String year) {}

  /** How the growth curve is pooled. */
  public record Growth(
      @Nullable String distribution,
      @Nullable String group,
      @Nullable String groupYears,
      @Nullable String urbanLimit,
      @Nullable Boolean small,
      @Nullable String periods) {}

  static Edition editionOf(@Nullable String text) {
    List<Edition> editions = Edition.all();
    if (text == null || text.isBlank()) {
      return editions.get(0);
    }
    return editions.stream()
        .filter(edition -> Numbers.parse(text).orElse(0) == edition.year())
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.ofInput(
                    "edition", Refusal.quote(text) + " is not an edition. Give 2008 or 2025."));
  }

  static boolean isGiven(@Nullable String text) {
    return text != null && !text.isBlank();
  }

  static OptionalDouble number(String input, @Nullable String text, Range range) {
    if (text == null || text.isBlank()) {
      return OptionalDouble.empty();
    }
    OptionalDouble value = Numbers.parse(text);
    if (value.isEmpty() || !range.contains(value.getAsDouble())) {
      throw Refusal.ofInput(
          input,
          "%s cannot be used. Give a number from %s.".formatted(Refusal.quote(text), range.text()));
    }
    return value;
  }

  static OptionalInt wholeNumber(String input, @Nullable String text, Range range) {
    OptionalDouble value = number(input, text, range);
    if (value.isPresent() && value.getAsDouble() % 1 != 0) {
      throw Refusal.ofInput(input, Refusal.quote(text) + " has decimals. Give a whole number.");
    }
    return value.stream().mapToInt(number -> (int) number).findFirst();
  }
}
