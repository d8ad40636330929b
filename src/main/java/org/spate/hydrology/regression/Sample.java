package org.spate.hydrology.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Refusal;

/**
 * The gauges that have a response, as the numbers of a regression.
 *
 * @param x a row for each gauge: 1, then its terms
 * @param y the base-10 logarithm of each gauge's response
 */
public record Sample(
    List<Gauge> gauges, List<Term> terms, Response response, double[][] x, double[] y) {
  /** A term that others explain but for this share of its spread adds nothing. */
  private static final double COLLINEAR = 1e-6;

  public static Sample of(List<Gauge> all, List<Term> terms, Response response) {
    List<Gauge> gauges = all.stream().filter(response::isKnownAt).toList();
    double[][] x =
        gauges.stream().map(gauge -> Term.row(terms, gauge::descriptor)).toArray(double[][]::new);
    double[] y = gauges.stream().mapToDouble(response.value()).map(Math::log10).toArray();
    return new Sample(gauges, terms, response, x, y);
  }

  public int size() {
    return y.length;
  }

  /** The number of coefficients. */
  public int width() {
    return terms.size() + 1;
  }

  /** The variance that each gauge states for its y; NaN where it states none. */
  public double[] givenVariances() {
    return gauges.stream()
        .mapToDouble(
            gauge -> gauge.record().logVariances().getOrDefault(response.years(), Double.NaN))
        .toArray();
  }

  /** The median of those times the gauges' years; NaN if no gauge has both. */
  public double givenVarianceOfOneYear() {
    double[] variances = givenVariances();
    return new Median()
        .evaluate(
            IntStream.range(0, size())
                .mapToDouble(i -> variances[i] * gauges.get(i).record().years())
                .filter(product -> product > 0)
                .toArray());
  }

  public double[] column(int index) {
    return Arrays.stream(x).mapToDouble(row -> row[index]).toArray();
  }

  /** Refuses a sample that is too small, or whose terms cannot be told apart. */
  public Sample checked() {
    if (size() <= width() + 1) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "Too few gauges have %s: %d, where %d coefficients need at least %d. Add gauges, pool regions or drop predictors."
              .formatted(response.name(), size(), width(), width() + 2));
    }
    // Gram-Schmidt: what is left of each column once those before it are taken out.
    double[][] basis = new double[width()][];
    for (int j = 0; j < width(); j++) {
      double[] column = column(j);
      double spread = Math.sqrt(Cholesky.dot(column, column));
      for (int earlier = 0; earlier < j; earlier++) {
        double along = Cholesky.dot(column, basis[earlier]);
        for (int i = 0; i < column.length; i++) {
          column[i] -= along * basis[earlier][i];
        }
      }
      double left = Math.sqrt(Cholesky.dot(column, column));
      if (left <= COLLINEAR * spread) {
        throw collinear(j - 1);
      }
      basis[j] = Arrays.stream(column).map(value -> value / left).toArray();
    }
    return this;
  }

  private Refusal collinear(int term) {
    return new Refusal(
        ErrorCode.BAD_INPUT,
        "The predictor %s is the same at every gauge, or collinear with those before it (%s). Drop one."
            .formatted(terms.get(term), Names.list(terms.subList(0, term))));
  }
}
