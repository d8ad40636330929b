package org.spate.catalog.equations;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a fitted equation set. Version 2 adds the smooth form; any other set is still
 * written as version 1. Each component is a JSON member of the same name in snake case, so none may
 * be renamed. The manual's page on calibration defines them.
 */
record StoredSet(
    String format,
    int version,
    String madeBy,
    String source,
    @Nullable Boolean demo,
    Recipe recipe,
    Map<String, String> leftOut,
    List<Region> regions) {

  record Recipe(
      String form,
      String fit,
      List<String> predictors,
      boolean select,
      List<Double> periods,
      String by,
      @Nullable Double theta,
      @Nullable Double alpha) {}

  record Region(
      String region,
      String fit,
      List<String> predictors,
      Map<String, double[]> ranges,
      List<Growth> growth,
      Map<String, Equation> equations,
      List<Gauge> gauges,
      @Nullable Smooth smooth) {}

  record Smooth(Map<String, Double> diagnostics, Map<String, Surface> surfaces) {}

  /**
   * @param weights in the order of the gauges
   */
  record Surface(
      double[] variances,
      double[] rangesKm,
      double[] coefficients,
      double[][] covariance,
      double[] weights) {}

  /** A variance may be 0, so it is boxed to tell that from one that is missing. */
  record Growth(double years, double factor, Double logVariance) {}

  /** It has either a least-squares part or a kriging one. */
  record Equation(
      double[] coefficients,
      Map<String, Double> diagnostics,
      @Nullable LeastSquares leastSquares,
      @Nullable Kriging kriging) {}

  record LeastSquares(Double modelVariance, int degreesOfFreedom, double[][] covariance) {}

  /**
   * @param logValues by gauge id
   * @param yearsWorth by gauge id, for those that are weighted by a variance and not by their years
   */
  record Kriging(
      double nearVariance,
      double farVariance,
      double likenessVariance,
      double siteVariance,
      double recordVariance,
      double nearKm,
      double farKm,
      double[] lengths,
      Map<String, Double> logValues,
      @Nullable Map<String, Double> yearsWorth) {}

  /** Its terms are kept only for kriging, and its floods are by name, such as Q100. */
  record Gauge(
      String id,
      @Nullable Double lon,
      @Nullable Double lat,
      @Nullable Double years,
      double @Nullable [] terms,
      @Nullable Double areaKm2,
      @Nullable Map<String, Double> floods,
      @Nullable Boolean converted) {}
}
