package org.spate.country.australia;

import java.util.Optional;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.catalog.TableLayer;
import org.spate.country.australia.files.BureauRainfallFormat;
import org.spate.country.australia.files.IfdTable;
import org.spate.method.Arguments;
import org.spate.method.rainfall.RainfallSource;
import org.spate.method.rainfall.RainfallTable;

/** Lets the Australian methods pass over a rainfall table that is meant for other methods. */
public final class OtherRainfall {
  private OtherRainfall() {}

  /**
   * Estimate's arguments, less an {@code ifd} that is not the Bureau's. Refuses one that no method
   * can read.
   */
  public static Arguments leftOutOf(Arguments arguments) {
    String input = arguments.text(IfdChoice.INPUT).orElse("");
    Optional<String> text =
        input.strip().lines().count() > 1
            ? Optional.of(input)
            : arguments
                .layer(IfdChoice.INPUT, TableLayer.class, Roles.IFD)
                .map(layer -> layer.text().get());
    if (text.isEmpty() || isBureaus(text.get())) {
      return arguments;
    }
    RainfallSource.of(arguments);
    return arguments.with(IfdChoice.INPUT, "");
  }

  /** Whether a served table is sound, though not the Bureau's. */
  static boolean is(TableLayer layer) {
    try {
      String text = layer.text().get();
      RainfallTable.parse(text, layer.name());
      return !isBureaus(text);
    } catch (Refusal broken) {
      return false;
    }
  }

  /** A table that is typed in the Bureau's layout counts, though it has none of its titles. */
  private static boolean isBureaus(String text) {
    try {
      IfdTable.parse(text, "");
      return true;
    } catch (Refusal unread) {
      return new BureauRainfallFormat().recognises(text);
    }
  }
}
