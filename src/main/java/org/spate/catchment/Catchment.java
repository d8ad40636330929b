package org.spate.catchment;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catalog.FeatureLayer;
import org.spate.catchment.ground.DelineatedCatchment;
import org.spate.catchment.ground.RasterSamples;
import org.spate.catchment.ground.Site;
import org.spate.geo.Coordinates;
import org.spate.result.Origin;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.Unit;
import org.spate.result.WarningCode;
import org.spate.terrain.Crossing;
import org.spate.terrain.SubCatchment;
import org.spate.terrain.Watercourse;

/**
 * One feature and its descriptors. Each is found when it is first asked for, from the first of: the
 * request, the feature's attribute, measurement. Nothing is defaulted. Whatever is used goes on the
 * catchment's trace with its origin. An outlet is delineated when its polygon is first needed. Not
 * thread-safe.
 */
public final class Catchment {
  /** The descriptor that says how far an outlet was moved. */
  public static final String SNAPPED = "snapped_m";

  private static final Quantity SNAPPED_M =
      Quantity.number(SNAPPED, "Outlet's move to the stream", Unit.M);

  private final Site drawn;
  private final Attributes attributes;
  private final DescriptorSources sources;
  private final Trace trace;
  private final Progress progress;
  private final Outlets outlets;
  private final Places places = new Places(this);
  private final CatchmentCache cache;
  private final Measurements measurements;
  private final DescriptorAdvice advice;
  private final Set<String> measuredAfresh = new HashSet<>();
  private @Nullable Site delineated;

  public Catchment(
      Site drawn,
      Attributes attributes,
      DescriptorSources sources,
      Trace trace,
      Progress progress) {
    this(drawn, attributes, sources, trace, progress, new CatchmentCache());
  }

  private Catchment(
      Site drawn,
      Attributes attributes,
      DescriptorSources sources,
      Trace trace,
      Progress progress,
      CatchmentCache cache) {
    this.cache = cache;
    this.drawn = drawn;
    this.attributes = attributes;
    this.sources = sources;
    this.trace = trace;
    this.progress = progress;
    this.outlets = new Outlets(drawn, attributes, sources);
    this.measurements = new Measurements(this, sources, cache);
    this.advice = new DescriptorAdvice(attributes, sources, hasPolygon(), this::isOrdered);
    drawn.warnings().forEach(trace::warn);
    if (outlets.isOutlet()) {
      forgetEarlierCatchment();
    }
  }

  /** The same feature with an empty trace, for another method. It shares the costly findings. */
  public Catchment afresh() {
    return new Catchment(
        drawn, attributes, sources, new Trace(attributes.earlier()), progress, cache);
  }

  /**
   * For a feature that is a line: the catchment of one of its crossings, with a trace of its own.
   */
  public Catchment above(Crossing crossing) {
    CatchmentCache found = new CatchmentCache();
    found.delineation =
        new Delineator(sources, crossing.lonLat(), Optional::empty, Optional.empty(), true)
            .delineate(progress);
    return new Catchment(
        drawn.asLine(), attributes, sources, new Trace(attributes.earlier()), progress, found);
  }

  public Progress progress() {
    return progress;
  }

  /** The descriptors that the served layers allow, with or without those that need routing. */
  public static List<String> measurable(DescriptorSources sources, boolean routed) {
    return Measurements.possible(sources).stream()
        .filter(name -> routed || !routedNames().contains(name))
        .toList();
  }

  /** The descriptors that come from routing the DEM. */
  public static List<String> routedNames() {
    return Descriptors.measured(Measurement::isRouted);
  }

  /** The feature's geometry; for an outlet, its catchment. */
  public Site site() {
    if (delineated == null && outlets.isOutlet()) {
      DelineatedCatchment found = delineate();
      long movedM = Math.round(found.snappedM().value());
      trace.warn(
          WarningCode.DELINEATED,
          "The point has no area, so it was taken as an outlet%s and delineated. Check its catchment of %s km² with Delineate."
              .formatted(
                  movedM == 0 ? "" : ", moved " + movedM + " m to the stream",
                  DescriptorWords.figure(found.cells().measures().areaKm2())));
      advice.unusedLookalikes(Descriptor.AREA).forEach(trace::warn);
    }
    return delineated == null ? drawn : delineated;
  }

