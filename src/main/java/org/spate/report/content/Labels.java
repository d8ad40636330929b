package org.spate.report.content;

import org.spate.catchment.Descriptor;
import org.spate.report.layout.Wording;
import org.spate.result.Problem;
import org.spate.result.Quantity;
import org.spate.result.Warning;

/** What a report calls the parts of a calculation, for a reader who has no manual at hand. */
public final class Labels {
  private Labels() {}

  /** The name itself, if it is an equation's own. */
  public static String of(Quantity quantity) {
    String label = described(quantity).label();
    return label.isEmpty() ? quantity.name() : label;
  }

  public static String unitOf(Quantity quantity) {
    return Wording.unit(described(quantity).unit());
  }

  public static String withUnit(Quantity quantity) {
    String unit = unitOf(quantity);
    return of(quantity) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** A result with no trace has only the names of its descriptors. */
  private static Quantity described(Quantity quantity) {
    Descriptor known = Descriptor.named(quantity.name());
    return quantity.label().isEmpty()
            && !known.label().isEmpty()
            && known.name().equals(quantity.name())
        ? Quantity.number(known.name(), known.label(), known.unit())
        : quantity;
  }

  public static String of(Warning warning) {
    String affects = String.join(", ", warning.affects());
    String subject = affects.isEmpty() ? "" : " (affects " + affects + ")";
    return coded(warning.sentence() + subject, warning.code().code());
  }

  public static String of(Problem problem) {
    return coded(problem.message(), problem.code().code());
  }

  /** The code comes last, for looking up in the manual. */
  private static String coded(String sentence, String code) {
    return Wording.units(sentence) + " [" + code + "]";
  }
}
