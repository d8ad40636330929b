package org.spate.report.working;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spate.result.Step;

/**
 * What a result says of one calculation, from which its working is set and checked.
 *
 * @param inputs by name
 * @param answers by name, with flows in m³/s
 * @param meanings of names, each with its unit
 */
public record Recorded(
    List<Step> steps,
    Map<String, Double> inputs,
    Map<String, Double> answers,
    Map<String, String> meanings,
    Set<Double> periodsYears) {}
