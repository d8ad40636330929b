package org.spate.report.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spate.catchment.Descriptor;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.Methods;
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

  /** A built-in set has a name such as "us", which cannot stand alone in a sentence. */
  public static String ofMethod(String method) {
    return isSet(method) ? "the regional equations '" + method + "'" : method;
  }

  /** For a key, a column's head or the start of a line. */
  public static String ofMethodAlone(String method) {
    return isSet(method) ? "Set '" + method + "'" : method;
  }

  private static boolean isSet(String method) {
    return declaredTitle(method).filter(String::isEmpty).isPresent();
  }

  public static String titleOfMethod(String method) {
    return declaredTitle(method)
        .filter(title -> !title.isEmpty())
        .map(title -> method + " – " + title)
        .orElseGet(() -> ofMethod(method));
  }

  private static Optional<String> declaredTitle(String method) {
    return Methods.all().stream()
        .map(MethodProvider::declaration)
        .filter(declaration -> declaration.name().equals(method))
        .findFirst()
        .map(MethodDeclaration::title);
  }

  /** The name itself, if no descriptor has it. */
  public static String ofDescriptor(String name) {
    return of(Quantity.number(name, ""));
  }

  /**
   * @param known the quantities that it may affect, besides descriptors
   */
  public static String of(Warning warning, List<Quantity> known) {
    String affects =
        warning.affects().stream()
            .map(name -> among(known, name))
            .collect(Collectors.joining("; "));
    String subject = affects.isEmpty() ? "" : " Affects: " + affects + ".";
    return coded(warning.sentence() + subject, warning.code().code());
  }

  private static String among(List<Quantity> known, String name) {
    return known.stream()
        .filter(quantity -> quantity.name().equals(name))
        .findFirst()
        .map(Labels::of)
        .orElseGet(() -> ofDescriptor(name));
  }

  public static String of(Problem problem) {
    return coded(problem.message(), problem.code().code());
  }

  /** The code comes last, for looking up in the manual. */
  private static String coded(String sentence, String code) {
    return Wording.units(sentence) + " [" + code + "]";
  }
}
