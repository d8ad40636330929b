package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.lang3.StringUtils;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.country.australia.files.DataHub;
import org.spate.country.australia.files.HubTable;
import org.spate.result.Sourced;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/** One catchment's losses for the bursts of an ensemble: the user's, or else the Data Hub's. */
final class StormLosses {
  static final ModelParameter INITIAL =
      ModelParameter.of(
          "il_mm",
          "Storm initial loss",
          Unit.MM,
          500,
          "The initial loss of a whole storm on pervious ground, in mm. An ensemble takes the pre-burst rain from it. By default, the attribute or the Data Hub's.");
  static final ModelParameter CONTINUING =
      ModelParameter.of(
          "cl_mmh",
          "Continuing loss",
          Unit.MM_PER_H,
          100,
          "The continuing loss on pervious ground, in mm/h. By default, the attribute or the Data Hub's.");

  /** The Hub's advice for New South Wales, which goes with its burst losses. */
  private static final double NSW_CONTINUING_SHARE = 0.4;

  private static final String OF_HUB = "the Data Hub's";

  private final Warming warming;
  private final Optional<HubTable> burstLossesMm;
  private final Optional<HubTable> preburstRatios;
  private final double stormMm;
  private final double continuingMmh;

  /** They go on the trace. */
  StormLosses(Catchment catchment, ModelParameter.Values given, DataHub hub, Warming warming) {
    Trace trace = catchment.trace();
    OptionalDouble ownMm = given.find(INITIAL, catchment);
    OptionalDouble ownMmh = given.find(CONTINUING, catchment);
    boolean isNsw = hub.burstLossesMm().isPresent();
    this.warming = warming;
    // Burst losses belong to the Hub's storm loss, and not to a calibrated one.
    this.burstLossesMm = ownMm.isPresent() ? Optional.empty() : hub.burstLossesMm();
    this.preburstRatios = hub.preburstRatios();
    if (burstLossesMm.isPresent()) {
      this.stormMm = Double.NaN;
      trace.note(
          "Initial losses are the Data Hub's probability-neutral burst losses for New South Wales");
    } else {
      this.stormMm = ownMm.orElseGet(() -> ofHub(INITIAL, hub.initialLossMm(), 1, trace));
      notePreburst(ownMm.isPresent(), trace);
    }
    double share = isNsw ? NSW_CONTINUING_SHARE : 1;
    this.continuingMmh =
        ownMmh.orElseGet(() -> ofHub(CONTINUING, hub.continuingLossMmh(), share, trace));
    if (ownMm.isEmpty() || ownMmh.isEmpty()) {
      trace.note("The Data Hub's losses are for rural catchments, and calibrated ones are better");
      if (!isNsw
          && AustralianState.around(hub.location())
              .equals(List.of(AustralianState.NEW_SOUTH_WALES))) {
        trace.warn(
            WarningCode.UNUSABLE_DATA,
            "The Data Hub file is for New South Wales but has no [BURSTIL], so the national losses stood in for that state's lower ones. Download it with the probability-neutral burst losses.");
      }
    }
  }

  private static double ofHub(
      ModelParameter loss, OptionalDouble tabled, double share, Trace trace) {
    if (tabled.isEmpty()) {
      throw new Refusal(
              ErrorCode.MISSING_INPUT,
              "The Data Hub file has no %s (%s)."
                  .formatted(StringUtils.uncapitalize(loss.quantity().label()), loss.name()))
          .advising("Give that input, or download the file with its storm losses.");
    }
    String origin =
        share == 1
            ? OF_HUB
            : "%s times %s %s, as it advises for New South Wales"
                .formatted(Numbers.show(share), OF_HUB, Numbers.show(tabled.getAsDouble()));
    double value = share * tabled.getAsDouble();
    trace.use(loss.quantity(), new Sourced<>(value, origin));
    return value;
  }

  private void notePreburst(boolean isLossGiven, Trace trace) {
    if (preburstRatios.isPresent()) {
      trace.note(
          "A burst's initial loss is the storm's, less the Data Hub's median pre-burst ratio times the burst, and at least 0");
    } else if (isLossGiven) {
      trace.warn(
          WarningCode.UNUSABLE_DATA,
          "The Data Hub file has no [PREBURST], so the initial loss (il_mm) was taken as each burst's own. If it is a whole storm's, download the file with the median pre-burst depths.");
    } else {
      throw Refusal.ofInput(
          ArrEnsemble.DATA_HUB.name(),
          "It has no [PREBURST]. Download it with the median pre-burst depths, or give the bursts' own initial loss as il_mm.");
    }
  }

  /** NaN where it plays no part. */
  double preburstMm(double durationMin, double aep, double burstMm) {
    return burstLossesMm.isPresent()
        ? Double.NaN
        : burstMm * preburstRatios.map(table -> table.at(durationMin, aep)).orElse(0.0);
  }

  double initialMm(double durationMin, double aep, double burstMm) {
    if (burstLossesMm.isPresent()) {
      return warming.initialFactor() * burstLossesMm.get().at(durationMin, aep);
    }
    return Math.max(0, warming.initialFactor() * stormMm - preburstMm(durationMin, aep, burstMm));
  }

  double continuingMmh() {
    return warming.continuingFactor() * continuingMmh;
  }
}
