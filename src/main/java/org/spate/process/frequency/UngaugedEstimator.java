package org.spate.process.frequency;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.spate.GaugeIds;
import org.spate.Names;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.hydrology.SameCatchment;
import org.spate.hydrology.calibration.LeaveOutSet;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.hydrology.regression.Place;
import org.spate.method.Arguments;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.LimitsOfUse;
import org.spate.method.MethodProvider;
import org.spate.method.Methods;
import org.spate.method.regression.CatchmentSubject;
import org.spate.method.regression.EquationMethod;
import org.spate.method.regression.EquationSource;
import org.spate.process.flood.MethodChoice;

/** Estimates a gauge's floods by a regional set or method, as if it had no record. Thread-safe. */
final class UngaugedEstimator {
  private final Arguments arguments;
  private final FloodMethod method;
  private final Optional<EquationSource> source;
  private final Optional<LeaveOutSet> kriged;

  /**
   * @param name of a set or a method, or a set's own text
   */
  UngaugedEstimator(String name, Arguments arguments) {
    this.arguments = arguments;
    boolean isMethod =
        Methods.all().stream()
            .map(MethodProvider::declaration)
            .anyMatch(each -> each.hasProcess() && each.name().equalsIgnoreCase(name.strip()));
    this.method =
        isMethod
            ? new MethodChoice(arguments).named(name.strip())
            : EquationMethod.of(name, arguments);
    this.source =
        isMethod ? Optional.empty() : Optional.of(EquationSource.of(name, arguments.served()));
    this.kriged =
        source.map(EquationSource::set).filter(EquationSet::isKriged).map(LeaveOutSet::new);
  }

  FloodMethod method() {
    return method;
  }

  /** Descriptors, citations and warnings go on the catchment's trace. */
  FloodEstimate estimate(String id, Catchment catchment, FloodOptions options) {
    if (kriged.isEmpty()) {
      return method
          .withoutGauge(Optional.of(id), catchment.afresh())
          .orElse(method)
          .estimate(catchment, options);
    }
    EquationSource whole = source.orElseThrow();
    Set<String> own = recordsOf(id, catchment.afresh(), whole.set());
    if (own.isEmpty()) {
      return method.estimate(catchment, options);
    }
    catchment
        .trace()
        .note("%s was kriged again without its gauge %s".formatted(method.name(), Names.list(own)));
    LimitsOfUse.warnIfUrban(catchment, method.name());
    EquationSource without =
        new EquationSource(
            whole.name(), kriged.get().without(own), whole.citation(), whole.warnings());
    return EquationMethod.of(method.name(), without, Set.of(), arguments)
        .estimate(catchment, options);
  }

  /** The set's gauges that are this one, by their id or by their catchment. */
  private static Set<String> recordsOf(String id, Catchment catchment, EquationSet set) {
    Place centroid = new CatchmentSubject(catchment).centroid();
    double areaKm2 =
        catchment.canFind(Descriptor.AREA) ? catchment.value(Descriptor.AREA) : Double.NaN;
    Set<String> ids = new TreeSet<>();
    for (GaugeSite site : set.gauges()) {
      double apartKm = site.centroid().map(centroid::kmTo).orElse(Double.POSITIVE_INFINITY);
      boolean isSame =
          Double.isNaN(areaKm2 + site.areaKm2())
              ? apartKm < SameCatchment.WITHIN_KM
              : SameCatchment.is(apartKm, areaKm2, site.areaKm2());
      if (isSame || GaugeIds.areAlike(id, site.id())) {
        ids.add(site.id());
      }
    }
    return ids;
  }
}
