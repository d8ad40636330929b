package org.spate.result;

import java.util.List;
import java.util.function.Supplier;

/**
 * One calculation's rows of a further output. Each has a Double or a String for each column of the
 * type, and NaN for a number that it lacks.
 *
 * @param isDeferred whether the rows are many, and so are made only if that output is read
 */
public record Table(TableType type, Supplier<List<List<Object>>> rows, boolean isDeferred) {

  public Table(TableType type, List<List<Object>> rows) {
    this(type, checked(type, rows), false);
  }

  /**
   * @param rows must not fail, and is called from any thread
   */
  public static Table deferred(TableType type, Supplier<List<List<Object>>> rows) {
    return new Table(type, rows, true);
  }

  private static Supplier<List<List<Object>>> checked(TableType type, List<List<Object>> rows) {
    List<List<Object>> copy = rows.stream().map(List::copyOf).toList();
    int width = type.columns().size() + (type.form().hasShapes() ? 1 : 0);
    if (copy.stream().anyMatch(row -> row.size() != width)) {
      throw new IllegalArgumentException("A row does not fit the columns of " + type.name());
    }
    return () -> copy;
  }
}
