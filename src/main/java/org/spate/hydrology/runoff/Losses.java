package org.spate.hydrology.runoff;

/** Loss models. Each takes the rain of each step in mm, and gives the net rain. */
public final class Losses {
  /** The curve numbers of the NRCS's tables presuppose this initial abstraction. */
  private static final double ABSTRACTION_RATIO = 0.2;

  private Losses() {}

  /** As in RORB, the step that fills the initial loss bears the whole continuing loss too. */
  public static double[] initialAndContinuing(
      double[] rainMm, double stepH, double initialMm, double continuingMmh) {
    double[] netMm = new double[rainMm.length];
    double unfilledMm = initialMm;
    for (int j = 0; j < rainMm.length; j++) {
      double absorbedMm = Math.min(unfilledMm, rainMm[j]);
      unfilledMm -= absorbedMm;
      netMm[j] = Math.max(0, rainMm[j] - absorbedMm - continuingMmh * stepH);
    }
    return netMm;
  }

  /** The runoff equation applied to the rain so far (NRCS 1986, TR-55, chapter 2). */
  public static double[] byCurveNumber(double[] rainMm, double curveNumber) {
    double[] netMm = new double[rainMm.length];
    double fallenMm = 0;
    for (int j = 0; j < rainMm.length; j++) {
      netMm[j] = runoffMm(fallenMm + rainMm[j], curveNumber) - runoffMm(fallenMm, curveNumber);
      fallenMm += rainMm[j];
    }
    return netMm;
  }

  /** The potential retention S: TR-55, equation 2-4. */
  public static double retentionMm(double curveNumber) {
    return 25_400 / curveNumber - 254;
  }

  /** TR-55, equation 2-3. */
  public static double runoffMm(double rainMm, double curveNumber) {
    double retentionMm = retentionMm(curveNumber);
    double excessMm = rainMm - ABSTRACTION_RATIO * retentionMm;
    return excessMm > 0 ? excessMm * excessMm / (excessMm + retentionMm) : 0;
  }

  /** The share that runs off is how full the soil is (Moore 1985, as in Kjeldsen 2007). */
  public static double[] bySoilMoisture(double[] rainMm, double initialMm, double capacityMm) {
    double[] netMm = new double[rainMm.length];
    double contentMm = initialMm;
    for (int j = 0; j < rainMm.length; j++) {
      netMm[j] = rainMm[j] * Math.min(1, (contentMm + rainMm[j] / 2) / capacityMm);
      contentMm += rainMm[j];
    }
    return netMm;
  }
}
