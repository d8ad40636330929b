package org.spate.hydrology.runoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Routes a hydrograph through a basin or a reservoir by the storage-indication method (FHWA 2002,
 * HDS-2, section 7.3). Thread-safe.
 */
public final class LevelPool {
  private static final int MAX_HALVINGS = 10;
  private static final double ROUNDING = 1e-12;

  /** An inflow that ends below this share of its peak has ended, so the pool is left to drain. */
  private static final double ENDED = 0.02;

  /** It has drained once this share of the inflow is left above its outlet. */
  private static final double DRAINED = 2e-4;

  /** How long it may go on draining, so that a trickle does not fill a file. */
  private static final int MAX_DRAINING_STEPS = 5000;

  /** A row of its table, or a state between two. */
  public record Level(double depthM, double storageM3, double dischargeM3s) {
    private Level towards(Level other, double share) {
      return new Level(
          depthM + share * (other.depthM - depthM),
          storageM3 + share * (other.storageM3 - storageM3),
          dischargeM3s + share * (other.dischargeM3s - dischargeM3s));
    }
  }

  /**
   * @param inflow at a shorter step, if its own was too long for the pool
   * @param levels at each ordinate of that, and then while the pool drains
   */
  public record Routing(Hydrograph inflow, List<Level> levels) {
    public Hydrograph outflow() {
      return new Hydrograph(
          inflow.stepH(), levels.stream().mapToDouble(Level::dischargeM3s).toArray());
    }

    public Level highest() {
      return Collections.max(levels, Comparator.comparingDouble(Level::storageM3));
    }

    /**
     * If the step is over twice the pool's lag, the outflow swings about the inflow, and may pass
     * its peak or miss its volume.
     */
    private boolean isSound() {
      Level first = levels.get(0);
      double[] inM3s = Arrays.copyOf(inflow.flowsM3s(), levels.size());
      double heldM3 = new Hydrograph(inflow.stepH(), inM3s).volumeM3() + first.storageM3;
      double lostM3 = heldM3 - outflow().volumeM3() - levels.get(levels.size() - 1).storageM3;
      return Math.abs(lostM3) <= DRAINED * heldM3
          && outflow().peakM3s() <= Math.max(inflow.peakM3s(), first.dischargeM3s) * (1 + ROUNDING);
    }

    /** Whether the inflow was cut off before the pool had peaked. */
    public boolean isStillRising() {
      int last = levels.size() - 1;
      return last > 0
          && levels.get(last).storageM3 > levels.get(last - 1).storageM3
          && levels.get(last).equals(highest());
    }
  }

  private final List<Level> table;
  private final Level initial;

  /** What it holds when its outflow stops. */
  private final double deadM3;

  /**
   * @param table two rows or more, in which depth and storage rise and discharge never falls
   * @param initialDepthM within the table
   */
  public LevelPool(List<Level> table, double initialDepthM) {
    this.table = List.copyOf(table);
    this.initial = at(Level::depthM, initialDepthM);
    this.deadM3 =
        table.stream()
            .filter(level -> level.dischargeM3s == 0)
            .mapToDouble(Level::storageM3)
            .max()
            .orElse(table.get(0).storageM3);
  }

  public Level initial() {
    return initial;
  }

  public Level top() {
    return table.get(table.size() - 1);
  }

  /** Empty if the pool rises above its table. */
  public Optional<Routing> route(Hydrograph inflow) {
    Hydrograph fine = inflow;
    for (int halvings = 0; ; halvings++) {
      Optional<Routing> routing = atItsStep(fine);
      // A pool whose top passes the inflow's peak can only have been overtopped by a swing.
      boolean isSound = routing.map(Routing::isSound).orElse(top().dischargeM3s < inflow.peakM3s());
      if (isSound || halvings == MAX_HALVINGS || 2 * fine.length() > Hydrograph.MAX_ORDINATES) {
        return routing;
      }
      fine = fine.atHalfTheStep();
    }
  }

  private Optional<Routing> atItsStep(Hydrograph inflow) {
    double stepS = inflow.stepH() * Hydrograph.SECONDS_IN_HOUR;
    double[] inM3s = inflow.flowsM3s();
    boolean hasEnded = inM3s[inM3s.length - 1] <= ENDED * inflow.peakM3s();
    int most = inM3s.length + (hasEnded ? MAX_DRAINING_STEPS : 0);
    double drainedM3 = deadM3 + DRAINED * inflow.volumeM3();
    List<Level> levels = new ArrayList<>(List.of(initial));
    Level now = initial;
    for (int i = 1; i < inM3s.length || (i < most && now.storageM3 > drainedM3); i++) {
      double fromM3s = i <= inM3s.length ? inM3s[i - 1] : 0;
      Optional<Level> next = step(now, fromM3s, i < inM3s.length ? inM3s[i] : 0, stepS, 0);
      if (next.isEmpty()) {
        return Optional.empty();
      }
      now = next.get();
      levels.add(now);
    }
    return Optional.of(new Routing(inflow, levels));
  }

  /** A step that would drain the pool below its outlet is taken in halves. */
  private Optional<Level> step(
      Level now, double fromM3s, double toM3s, double stepS, int halvings) {
    ToDoubleFunction<Level> indication = level -> level.storageM3 / stepS + level.dischargeM3s / 2;
    double wanted = now.storageM3 / stepS - now.dischargeM3s / 2 + (fromM3s + toM3s) / 2;
    if (now.dischargeM3s > 0 && wanted < deadM3 / stepS && halvings < MAX_HALVINGS) {
      double middleM3s = (fromM3s + toM3s) / 2;
      return step(now, fromM3s, middleM3s, stepS / 2, halvings + 1)
          .flatMap(half -> step(half, middleM3s, toM3s, stepS / 2, halvings + 1));
    }
    return wanted > indication.applyAsDouble(top())
        ? Optional.empty()
        : Optional.of(at(indication, wanted));
  }

  /** The level at which a rising function has a value; beyond the table, its nearer end. */
  private Level at(ToDoubleFunction<Level> function, double value) {
    int below = 0;
    int above = table.size() - 1;
    while (above - below > 1) {
      int middle = (below + above) / 2;
      if (function.applyAsDouble(table.get(middle)) <= value) {
        below = middle;
      } else {
        above = middle;
      }
    }
    double low = function.applyAsDouble(table.get(below));
    double share = (value - low) / (function.applyAsDouble(table.get(above)) - low);
    return table.get(below).towards(table.get(above), Math.max(0, Math.min(1, share)));
  }
}
