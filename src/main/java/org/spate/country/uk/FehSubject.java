package org.spate.country.uk;

import java.util.OptionalDouble;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.country.uk.statistical.Edition;
import org.spate.country.uk.statistical.RuralDescriptors;
import org.spate.hydrology.regression.Range;
import org.spate.method.LimitsOfUse;
import org.spate.result.WarningCode;

/**
 * The ungauged catchment, checked against the method's limits of use.
 *
 * @param urbext present if the urban adjustment applies
 */
record FehSubject(
    Catchment catchment, FehCatchment feh, RuralDescriptors rural, OptionalDouble urbext) {

  /** When the urban adjustment applies. */
  enum Adjust {
    NEVER,
    ALWAYS,
    IF_URBAN
  }

  private static final Range AREA_KM2 = new Range(0.5, 9931);

  private static final String ASSUMPTIONS =
      "The QMED equation is a regression of logarithms. It assumes a linear relation, independent"
          + " predictors and gauges, model and sampling errors that are independent and normal"
          + " with no bias, and model errors whose correlation is a known function of the distance"
          + " between centroids. It assumes a climate like that of the records, and a good gauge"
          + " record at the site is better";

  static FehSubject of(
      Catchment catchment,
      DescriptorSources sources,
      Edition edition,
      Adjust adjust,
      String method) {
    FehCatchment feh = new FehCatchment(catchment, sources, edition);

    catchment.trace().note(edition.citation());
    catchment.trace().note(ASSUMPTIONS);
    RuralDescriptors rural = feh.rural();
    Edition.Terms terms = edition.terms();
    LimitsOfUse.warnIfOutside(catchment, FehCatchment.AREA, AREA_KM2, method);
    LimitsOfUse.warnIfOutside(catchment, terms.saar().name(), terms.saar().gauged(), method);
    LimitsOfUse.warnIfOutside(catchment, terms.farl().name(), terms.farl().gauged(), method);
    LimitsOfUse.warnIfOutside(catchment, feh.bfiName(), terms.bfi().gauged(), method);
    String name = terms.urbext().name();
    if (adjust != Adjust.ALWAYS && !catchment.canFind(name)) {
      warnOfUnknownExtent(catchment, name, adjust, method);
      return new FehSubject(catchment, feh, rural, OptionalDouble.empty());
    }
    double urbext = feh.value(name);
    LimitsOfUse.warnIfOutside(catchment, name, terms.urbext().gauged(), method);
    boolean isUrban = urbext > Edition.RURAL_URBEXT;
    if (isUrban && adjust == Adjust.NEVER) {
      catchment
          .trace()
          .warn(
              WarningCode.URBAN_CATCHMENT,
              DescriptorWords.namedWithValue(name, urbext, shown -> shown > Edition.RURAL_URBEXT)
                  + " is above the rural limit of 0.03, but no urban adjustment was made. Set the input 'urban' to true.");
    }
    boolean adjusted = adjust == Adjust.ALWAYS || (isUrban && adjust == Adjust.IF_URBAN);
    return new FehSubject(
        catchment, feh, rural, adjusted ? OptionalDouble.of(urbext) : OptionalDouble.empty());
  }

  private static void warnOfUnknownExtent(
      Catchment catchment, String name, Adjust adjust, String method) {
    String sentence = name + " is not given, so the floods are those of a rural catchment";
    if (adjust == Adjust.IF_URBAN) {
      catchment.trace().warn(WarningCode.NOT_MEASURED, sentence + ". Give it.");
    } else {
      catchment.trace().note(sentence);
    }
    LimitsOfUse.warnIfUrban(catchment, method + " without " + name);
  }

  Trace trace() {
    return catchment.trace();
  }
}
