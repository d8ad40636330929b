package org.spate.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spate.catchment.Descriptor;
import org.spate.hydrology.regression.Range;
import org.spate.result.Unit;

/**
 * One input of a process. Every description, help page and form follows from this.
 *
 * @param label a few words for a form
 * @param range of a number; {@link Arguments} refuses any other
 * @param choices the usual spelling of each value, if there are only so many
 * @param defaultValue as a client would type it
 */
public record Input(
    String name,
    Kind kind,
    String label,
    Unit unit,
    Optional<Range> range,
    List<String> choices,
    Optional<String> defaultValue,
    boolean isRequired,
    String description) {

  /** All but the first three reach a process as text, which a mistyped number then survives. */
  public enum Kind {
    FEATURES,
    RASTER,
    SWITCH,
    TEXT,
    /** A whole file as text, or a name that stands for one. */
    TABLE,
    NUMBER,
    WHOLE_NUMBER,
    /** A number that overrules the attribute and the measurement of its name. */
    DESCRIPTOR,
    /** 1 to 12, or a name. */
    MONTH,
    /** With commas between them. */
    NUMBERS,
    /** With commas between them. */
    NAMES,
    /** name=value,name=value, each value a number or a region's name. */
    DESCRIPTORS,
    /** One of the choices, or period=number,period=number. */
    FACTORS
  }

  /** An input that may be left out. */
  public static Input of(String name, Kind kind, String label, String description) {
    return new Input(
        name,
        kind,
        label,
        Unit.NONE,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        false,
        description);
  }

  /** Its label, unit and range are those of the descriptor. */
  public static Input descriptor(String name, String description) {
    Descriptor known = Descriptor.find(name).orElseThrow();
    return of(name, Kind.DESCRIPTOR, known.label(), description)
        .within(known.min(), known.max(), known.unit());
  }

  public Input within(double min, double max) {
    return within(min, max, unit);
  }

  public Input within(double min, double max, Unit in) {
    Optional<Range> bounds = Optional.of(new Range(min, max));
    return new Input(name, kind, label, in, bounds, choices, defaultValue, isRequired, description);
  }

  public Input oneOf(Stream<String> usual) {
    return new Input(
        name, kind, label, unit, range, usual.toList(), defaultValue, isRequired, description);
  }

  public Input byDefault(String value) {
    return new Input(
        name, kind, label, unit, range, choices, Optional.of(value), isRequired, description);
  }

  public Input required() {
    return new Input(name, kind, label, unit, range, choices, defaultValue, true, description);
  }

  /** The same input, in one process's own words. */
  public Input describedAs(String words) {
    return new Input(name, kind, label, unit, range, choices, defaultValue, isRequired, words);
  }

  /** Whether it may be written name=value,name=value. */
  public boolean takesPairs() {
    return kind == Kind.DESCRIPTORS || kind == Kind.FACTORS;
  }
}