  /** Takes the feature as an outlet, whatever area it has, and finds its catchment. */
  public DelineatedCatchment delineate() {
    forgetEarlierCatchment();
    if (cache.delineation == null) {
      cache.delineation = outlets.delineator().delineate(progress);
    }
    DelineatedCatchment found = cache.delineation;
    delineated = Site.of(found);
    cache.drainage = found.watercourse();
    found.notes().forEach(trace::note);
    found.warnings().forEach(trace::warn);
    given(Descriptor.named(Descriptor.AREA))
        .flatMap(area -> AreaCheck.againstDelineated(area.value(), found.cells()))
        .ifPresent(trace::warn);
    // With its area, these keep a later process from taking the point for the centroid.
    List.of(Descriptor.AREA, "out_lon", "out_lat").forEach(this::measure);
    trace.use(SNAPPED_M, found.snappedM());
    return found;
  }

  /** For a method with an area of its own: a point stands for the centroid, and is no outlet. */
  public void keepAsDrawn() {
    if (delineated == null) {
      delineated = drawn;
    }
  }

  /** The point may have been moved since, and what it drains is about to be found again. */
  private void forgetEarlierCatchment() {
    trace.dropEarlier(name -> name.equals(SNAPPED) || Measurements.canMeasure(name, sources));
    trace.dropEarlierDelineation();
  }

  /** The longest flow path. Refuses if the catchment is too small to have one. */
  public Sourced<Watercourse> watercourse() {
    Sourced<Watercourse> course = drainage();
    if (course.value().points().size() < 2) {
      throw FlowPaths.tooSmall();
    }
    return course;
  }

  /** The same, though it may be no more than the outlet. */
  Sourced<Watercourse> drainage() {
    Site site = site();
    if (cache.drainage == null) {
      cache.drainage = measurements.drain(site.requireOutline(), progress);
    }
    return cache.drainage;
  }

  /** The lowest of about so many parts, into which the DEM's streams split the catchment. */
  public Sourced<SubCatchment> subCatchments(int parts) {
    Sourced<Watercourse> course = watercourse();
    return new Sourced<>(measurements.split(parts, progress), course.origin(), course.warnings());
  }

  /** The geometry as the user sent it. */
  public Site drawn() {
    return drawn;
  }

  /** What a map can show, after the methods have run. */
  public MapShapes mapShapes() {
    return MapShapes.of(drawn, cache, sources);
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
    if (trace.used(name).map(Sourced::value).orElse(null) instanceof Double known) {
      return known;
    }
    Sourced<Double> reading = given(descriptor).orElseGet(() -> measureOrAdvise(descriptor));
    trace.use(descriptor.name(), reading.with(descriptor.warningsAbout(reading.value())));
    return reading.value();
  }

  /**
   * A descriptor that a method works out in a way of its own, unless the user gives it. What
   * another method worked out earlier in a chain does not count.
   */
  public double valueOr(String name, Supplier<Sourced<Double>> derivation) {
    trace.dropEarlier(name::equals);
    if (trace.used(name).isEmpty() && !isGiven(name)) {
      trace.use(name, derivation.get());
    }
    return value(name);
  }

  /** A value that is given, in whatever unit: only a placeholder is refused. */
  public double unbounded(String name) {
    Sourced<Double> reading =
        given(Descriptor.unbounded(name)).orElseGet(() -> measureOrAdvise(Descriptor.named(name)));
    trace.use(name, reading);
    return reading.value();
  }

  /** Whether the feature was sent as a polygon. */
  public boolean hasPolygon() {
    return drawn.outline().isPresent();
  }

  /** The longitude and latitude of a feature that was sent as a point. */
  public Optional<Coordinate> point() {
    return drawn.point();
  }

  /** A descriptor that must be above zero, as a base of a power or a divisor must. */
  public double positive(String name) {
    double value = value(name);
    if (value <= 0) {
      throw new Refusal(
              ErrorCode.BAD_DESCRIPTOR,
              "%s is %s, but the equation needs a value above zero."
                  .formatted(DescriptorWords.named(name), DescriptorWords.figure(value)))
          .advising("Correct it, or use another method.");
    }
    return value;
  }

  /** Measures a descriptor afresh. What was given for it no longer counts. */
  public void measure(String name) {
    Descriptor descriptor = Descriptor.named(name);
    trace.use(descriptor.name(), measurements.measure(descriptor));
    measuredAfresh.add(descriptor.name());
  }

  /** Measures descriptors afresh. One that cannot be measured gets a warning instead of a value. */
  public void measureAll(List<String> names) {
    trace.dropEarlier(names::contains);
    names.forEach(name -> trace.attempt(name, () -> measure(name)));
  }

