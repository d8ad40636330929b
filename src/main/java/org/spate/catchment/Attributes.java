package org.spate.catchment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.result.Origin;
import org.spate.result.ResultNames;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.table.Field;
import org.spate.table.FieldColumn;
import org.spate.table.Headings;

/**
 * A feature's attributes, found in any letter case, under any of a descriptor's headings and in any
 * unit that is stated; and what an earlier result says of them.
 */
public final class Attributes {
  private final AttributeIndex index;
  private final List<@Nullable Object> values;
  private final EarlierResult earlier;

  public Attributes(AttributeIndex index, List<@Nullable Object> values) {
    this.index = index;
    this.values = values;
    this.earlier = EarlierResult.read(this::texts);
  }

  public EarlierResult earlier() {
    return earlier;
  }

  /** The value of an attribute, unless it is blank or an earlier process's answer. */
  Optional<Object> find(String name) {
    Optional<Object> named = named(name);
    return index.restated(name).isEmpty()
        ? named
        : restated(name, named).map(RestatedValue::value).or(() -> named);
  }

  /** The same, only under this very name. */
  Optional<Object> named(String name) {
    // A flood method will have moved a user's own attribute of such a name aside.
    boolean isOfResults = ResultNames.isFloodAttribute(name) || ResultNames.isFlow(name);
    boolean isMoved = earlier.isAnswer(name) || (isOfResults && all(name).isEmpty());
    List<Object> found =
        all(isMoved ? ResultNames.keptAs(name) : name).stream()
            .filter(value -> !GivenValue.isBlank(value))
            .toList();
    if (found.size() > 1 && found.stream().map(RegionId::of).distinct().count() > 1) {
      throw new Refusal(
          ErrorCode.BAD_DESCRIPTOR,
          "%s is given twice, in different letter case, as %s and %s. Remove one."
              .formatted(name, Refusal.quote(found.get(0)), Refusal.quote(found.get(1))));
    }
    return found.stream().findFirst();
  }

  /** An attribute of the descriptor's own name comes before any other heading. */
  private Optional<RestatedValue> restated(String name, Optional<Object> named) {
    // A result is in Spate's units, whatever its column of units still says.
    boolean isConverted =
        earlier.isAnswer(name) || (named.isPresent() && earlier.recorded(name).isPresent());
    RestatedValue best = null;
    for (FieldColumn column : index.restated(name)) {
      boolean isOwn = index.positionsOf(name).contains(column.position());
      boolean counts = isOwn ? !isConverted : named.isEmpty();
      if (counts && (best == null || Headings.areRivals(best.column(), column))) {
        RestatedValue read = RestatedValue.read(column, values).orElse(null);
        if (best != null && read != null && read.differsFrom(best.value())) {
          throw best.conflictWith(read);
        }
        best = best == null ? read : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** An attribute's value with its origin, and the warnings that an earlier result had about it. */
  <T> Sourced<T> reading(String name, T value) {
    Origin origin = earlier.originOf(name, value).orElse(Origin.ATTRIBUTE);
    Sourced<T> reading = new Sourced<>(value, origin, earlier.warningsAbout(name));
    if (index.restated(name).isEmpty() || !origin.equals(Origin.ATTRIBUTE)) {
      return reading;
    }
    return new Sourced<>(
            value,
            restated(name, named(name)).map(RestatedValue::origin).orElse(origin),
            reading.warnings())
        .with(overruled(name, Objects.requireNonNull(value)));
  }

  /** Warns of the other columns that give the descriptor, and disagree with the one used. */
  private List<Warning> overruled(String name, Object used) {
    List<Warning> warnings = new ArrayList<>();
    for (FieldColumn column : index.restated(name)) {
      // One whose unit is in each row may be the one used, or be at fault.
      if (column.heading().unit().isPresent() && column.heading().fault().isEmpty()) {
        double given = number(column.position()).orElse(Double.NaN);
        double value = column.heading().unit().get().convert(given, column.field().unit());
        if (RestatedValue.differ(value, used)) {
          String sentence =
              "The attribute %s makes %s %s, but %s was used. Correct or remove one of them."
                  .formatted(
                      Refusal.quote(column.heading().text()),
                      name,
                      RestatedValue.shown(value),
                      RestatedValue.shown(used));
          warnings.add(new Warning(WarningCode.UNUSED_INPUT, sentence));
        }
      }
    }
    return warnings;
  }

  /** The headings that suggest a descriptor and have a number here, though they do not give it. */
  List<String> lookalikes(String name) {
    List<Integer> positions = index.lookalikes(name);
    return positions.isEmpty()
        ? List.of()
        : positions.stream().filter(at -> number(at).isPresent()).map(index::nameAt).toList();
  }

  /** Says that such headings were passed over, and how to have one used. */
  static String advice(List<String> lookalikes, String name) {
    Field field = DescriptorFields.of(name).orElseThrow();
    return "The attribute %s looks like %s, but was not used. If that is what it holds, head it like %s, with its own unit: %s."
        .formatted(
            String.join(" or ", lookalikes.stream().map(Refusal::quote).toList()),
            name,
            Refusal.quote(field.exampleHeading()),
            field.dimension().examples());
  }

  private OptionalDouble number(int position) {
    Object value = values.get(position);
    return value == null || GivenValue.isBlank(value)
        ? OptionalDouble.empty()
        : GivenValue.asNumber(value);
  }

  private List<String> texts(String name) {
    return index.positionsOf(name).isEmpty()
        ? List.of()
        : all(name).stream().map(Object::toString).toList();
  }

  private List<Object> all(String name) {
    return index.positionsOf(name).stream()
        .<Object>map(values::get)
        .filter(Objects::nonNull)
        .toList();
  }
}
