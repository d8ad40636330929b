package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spate.result.Unit;
import org.spate.table.Dimension;
import org.spate.table.Field;
import org.spate.table.Fields;

/** How each descriptor is found among the columns of a table. */
public final class DescriptorFields {
  private static final List<Field> OF_FIXED_NAMES =
      Stream.concat(
              Fields.descriptors().stream(),
              Descriptor.known().stream()
                  .filter(descriptor -> Fields.named(descriptor.name()).isEmpty())
                  .map(DescriptorFields::byUnit))
          .toList();

  private static final List<Field> ALL =
      Stream.concat(
              OF_FIXED_NAMES.stream(),
              Stream.of(
                  Fields.PEAK,
                  Fields.ANY_FLOOD,
                  Fields.ANY_DEPTH,
                  Fields.ANY_DAY_DEPTH,
                  Fields.ANY_INTENSITY))
          .toList();

  private DescriptorFields() {}

  /** All that a table of features may state the unit of: descriptors, floods and peaks. */
  public static List<Field> all() {
    return ALL;
  }

  /** Empty for a name that says nothing of its unit, such as an equation's own "Sand". */
  public static Optional<Field> of(String name) {
    return OF_FIXED_NAMES.stream()
        .filter(field -> field.name().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> Fields.named(name));
  }

  private static Field byUnit(Descriptor descriptor) {
    String symbol = descriptor.unit().symbol();
    if (symbol.isEmpty()) {
      return Fields.calledOnly(descriptor.name(), Dimension.SHARE, "fraction");
    }
    if (descriptor.unit().equals(Unit.MM_PER_YEAR)) {
      return Fields.calledOnly(descriptor.name(), Dimension.YEARLY_DEPTH, "mm");
    }
    Dimension dimension =
        Stream.of(Dimension.values())
            .filter(each -> each.unit(symbol).isPresent())
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("No table can state " + symbol));
    return Fields.calledOnly(descriptor.name(), dimension, symbol);
  }
}
