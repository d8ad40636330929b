package org.spate.process;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a result, and where each feature's value comes from. */
record ResultColumn(String name, Class<?> type, Function<ResultRows.Row, @Nullable Object> value) {

  /** The number that each answer holds under this name. */
  static ResultColumn number(String name) {
    return new ResultColumn(name, Double.class, row -> row.answer().get(name));
  }

  /** The text that each answer holds under this name. */
  static ResultColumn text(String name) {
    return new ResultColumn(name, String.class, row -> row.answer().get(name));
  }
}
