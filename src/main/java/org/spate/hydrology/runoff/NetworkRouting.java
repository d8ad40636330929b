package org.spate.hydrology.runoff;

import java.util.Arrays;
import java.util.Optional;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.runoff.ReachNetwork.Action;
import org.spate.hydrology.runoff.ReachNetwork.Operation;
import org.spate.hydrology.runoff.ReachNetwork.SubArea;

/**
 * Turns a storm into the hydrograph at a network's outlet, as RORB does: each sub-area loses an
 * initial and a continuing loss, and each reach has k = kc * length / dav. There is no baseflow.
 * Thread-safe.
 */
public final class NetworkRouting {
  /** For {@link #run}: the share of the runoff that a hydrograph may leave out if it is whole. */
  public static final double WHOLE = 4e-4;

  /** The same, where only the peak counts. No later peak can be made of so little. */
  public static final double PAST_PEAK = 0.1;

  private static final double RECEDED = 0.01;
  private static final int MAX_PARTS = 256;

  /**
   * @param shares of the depth, in each step; they sum to 1
   * @param depthsMm on each sub-area
   * @param initialMm the loss of pervious ground, as is the continuing one
   */
  public record Storm(
      double stepH, double[] shares, double[] depthsMm, double initialMm, double continuingMmh) {}

  private final ReachNetwork network;
  private final Action[] actions;
  private final double[] reachKs;
  private final double m;
  private final double areaKm2;

  public NetworkRouting(ReachNetwork network, double kc, double m) {
    double davKm = network.davKm();
    this.network = network;
    this.actions = network.vector().stream().map(Operation::action).toArray(Action[]::new);
    this.reachKs =
        network.vector().stream().mapToDouble(each -> kc * each.lengthKm() / davKm).toArray();
    this.m = m;
    this.areaKm2 = network.areaKm2();
  }

  /**
   * Runs at the storm's own step. If a reach would give more in one step than it holds, the step is
   * halved, with the net rain of each spread evenly, until none does.
   *
   * @param leftShare it ends once the rain has, the flow is under 1% of its peak, and at most this
   *     share of the runoff is still to come
   */
  public Runoff run(Storm storm, double leftShare) {
    int steps = storm.shares().length;
    double[] meanRainMm = new double[steps];
    double[] meanNetMm = new double[steps];
    double[][] inflowsM3s = new double[steps][network.subAreas().size()];
    for (int i = 0; i < network.subAreas().size(); i++) {
      SubArea subArea = network.subAreas().get(i);
      double pervious = 1 - subArea.imperviousFraction();
      double[] rainMm = new double[steps];
      double depthMm = storm.depthsMm()[i];
      Arrays.setAll(rainMm, j -> depthMm * storm.shares()[j]);
      double[] netMm =
          Losses.initialAndContinuing(
              rainMm,
              storm.stepH(),
              pervious * storm.initialMm(),
              pervious * storm.continuingMmh());
      for (int j = 0; j < steps; j++) {
        meanRainMm[j] += rainMm[j] * subArea.areaKm2() / areaKm2;
        meanNetMm[j] += netMm[j] * subArea.areaKm2() / areaKm2;
        inflowsM3s[j][i] = subArea.areaKm2() * netMm[j] / (3.6 * storm.stepH());
      }
    }
    for (int parts = 1; parts <= MAX_PARTS; parts *= 2) {
      Optional<Hydrograph> flow = route(inflowsM3s, storm.stepH() / parts, parts, leftShare);
      if (flow.isPresent()) {
        return Runoff.of(spread(meanRainMm, parts), spread(meanNetMm, parts), areaKm2, flow.get());
      }
    }
    throw new Refusal(
        ErrorCode.BAD_INPUT,
        "A reach empties in less than a %dth of the storm's step of %s h, so it cannot be routed. Check kc and the reaches' lengths, or try shorter durations."
            .formatted(MAX_PARTS, Numbers.show(storm.stepH(), 4)));
  }

  /** Empty if the step is too long. The net rain of step j is the inflow at ordinate j + 1. */
  private Optional<Hydrograph> route(
      double[][] inflowsM3s, double stepH, int parts, double leftShare) {
    ReachStorage[] reaches = new ReachStorage[actions.length];
    Arrays.setAll(reaches, i -> new ReachStorage(reachKs[i], m, stepH));
    int wetSteps = Hydrograph.checkedLength((double) inflowsM3s.length * parts + 2) - 2;
    double allM3s = parts * Arrays.stream(inflowsM3s).flatMapToDouble(Arrays::stream).sum();
    double[] dry = new double[network.subAreas().size()];
    double[] stack = new double[actions.length];
    double[] flowsM3s = new double[2 * wetSteps + 2];
    double peakM3s = 0;
    double leftM3s = allM3s;
    boolean isPastPeak = false;
    int n = 0;
    while (!isPastPeak || (leftM3s > leftShare * allM3s && n + 1 < Hydrograph.MAX_ORDINATES)) {
      double flowM3s = step(n < wetSteps ? inflowsM3s[n / parts] : dry, reaches, stack);
      n++;
      if (Hydrograph.checkedLength(n + 1) > flowsM3s.length) {
        flowsM3s = Arrays.copyOf(flowsM3s, 2 * n);
      }
      flowsM3s[n] = flowM3s;
      peakM3s = Math.max(peakM3s, flowM3s);
      leftM3s -= flowM3s;
      if (!isPastPeak) {
        isPastPeak = n > wetSteps && flowM3s <= RECEDED * peakM3s && leftM3s <= PAST_PEAK * allM3s;
        // Never judged later, so that a longer hydrograph has the same step and the same peak.
        boolean isJudged = isPastPeak || n == wetSteps + 2;
        if (isJudged && Arrays.stream(reaches).anyMatch(ReachStorage::isOverdrawn)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Hydrograph(stepH, Arrays.copyOf(flowsM3s, n + 1)));
  }

  /** Goes down the control vector once, and gives the outlet's next ordinate. */
  private double step(double[] inflowsM3s, ReachStorage[] reaches, double[] stack) {
    double runningM3s = 0;
    int subArea = 0;
    int stored = 0;
    for (int i = 0; i < actions.length; i++) {
      Action action = actions[i];
      if (action == Action.STORE) {
        stack[stored++] = runningM3s;
        runningM3s = 0;
      } else if (action == Action.JOIN) {
        runningM3s += stack[--stored];
      } else {
        double ownM3s = action == Action.INFLOW ? inflowsM3s[subArea++] : 0;
        runningM3s = reaches[i].route(runningM3s + ownM3s);
      }
    }
    return runningM3s;
  }

  private static double[] spread(double[] depthsMm, int parts) {
    double[] finerMm = new double[depthsMm.length * parts];
    Arrays.setAll(finerMm, j -> depthsMm[j / parts] / parts);
    return finerMm;
  }
}
