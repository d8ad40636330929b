package org.spate.method;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.spate.catchment.Catchment;
import org.spate.result.Quantity;

/** A method that adds a step before or after another's estimate, and is otherwise that method. */
public interface MethodDecorator extends FloodMethod {
  FloodMethod inner();

  /** The descriptors that the added step may ask for. */
  default List<String> addedDescriptors() {
    return List.of();
  }

  @Override
  default String name() {
    return inner().name();
  }

  @Override
  default SortedSet<Double> periodsYears() {
    return inner().periodsYears();
  }

  @Override
  default Set<String> descriptorNames() {
    Set<String> names = new TreeSet<>(inner().descriptorNames());
    names.addAll(addedDescriptors());
    return names;
  }

  @Override
  default boolean hasLimits() {
    return inner().hasLimits();
  }

  @Override
  default boolean isAtHand(Catchment catchment) {
    return inner().isAtHand(catchment);
  }

  @Override
  default boolean hasOwnCatchment() {
    return inner().hasOwnCatchment();
  }

  @Override
  default boolean isSparse() {
    return inner().isSparse();
  }

  @Override
  default List<Quantity> outputs() {
    return inner().outputs();
  }
}
