package org.spate.country.australia.files;

import java.util.regex.Pattern;
import org.spate.method.rainfall.RainfallFormat;
import org.spate.method.rainfall.RainfallTable;

/** The Bureau of Meteorology's design rainfall, for the methods that hold anywhere. */
public final class BureauRainfallFormat implements RainfallFormat {
  private static final Pattern MARKS =
      Pattern.compile(
          "(?i)bureau of meteorology|requested coord|nearest grid|\\b(?:IFD|very frequent|rare|all) design rainfall"
              + "|various durations and return periods|duration\\W{1,9}duration in min|\\d ?EY\\b");

  @Override
  public boolean recognises(String text) {
    return MARKS.matcher(text).find();
  }

  @Override
  public RainfallTable read(String text, String name) {
    IfdTable table = IfdTable.parse(text, name);
    String holds =
        (table.holdsDepths() ? "depths in mm" : "intensities in mm/h")
            + (table.is1987() ? ", as in 1987" : ", as in 2016");
    return new RainfallTable(table.rainfall(), table.location(), holds, true);
  }
}
