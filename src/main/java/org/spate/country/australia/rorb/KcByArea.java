package org.spate.country.australia.rorb;

import java.util.Locale;
import org.spate.Numbers;

/** RORB's routing parameter from the catchment's area: kc = a A^b, for m = 0.8. */
public enum KcByArea {
  RORB_DEFAULT(2.2, 0.5, "the RORB manual, eq. 2.5"),
  MMBW(1.19, 0.56, "the Melbourne and Metropolitan Board of Works"),
  DVA(1.53, 0.55, "the Dandenong Valley Authority"),
  NSW_EAST_1987(1.22, 0.46, "ARR 1987, book V, eq. 3.20 (Kleemola, 1987)"),
  NSW_2016(1.18, 0.46, "ARR 2016, book 7, 6.2.1"),
  VIC_WET(2.57, 0.45, "ARR 1987, book V, eq. 3.21 (Hansen et al., 1986), and ARR 2016"),
  VIC_DRY(0.49, 0.65, "ARR 1987, book V, eq. 3.22 (Hansen et al., 1986), and ARR 2016"),
  QLD(0.88, 0.53, "ARR 1987, book V, eq. 3.23 (Weeks, 1986), and ARR 2016"),
  SA_SOUTHEAST(
      0.60,
      0.67,
      "ARR 1987, book V, eq. 3.25 and 3.26 (Maguire et al., 1986), which jump from 13.1 to 11.4 at 100 km²"),
  SA_KEMP(0.89, 0.55, "D. Kemp, an unpublished personal communication"),
  TAS_WEST(0.86, 0.57, "ARR 1987, book V, eq. 3.32");

  /** The exponent m of the storage relation for which every published equation holds. */
  public static final double USUAL_M = 0.8;

  private final double factor;
  private final double exponent;
  private final String source;

  KcByArea(double factor, double exponent, String source) {
    this.factor = factor;
    this.exponent = exponent;
    this.source = source;
  }

  /** What turns a kc for m = 0.8 into one for another m (ARR 1987, book V, eq. 3.19). */
  public static double conversion(double m, double peakM3s) {
    return Math.pow(peakM3s / 2, USUAL_M - m);
  }

  /** Such as "vic-wet". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String source() {
    return source;
  }

  public double kc(double areaKm2) {
    Law law = lawFor(areaKm2);
    return law.factor() * Math.pow(areaKm2, law.exponent());
  }

  public String text(double areaKm2) {
    Law law = lawFor(areaKm2);
    return Numbers.exact(law.factor()) + " * area_km2^" + Numbers.exact(law.exponent());
  }

  private record Law(double factor, double exponent) {}

  private Law lawFor(double areaKm2) {
    return this == SA_SOUTHEAST && areaKm2 >= 100 ? new Law(1.09, 0.51) : new Law(factor, exponent);
  }
}
