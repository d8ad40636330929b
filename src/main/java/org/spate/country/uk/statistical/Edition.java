package org.spate.country.uk.statistical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spate.hydrology.frequency.MomentRatios;
import org.spate.hydrology.regression.Range;

/**
 * The descriptors and constants of one edition of the FEH statistical method. Those of 2008 are of
 * report SC050050 and WINFAP 4's urban procedures. Both sets are as the R package UKFE states them,
 * in its versions 1.0.2 and 2.0.0.
 */
public sealed interface Edition permits Edition2008, Edition2025 {
  /** A catchment is rural up to this urban extent. */
  double RURAL_URBEXT = 0.03;

  /** Oldest first. */
  static List<Edition> all() {
    return List.of(new Edition2008(), new Edition2025());
  }

  /** An edition's name for a descriptor, and the values that its gauges span. */
  record Term(String name, Range gauged) {}

  /**
   * @param bfiFallback the descriptor that serves if the base-flow index is absent
   */
  record Terms(Term saar, Term farl, Term bfi, Term urbext, Optional<String> bfiFallback) {

    /** Every name that is this edition's own. */
    public List<String> names() {
      return Stream.concat(Stream.of(saar, farl, bfi, urbext).map(Term::name), bfiFallback.stream())
          .toList();
    }
  }

  /**
   * The methods below as text, for a checker. The first three are the formulas of steps; the rest
   * are only read, so are written as mathematics.
   */
  record Formulas(
      String ruralQmed,
      String urbanFactor,
      String expansion,
      String correlation,
      String similarity,
      String lcvWeight,
      String lskewWeight,
      String urbanRatios) {}

  int year();

  String citation();

  Terms terms();

  Formulas formulas();

  double ruralQmedM3s(RuralDescriptors catchment);

  /** The factor by which urban land raises QMED. */
  double urbanFactor(double urbext, double bfi);

  /** The national growth of urban extent, from the descriptor's own year to another. */
  double expansion(int toYear);

  /** The correlation of the equation's errors at two centroids. */
  double correlation(double distanceKm);

  /** How unlike two catchments are; 0 for the same descriptors. */
  double dissimilarity(RuralDescriptors one, RuralDescriptors other, double fpextDifference);

  /** The record that a pooling group should have. */
  int groupYears();

  /** A member's weights, before they are normalised. */
  MomentRatios weights(double dissimilarity, int years);

  /** Rural ratios adjusted for an urban extent; a negative extent undoes the adjustment. */
  MomentRatios urbanised(MomentRatios rural, double urbext);

  /** The factorial standard error of QMED at rural gauges, each left out in turn. */
  double standardError(int donors);

  /** The 2025 edition allows for urban land everywhere; that of 2008, on request. */
  boolean isAlwaysUrban();
}
