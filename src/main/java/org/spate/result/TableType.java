package org.spate.result;

import java.util.List;

/**
 * A further output of a process, beside {@code result}. Each of its rows starts with the {@code id}
 * of its feature and the {@code method}.
 *
 * @param isPrinted false if a report's pages draw it instead, or leave it to Excel
 */
public record TableType(
    String name, String description, List<Quantity> columns, boolean isPrinted) {
  public TableType(String name, String description, List<Quantity> columns) {
    this(name, description, columns, true);
  }
}
