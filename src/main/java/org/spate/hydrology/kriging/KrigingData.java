package org.spate.hydrology.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spate.hydrology.regression.Gauge;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.regression.Sample;

/**
 * The gauges from which kriging predicts.
 *
 * @param x a row for each: 1, then its terms
 * @param y the base-10 logarithm of each one's response
 * @param years the years of record that each one's response is worth; zero if that is not known
 */
public record KrigingData(
    List<String> ids, List<Place> centroids, double[][] x, double[] y, double[] years) {

  public static KrigingData of(Sample sample) {
    List<Gauge> gauges = sample.gauges();
    return new KrigingData(
        gauges.stream().map(Gauge::id).toList(),
        gauges.stream().map(gauge -> gauge.centroid().orElseThrow()).toList(),
        sample.x(),
        sample.y(),
        yearsWorth(sample));
  }

  /** A gauge that states a variance is worth the years that a usual gauge needs to reach it. */
  private static double[] yearsWorth(Sample sample) {
    double[] variances = sample.givenVariances();
    double[] years =
        sample.gauges().stream()
            .mapToDouble(gauge -> gauge.record().years() > 0 ? gauge.record().years() : 0)
            .toArray();

    double ofOneYear = sample.givenVarianceOfOneYear();
    Arrays.setAll(
        years, i -> variances[i] > 0 && ofOneYear > 0 ? ofOneYear / variances[i] : years[i]);
    return years;
  }

  public KrigingData without(Set<String> gaugeIds) {
    int[] kept = IntStream.range(0, y.length).filter(i -> !gaugeIds.contains(ids.get(i))).toArray();
    return new KrigingData(
        IntStream.of(kept).mapToObj(ids::get).toList(),
        IntStream.of(kept).mapToObj(centroids::get).toList(),
        IntStream.of(kept).mapToObj(i -> x[i]).toArray(double[][]::new),
        IntStream.of(kept).mapToDouble(i -> y[i]).toArray(),
        IntStream.of(kept).mapToDouble(i -> years[i]).toArray());
  }

  double perYear(int index) {
    return years[index] > 0 ? 1 / years[index] : 0;
  }

  /**
   * The mean of {@link #perYear}. Gauges can hardly tell a site's own variance from that of a
   * record, so a new site is given both; without the second, 90% limits held only 75 to 84% of
   * gauged floods.
   */
  double usualPerYear() {
    return IntStream.range(0, years.length).mapToDouble(this::perYear).average().orElse(0);
  }

  /** The lower triangle of the distances between the centroids. */
  double[][] distancesKm() {
    double[][] triangle = new double[y.length][];
    for (int i = 0; i < triangle.length; i++) {
      triangle[i] = new double[i + 1];
      for (int j = 0; j < i; j++) {
        triangle[i][j] = centroids.get(i).kmTo(centroids.get(j));
      }
    }
    return triangle;
  }
}
