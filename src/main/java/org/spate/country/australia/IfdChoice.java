package org.spate.country.australia;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Catchment;
import org.spate.catchment.ground.RasterSamples;
import org.spate.country.australia.files.IfdTable;
import org.spate.geo.Coordinates;
import org.spate.method.Arguments;
import org.spate.method.CatchmentLocation;
import org.spate.method.Input;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** Finds each catchment's design rainfall: the table of the input {@code ifd}, or the nearest. */
public final class IfdChoice {
  public static final Input INPUT =
      Input.of(
          "ifd",
          Input.Kind.TABLE,
          "Design rainfall",
          "The Bureau of Meteorology's design rainfall (IFD) file for the centroid: the name of a served table, or the table's text. By default, the attributes, or else the nearest served table within 25 km.");
  public static final Input OF_ESTIMATE =
      INPUT.describedAs("For Australia: the name of a served design rainfall file, or its text.");

  /** Four cells of the Bureau's grid. */
  public static final double FAR_KM = 10;

  private static final double FARTHEST_UNNAMED_KM = 25;

  private record Source(String label, IfdTable table, List<Warning> warnings) {
    double distanceKm(Coordinate place) {
      return table
          .location()
          .map(own -> CatchmentLocation.distanceKm(own, place))
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  private record Served(List<Source> sources, List<String> faults) {}

  private final Optional<Source> named;
  private final Lazy<Served> served;

  public IfdChoice(Arguments arguments) {
    ServedData data = arguments.served();
    try {
      this.named = arguments.text(INPUT).map(text -> source(text, data));
    } catch (Refusal refusal) {
      throw refusal.about(INPUT.name());
    }
    this.served = new Lazy<>(() -> readAll(data));
  }

  boolean isNamed() {
    return named.isPresent();
  }

  /**
   * The named table, or else the nearest served one if it is near enough.
   *
   * @param ariYears a served table is passed over unless it reaches this
   */
  Optional<Sourced<IfdTable>> find(Catchment catchment, double ariYears) {
    if (named.isPresent()) {
      return Optional.of(placed(named.get(), "", CatchmentLocation.of(catchment)));
    }
    if (served.get().sources().isEmpty()) {
      return Optional.empty();
    }
    Optional<Sourced<Coordinate>> place = CatchmentLocation.of(catchment);
    return place
        .flatMap(centroid -> nearest(centroid.value(), ariYears))
        .map(source -> placed(source, ", the nearest served", place).with(unreadable()));
  }

  /** The same for a known place anywhere in Australia. */
  public Optional<Sourced<IfdTable>> near(Sourced<Coordinate> place, double ariYears) {
    if (named.isPresent()) {
      return Optional.of(placed(named.get(), "", Optional.of(place)));
    }
    return nearest(place.value(), ariYears)
        .map(
            source ->
                placed(source, ", the nearest served", Optional.of(place)).with(unreadable()));
  }

  private List<Warning> unreadable() {
    String sentence = "A served IFD table that cannot be read may be nearer. ";
    return served.get().faults().stream()
        .map(fault -> new Warning(WarningCode.UNUSABLE_DATA, sentence + fault))
        .toList();
  }

  /** How to supply a table where none was found. */
  public String advice() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "give the Bureau of Meteorology's design rainfall file for the centroid as the input ifd.");
    if (!served.get().sources().isEmpty()) {
      sentences.add(
          "No served one with these return periods is known to lie within %s km."
              .formatted(Numbers.show(FARTHEST_UNNAMED_KM)));
    }
    sentences.addAll(served.get().faults());
    return String.join(" ", sentences);
  }

  /** Why a table has no value for a storm. */
  public static String beyond(IfdTable table) {
    return "the IFD table holds only %s and %s, and rainfall is never extrapolated. Give a table that reaches further."
        .formatted(table.durationsText(), table.arisText());
  }

  private Optional<Source> nearest(Coordinate place, double ariYears) {
    // Of the Bureau's files for one place, the fullest needs the least interpolation.
    return served.get().sources().stream()
        .filter(source -> source.distanceKm(place) <= FARTHEST_UNNAMED_KM)
        .filter(source -> reaches(source.table().rainfall().arisYears(), ariYears))
        .min(
            Comparator.<Source>comparingDouble(source -> source.distanceKm(place))
                .thenComparingInt(
                    source -> -source.table().rainfall().arisYears().tailSet(1.0).size())
                .thenComparing(Source::label));
  }

  private static boolean reaches(SortedSet<Double> arisYears, double years) {
    return arisYears.first() <= years && years <= arisYears.last();
  }

  private static Sourced<IfdTable> placed(
      Source source, String how, Optional<Sourced<Coordinate>> catchment) {
    IfdTable table = source.table();
    String origin = "interpolated in " + source.label() + how;
    if (table.location().isEmpty()) {
      return new Sourced<>(table, origin + ", which states no location", source.warnings());
    }
    Coordinate location = table.location().get();
    origin += ", for " + Coordinates.show(location);
    if (catchment.isEmpty()) {
      // The table is then all that says where the catchment is.
      if (!SouthEastAustralia.TERRITORY.covers(location)) {
        throw new Refusal(
                ErrorCode.OUTSIDE_TERRITORY,
                "The IFD table is for %s, but the method holds only in %s."
                    .formatted(Coordinates.show(location), SouthEastAustralia.STATES))
            .advising("Use a method for that place.");
      }
      return new Sourced<>(table, origin, source.warnings());
    }
    double distanceKm = source.distanceKm(catchment.get().value());
    String distance = Numbers.show(distanceKm, 3) + " km from " + catchment.get().origin();
    String problem =
        "The IFD table is for %s, %s. Download the Bureau's file for the centroid."
            .formatted(Coordinates.show(location), distance);
    if (distanceKm > CatchmentLocation.ANOTHER_PLACE_KM) {
      throw new Refusal(ErrorCode.NO_DATA, problem);
    }
    return new Sourced<>(table, origin + ", " + distance, source.warnings())
        .with(catchment.get().warnings())
        .with(
            distanceKm > FAR_KM
                ? List.of(new Warning(WarningCode.DISTANT_DATA, problem))
                : List.of());
  }

  private static Source source(String input, ServedData data) {
    return input.strip().lines().count() > 1
        ? new Source("the IFD table sent with the request", IfdTable.parse(input, ""), List.of())
        : source(data.require(TableLayer.class, Roles.IFD, input.strip()));
  }

  private static Source source(TableLayer layer) {
    return new Source(
        "the IFD table " + Refusal.quote(layer.name()),
        IfdTable.parse(layer.text().get(), layer.name()),
        RasterSamples.warningsAbout(layer));
  }

  /** One broken table must not stop the catchments that lie near another. */
  private static Served readAll(ServedData data) {
    Served all = new Served(new ArrayList<>(), new ArrayList<>());
    for (TableLayer layer : data.withRole(TableLayer.class, Roles.IFD)) {
      try {
        all.sources().add(source(layer));
      } catch (Refusal broken) {
        if (!OtherRainfall.is(layer)) {
          all.faults().add(broken.getMessage());
        }
      }
    }
    return all;
  }
}
