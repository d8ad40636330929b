package org.spate.format.peaks;

import java.util.Map;
import java.util.OptionalDouble;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catchment.GivenValue;
import org.spate.format.ReadCounter;
import org.spate.format.feature.FeatureCollector;
import org.spate.format.feature.RawFeature;
import org.spate.format.peaks.PublishedPeak.Standing;
import org.spate.process.frequency.PeakFlags;
import org.spate.process.frequency.PeakFlags.Qualifier;
import org.spate.table.Dimension;
import org.spate.table.TextTable;

/**
 * Gathers an agency's peaks as features. None is left out or converted, and each keeps its code.
 */
public final class PeakRows {
  private final FeatureCollector collector;

  PeakRows(ReadCounter counter) {
    this.collector = new FeatureCollector(counter);
  }

  public String label() {
    return collector.counter().label();
  }

  /** A cell's number, unless it is blank in any of the ways that files have. */
  public static OptionalDouble number(TextTable.Row row, String column) {
    return GivenValue.isBlank(row.text(column)) ? OptionalDouble.empty() : row.number(column);
  }

  /** The heading for flows in a unit. Refuses any other unit, such as that of a stage. */
  public String heading(String unit) {
    if (Dimension.FLOW.unit(unit).isEmpty()) {
      throw refusal(
          "has its values in %s, which is not a known unit of flow. Download the annual maximum flows, in a unit such as %s."
              .formatted(Refusal.quote(unit), Dimension.FLOW.examples()));
    }
    return "peak (" + unit + ")";
  }

  public void add(String heading, PublishedPeak peak) {
    RawFeature raw = new RawFeature();
    Map<String, @Nullable Object> cells = raw.attributes;
    if (!peak.gauge().isEmpty()) {
      cells.put("id", peak.gauge());
    }
    peak.year().ifPresent(year -> cells.put("year", year));
    cells.put("date", peak.date());
    cells.put(heading, peak.flow().isPresent() ? peak.flow().getAsDouble() : null);
    cells.put("code", orNull(peak.quality().code()));
    cells.put(PeakFlags.HISTORIC, peak.quality().standing() == Standing.HISTORIC);
    cells.put(PeakFlags.REJECTED, peak.quality().standing() == Standing.REJECTED);
    cells.put(PeakFlags.CAUTION, orNull(peak.quality().caution()));
    Qualifier qualifier = peak.quality().qualifier();
    cells.put(PeakFlags.QUALIFIER, qualifier == Qualifier.EQUAL ? null : qualifier.sign());
    cells.put(PeakFlags.REGULATED, peak.quality().isRegulated());
    collector.add(raw);
  }

  /**
   * @param problem follows the file's label
   */
  public Refusal refusal(String problem) {
    return new Refusal(ErrorCode.BAD_FILE, label() + " " + problem);
  }

  SimpleFeatureCollection finish() {
    if (collector.size() == 0) {
      throw refusal("holds no peaks. Download it again, or choose another gauge.");
    }
    return collector.finish(null);
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
