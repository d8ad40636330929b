package org.spate.country.uk.statistical;

import java.util.Optional;
import org.spate.hydrology.frequency.MomentRatios;
import org.spate.hydrology.regression.Range;

/** The 2025 update of the FEH statistical method. */
record Edition2025() implements Edition {
  private static final double LARGEST_URBAN_FACTOR = 10;

  private static final Terms TERMS =
      new Terms(
          new Term("SAAR9120", new Range(566, 3149)),
          new Term("FARL2015", new Range(0.627, 1)),
          new Term("BFIHOST19SCALED", new Range(0.212, 0.94)),
          new Term("URBEXT2015", new Range(0, 0.657)),
          Optional.empty());

  private static final Formulas FORMULAS =
      new Formulas(
          "6.8247 * A^0.8499 * 0.178^(1000/P) * F^3.045 * 0.0321^(B^2)",
          "min(10, (1 + 0.3*U)^1.8838 * (1 + 0.3*U*(70/(67.0674 - 63.82*B) - 1))^3.52)",
          "0.7492 + 0.3927*atan((year - 1978.82)/48.7345)",
          "0.4814 exp(−0.0333 d) + 0.5186 exp(−0.461 d)",
          "√[1.74 (Δln A / 1.3207)² + 1.63 (Δ(1000/P) / 0.3566)² + 0.26 (Δ(F²) / 0.0976)² + 0.55 (ΔFPEXT / 0.0439)² + 0.82 (Δ(1/B) / 0.661)²]",
          "1 / [0.020995 (1 − exp(−S / 9.6966)) + 0.05932 / (n − 1)]",
          "1 / [0.023184 (1 − exp(−S / 0.3772)) + 0.3844 / (n − 2)]",
          "multiplies L-CV by 0.5269^U, and leaves L-skewness as it is");

  @Override
  public int year() {
    return 2025;
  }

  @Override
  public String citation() {
    return "FEH statistical method, UKCEH's update of 2025, as UKFE 2.0.0 states it; its constants rest on that source alone";
  }

  @Override
  public Terms terms() {
    return TERMS;
  }

  @Override
  public Formulas formulas() {
    return FORMULAS;
  }

  @Override
  public double ruralQmedM3s(RuralDescriptors catchment) {
    return 6.8247
        * Math.pow(catchment.areaKm2(), 0.8499)
        * Math.pow(0.1780, 1000 / catchment.saarMm())
        * Math.pow(catchment.farl(), 3.0450)
        * Math.pow(0.0321, catchment.bfi() * catchment.bfi());
  }

  @Override
  public double urbanFactor(double urbext, double bfi) {
    double paved = 0.3 * urbext;
    double runoff = 1 + paved * (70 / (67.0674 - 63.82 * bfi) - 1);
    return Math.min(LARGEST_URBAN_FACTOR, Math.pow(1 + paved, 1.8838) * Math.pow(runoff, 3.52));
  }

  @Override
  public double expansion(int toYear) {
    return 0.7492 + 0.3927 * Math.atan((toYear - 1978.82) / 48.7345);
  }

  @Override
  public double correlation(double distanceKm) {
    return 0.4814 * Math.exp(-0.0333 * distanceKm) + 0.5186 * Math.exp(-0.4610 * distanceKm);
  }

  @Override
  public double dissimilarity(
      RuralDescriptors one, RuralDescriptors other, double fpextDifference) {
    return Math.sqrt(
        1.74 * Math.pow(Math.log(one.areaKm2() / other.areaKm2()) / 1.3207, 2)
            + 1.63 * Math.pow((1000 / one.saarMm() - 1000 / other.saarMm()) / 0.3566, 2)
            + 0.26 * Math.pow((one.farl() * one.farl() - other.farl() * other.farl()) / 0.0976, 2)
            + 0.55 * Math.pow(fpextDifference / 0.0439, 2)
            + 0.82 * Math.pow((1 / one.bfi() - 1 / other.bfi()) / 0.661, 2));
  }

  @Override
  public int groupYears() {
    return 800;
  }

  @Override
  public MomentRatios weights(double dissimilarity, int years) {
    return new MomentRatios(
        1 / (0.020995 * (1 - Math.exp(-dissimilarity / 9.6966)) + 0.05932 / (years - 1)),
        1 / (0.023184 * (1 - Math.exp(-dissimilarity / 0.3772)) + 0.3844 / (years - 2)));
  }

  @Override
  public MomentRatios urbanised(MomentRatios rural, double urbext) {
    return new MomentRatios(rural.lcv() * Math.pow(0.5269, urbext), rural.lskew());
  }

  @Override
  public double standardError(int donors) {
    return switch (donors) {
      case 0 -> 1.511;
      case 1 -> 1.474;
      case 2, 3, 4, 5 -> 1.467;
      case 6, 7 -> 1.457;
      default -> 1.451;
    };
  }

  @Override
  public boolean isAlwaysUrban() {
    return true;
  }
}
