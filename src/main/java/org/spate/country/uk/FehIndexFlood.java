package org.spate.country.uk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.spate.Numbers;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.Trace;
import org.spate.country.uk.statistical.Donors;
import org.spate.country.uk.statistical.Edition;
import org.spate.country.uk.statistical.Gauge;
import org.spate.hydrology.SameCatchment;
import org.spate.method.Arguments;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.Unit;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * QMED as one request wants it: the equation, then donors, then the urban adjustment.
 *
 * @param year to which the urban extent is expanded
 */
record FehIndexFlood(
    DescriptorSources sources, Donors transfer, FehSubject.Adjust adjust, OptionalInt year) {
  static final Quantity QMED = Quantity.number("QMED", "Median annual flood", Unit.M3_PER_S);
  static final Quantity RURAL =
      Quantity.number("qmed_cds", "Rural median flood, from the descriptors alone", Unit.M3_PER_S);
  static final Quantity URBAN_FACTOR = Quantity.number("uaf", "Urban adjustment factor");

  /**
   * @param ruralM3s from the descriptors alone
   */
  record Qmed(double ruralM3s, List<Donors.Donor> donors, double urbanFactor, List<Step> steps) {

    double m3s() {
      return donors.stream().mapToDouble(Donors.Donor::factor).reduce(ruralM3s, (a, b) -> a * b)
          * urbanFactor;
    }

    Map<String, Object> numbers() {
      return Map.of(QMED.name(), m3s(), RURAL.name(), ruralM3s, URBAN_FACTOR.name(), urbanFactor);
    }
  }

  static FehIndexFlood of(Arguments arguments) {
    Edition edition = FehInputs.edition(arguments);
    boolean adjust = arguments.flag(FehInputs.URBAN).orElse(edition.isAlwaysUrban());
    boolean deurbanise = edition.isAlwaysUrban() || arguments.isOn(FehInputs.DEURBANISE);
    return new FehIndexFlood(
        arguments.sources(),
        new Donors(edition, deurbanise, arguments.flag(FehInputs.ALPHA).orElse(true)),
        adjust ? FehSubject.Adjust.ALWAYS : FehSubject.Adjust.NEVER,
        arguments.wholeNumber(FehInputs.YEAR));
  }

  Edition edition() {
    return transfer.edition();
  }

  FehSubject subject(Catchment catchment, String method) {
    return FehSubject.of(catchment, sources, edition(), adjust, method);
  }

  /** The estimate with these donors, of which there may be none. */
  Qmed estimate(FehSubject subject, List<Donors.Donor> donors) {
    Edition.Terms terms = edition().terms();
    double ruralM3s = edition().ruralQmedM3s(subject.rural());
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(RURAL.name(), edition().formulas().ruralQmed())
            .withSymbol("A", FehCatchment.AREA)
            .withSymbol("P", terms.saar().name())
            .withSymbol("F", terms.farl().name())
            .withSymbol("B", subject.feh().bfiName())
            .withSymbol("U", terms.urbext().name()));
    double urbanFactor = urbanFactor(subject, steps);
    if (!donors.isEmpty()) {
      describe(donors, steps, subject.trace());
    }
    String factors = donors.stream().map(FehIndexFlood::factorText).collect(Collectors.joining());
    steps.add(Step.of(QMED.name(), "qmed_cds" + factors + " * uaf"));
    return new Qmed(ruralM3s, donors, urbanFactor, steps);
  }

  private static String factorText(Donors.Donor donor) {
    return " * (%s / %s)^%s"
        .formatted(
            Numbers.show(donor.gauge().qmedM3s()),
            Numbers.show(donor.modelledM3s()),
            Numbers.show(donor.weight()));
  }

  private double urbanFactor(FehSubject subject, List<Step> steps) {
    Trace trace = subject.trace();
    if (subject.urbext().isEmpty()) {
      if (year.isPresent()) {
        trace.warn(
            WarningCode.UNUSED_INPUT,
            "The year of the urban extent (year) plays no part without the urban adjustment. Give urban=true.");
      }
      steps.add(Step.of(URBAN_FACTOR.name(), "1"));
      return 1;
    }
    trace.note("The urban adjustment assumes that the urban extent alone sets the effect of towns");
    double urbext = subject.urbext().getAsDouble();
    if (year.isPresent()) {
      urbext *= edition().expansion(year.getAsInt());
      String expansion =
          edition().formulas().expansion().replace("year", Integer.toString(year.getAsInt()));
      steps.add(Step.of("U", "%s * (%s)".formatted(edition().terms().urbext().name(), expansion)));
      trace.note(
          "The urban expansion is a national average, which tends to be too low for urban catchments and too high for rural ones");
    }
    steps.add(Step.of(URBAN_FACTOR.name(), edition().formulas().urbanFactor()));
    return edition().urbanFactor(urbext, subject.rural().bfi());
  }

  private void describe(List<Donors.Donor> donors, List<Step> steps, Trace trace) {
    steps.add(
        Step.remark(
            "each donor's factor is its observed QMED over its modelled one, to the power of its weight. The modelled one is by the rural equation"
                + (transfer.deurbanise()
                    ? ", times the donor's own urban factor, " + edition().formulas().urbanFactor()
                    : "")));
    steps.add(
        Step.remark(
            transfer.alpha()
                ? "the weights w solve Σⱼ r(dᵢⱼ) wⱼ = r(dᵢ) for every donor i, where dᵢⱼ is the distance in km between two donors' centroids, dᵢ is that from the catchment's, and r(d) = "
                    + edition().formulas().correlation()
                : "the donor has its full weight of 1, as the request asks"));
    for (Donors.Donor donor : donors) {
      steps.add(
          Step.remark(
              "donor %s: observed %s m³/s, modelled %s m³/s, distance %s km, weight %s"
                  .formatted(
                      donor.gauge().id(),
                      Numbers.show(donor.gauge().qmedM3s()),
                      Numbers.show(donor.modelledM3s()),
                      Numbers.show(donor.distanceKm()),
                      Numbers.show(donor.weight()))));
    }
    trace.note(
        transfer.alpha()
            ? "Weights by distance may not suit a donor on the same watercourse, which can have its full weight (alpha=false), or a site between two such donors"
            : "A donor with its full weight (alpha=false) must be on the same watercourse");
  }

  /** The warnings about a gauge as a donor. */
  List<Warning> warningsAbout(Donors.Donor donor) {
    Gauge gauge = donor.gauge();
    List<String> warnings = new ArrayList<>();
    if (!gauge.isRural() && !transfer.deurbanise()) {
      warnings.add(
          "Donor %s is urban (%s is %s). Choose a rural one, or set the input 'deurbanise' to true."
              .formatted(
                  gauge.id(), edition().terms().urbext().name(), Numbers.show(gauge.urbext())));
    }
    if (donor.distanceKm() < SameCatchment.WITHIN_KM) {
      warnings.add(
          "Donor %s has this catchment's centroid, so QMED is in effect its observed one. For an estimate as if ungauged, give exclude=%s to FehQmed or FehPooled."
              .formatted(gauge.id(), gauge.id()));
    }
    return warnings.stream()
        .map(warning -> new Warning(WarningCode.DONOR_CHOICE, warning))
        .toList();
  }
}
