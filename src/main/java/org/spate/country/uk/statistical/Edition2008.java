package org.spate.country.uk.statistical;

import java.util.Optional;
import org.spate.hydrology.frequency.MomentRatios;
import org.spate.hydrology.regression.Range;

/** The FEH statistical method of 2008. */
record Edition2008() implements Edition {
  /** The urban share of the land for each unit of URBEXT2000. */
  private static final double URBAN_PER_URBEXT = 1.567;

  private static final Terms TERMS =
      new Terms(
          new Term("SAAR", new Range(555, 2913)),
          new Term("FARL", new Range(0.645, 1)),
          new Term("BFIHOST19", new Range(0.212, 0.94)),
          new Term("URBEXT2000", new Range(0, 0.666)),
          Optional.of("BFIHOST"));

  private static final Formulas FORMULAS =
      new Formulas(
          "8.3062 * A^0.851 * 0.1536^(1000/P) * F^3.4451 * 0.046^(B^2)",
          "(1 + 0.3*1.567*U)^1.25 * (1 + 0.3*1.567*U*(70/(69.366 - 65.686*B) - 1))^1.33",
          "0.7851 + 0.2124*atan((year - 1967.5)/20.32)",
          "0.4598 exp(−0.02 d) + 0.5402 exp(−0.4785 d)",
          "√[3.2 (Δln A / 1.28)² + 0.5 (Δln P / 0.37)² + 0.1 (ΔF / 0.05)² + 0.2 (ΔFPEXT / 0.04)²]",
          "1 / [0.0047 √S + 0.00115 + 0.02609 / (n − 1)]",
          "1 / [0.0219 (1 − exp(−S / 0.236)) + 0.2743 / (n − 2)]",
          "multiplies L-CV by 0.68654^(1.567 U), and (1 + L-skewness) by 1.096017^(1.567 U)");

  @Override
  public int year() {
    return 2008;
  }

  @Override
  public String citation() {
    return "FEH statistical method of 2008 (Environment Agency report SC050050; two donors after Kjeldsen 2019; WINFAP 4 urban adjustment), as UKFE 1.0.2 states it";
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
    return 8.3062
        * Math.pow(catchment.areaKm2(), 0.8510)
        * Math.pow(0.1536, 1000 / catchment.saarMm())
        * Math.pow(catchment.farl(), 3.4451)
        * Math.pow(0.0460, catchment.bfi() * catchment.bfi());
  }

  @Override
  public double urbanFactor(double urbext, double bfi) {
    double paved = 0.3 * URBAN_PER_URBEXT * urbext;
    double runoff = 1 + paved * (70 / (69.366 - 65.686 * bfi) - 1);
    return Math.pow(1 + paved, 1.25) * Math.pow(runoff, 1.33);
  }

  @Override
  public double expansion(int toYear) {
    return 0.7851 + 0.2124 * Math.atan((toYear - 1967.5) / 20.32);
  }

  @Override
  public double correlation(double distanceKm) {
    return 0.4598 * Math.exp(-0.0200 * distanceKm) + 0.5402 * Math.exp(-0.4785 * distanceKm);
  }

  @Override
  public double dissimilarity(
      RuralDescriptors one, RuralDescriptors other, double fpextDifference) {
    return Math.sqrt(
        3.2 * Math.pow(Math.log(one.areaKm2() / other.areaKm2()) / 1.28, 2)
            + 0.5 * Math.pow(Math.log(one.saarMm() / other.saarMm()) / 0.37, 2)
            + 0.1 * Math.pow((one.farl() - other.farl()) / 0.05, 2)
            + 0.2 * Math.pow(fpextDifference / 0.04, 2));
  }

  @Override
  public int groupYears() {
    return 500;
  }

  @Override
  public MomentRatios weights(double dissimilarity, int years) {
    return new MomentRatios(
        1 / (0.0047 * Math.sqrt(dissimilarity) + 0.00115 + 0.02609 / (years - 1)),
        1 / (0.0219 * (1 - Math.exp(-dissimilarity / 0.2360)) + 0.2743 / (years - 2)));
  }

  @Override
  public MomentRatios urbanised(MomentRatios rural, double urbext) {
    double urban = URBAN_PER_URBEXT * urbext;
    return new MomentRatios(
        rural.lcv() * Math.pow(0.68654, urban),
        (rural.lskew() + 1) * Math.pow(1.096017, urban) - 1);
  }

  @Override
  public double standardError(int donors) {
    return switch (donors) {
      case 0 -> 1.527;
      case 1 -> 1.472;
      case 2, 3, 4, 5 -> 1.462;
      case 6, 7 -> 1.453;
      default -> 1.444;
    };
  }

  @Override
  public boolean isAlwaysUrban() {
    return false;
  }
}
