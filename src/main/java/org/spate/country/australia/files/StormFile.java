package org.spate.country.australia.files;

import java.util.List;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.runoff.Hydrograph;

/**
 * A RORB design storm (.stm) of one burst and one pluviograph.
 *
 * @param shares of the depth in each step from time 0; they sum to 1
 * @param depthsMm on each sub-area
 */
public record StormFile(double stepH, double[] shares, double[] depthsMm) {
  private static final double LONGEST_STEP_H = 48;
  private static final double DEEPEST_MM = 6000;

  public static StormFile parse(String content) {
    RorbText text = new RorbText(content, "The .stm file");
    String run = text.line("the word DESIGN").get(0);
    if (!run.equalsIgnoreCase("DESIGN")) {
      throw text.refusal(
          "the run is %s, and only DESIGN is supported. Give a design storm, after a line of title."
              .formatted(Refusal.quote(run)));
    }
    double stepH = stepH(text);
    double[] shares = shares(text);
    double[] depthsMm =
        text.list("the sub-areas' depths").stream().mapToDouble(Double::doubleValue).toArray();
    for (double depthMm : depthsMm) {
      if (depthMm > DEEPEST_MM) {
        throw text.refusal("a depth is %s. Give it in mm.".formatted(Numbers.show(depthMm)));
      }
    }
    if (text.hasMore()) {
      throw text.refusal(
          "%s follows the sub-areas' depths, and would be ignored. Give one storm, with nothing after them."
              .formatted(Refusal.quote(String.join(" ", text.line("its end")))));
    }
    return new StormFile(stepH, shares, depthsMm);
  }

  private static double stepH(RorbText text) {
    List<Double> settings = text.list("the time step and the counts");
    if (settings.size() != 5 || !settings.subList(2, 5).equals(List.of(1.0, 1.0, 1.0))) {
      throw text.refusal(
          "the settings are %s. Only one burst on one pluviograph, with a depth for each sub-area, is supported: step, steps, 1, 1, 1, -99."
              .formatted(Refusal.quote(settings)));
    }
    double stepH = settings.get(0);
    if (stepH < 1 / Hydrograph.SECONDS_IN_HOUR || stepH > LONGEST_STEP_H) {
      throw text.refusal("the time step is %s. Give it in hours.".formatted(Numbers.show(stepH)));
    }
    return stepH;
  }

  private static double[] shares(RorbText text) {
    String what = "the burst's first and last steps";
    List<String> ends = text.line(what);
    double first = text.number(ends.get(0), what);
    double last = text.number(ends.size() > 1 ? ends.get(1) : "", what);
    text.skipLabel();
    List<Double> weights = text.list("the temporal pattern");
    double total = weights.stream().mapToDouble(Double::doubleValue).sum();
    if (first < 0 || first % 1 != 0 || last - first != weights.size()) {
      throw text.refusal(
          "the temporal pattern has %d values, but the burst runs from step %s to %s. Give one for each step."
              .formatted(weights.size(), Numbers.show(first), Numbers.show(last)));
    }
    if (!(total > 0 && Double.isFinite(total))) {
      throw text.refusal("the temporal pattern has no rain. Give each step's share of the depth.");
    }
    double[] shares = new double[Hydrograph.checkedLength(last)];
    for (int j = 0; j < weights.size(); j++) {
      shares[(int) first + j] = weights.get(j) / total;
    }
    return shares;
  }

  public double durationH() {
    return stepH * shares.length;
  }
}
