package org.spate.country.uk;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.spate.catchment.Catchment;
import org.spate.country.uk.refh.RefhModel;
import org.spate.country.uk.refh.Season;
import org.spate.result.Origin;
import org.spate.result.Sourced;

/**
 * ReFH's parameters for one catchment: each as it is given, or else by Kjeldsen's (2007) equation.
 */
record RefhParameters(Catchment catchment, FehCatchment feh) {
  static final String URBAN = "URBEXT1990";
  static final String BFI = "BFIHOST";

  /** Those of the FEH that the equations take, besides the area and the rainfall. */
  static final List<String> DESCRIPTORS = List.of(BFI, "PROPWET", "DPLBAR", "DPSBAR", URBAN);

  static final List<String> NAMES = List.of("tp_h", "cmax_mm", "cini_mm", "bl_h", "br", "bf0_m3s");

  RefhModel model(Season season) {
    return new RefhModel(
        feh.areaKm2(), timeToPeakH(), capacityMm(), lagH(), recharge(), baseflowM3s(season));
  }

  private double timeToPeakH() {
    return find(
        "tp_h",
        "1.56 * PROPWET^-1.09 * DPLBAR^0.6 * (1 + URBEXT1990)^-3.34 * DPSBAR^-0.28",
        () ->
            1.56
                * power("PROPWET", -1.09)
                * power("DPLBAR", 0.6)
                * urban(-3.34)
                * power("DPSBAR", -0.28));
  }

  private double capacityMm() {
    return find(
        "cmax_mm",
        "596.7 * BFIHOST^0.95 * PROPWET^-0.24",
        () -> 596.7 * power(BFI, 0.95) * power("PROPWET", -0.24));
  }

  private double lagH() {
    return find(
        "bl_h",
        "25.5 * BFIHOST^0.47 * DPLBAR^0.21 * PROPWET^-0.53 * (1 + URBEXT1990)^-3.01",
        () ->
            25.5
                * power(BFI, 0.47)
                * power("DPLBAR", 0.21)
                * power("PROPWET", -0.53)
                * urban(-3.01));
  }

  private double recharge() {
    return find(
        "br",
        "3.75 * BFIHOST^1.08 * PROPWET^0.36",
        () -> 3.75 * power(BFI, 1.08) * power("PROPWET", 0.36));
  }

  double initialMoistureMm(Season season) {
    return season == Season.WINTER
        ? find(
            "cini_mm",
            "cmax_mm/2 * (1.2 - 1.7*BFIHOST + 0.82*PROPWET)",
            () -> capacityMm() / 2 * (1.2 - 1.7 * feh.value(BFI) + 0.82 * feh.value("PROPWET")))
        : find(
            "cini_mm",
            "cmax_mm/2 * (0.9 - 0.82*BFIHOST - 0.43*PROPWET)",
            () -> capacityMm() / 2 * (0.9 - 0.82 * feh.value(BFI) - 0.43 * feh.value("PROPWET")));
  }

  private double baseflowM3s(Season season) {
    double initialMm = initialMoistureMm(season);
    return season == Season.WINTER
        ? find(
            "bf0_m3s",
            "AREA * (63.8*(cini_mm - 120.8) + 5.54*SAAR) / 100000",
            () -> feh.areaKm2() * (63.8 * (initialMm - 120.8) + 5.54 * feh.saarMm()) / 100_000)
        : find(
            "bf0_m3s",
            "AREA * (33.9*(cini_mm - 85.4) + 3.14*SAAR) / 100000",
            () -> feh.areaKm2() * (33.9 * (initialMm - 85.4) + 3.14 * feh.saarMm()) / 100_000);
  }

  private double find(String name, String formula, DoubleSupplier equation) {
    return catchment.valueOr(
        name,
        () -> {
          double value = equation.getAsDouble();
          return value < 0
              ? new Sourced<>(0.0, "held at 0, as ReFH's equation on the descriptors is negative")
              : new Sourced<>(
                  value, Origin.computed("ReFH's equation on the descriptors", formula));
        });
  }

  private double power(String descriptor, double exponent) {
    return Math.pow(feh.value(descriptor), exponent);
  }

  private double urban(double exponent) {
    return Math.pow(1 + feh.value(URBAN), exponent);
  }
}
