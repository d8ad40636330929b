package org.spate.process.frequency;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.Refusal;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.result.WarningCode;

/** A gauge's exact peaks by water year, for the fits that can use nothing else. */
record SystematicRecord(SortedMap<Integer, Double> peaksM3s, RecordRemarks remarks) {

  static SystematicRecord of(List<PeakRow> rows) {
    SystematicRecord record = new SystematicRecord(new TreeMap<>(), new RecordRemarks());
    rows.forEach(record::add);
    record.remarks.unskip(record.peaksM3s.keySet());
    return record;
  }

  private void add(PeakRow row) {
    if (row.isHistoric()) {
      remarks.warn(
          WarningCode.SKIPPED_YEARS,
          "Historic peaks are no part of the systematic record, and were skipped: ",
          row.year(),
          ". distribution=b17c can use them.");
      return;
    }
    if (!row.hasPeak() || row.isUnfit()) {
      remarks.skip(row);
    } else if (peaksM3s.put(row.year(), row.peakM3s()) != null) {
      throw row.repeated();
    } else {
      remarks.converted(row);
      remarks.fittedAsItStands(row);
    }
    if (hasBounds(row)) {
      remarks.warn(
          WarningCode.DOUBTFUL_PEAKS,
          "The flow intervals and perception thresholds of ",
          row.year(),
          " were ignored. Only distribution=b17c uses them.");
    }
  }

  private static boolean hasBounds(PeakRow row) {
    try {
      return row.has(PeakBound.PEAK_LO)
          || row.has(PeakBound.PEAK_HI)
          || row.boundM3s(PeakBound.THRESHOLD_LO).orElse(0) > 0;
    } catch (Refusal unreadable) {
      return true;
    }
  }

  List<AnnualPeak> years() {
    return peaksM3s.entrySet().stream()
        .map(peak -> AnnualPeak.gauged(peak.getKey(), peak.getValue()))
        .toList();
  }
}
