package org.spate.catchment;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catalog.FeatureLayer;
import org.spate.geo.Coordinates;
import org.spate.geo.Outline;

/**
 * One feature and its descriptors. Each is found when it is first asked for, from the first of: the
 * request, the feature's attribute, measurement. Nothing is defaulted. Whatever is used goes on the
 * catchment's trace with its origin. Not thread-safe.
 */
public final class Catchment {
  /** A given area that is off the polygon's by more than this share warns. */
  private static final double AREA_TOLERANCE = 0.05;

  /** By this factor it is in other units, or another catchment's. */
  private static final double AREA_CONFLICT_FACTOR = 2;

  private final Site site;
  private final Attributes attributes;
  private final Survey survey;
  private final Trace trace;
  private final Places places = new Places(this);
  private final Measurements measurements;
  private final Set<String> measuredAfresh = new HashSet<>();

  public Catchment(Site site, Attributes attributes, Survey survey, Trace trace) {
    this.site = site;
    this.attributes = attributes;
    this.survey = survey;
    this.trace = trace;
    this.measurements = new Measurements(this, survey);
    site.warnings().forEach(trace::warn);
  }

  /** The descriptors that the served layers allow. */
  public static List<String> measurable(Survey survey) {
    return Measurements.possible(survey);
  }

  public Site site() {
    return site;
  }

  public Places places() {
    return places;
  }

  public Trace trace() {
    return trace;
  }

  public RasterSamples rasters() {
    return measurements.rasters();
  }

  /** A descriptor's value; refuses, with the ways to supply it, if there is none. */
  public double value(String name) {
    Descriptor descriptor = Descriptor.named(name);
    if (trace.used(name).map(Reading::value).orElse(null) instanceof Double known) {
      return known;
    }
    Reading<Double> reading = given(descriptor).orElseGet(() -> measureOrAdvise(descriptor));
    trace.use(descriptor.name(), reading);
    return reading.value();
  }

  /** Measures a descriptor afresh. What was given for it no longer counts. */
  public void measure(String name) {
    Descriptor descriptor = Descriptor.named(name);
    measuredAfresh.add(descriptor.name());
    trace.use(descriptor.name(), measurements.measure(descriptor));
  }

  /** Whether a descriptor is given, or can be measured here. */
  public boolean canFind(String name) {
    if (isGiven(name)) {
      return true;
    }
    try {
      value(name);
      return true;
    } catch (Refusal notMeasurable) {
      return false;
    }
  }

  /** Of descriptors that say the same thing, the one whose source takes precedence. */
  public Optional<String> firstOf(List<String> names) {
    return names.stream()
        .filter(name -> survey.value(name).isPresent())
        .findFirst()
        .or(() -> names.stream().filter(this::isGiven).findFirst())
        .or(() -> names.stream().filter(this::canFind).findFirst());
  }

  /** Whether the request or the feature gives a descriptor. */
  public boolean isGiven(String name) {
    return survey.value(name).isPresent() || attributes.find(name).isPresent();
  }

  /** The region that the request gives under a descriptor's name. */
  public Optional<Reading<RegionId>> requestedRegion(String name) {
    return survey.value(name).map(text -> new Reading<>(RegionId.of(text), Reading.FROM_REQUEST));
  }

  /** The region that the feature gives under a descriptor's name. */
  public Optional<Reading<RegionId>> attributedRegion(String name) {
    return attributes.find(name).map(value -> attributes.reading(name, RegionId.of(value)));
  }

  /** The region that holds one of the catchment's places. */
  public Reading<RegionId> regionAt(FeatureLayer layer, Reading<Coordinate> place) {
    RegionId region =
        layer.regions().at(place.value()).orElseThrow(() -> outside(layer, place.value()));
    String origin = "the region of layer " + Refusal.quote(layer.name()) + " at " + place.origin();
    return new Reading<>(region, origin, place.warnings()).with(RasterSamples.doubtsAbout(layer));
  }

  /** Says that a place is in none of a layer's regions. */
  public static Refusal outside(FeatureLayer layer, Coordinate place) {
    return new Refusal(
        ErrorCode.OUTSIDE_TERRITORY,
        ("The catchment at %s lies outside the regions of the layer %s. Check its coordinates, or"
                + " use a method for that place.")
            .formatted(Coordinates.show(place), Refusal.quote(layer.name())));
  }

  /** A descriptor as the request or the feature gives it. It does not go on the trace. */
  Optional<Reading<Double>> given(Descriptor descriptor) {
    String name = descriptor.name();
    if (measuredAfresh.contains(name)) {
      return Optional.empty();
    }
    Optional<Reading<Double>> given =
        survey
            .value(name)
            .map(text -> new Reading<>(GivenValue.read(descriptor, text), Reading.FROM_REQUEST));
    if (given.isEmpty() && !Measurements.isOrdered(name, survey)) {
      given =
          attributes
              .find(name)
              .map(value -> attributes.reading(name, GivenValue.read(descriptor, value)));
    }
    Optional<Outline> outline = site.outline();
    return name.equals(Descriptor.AREA) && outline.isPresent()
        ? given.map(area -> checkedArea(area, outline.get()))
        : given;
  }

  private Reading<Double> measureOrAdvise(Descriptor descriptor) {
    try {
      return measurements.measure(descriptor);
    } catch (Refusal refusal) {
      String name = descriptor.name();
      String unit = descriptor.unit().isEmpty() ? "" : " (" + descriptor.unit() + ")";
      String otherwise =
          Measurements.isOrdered(name, survey) ? "" : " as an attribute of that name, or";
      throw new Refusal(
          refusal.code(),
          "%s%s is not known. %s Or give it%s in the request: values=%s=NUMBER."
              .formatted(name, unit, refusal.getMessage(), otherwise, name),
          refusal);
    }
  }

  private static Reading<Double> checkedArea(Reading<Double> given, Outline outline) {
    double polygonKm2 = outline.measures().areaKm2();
    double ratio = given.value() / polygonKm2;
    String both =
        "area_km2 is given as %s, but the polygon measures %s km2."
            .formatted(Numbers.show(given.value()), Numbers.show(polygonKm2));
    if (ratio >= AREA_CONFLICT_FACTOR || ratio <= 1 / AREA_CONFLICT_FACTOR) {
      throw new Refusal(
          ErrorCode.AREA_CONFLICT,
          both + " Give it in km2 (not hectares or m2), or leave it out to have it measured.");
    }
    if (Math.abs(ratio - 1) <= AREA_TOLERANCE) {
      return given;
    }
    return given.with(
        List.of(new Warning(WarningCode.AREA_MISMATCH, both + " The given area is used.")));
  }
}
