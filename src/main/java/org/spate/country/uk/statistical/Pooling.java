package org.spate.country.uk.statistical;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.spate.hydrology.frequency.GrowthCurve;
import org.spate.hydrology.frequency.MomentRatios;

/**
 * Pools the L-moment ratios of the gauges most like an ungauged catchment.
 *
 * @param small whether likeness is judged by area and rainfall alone, as for small catchments
 * @param deurbanise whether the effect of urban land is taken out of the members' ratios
 */
public record Pooling(Edition edition, boolean small, boolean deurbanise) {
  private static final String SMALL = "√[(Δln A / 1.264)² + (Δln P / 0.349)²]";

  /** The weight of L-skewness is not defined for a shorter record. */
  private static final int MIN_YEARS = 3;

  public record Member(Gauge gauge, double dissimilarity) {}

  /** Whether a gauge has all that a member needs. */
  public boolean canPool(Gauge gauge) {
    return gauge.ratios().isPresent()
        && gauge.years() >= MIN_YEARS
        && (small || gauge.fpext().isPresent());
  }

  /**
   * The gauges most like a catchment, up to the one that brings their records to so many years.
   * Ties keep their order.
   */
  public List<Member> group(
      List<Gauge> gauges, RuralDescriptors catchment, OptionalDouble fpext, int years) {
    List<Member> ranked =
        gauges.stream()
            .map(gauge -> new Member(gauge, dissimilarity(gauge, catchment, fpext)))
            .sorted(Comparator.comparingDouble(Member::dissimilarity))
            .toList();
    int size = 0;
    for (long total = 0; total < years && size < ranked.size(); size++) {
      total += ranked.get(size).gauge().years();
    }
    return ranked.subList(0, size);
  }

  private double dissimilarity(Gauge gauge, RuralDescriptors catchment, OptionalDouble fpext) {
    RuralDescriptors gauged = gauge.descriptors();
    if (small) {
      return Math.hypot(
          Math.log(catchment.areaKm2() / gauged.areaKm2()) / 1.264,
          Math.log(catchment.saarMm() / gauged.saarMm()) / 0.349);
    }
    return edition.dissimilarity(
        catchment, gauged, fpext.orElseThrow() - gauge.fpext().orElseThrow());
  }

  /** The measure of likeness as text, for a checker. */
  public String formula() {
    return small ? SMALL : edition.formulas().similarity();
  }

  /** A member's ratios as they are pooled. */
  public MomentRatios ratiosOf(Gauge gauge) {
    MomentRatios observed = gauge.ratios().orElseThrow();
    boolean adjusted = deurbanise && (edition.isAlwaysUrban() || !gauge.isRural());
    return adjusted ? edition.urbanised(observed, -gauge.urbext()) : observed;
  }

  /** The weighted means of the members' ratios. */
  public MomentRatios pool(List<Member> group) {
    double lcv = 0;
    double lcvWeight = 0;
    double lskew = 0;
    double lskewWeight = 0;
    for (Member member : group) {
      MomentRatios weights = edition.weights(member.dissimilarity(), member.gauge().years());
      MomentRatios ratios = ratiosOf(member.gauge());
      lcv += weights.lcv() * ratios.lcv();
      lcvWeight += weights.lcv();
      lskew += weights.lskew() * ratios.lskew();
      lskewWeight += weights.lskew();
    }
    return new MomentRatios(lcv / lcvWeight, lskew / lskewWeight);
  }

  /** The factor by which a pooled flood's factorial standard error exceeds QMED's (UKFE 1.0.2). */
  public static double errorGrowth(double years) {
    double y = GrowthCurve.gumbelVariate(years);
    return years == 2 ? 1 : 0.0069 * y * y - 0.0099 * y + 1.0039;
  }
}