  /**
   * Whether a descriptor is given, or can be measured here.
   *
   * @throws Refusal if there is data for it that cannot be used, so that no other source stands in
   */
  public boolean canFind(String name) {
    if (isGiven(name)) {
      return true;
    }
    try {
      value(name);
      return true;
    } catch (Refusal refusal) {
      if (refusal.isAbsence()) {
        return false;
      }
      throw refusal;
    }
  }

  /** The same for a descriptor that only a check needs: unusable data is then a warning. */
  public boolean canCheck(String name) {
    try {
      return canFind(name);
    } catch (Refusal fault) {
      trace.goWithout(fault, name, DescriptorWords.named(name) + " was not checked.");
      return false;
    }
  }

  /** Of descriptors that say the same thing, the one whose source takes precedence. */
  public Optional<String> firstOf(List<String> names) {
    return names.stream()
        .filter(name -> sources.value(name).isPresent())
        .findFirst()
        .or(() -> names.stream().filter(this::isGiven).findFirst())
        .or(() -> names.stream().filter(this::canFind).findFirst());
  }

  /** Whether anything is served to measure a descriptor on. */
  public boolean canMeasure(String name) {
    return Measurements.canMeasure(name, sources);
  }

  /** Whether the request or the feature gives a descriptor. */
  public boolean isGiven(String name) {
    return sources.value(name).isPresent() || attribute(name).isPresent();
  }

  /** The same, under this very name and no other heading. */
  public boolean isGivenByName(String name) {
    return sources.value(name).isPresent() || attributes.named(name).isPresent();
  }

  /** The region that the request gives under a descriptor's name. */
  public Optional<Sourced<RegionId>> requestedRegion(String name) {
    return sources.value(name).map(text -> new Sourced<>(RegionId.of(text), Origin.REQUEST));
  }

  /** The region that the feature gives under a descriptor's name. */
  public Optional<Sourced<RegionId>> attributedRegion(String name) {
    return attribute(name).map(value -> attributes.reading(name, RegionId.of(value)));
  }

  /** The region that holds one of the catchment's places. */
  public Sourced<RegionId> regionAt(FeatureLayer layer, Sourced<Coordinate> place) {
    RegionId region =
        layer.regions().at(place.value()).orElseThrow(() -> outside(layer, place.value()));
    String origin = "the region of layer " + Refusal.quote(layer.name()) + " at " + place.origin();
    return new Sourced<>(region, origin, place.warnings()).with(RasterSamples.warningsAbout(layer));
  }

  /** Says that a place is in none of a layer's regions. */
  public static Refusal outside(FeatureLayer layer, Coordinate place) {
    return new Refusal(
            ErrorCode.OUTSIDE_TERRITORY,
            "The catchment at %s lies outside the regions of the layer %s."
                .formatted(Coordinates.show(place), Refusal.quote(layer.name())))
        .advising("Check its coordinates, or use a method for that place.");
  }

  /** A descriptor as the request or the feature gives it. It does not go on the trace. */
  public Optional<Sourced<Double>> given(Descriptor descriptor) {
    String name = descriptor.name();
    if (measuredAfresh.contains(name)) {
      return Optional.empty();
    }
    Optional<Sourced<Double>> given =
        sources
            .value(name)
            .map(text -> new Sourced<>(GivenValue.read(descriptor, text), Origin.REQUEST));
    if (given.isEmpty() && !isOrdered(name)) {
      given =
          attribute(name)
              .map(value -> attributes.reading(name, GivenValue.read(descriptor, value)));
    }
    return Descriptors.areaNames().contains(name) && drawn.outline().isPresent()
        ? given.map(area -> AreaCheck.againstPolygon(name, area, drawn.requireOutline()))
        : given;
  }

  /** An attribute as the feature has it, unless it is blank or discarded. */
  public Optional<Object> attribute(String name) {
    return attributes.find(name).filter(value -> !trace.isDropped(name, value));
  }

  /** Whether the request names the layer that yields a descriptor, for a feature like this one. */
  private boolean isOrdered(String name) {
    boolean canRoute =
        drawn.outline().isPresent() || (drawn.point().isPresent() && outlets.isOutlet());
    return Measurements.isOrdered(name, sources)
        && (canRoute || Descriptors.measurement(name).filter(Measurement::isRouted).isEmpty());
  }

  private Sourced<Double> measureOrAdvise(Descriptor descriptor) {
    if (Measurements.canMeasure(descriptor.name(), sources)) {
      // An outlet that cannot be delineated has a remedy of its own.
      site();
    }
    try {
      return measurements.measure(descriptor).with(advice.unusedLookalikes(descriptor.name()));
    } catch (Refusal refusal) {
      throw advice.notKnown(descriptor, refusal);
    }
  }
}
