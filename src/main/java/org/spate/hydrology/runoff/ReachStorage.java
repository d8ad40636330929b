package org.spate.hydrology.runoff;

/**
 * A reach that stores S = 3600 k Q^m cubic metres, as in RORB, stepped from empty by continuity:
 *
 * <pre>k Q[n]^m + dt/2 Q[n] = k Q[n-1]^m + dt/2 (I[n-1] + I[n] - Q[n-1])</pre>
 *
 * <p>It is solved for an x with Q^m = x^a and Q = x^b, where neither power is below 1. The left
 * side is then convex, so Newton's method converges from any start.
 */
final class ReachStorage {
  /** For RORB's usual m the powers are 4 and 5, which need no slow Math.pow. */
  private static final double WHOLE_POWERS_M = 0.8;

  /** Newton's method then leaves an error of about the square of this. */
  private static final double LAST_CORRECTION = 1e-4;

  /** A reach that has given more than it held, by this share of a step's peak, is unstable. */
  private static final double OVERDRAFT = 1e-3;

  /** Less is no water, and its powers would underflow. */
  private static final double EMPTY = 1e-30;

  private final double k;
  private final double halfStepH;
  private final boolean hasWholePowers;
  private final double storagePower;
  private final double flowPower;

  private double x;
  private double peakM3s;
  private boolean isOverdrawn;

  /** The right side of the next step, but for its new inflow; in hours times m³/s. */
  private double carried;

  ReachStorage(double k, double m, double stepH) {
    this.k = k;
    this.halfStepH = stepH / 2;
    this.hasWholePowers = m == WHOLE_POWERS_M;
    this.storagePower = hasWholePowers ? 4 : Math.max(1, m);
    this.flowPower = hasWholePowers ? 5 : Math.max(1, 1 / m);
  }

  /** The next outflow in m³/s. An overdraft is paid from later inflow, so that no water is made. */
  double route(double inflowM3s) {
    if (k == 0) {
      return inflowM3s;
    }
    double available = carried + halfStepH * inflowM3s;
    double outflowM3s = 0;
    if (available > EMPTY) {
      outflowM3s = solve(available);
      peakM3s = Math.max(peakM3s, outflowM3s);
    } else if (available < -OVERDRAFT * 2 * halfStepH * peakM3s) {
      isOverdrawn = true;
    }
    carried = available + halfStepH * (inflowM3s - 2 * outflowM3s);
    return outflowM3s;
  }

  /** Whether the step has been too long for it. */
  boolean isOverdrawn() {
    return isOverdrawn;
  }

  private double solve(double available) {
    double root = x > 0 ? x : upperBound(available);
    while (true) {
      double storageSlope;
      double flowSlope;
      if (hasWholePowers) {
        storageSlope = root * root * root;
        flowSlope = storageSlope * root;
      } else {
        storageSlope = Math.pow(root, storagePower - 1);
        flowSlope = Math.pow(root, flowPower - 1);
      }
      double excess = root * (k * storageSlope + halfStepH * flowSlope) - available;
      double correction =
          excess / (k * storagePower * storageSlope + halfStepH * flowPower * flowSlope);
      if (!(Math.abs(correction) > LAST_CORRECTION * root)) {
        x = root - correction;
        return flowSlope * (root - flowPower * correction);
      }
      // From far below, a correction would overshoot by orders of magnitude.
      root = -correction > root ? upperBound(available) : root - correction;
    }
  }

  /** Neither term of the left side can exceed the right. */
  private double upperBound(double available) {
    return Math.min(
        Math.pow(available / k, 1 / storagePower), Math.pow(available / halfStepH, 1 / flowPower));
  }
}
