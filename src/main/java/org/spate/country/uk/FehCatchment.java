package org.spate.country.uk;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.GivenValue;
import org.spate.catchment.Places;
import org.spate.country.uk.statistical.Edition;
import org.spate.country.uk.statistical.GridPoint;
import org.spate.country.uk.statistical.RuralDescriptors;
import org.spate.geo.Outline;
import org.spate.result.Origin;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * A catchment as one edition of the FEH methods sees it. Area, rainfall and centroid may be taken
 * from Spate's own descriptors; nothing stands in for the rest.
 */
public final class FehCatchment {
  public static final String AREA = "AREA";
  public static final String FPEXT = "FPEXT";
  public static final String EASTING = "easting";
  public static final String NORTHING = "northing";

  private static final String RAINFALL = "map_mm";

  private final Catchment catchment;
  private final DescriptorSources sources;
  private final Edition edition;

  public FehCatchment(Catchment catchment, DescriptorSources sources, Edition edition) {
    this.catchment = catchment;
    this.sources = sources;
    this.edition = edition;
  }

  /** Every descriptor that an edition may ask for, in lower case. */
  public static Set<String> descriptorNames(Edition edition) {
    return Stream.concat(
            Stream.of(AREA, FPEXT, EASTING, NORTHING, Descriptor.AREA, RAINFALL),
            edition.terms().names().stream())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Roughly where the catchment is, in longitude and latitude, if anything says so. */
  public static Optional<Coordinate> roughLocation(Catchment catchment) {
    return catchment
        .places()
        .roughLocation()
        .or(() -> givenCentroid(catchment).map(NationalGrid.BRITISH::toLonLat));
  }

  /** The centroid of a feature that has FEH descriptors. Another's easting may be of any grid. */
  static Optional<Coordinate> gridPlace(Catchment catchment) {
    boolean isFeh =
        Edition.all().stream()
            .anyMatch(edition -> catchment.isGiven(edition.terms().farl().name()));
    return isFeh ? givenCentroid(catchment).map(NationalGrid.BRITISH::toLonLat) : Optional.empty();
  }

  public RuralDescriptors rural() {
    Edition.Terms terms = edition.terms();
    return new RuralDescriptors(areaKm2(), saarMm(), value(terms.farl().name()), bfi());
  }

  /** A descriptor that only the FEH can supply. */
  public double value(String name) {
    if (catchment.isGiven(name) || catchment.canMeasure(name)) {
      return catchment.value(name);
    }
    throw new Refusal(
            ErrorCode.MISSING_DESCRIPTOR,
            DescriptorWords.named(name)
                + " is not known, as no FEH descriptor file gives it."
                + otherEdition())
        .advising(howToGive(name))
        .lacking(name);
  }

  private static String howToGive(String name) {
    return "Send the catchment's FEH descriptor file (.xml or .cd3), or give %s as an attribute or a value."
        .formatted(name);
  }

  private String otherEdition() {
    return Edition.all().stream()
        .filter(other -> !other.equals(edition) && catchment.isGiven(other.terms().farl().name()))
        .map(
            other ->
                " The catchment has descriptors of edition=%d, which never stand in for those of %d."
                    .formatted(other.year(), edition.year()))
        .collect(Collectors.joining());
  }

  double areaKm2() {
    if (own(catchment, AREA).isEmpty()) {
      return derive(AREA, Descriptor.AREA, List.of());
    }
    catchment.keepAsDrawn();
    if (sources.value(Descriptor.AREA).isPresent()) {
      catchment
          .trace()
          .warn(
              WarningCode.UNUSED_INPUT,
              "The area is given as area_km2, but the FEH methods use their own, AREA, first.");
    }
    return catchment.value(AREA);
  }

  double saarMm() {
    String name = edition.terms().saar().name();
    boolean ordered = sources.namesLayer(Roles.RAINFALL) && sources.value(name).isEmpty();
    boolean hasOwn = own(catchment, name).isPresent() || catchment.canMeasure(name);
    boolean hasRainfall = catchment.isGiven(RAINFALL) || catchment.canMeasure(RAINFALL);
    if (!ordered && (hasOwn || !hasRainfall)) {
      return value(name);
    }
    String sentence =
        "The mean annual rainfall (map_mm) stands in for %s, which is of the FEH's own grid and period. Give %s for design."
            .formatted(name, name);
    try {
      return derive(name, RAINFALL, List.of(new Warning(WarningCode.STAND_IN, sentence)));
    } catch (Refusal noRainfall) {
      if (ordered) {
        throw noRainfall;
      }
      String remedy = noRainfall.isAbsence() ? howToGive(name) : noRainfall.getMessage();
      String wrong =
          DescriptorWords.named(name) + " is not given, and nothing can stand in for it.";
      throw new Refusal(noRainfall.code(), wrong, noRainfall).advising(remedy).lacking(name);
    }
  }

  /** The name under which this catchment has its base-flow index. */
  public String bfiName() {
    String name = edition.terms().bfi().name();
    return edition
        .terms()
        .bfiFallback()
        .flatMap(fallback -> catchment.firstOf(List.of(name, fallback)))
        .orElse(name);
  }

  private double bfi() {
    String name = bfiName();
    String preferred = edition.terms().bfi().name();
    if (!name.equals(preferred)) {
      String sentence =
          "%s stands in for %s. At half of the gauges the two give QMEDs over 7%% apart."
              .formatted(name, preferred);
      catchment.trace().warn(new Warning(WarningCode.STAND_IN, sentence).affecting(name));
    }
    return value(name);
  }

  /** The centroid, not the outlet. */
  public GridPoint centroid() {
    Optional<Coordinate> given = givenCentroid(catchment);
    if (given.isPresent()) {
      List<Warning> warnings = checkAgainstGeometry(given.get());
      warnings.forEach(warning -> catchment.trace().warn(warning.affecting(EASTING)));
      return new GridPoint(catchment.value(EASTING), catchment.value(NORTHING));
    }
    if (catchment.places().roughLocation().isEmpty()) {
      throw new Refusal(ErrorCode.MISSING_DESCRIPTOR, "Donors need the catchment's centroid.")
          .advising("Send its polygon, or give easting and northing in metres of EPSG:27700.");
    }
    Sourced<Coordinate> centroid = catchment.places().centroid();
    Coordinate grid = NationalGrid.BRITISH.fromLonLat(centroid.value());
    Origin origin = substituted(centroid.origin() + ", in EPSG:27700");
    catchment.trace().use(EASTING, new Sourced<>(grid.x, origin, centroid.warnings()));
    catchment.trace().use(NORTHING, new Sourced<>(grid.y, origin, centroid.warnings()));
    return new GridPoint(grid.x, grid.y);
  }

  private static Optional<Coordinate> givenCentroid(Catchment catchment) {
    Optional<Double> easting = own(catchment, EASTING);
    Optional<Double> northing = own(catchment, NORTHING);
    if (easting.isPresent() != northing.isPresent()) {
      throw new Refusal(
          ErrorCode.MISSING_DESCRIPTOR, "Only one of easting and northing is given. Give both.");
    }
    return easting.map(x -> new Coordinate(x, northing.orElseThrow()));
  }

  /** Catches the outlet's coordinates, swapped ones, and those of the Irish Grid. */
  private List<Warning> checkAgainstGeometry(Coordinate grid) {
    // An easting and a northing that placed an outlet are not its catchment's centroid.
    boolean isDelineated = catchment.trace().warnsOf(WarningCode.DELINEATED);
    Optional<Outline> outline = (isDelineated ? catchment.site() : catchment.drawn()).outline();
    if (outline.isEmpty()) {
      return List.of();
    }
    String given =
        "easting and northing are %s and %s of EPSG:27700"
            .formatted(Numbers.exact(grid.x), Numbers.exact(grid.y));
    return Places.warningsAboutCentroid(given, NationalGrid.BRITISH.toLonLat(grid), outline.get());
  }

  /** What the user gave, as against what an earlier FEH process derived. */
  private static Optional<Double> own(Catchment catchment, String name) {
    return catchment
        .given(Descriptor.named(name))
        .filter(reading -> reading.origin().kind() != Origin.Kind.SUBSTITUTED)
        .map(Sourced::value);
  }

  private double derive(String name, String source, List<Warning> warnings) {
    double value = GivenValue.read(Descriptor.named(name), catchment.value(source));
    catchment.trace().use(name, new Sourced<>(value, substituted(source), warnings));
    return value;
  }

  private static Origin substituted(String source) {
    return Origin.of(Origin.Kind.SUBSTITUTED, "taken for FEH from " + source);
  }
}
