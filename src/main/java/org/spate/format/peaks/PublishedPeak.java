package org.spate.format.peaks;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spate.process.frequency.PeakFlags.Qualifier;

/**
 * One row of an agency's file.
 *
 * @param gauge empty if the file does not say
 * @param year as the agency numbers it; empty to have it follow from the date
 * @param flow in the file's unit; empty if the year has none
 */
public record PublishedPeak(
    String gauge, String date, OptionalInt year, OptionalDouble flow, Quality quality) {

  /** Whether a peak belongs to the systematic record. */
  public enum Standing {
    SYSTEMATIC,
    HISTORIC,
    REJECTED
  }

  /**
   * @param code as the agency writes it
   * @param caution what the code means, if it casts doubt on the peak; or else empty
   * @param isRegulated whether dams, diversions or towns have changed the peak
   */
  public record Quality(
      String code, Standing standing, String caution, Qualifier qualifier, boolean isRegulated) {
    public Quality(String code, Standing standing, String caution) {
      this(code, standing, caution, Qualifier.EQUAL, false);
    }

    public static Quality sound(String code) {
      return new Quality(code, Standing.SYSTEMATIC, "");
    }

    public static Quality doubtful(String code, String caution) {
      return new Quality(code, Standing.SYSTEMATIC, caution);
    }

    public static Quality rejected(String code) {
      return new Quality(code, Standing.REJECTED, "");
    }
  }
}
