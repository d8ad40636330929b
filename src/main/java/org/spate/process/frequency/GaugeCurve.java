package org.spate.process.frequency;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.FloodLimits;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.result.Warning;

/**
 * A curve through one gauge's record.
 *
 * @param lowM3s the threshold below which peaks were censored, or 0
 * @param limits by return period; empty if none were asked for
 * @param values of the fit's own attributes
 * @param warnings about the record and the curve, which travel down a chain with them
 */
record GaugeCurve(
    List<AnnualPeak> years,
    RecordRemarks remarks,
    FrequencyCurve curve,
    double lowM3s,
    SortedMap<Double, FloodLimits> limits,
    Map<String, Object> values,
    List<Warning> warnings) {}
