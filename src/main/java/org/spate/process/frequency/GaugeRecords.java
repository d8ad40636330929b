package org.spate.process.frequency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.ErrorCode;
import org.spate.GaugeIds;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.process.batch.InputFeatures;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** Joins each gauge to its annual maxima. */
final class GaugeRecords {
  private final PeakTable peaks;
  private final String idColumn;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, String> seriesIds;

  private final List<Warning> warnings = new ArrayList<>();

  GaugeRecords(InputFeatures gauges, PeakTable peaks) {
    this.peaks = peaks;
    this.idColumn =
        PeakColumns.find(gauges.type(), PeakColumns.ID)
            .orElseThrow(
                () -> PeakColumns.missing("gauges", gauges.type(), "the gauge's id", "id"));
    gauges.features().forEach(gauge -> counts.merge(idOf(gauge), 1, Integer::sum));
    this.seriesIds = GaugeIds.partners(counts.keySet(), peaks.ids());
    Set<String> joined = Set.copyOf(seriesIds.values());
    List<String> unmatched =
        peaks.ids().stream().filter(id -> !joined.contains(id)).map(Refusal::quote).toList();
    if (!unmatched.isEmpty()) {
      warnings.add(
          new Warning(
              WarningCode.UNUSED_INPUT,
              "%d of the series in peaks have no feature in gauges, and were left out: %s."
                  .formatted(unmatched.size(), Names.list(unmatched))));
    }
  }

  /** About the request, for every gauge to repeat. */
  List<Warning> warnings() {
    return warnings;
  }

  String idOf(SimpleFeature gauge) {
    return PeakColumns.text(gauge, idColumn);
  }

  /** Refuses a gauge that cannot be read or told from another, or has no rows. */
  List<PeakRow> of(SimpleFeature gauge) {
    InputFeatures.requireReadable(gauge);
    String id = idOf(gauge);
    if (id.isEmpty()) {
      throw new Refusal(ErrorCode.BAD_RECORD, "This gauge has no id. Give it that of its peaks.");
    }
    int count = counts.getOrDefault(id, 0);
    if (count > 1) {
      throw PeakTable.refusal(id, "is in gauges %d times. Keep one.".formatted(count));
    }
    return peaks.rows(seriesIds.getOrDefault(id, id));
  }
}
