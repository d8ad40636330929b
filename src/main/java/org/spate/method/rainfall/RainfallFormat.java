package org.spate.method.rainfall;

/** An agency's file of design rainfall, as {@link java.util.ServiceLoader} finds it. Stateless. */
public interface RainfallFormat {
  /** Whether a text has this agency's marks, even if it is damaged. */
  boolean recognises(String text);

  /**
   * Refuses a fault with its line.
   *
   * @param name the table's name for messages; empty if it has none
   */
  RainfallTable read(String text, String name);
}
