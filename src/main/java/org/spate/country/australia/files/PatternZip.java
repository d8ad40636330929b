package org.spate.country.australia.files;

import org.spate.format.ZippedTable;

/** The Data Hub's zip of temporal patterns, which also holds statistics of their storms. */
public final class PatternZip implements ZippedTable {
  @Override
  public boolean isPart(String name) {
    return name.matches("(?is).*_Increments[^/]*\\.csv");
  }
}
