package org.spate.country.australia;

import org.locationtech.jts.geom.Envelope;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.country.australia.files.IfdTable;
import org.spate.method.LimitsOfUse;
import org.spate.method.Territory;

/** What the two methods of Rijal and Rahman share. */
final class SouthEastAustralia {
  static final String STATES = "New South Wales and Victoria";
  static final Territory TERRITORY =
      Territory.box(STATES, new Envelope(140.9, 153.7, -39.2, -28.1));

  private SouthEastAustralia() {}

  /** Why a descriptor cannot be found, with one more way to supply it. */
  static Refusal lacking(Catchment catchment, String descriptor, String remedy) {
    try {
      catchment.value(descriptor);
    } catch (Refusal refusal) {
      return refusal.advising(remedy);
    }
    throw new IllegalStateException(descriptor + " is known");
  }

  /** What the paper says of both. */
  static void caution(Catchment catchment, String method, String medianErrors) {
    LimitsOfUse.warnIfUrban(catchment, method);
    Trace trace = catchment.trace();
    trace.note(LimitsOfUse.UNGAUGED_AND_STATIONARY);
    trace.note(
        "On the paper's 20 test catchments the median error was %s, and about one estimate in ten erred by more than 100%%. Its floods of 50 and 100 years were extrapolated from records of 24 to 59 years, so use those with caution"
            .formatted(medianErrors));
  }

  static void noteEdition(Trace trace, IfdTable table) {
    if (!table.is1987()) {
      trace.note(
          "The method was derived with the design rainfalls of 1987, and using those of 2016 is an untested substitution");
    }
  }
}
