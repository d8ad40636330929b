package org.spate.hydrology.smooth;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.spate.hydrology.kriging.KrigedSurface;
import org.spate.hydrology.kriging.KrigedSurface.Neighbourhood;
import org.spate.hydrology.regression.Cholesky;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.regression.Response;
import org.spate.hydrology.regression.Term;

/**
 * Floods of any return period from a catchment's place and area, and perhaps more. The three
 * numbers of a {@link SmoothCurve} are each kriged, and bent for catchments smaller than the
 * gauges. Thread-safe.
 */
public final class SmoothModel {
  public static final double MAX_YEARS = 500;

  /** Those that a gauge must have. */
  public static final List<Double> GAUGED_YEARS = List.of(2.0, 10.0, 100.0);

  /** Those that are given unless others are asked for. */
  public static final List<Double> USUAL_YEARS =
      List.of(2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0);

  /** Below this a flood is in proportion to its area, on no evidence but physics. */
  public static final double UNTESTED_KM2 = 1;

  /** Below this, or below the small gauges if those are smaller, the exponent goes halfway to 1. */
  private static final double BEND_KM2 = 10;

  /** What each unit of ln area below the small gauges adds to the variance of ln Q10. */
  private static final double EXTRAPOLATION_VARIANCE = 0.2;

  private static final double LN_10 = Math.log(10);

  private final List<Term> terms;
  private final List<GaugeSite> gauges;
  private final List<Place> places;
  private final double[][] rows;
  private final double[] years;
  private final List<KrigedSurface> surfaces;
  private final double smallKm2;
  private final double usualYears;

  /**
   * @param terms the first is the logarithm of the area
   * @param rows each gauge's: 1, then its terms
   * @param surfaces of a, b and c, each in base-10 logarithms
   */
  public SmoothModel(
      List<Term> terms, List<GaugeSite> gauges, double[][] rows, List<KrigedSurface> surfaces) {
    this.terms = terms;
    this.gauges = gauges;
    this.places = gauges.stream().map(gauge -> gauge.centroid().orElseThrow()).toList();
    this.rows = rows;
    this.years =
        gauges.stream().mapToDouble(gauge -> gauge.years() > 0 ? gauge.years() : 0).toArray();
    this.surfaces = surfaces;
    this.smallKm2 =
        new Percentile()
            .evaluate(Stream.of(rows).mapToDouble(row -> Math.pow(10, row[1])).toArray(), 5);
    this.usualYears = new Median().evaluate(years);
  }

  /** The three numbers as what is kriged. The base-10 logarithm of each is taken. */
  public static List<Response> responses() {
    return List.of(
        new Response("a", 10, gauge -> responsesOf(gauge.floodsM3s())[0]),
        new Response("b", Double.NaN, gauge -> responsesOf(gauge.floodsM3s())[1]),
        new Response("c", Double.NaN, gauge -> responsesOf(gauge.floodsM3s())[2]));
  }

  static double[] responsesOf(Map<Double, Double> floodsM3s) {
    double q2 = floodsM3s.getOrDefault(2.0, Double.NaN);
    double q10 = floodsM3s.getOrDefault(10.0, Double.NaN);
    double q100 = floodsM3s.getOrDefault(100.0, Double.NaN);
    return new double[] {q10, Math.log(q10 / q2), (q100 - q10) / (q10 - q2)};
  }

  public List<Term> terms() {
    return terms;
  }

  public List<GaugeSite> gauges() {
    return gauges;
  }

  public double[] row(int gauge) {
    return rows[gauge].clone();
  }

  public List<KrigedSurface> surfaces() {
    return surfaces;
  }

  /** The 5th percentile of the gauges' areas. */
  public double smallKm2() {
    return smallKm2;
  }

  /**
   * @param x 1, then the terms
   */
  public SmoothEstimate estimate(double[] x, Place centroid) {
    return estimate(x, Neighbourhood.of(centroid, places, gauge -> false), surfaces);
  }

  /** The same by surfaces that some gauges have been left out of. */
  public SmoothEstimate estimate(
      double[] x, Place centroid, IntPredicate isLeftOut, List<KrigedSurface> without) {
    return estimate(x, Neighbourhood.of(centroid, places, isLeftOut), without);
  }

  private SmoothEstimate estimate(double[] x, Neighbourhood around, List<KrigedSurface> of) {
    double areaKm2 = Math.pow(10, x[1]);
    double[] forFlood = withArea(x, Math.max(areaKm2, UNTESTED_KM2));
    double[] forShape = withArea(x, Math.max(areaKm2, smallKm2));
    double a = mean(of.get(0), forFlood, around);
    double bendKm2 = Math.max(UNTESTED_KM2, Math.min(smallKm2, BEND_KM2));
    if (areaKm2 < bendKm2) {
      double inProportion =
          mean(of.get(0), withArea(x, bendKm2), around)
              + Math.log(Math.max(areaKm2, UNTESTED_KM2) / bendKm2);
      a = (a + inProportion) / 2 + Math.min(0, Math.log(areaKm2 / UNTESTED_KM2));
    }
    return new SmoothEstimate(
        SmoothCurve.of(a, mean(of.get(1), forShape, around), mean(of.get(2), forShape, around)),
        LN_10 * Cholesky.dot(x, of.get(0).coefficients()),
        variance(of.get(0), forFlood, around)
            + EXTRAPOLATION_VARIANCE * Math.max(0, Math.log(smallKm2 / areaKm2)),
        variance(of.get(1), forShape, around),
        variance(of.get(2), forShape, around));
  }

  private static double[] withArea(double[] x, double areaKm2) {
    double[] row = x.clone();
    row[1] = Math.log10(areaKm2);
    return row;
  }

  private double mean(KrigedSurface surface, double[] x, Neighbourhood around) {
    return LN_10 * surface.mean(x, around, rows);
  }

  private double variance(KrigedSurface surface, double[] x, Neighbourhood around) {
    return LN_10 * LN_10 * surface.variance(x, around, rows, years, usualYears);
  }
}
