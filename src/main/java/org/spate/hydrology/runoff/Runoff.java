package org.spate.hydrology.runoff;

import java.util.Arrays;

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
}
