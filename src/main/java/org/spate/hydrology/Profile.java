package org.spate.hydrology;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * A watercourse's long section, from its outlet upstream. Heights between points are interpolated
 * linearly, and slopes are in m/m.
 *
 * @param distancesM from the outlet, rising from 0; at least two
 */
public record Profile(double[] distancesM, double[] heightsM) {

  public double lengthM() {
    return distancesM[distancesM.length - 1];
  }

  /** The slope between the points at 10% and 85% of the length. */
  public double slope1085() {
    return (heightAt(0.85 * lengthM()) - heightAt(0.10 * lengthM())) / (0.75 * lengthM());
  }

  /** The slope of the line from the outlet that has as much area below it as the profile has. */
  public double equalAreaSlope() {
    double areaM2 = 0;
    for (int i = 1; i < distancesM.length; i++) {
      double meanRiseM = (heightsM[i - 1] + heightsM[i]) / 2 - heightsM[0];
      areaM2 += meanRiseM * (distancesM[i] - distancesM[i - 1]);
    }
    return 2 * areaM2 / (lengthM() * lengthM());
  }

  /** The Taylor-Schwarz slope, (L / Σ(l / √s))². It has no value if a reach is flat or adverse. */
  public OptionalDouble taylorSchwarzSlope() {
    double sum = 0;
    for (int i = 1; i < distancesM.length; i++) {
      double reachM = distancesM[i] - distancesM[i - 1];
      double riseM = heightsM[i] - heightsM[i - 1];
      if (riseM <= 0) {
        return OptionalDouble.empty();
      }
      sum += reachM / Math.sqrt(riseM / reachM);
    }
    return OptionalDouble.of(Math.pow(lengthM() / sum, 2));
  }

  private double heightAt(double distanceM) {
    int found = Arrays.binarySearch(distancesM, distanceM);
    if (found >= 0) {
      return heightsM[found];
    }
    int above = -found - 1;
    int below = above - 1;
    double share = (distanceM - distancesM[below]) / (distancesM[above] - distancesM[below]);
    return heightsM[below] + share * (heightsM[above] - heightsM[below]);
  }
}
