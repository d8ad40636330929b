package org.spate.hydrology.runoff;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A storm, and what a catchment makes of it. Rain j falls between ordinates j and j + 1.
 *
 * @param netMm what the losses leave of each step's rain, as a mean over the catchment
 * @param volumeM3 that of the net rain, and so without any baseflow
 */
public record Runoff(double[] rainMm, double[] netMm, double volumeM3, Hydrograph flow) {

  public static Runoff of(double[] rainMm, double[] netMm, double areaKm2, Hydrograph flow) {
    double volumeM3 = Arrays.stream(netMm).sum() * areaKm2 * Hydrograph.M3_PER_MM_KM2;
    return new Runoff(rainMm, netMm, volumeM3, flow);
  }

  /** The same at a whole fraction of its step, with each step's rain shared out evenly. */
  public Runoff withFinerFlow(Hydrograph finer) {
    int parts = (int) Math.round(flow.stepH() / finer.stepH());
    return new Runoff(shared(rainMm, parts), shared(netMm, parts), volumeM3, finer);
  }

  private static double[] shared(double[] depthsMm, int parts) {
    return IntStream.range(0, depthsMm.length * parts)
        .mapToDouble(j -> depthsMm[j / parts] / parts)
        .toArray();
  }
}
