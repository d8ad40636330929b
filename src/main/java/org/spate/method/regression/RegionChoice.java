package org.spate.method.regression;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.Services;
import org.spate.Suggestions;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.NationalData;
import org.spate.catalog.Roles;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.ground.RasterSamples;
import org.spate.geo.RegionMap.Share;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.Recipe;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.result.Origin;
import org.spate.result.ResultNames;
import org.spate.result.Sourced;
import org.spate.result.WarningCode;

/**
 * Finds which region's equations a catchment gets: from the request, its attribute, or a map.
 *
 * @param regions those that have equations
 * @param descriptor the attribute that names a region
 * @param setName the name that a map of these regions would be served under; empty for none
 * @param mapNamed whether the request names the map, which then overrules the attribute
 * @param fittedBy the attribute that named the regions of a fitted set's gauges; empty for none
 * @param spelling the region that a name stands for, if the method has other names for them
 */
public record RegionChoice(
    Set<RegionId> regions,
    String descriptor,
    Rule rule,
    String setName,
    Optional<FeatureLayer> map,
    boolean mapNamed,
    String fittedBy,
    Function<RegionId, Optional<RegionId>> spelling) {
  private static final List<NationalData> FETCHABLE = Services.of(NationalData.class);

  /** A catchment with less than this in the chosen region warns. */
  private static final double NEARLY_ALL = 0.99;

  /** How a region is read from the map. */
  public enum Rule {
    LARGEST_SHARE,
    /** The same; and for approximate borders, a region close by counts as the second. */
    LARGEST_SHARE_OR_NEAR,
    AT_CENTROID,
    AT_OUTLET
  }

  public static RegionChoice of(
      Set<RegionId> regions,
      String descriptor,
      Rule rule,
      String setName,
      Optional<FeatureLayer> map) {
    return new RegionChoice(
        regions, descriptor, rule, setName, map, false, "", name -> Optional.empty());
  }

  private RegionChoice withNamedMap(FeatureLayer named) {
    return new RegionChoice(
        regions, descriptor, rule, setName, Optional.of(named), true, fittedBy, spelling);
  }

  public RegionChoice withSpelling(Function<RegionId, Optional<RegionId>> other) {
    return new RegionChoice(regions, descriptor, rule, setName, map, mapNamed, fittedBy, other);
  }

  /** For a fitted set, whose catchments may name their regions just as its gauges did. */
  public RegionChoice forSet(EquationSet set) {
    String attribute = set.recipe().map(Recipe::regionAttribute).orElse("");
    return new RegionChoice(regions, descriptor, rule, setName, map, mapNamed, attribute, spelling);
  }

  /** With what the inputs {@code region} and {@code regions} say, which is checked. */
  public RegionChoice asRequested(Arguments arguments) {
    RegionChoice choice =
        arguments
            .layer(CommonInputs.REGIONS, FeatureLayer.class, Roles.REGIONS)
            .map(this::withNamedMap)
            .orElse(this);
    Optional<String> region = arguments.text(CommonInputs.REGION);
    DescriptorSources sources = arguments.sources();
    sources.withValue(CommonInputs.REGION.name(), descriptor, region.orElse(null));
    try {
      sources.value(descriptor).map(RegionId::of).ifPresent(choice::require);
    } catch (Refusal refusal) {
      throw refusal.about((region.isEmpty() ? CommonInputs.VALUES : CommonInputs.REGION).name());
    }
    return choice;
  }

  /** Refuses a catchment that is nowhere on a map, without delineating an outlet to find out. */
  public static void requireOnMap(FeatureLayer layer, Catchment catchment) {
    Optional<Coordinate> place = catchment.places().roughLocation();
    if (place.isPresent() && layer.regions().at(place.get()).isEmpty()) {
      throw Catchment.outside(layer, place.get());
    }
  }

  /** The region to use, and the largest of any others that the catchment reaches into. */
  public record Chosen(RegionId region, Optional<RegionId> second) {}

  public Chosen choose(Catchment catchment) {
    if (regions.contains(EquationSet.EVERYWHERE) && map.isEmpty()) {
      return new Chosen(EquationSet.EVERYWHERE, Optional.empty());
    }
    List<Share> shares = map.map(layer -> shares(layer, catchment)).orElse(List.of());
    if (regions.contains(EquationSet.EVERYWHERE)) {
      // The map of a table with no regions marks its territory.
      fromMap(catchment, shares);
      return new Chosen(EquationSet.EVERYWHERE, Optional.empty());
    }
    Sourced<RegionId> reading =
        catchment
            .requestedRegion(descriptor)
            .or(() -> asFitted(catchment))
            .or(() -> fromAttribute(catchment))
            .or(() -> fromMap(catchment, shares))
            .orElseGet(this::onlyRegion);
    RegionId region = require(reading.value());
    catchment.trace().use(descriptor, reading);
    map.ifPresent(layer -> report(layer, region, shares, catchment));
    Optional<RegionId> second =
        shares.stream().map(Share::region).filter(id -> !id.equals(region)).findFirst();
    return new Chosen(region, second.or(() -> nearBy(region, catchment)));
  }

  private Optional<RegionId> nearBy(RegionId own, Catchment catchment) {
    if (rule != Rule.LARGEST_SHARE_OR_NEAR || map.isEmpty()) {
      return Optional.empty();
    }
    Optional<RegionId> near =
        catchment.site().outline().flatMap(outline -> map.get().regions().closeTo(outline, own));
    near.ifPresent(
        other ->
            catchment
                .trace()
                .warn(
                    WarningCode.REGION_BOUNDARY,
                    "The catchment is within about 2 km of region %s, and the borders are approximate. Compare both, with dual=true."
                        .formatted(other)));
    return near;
  }

  /** The region as the equations spell it, or a refusal that lists them. */
  RegionId require(RegionId wanted) {
    return spelling
        .apply(wanted)
        .or(() -> regions.stream().filter(wanted::equals).findFirst())
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.UNKNOWN_REGION,
                    "There are no equations for the %s %s. %s"
                        .formatted(descriptor, Refusal.quote(wanted), choices(wanted))));
  }

  private String choices(RegionId wanted) {
    return regions.contains(EquationSet.EVERYWHERE)
        ? "They have no regions, so leave it out."
        : "Give one of: "
            + Names.choices(regions)
            + "."
            + Suggestions.didYouMean(
                wanted.toString(),
                regions.stream()
                    .map(RegionId::toString)
                    .filter(name -> name.length() > 3)
                    .toList());
  }

  private Optional<Sourced<RegionId>> asFitted(Catchment catchment) {
    if (mapNamed || fittedBy.isEmpty() || fittedBy.equalsIgnoreCase(descriptor)) {
      return Optional.empty();
    }
    return catchment
        .requestedRegion(fittedBy)
        .or(() -> catchment.attributedRegion(fittedBy))
        .map(
            given ->
                new Sourced<>(
                    given.value(),
                    Origin.of(given.origin().kind(), fittedBy + ", " + given.origin()),
                    given.warnings()));
  }

  private Optional<Sourced<RegionId>> fromAttribute(Catchment catchment) {
    Optional<Sourced<RegionId>> given =
        mapNamed ? Optional.empty() : catchment.attributedRegion(descriptor);
    boolean hasOtherMeans = map.isPresent() || regions.size() == 1;
    // Many layers have a "region" that means a province or a depot.
    if (given.isPresent()
        && descriptor.equals(ResultNames.REGION)
        && hasOtherMeans
        && !regions.contains(given.get().value())) {
      catchment
          .trace()
          .warn(
              WarningCode.UNUSED_INPUT,
              "The attribute region is %s, which is none of the equations' regions (%s), so it was not used."
                  .formatted(Refusal.quote(given.get().value()), Names.choices(regions)));
      return Optional.empty();
    }
    return given;
  }

  private List<Share> shares(FeatureLayer layer, Catchment catchment) {
    return catchment.site().outline().map(layer.regions()::shares).orElse(List.of()).stream()
        .map(
            share ->
                new Share(spelling.apply(share.region()).orElse(share.region()), share.share()))
        .toList();
  }

  private Optional<Sourced<RegionId>> fromMap(Catchment catchment, List<Share> shares) {
    if (map.isEmpty() || catchment.places().roughLocation().isEmpty()) {
      return Optional.empty();
    }
    FeatureLayer layer = map.get();
    if (rule == Rule.AT_OUTLET) {
      return Optional.of(catchment.regionAt(layer, catchment.places().outlet()));
    }
    if (rule == Rule.AT_CENTROID || catchment.site().outline().isEmpty()) {
      return Optional.of(catchment.regionAt(layer, catchment.places().centroid()));
    }
    if (shares.stream().mapToDouble(Share::share).sum() < 0.5) {
      throw Catchment.outside(layer, catchment.places().centroid().value());
    }
    String origin = "the largest share on layer " + Refusal.quote(layer.name());
    return Optional.of(
        new Sourced<>(shares.get(0).region(), origin, RasterSamples.warningsAbout(layer)));
  }

  private Sourced<RegionId> onlyRegion() {
    if (regions.size() == 1) {
      return new Sourced<>(regions.iterator().next(), "the only region of the equations");
    }
    // Estimate has no input 'region', as each of its methods has regions of its own.
    String inRequest = descriptor.equals("region") ? "in the input 'region'" : "as a value";
    String byMap =
        setName.isEmpty()
            ? "name a served map of the regions in the input 'regions'"
            : "have a map of the regions served";
    Refusal plain =
        new Refusal(
                ErrorCode.MISSING_DESCRIPTOR,
                "The catchment's region is not known. Give %s (%s) as an attribute%s or %s, or %s."
                    .formatted(
                        descriptor,
                        Names.choices(regions),
                        fittedBy.isEmpty() ? "" : " " + Refusal.quote(fittedBy),
                        inRequest,
                        map.isPresent() ? "send the catchment's polygon" : byMap))
            .briefly(
                "The catchment's region (%s: %s) is not known."
                    .formatted(descriptor, Names.choices(regions)));
    Refusal unknown =
        map.isPresent() || setName.isEmpty() ? plain : plain.remediedBy(commandForMap());
    throw descriptor.equals("region") ? unknown : unknown.lacking(descriptor);
  }

  private static void report(
      FeatureLayer layer, RegionId region, List<Share> shares, Catchment catchment) {
    if (catchment.site().outline().isEmpty()) {
      return;
    }
    String listed =
        shares.isEmpty()
            ? "none"
            : shares.stream()
                .map(share -> share.region() + " " + Numbers.percent(share.share()))
                .collect(Collectors.joining(", "));
    catchment.trace().note("Region shares on layer " + Refusal.quote(layer.name()) + ": " + listed);
    double own =
        shares.stream().filter(s -> s.region().equals(region)).mapToDouble(Share::share).sum();
    if (own < NEARLY_ALL) {
      catchment
          .trace()
          .warn(
              WarningCode.REGION_BOUNDARY,
              "Only %s of the catchment lies in region %s, whose equations are used for all of it. Shares: %s."
                  .formatted(Numbers.percent(own), region, listed));
    }
  }

  private String commandForMap() {
    return FETCHABLE.stream()
        .filter(data -> data.parts().stream().anyMatch(part -> part.name().equals(setName)))
        .map(data -> "spate data fetch " + data.name())
        .findFirst()
        .orElse("spate data add regions FILE --name " + setName);
  }
}
