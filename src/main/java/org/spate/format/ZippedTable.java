package org.spate.format;

/**
 * A table that its publisher gives out in a zip, among other files. {@link TableFiles} finds these
 * by {@link java.util.ServiceLoader}, and reads such a zip as the table's text.
 */
public interface ZippedTable {
  /** Whether a file of this name is the table, or one of several parts that are to be joined. */
  boolean isPart(String name);
}
