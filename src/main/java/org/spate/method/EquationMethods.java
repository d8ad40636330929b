package org.spate.method;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catalog.EquationTables;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catchment.ResultNames;
import org.spate.catchment.Survey;
import org.spate.hydrology.regression.RegionEquations.Form;
import org.spate.method.RegionChoice.Rule;

/** Sets up, for one request, the methods that are sets of regional equations. */
public final class EquationMethods {
  /** The descriptor that names one of Calitz's regions. */
  public static final String CLUSTER = "cluster";

  private static final String REGION_INPUT = "region";
  private static final String MAP_INPUT = "regions";

  private final Survey survey;
  private final @Nullable String region;
  private final Optional<FeatureLayer> namedMap;

  /**
   * @param region the request's input of that name
   * @param mapName the input that names the map of regions
   */
  public EquationMethods(Survey survey, @Nullable String region, @Nullable String mapName) {
    this.survey = survey;
    this.region = region;
    try {
      this.namedMap =
          Optional.ofNullable(mapName)
              .filter(name -> !name.isBlank())
              .map(
                  name -> survey.served().require(FeatureLayer.class, Roles.REGIONS, name.strip()));
    } catch (Refusal refusal) {
      throw refusal.about(MAP_INPUT);
    }
  }

  /** Any equation set. A built-in one keeps its own territory and rules. */
  public FloodMethod regression(String equations) {
    EquationSource source = EquationSource.of(equations, survey.served());
    return switch (source.name()) {
      case EquationTables.AU_QRT_NAME ->
          method(
              "AustraliaQrt",
              source,
              Territory.SOUTH_EAST_AUSTRALIA,
              regions(source, ResultNames.REGION, Rule.LARGEST_SHARE, Optional.empty()),
              // The paper does not say what it did where there is no Quaternary sediment.
              Set.of("qsa"));
      case EquationTables.ZA_INDEX_FLOOD_NAME -> southAfricaIndexFlood(source);
      default ->
          method(
              source.name().isEmpty() ? "Regression" : source.name(),
              source,
              Territory.ANYWHERE,
              regions(source, ResultNames.REGION, Rule.LARGEST_SHARE, mapOf(source)),
              Set.of());
    };
  }

  /** The index-flood method on Calitz's clusters, with his tables or others of their form. */
  public FloodMethod southAfricaIndexFlood(@Nullable String equations) {
    String input =
        equations == null || equations.isBlank() ? EquationTables.ZA_INDEX_FLOOD_NAME : equations;
    EquationSource source = EquationSource.of(input, survey.served());
    if (source.set().regions().values().stream().anyMatch(r -> r.form() != Form.INDEX_FLOOD)) {
      throw Refusal.ofInput(
          EquationSource.INPUT,
          "These are not index-flood equations. Give a table whose factor is MAF in every row, or"
              + " use the process Regression.");
    }
    return southAfricaIndexFlood(source);
  }

  /** The served map of Calitz's clusters: that of the set's name, or one named by cluster. */
  public static Optional<FeatureLayer> clusterMap(ServedData served) {
    return served
        .find(FeatureLayer.class, Roles.REGIONS, EquationTables.ZA_INDEX_FLOOD_NAME)
        .or(
            () ->
                served.withRole(FeatureLayer.class, Roles.REGIONS).stream()
                    .filter(layer -> layer.idField().filter(CLUSTER::equalsIgnoreCase).isPresent())
                    .filter(layer -> !belongsToTable(layer, served))
                    .findFirst());
  }

  private static boolean belongsToTable(FeatureLayer layer, ServedData served) {
    return served.find(TableLayer.class, Roles.EQUATIONS, layer.name()).isPresent();
  }

  private FloodMethod southAfricaIndexFlood(EquationSource source) {
    Optional<FeatureLayer> map = mapOf(source).or(() -> clusterMap(survey.served()));
    return method(
        "SouthAfricaIndexFlood",
        source,
        Territory.SOUTH_AFRICA,
        regions(source, CLUSTER, Rule.AT_OUTLET, map),
        Set.of());
  }

  private Optional<FeatureLayer> mapOf(EquationSource source) {
    return survey.served().find(FeatureLayer.class, Roles.REGIONS, source.name());
  }

  private RegionChoice regions(
      EquationSource source, String descriptor, Rule rule, Optional<FeatureLayer> servedMap) {
    RegionChoice choice =
        new RegionChoice(
            source.set().regions().keySet(),
            descriptor,
            rule,
            source.name(),
            namedMap.or(() -> servedMap),
            namedMap.isPresent());
    survey.withValue(REGION_INPUT, descriptor, region);
    try {
      survey.value(descriptor).map(RegionId::of).ifPresent(choice::require);
    } catch (Refusal refusal) {
      throw refusal.about(region == null ? "values" : REGION_INPUT);
    }
    return choice;
  }

  private static FloodMethod method(
      String name,
      EquationSource source,
      Territory territory,
      RegionChoice regions,
      Set<String> dispensable) {
    return new EquationMethod(
        name, source.set(), source.citation(), source.doubts(), territory, regions, dispensable);
  }
}
