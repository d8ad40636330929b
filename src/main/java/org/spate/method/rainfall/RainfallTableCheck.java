package org.spate.method.rainfall;

import org.spate.catalog.FindingLog;
import org.spate.catalog.Roles;
import org.spate.catalog.TableCheck;
import org.spate.geo.Coordinates;

/** Checks a table of design rainfall that is being added, and says what it holds. */
public final class RainfallTableCheck implements TableCheck {
  @Override
  public boolean describes(Table table) {
    return table.role().equals(Roles.IFD);
  }

  @Override
  public void check(Table added, FindingLog findings) {
    if (!describes(added)) {
      return;
    }
    RainfallTable table = RainfallTable.parse(added.text(), added.fileName());
    findings.fact("Holds", table.holds());
    findings.fact("Location", table.location().map(Coordinates::show).orElse("not stated"));
    findings.fact(
        "Durations", table.rainfall().durationsMin().size() + ", of " + table.durationsText());
    findings.fact("Periods", table.rainfall().arisYears().size() + ", of " + table.periodsText());
    if (table.location().isEmpty()) {
      findings.warn(
          "The table states no location, so it is used only where a request names it: ifd="
              + findings.name());
    }
  }
}
