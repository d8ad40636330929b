package org.spate.catalog;

import java.util.function.Supplier;

/**
 * A served table, such as an equation set.
 *
 * @param text supplies the table's decoded text
 */
public record TableLayer(
    String name, String role, boolean isDemo, Provenance provenance, Supplier<String> text)
    implements Layer {
  public TableLayer(String name, String role, boolean isDemo, Supplier<String> text) {
    this(name, role, isDemo, Provenance.NONE, text);
  }
}
