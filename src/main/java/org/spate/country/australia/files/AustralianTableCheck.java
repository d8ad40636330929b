package org.spate.country.australia.files;

import java.util.Collections;
import java.util.List;
import org.spate.Numbers;
import org.spate.catalog.FindingLog;
import org.spate.catalog.Roles;
import org.spate.catalog.TableCheck;

/** Checks a table of gauges with c10, and says what it holds. */
public final class AustralianTableCheck implements TableCheck {
  @Override
  public boolean describes(Table table) {
    return table.role().equals(Roles.GAUGES) && RunoffGauges.fits(table.text());
  }

  @Override
  public void check(Table table, FindingLog findings) {
    if (describes(table)) {
      ofRunoffGauges(table.text(), table.fileName(), findings);
    }
  }

  private static void ofRunoffGauges(String text, String fileName, FindingLog findings) {
    List<Double> values =
        RunoffGauges.parse(text, fileName).gauges().stream().map(RunoffGauges.Gauge::c10).toList();
    findings.fact(
        "Gauges",
        "%d, with c10 from %s to %s"
            .formatted(
                values.size(),
                Numbers.show(Collections.min(values)),
                Numbers.show(Collections.max(values))));
  }
}
