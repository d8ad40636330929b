package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Optional;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.country.australia.files.CatgReader;
import org.spate.geo.Coordinates;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.method.LimitsOfUse;
import org.spate.result.Origin;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.WarningCode;
import org.spate.terrain.SubCatchment;

/**
 * Finds each catchment's network: the request's .catg, or one that is built on the DEM.
 *
 * @param subAreas about how many a built one has
 */
record NetworkChoice(Optional<ReachNetwork> given, int subAreas) {
  static final Input CATG =
      Input.of(
          "catg",
          Input.Kind.TABLE,
          "RORB catchment file",
          "The text of a RORB catchment file (.catg) of natural reaches, with at most 1000 sub-areas. With it, catchments may be left out. By default, each catchment is split on the DEM.");
  static final Input SUB_AREAS =
      Input.of(
              "n_subareas",
              Input.Kind.WHOLE_NUMBER,
              "Number of sub-areas",
              "About how many sub-areas to split a catchment into on the DEM. By default, 20.")
          .within(1, 200);

  /** The attribute, as the floods depend on it. */
  static final Quantity COUNT = Quantity.count(SUB_AREAS.name(), SUB_AREAS.label());

  private static final int USUAL_SUB_AREAS = 20;
  private static final double AREA_TOLERANCE = 0.05;
  private static final double AREA_CONFLICT_FACTOR = 2;

  static NetworkChoice of(Arguments arguments) {
    Optional<ReachNetwork> given = RorbProvider.file(arguments, CATG, CatgReader::parse);
    if (given.isPresent()) {
      RorbProvider.refuseBeside(CATG, arguments, List.of(SUB_AREAS));
    }
    return new NetworkChoice(given, arguments.wholeNumber(SUB_AREAS).orElse(USUAL_SUB_AREAS));
  }

  /** Its area, dav and number of sub-areas go on the trace, where the equations for kc look. */
  MappedNetwork of(Catchment catchment) {
    return given.isPresent() ? read(given.get(), catchment) : build(catchment);
  }

  private static MappedNetwork read(ReachNetwork network, Catchment catchment) {
    catchment.keepAsDrawn();
    Trace trace = catchment.trace();
    if (catchment.hasPolygon() || catchment.isGiven(Descriptor.AREA)) {
      checkArea(network.areaKm2(), catchment.value(Descriptor.AREA), trace);
    }
    Origin origin = Origin.measured("that of the .catg file sent with the request");
    trace.use(Descriptor.AREA, new Sourced<>(network.areaKm2(), origin));
    trace.use(KcEquations.DAV, new Sourced<>(network.davKm(), origin));
    trace.use(COUNT, new Sourced<>((double) network.subAreas().size(), origin));
    return new MappedNetwork(network, "The network of the request's .catg", List.of(), List.of());
  }

  private static void checkArea(double networkKm2, double featureKm2, Trace trace) {
    String both =
        "The sub-areas of the network (catg) sum to %s km², but the catchment's area is %s km²."
            .formatted(DescriptorWords.figure(networkKm2), DescriptorWords.figure(featureKm2));
    double ratio = networkKm2 / featureKm2;
    if (ratio >= AREA_CONFLICT_FACTOR || ratio <= 1 / AREA_CONFLICT_FACTOR) {
      throw new Refusal(ErrorCode.AREA_CONFLICT, both)
          .advising("Give this catchment's own file, or leave it out.");
    }
    if (Math.abs(ratio - 1) > AREA_TOLERANCE) {
      trace.warn(WarningCode.AREA_MISMATCH, both + " The file's is used.");
    }
  }

  private MappedNetwork build(Catchment catchment) {
    Sourced<SubCatchment> parts = split(catchment);
    String outlet = Coordinates.show(catchment.watercourse().value().outlet());
    MappedNetwork built =
        MappedNetwork.of(
            parts.value(), catchment.positive(Descriptor.AREA), "The catchment above " + outlet);
    ReachNetwork network = built.network();
    Trace trace = catchment.trace();
    trace.use(KcEquations.DAV, new Sourced<>(network.davKm(), parts.origin(), parts.warnings()));
    trace.use(COUNT, new Sourced<>((double) network.subAreas().size(), parts.origin()));
    trace.note(
        "The catchment is split at the DEM's stream junctions into pervious sub-areas, each of which enters at the mean flow length of its cells. The floods depend on their number");
    LimitsOfUse.warnIfUrban(catchment, "a network that is built on the DEM");
    return built;
  }

  private Sourced<SubCatchment> split(Catchment catchment) {
    try {
      return catchment.subCatchments(subAreas);
    } catch (Refusal refusal) {
      throw refusal.isAbsence()
          ? new Refusal(refusal.code(), "The sub-areas cannot be found.", refusal)
              .advising(refusal.getMessage() + " Or give the network as the input catg.")
              .wanting(CATG.name())
          : refusal;
    }
  }
}
