package org.spate.country.uk.refh;

import java.util.List;
import org.spate.Numbers;
import org.spate.hydrology.frequency.GrowthCurve;

/**
 * The depth-duration-frequency model of the Flood Estimation Handbook, volume 2 (Faulkner 1999).
 */
public record Feh99Rainfall(double c, double d1, double d2, double d3, double e, double f) {
  /** The descriptors that hold the six, in their order. */
  public static final List<String> NAMES =
      List.of("ddf_c", "ddf_d1", "ddf_d2", "ddf_d3", "ddf_e", "ddf_f");

  public static final double SHORTEST_H = 1;
  public static final double LONGEST_H = 192;

  private static final double FIRST_BREAK_H = 12;
  private static final double SECOND_BREAK_H = 48;

  /** The point depth. */
  public double depthMm(double durationH, double years) {
    double y = GrowthCurve.gumbelVariate(years);
    double[] spans = logSpans(durationH);
    return Math.exp(
        e * y + f + (c * y + d1) * spans[0] + (c * y + d2) * spans[1] + (c * y + d3) * spans[2]);
  }

  /** The same, for a checker. */
  public static String formula(double durationH, double years) {
    String y = Numbers.show(GrowthCurve.gumbelVariate(years));
    StringBuilder text = new StringBuilder("exp(ddf_e*" + y + " + ddf_f");
    double[] spans = logSpans(durationH);
    for (int i = 0; i < spans.length && spans[i] > 0; i++) {
      text.append(
          " + (ddf_c*%s + ddf_d%d)*ln(%s)".formatted(y, i + 1, Numbers.show(Math.exp(spans[i]))));
    }
    return text.append(')').toString();
  }

  /** How much of the logarithm of the duration lies on each of the model's three straight lines. */
  private static double[] logSpans(double durationH) {
    return new double[] {
      Math.log(Math.min(durationH, FIRST_BREAK_H)),
      Math.log(Math.max(FIRST_BREAK_H, Math.min(durationH, SECOND_BREAK_H)) / FIRST_BREAK_H),
      Math.log(Math.max(durationH, SECOND_BREAK_H) / SECOND_BREAK_H)
    };
  }

  /** The areal reduction factor (Kjeldsen 2007). */
  public static double arealReduction(double areaKm2, double durationH) {
    double gap = 4.6 - Math.log(areaKm2);
    double power =
        areaKm2 <= 20 || areaKm2 >= 500
            ? 0.4 - 0.0208 * Math.log(Math.abs(gap))
            : 0.4 - 0.00382 * gap * gap;
    double scale;
    if (areaKm2 < 100) {
      scale = 0.0394 * Math.pow(areaKm2, 0.354);
    } else {
      scale =
          areaKm2 < 1000 ? 0.0627 * Math.pow(areaKm2, 0.254) : 0.1050 * Math.pow(areaKm2, 0.180);
    }
    return 1 - scale * Math.pow(durationH, -power);
  }
}
