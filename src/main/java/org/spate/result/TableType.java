package org.spate.result;

import java.util.List;

/**
 * A further output of a process, beside {@code result}. Each of its rows starts with the {@code id}
 * of its feature and the {@code method}.
 *
 * @param isPrinted false if a report's pages draw it instead, or leave it to Excel
 */
public record TableType(
    String name, String description, List<Quantity> columns, boolean isPrinted, Form form) {

  /** What the output is. */
  public enum Form {
    /** Features with no geometry. */
    ROWS,
    /** Features. After its columns, a row has a shape in longitude and latitude, or NaN. */
    POLYGONS,
    LINES,
    /** The text of a file, which is a calculation's only cell. Those of several are joined. */
    TEXT;

    public boolean hasShapes() {
      return this == POLYGONS || this == LINES;
    }
  }

  public static TableType ofText(String name, String description) {
    return new TableType(name, description, List.of(Quantity.text(name, "")), false, Form.TEXT);
  }

  public TableType(String name, String description, List<Quantity> columns, boolean isPrinted) {
    this(name, description, columns, isPrinted, Form.ROWS);
  }

  public TableType(String name, String description, List<Quantity> columns) {
    this(name, description, columns, true);
  }
}
