package org.spate.method;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spate.catalog.EquationTables;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Roles;
import org.spate.catchment.ResultNames;
import org.spate.catchment.Survey;
import org.spate.hydrology.regression.EquationSet;
import org.spate.method.RegionChoice.Rule;

/** Sets up, for one request, the method of any equation set. */
public final class EquationMethods {
  private final Survey survey;
  private final RegionRequest regions;

  /**
   * @param region the request's input of that name
   * @param mapName the input that names the map of regions
   */
  public EquationMethods(Survey survey, @Nullable String region, @Nullable String mapName) {
    this.survey = survey;
    this.regions = new RegionRequest(survey, region, mapName);
  }

  /** Any equation set. A built-in one keeps its own territory and rules. */
  public FloodMethod regression(String equations) {
    EquationSource source = EquationSource.of(equations, survey.served());
    return switch (source.name()) {
      // The paper does not say what it did where there is no Quaternary sediment.
      case EquationTables.AU_QRT_NAME ->
          method("AustraliaQrt", source, Territory.SOUTH_EAST_AUSTRALIA, Set.of("qsa"));
      case EquationTables.AU_EAST_NAME ->
          new EasternAustralia(method(source.name(), source, Territory.ANYWHERE, Set.of()));
      case EquationTables.ZA_INDEX_FLOOD_NAME ->
          new SouthAfricanMethods(survey, regions).indexFlood(equations);
      default ->
          method(
              source.name().isEmpty() ? "Regression" : source.name(),
              source,
              Territory.ANYWHERE,
              Set.of());
    };
  }

  /** The equations behind a name or a text. */
  public EquationSet set(String equations) {
    return EquationSource.of(equations, survey.served()).set();
  }

  private FloodMethod method(
      String name, EquationSource source, Territory territory, Set<String> dispensable) {
    Optional<FeatureLayer> map =
        survey.served().find(FeatureLayer.class, Roles.REGIONS, source.name());
    RegionChoice choice =
        RegionChoice.of(
            source.set().regions().keySet(),
            ResultNames.REGION,
            Rule.LARGEST_SHARE,
            source.name(),
            map);
    return new EquationMethod(
        name,
        source.set(),
        source.citation(),
        source.doubts(),
        territory,
        regions.apply(choice.forSet(source.set())),
        dispensable);
  }
}
