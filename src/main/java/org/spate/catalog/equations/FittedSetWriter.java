package org.spate.catalog.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spate.RegionId;
import org.spate.Version;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.calibration.FittedSet;
import org.spate.hydrology.calibration.FittedSet.Fitted;
import org.spate.hydrology.kriging.Covariance;
import org.spate.hydrology.kriging.KrigingData;
import org.spate.hydrology.kriging.KrigingModel;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.hydrology.regression.LinearModel;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.regression.Recipe;
import org.spate.hydrology.regression.RegionEquations;
import org.spate.hydrology.regression.Term;

/** Writes a fitted equation set as JSON. */
public final class FittedSetWriter {
  private FittedSetWriter() {}

  /**
   * @param leftOut why each gauge that was given plays no part, by id
   */
  public static String write(FittedSet set, Map<String, String> leftOut, boolean restsOnDemo) {
    List<StoredSet.Region> regions = new ArrayList<>();
    set.regions().forEach((id, region) -> regions.add(region(id, region)));
    StoredSet stored =
        new StoredSet(
            FittedSetReader.FORMAT,
            set.recipe().form() == RegionEquations.Form.SMOOTH || hasYearsWorth(regions)
                ? FittedSetReader.SECOND_VERSION
                : FittedSetReader.FIRST_VERSION,
            "Spate " + Version.NUMBER,
            set.source(),
            restsOnDemo ? Boolean.TRUE : null,
            recipe(set.recipe()),
            leftOut,
            regions);
    return FittedSetReader.JSON.toJson(stored) + "\n";
  }

  private static boolean hasYearsWorth(List<StoredSet.Region> regions) {
    return regions.stream()
        .flatMap(region -> region.equations().values().stream())
        .map(StoredSet.Equation::kriging)
        .anyMatch(kriging -> kriging != null && kriging.yearsWorth() != null);
  }

  private static StoredSet.Recipe recipe(Recipe recipe) {
    return new StoredSet.Recipe(
        word(recipe.form()),
        word(recipe.fit()),
        texts(recipe.terms()),
        recipe.select(),
        List.copyOf(recipe.periodsYears()),
        recipe.regionAttribute(),
        recipe.correlation().map(Recipe.Correlation::theta).orElse(null),
        recipe.correlation().map(Recipe.Correlation::alpha).orElse(null));
  }

  private static StoredSet.Region region(RegionId id, FittedSet.Region region) {
    Map<String, double[]> ranges = new LinkedHashMap<>();
    region
        .ranges()
        .forEach((name, range) -> ranges.put(name, new double[] {range.min(), range.max()}));
    List<StoredSet.Growth> growth = new ArrayList<>();
    region
        .growth()
        .forEach(
            (years, step) ->
                growth.add(new StoredSet.Growth(years, step.factor(), step.logVariance())));
    Map<String, StoredSet.Equation> equations = new LinkedHashMap<>();
    region
        .equations()
        .forEach((name, fitted) -> equations.put(name, equation(fitted, region.gauges())));
    return new StoredSet.Region(
        id.toString(),
        word(region.fit()),
        texts(region.terms()),
        ranges,
        growth,
        equations,
        gauges(region),
        region.smooth().map(StoredSmooth::of).orElse(null));
  }

  private static List<StoredSet.Gauge> gauges(FittedSet.Region region) {
    Map<String, double[]> rows = new HashMap<>();
    for (Fitted fitted : region.equations().values()) {
      if (fitted.model() instanceof KrigingModel model) {
        KrigingData data = model.data();
        IntStream.range(0, data.ids().size())
            .forEach(i -> rows.put(data.ids().get(i), data.x()[i]));
      }
    }
    region
        .smooth()
        .map(FittedSet.Smooth::model)
        .ifPresent(
            model ->
                IntStream.range(0, model.gauges().size())
                    .forEach(i -> rows.put(model.gauges().get(i).id(), model.row(i))));
    return region.gauges().stream().map(site -> gauge(site, rows.get(site.id()))).toList();
  }

  private static StoredSet.Gauge gauge(GaugeSite site, double @Nullable [] row) {
    Map<String, Double> floods = new LinkedHashMap<>();
    site.floodsM3s()
        .forEach((years, floodM3s) -> floods.put(ReturnPeriods.floodName(years), floodM3s));
    return new StoredSet.Gauge(
        site.id(),
        site.centroid().map(Place::lon).orElse(null),
        site.centroid().map(Place::lat).orElse(null),
        site.years() > 0 ? site.years() : 0,
        row == null ? null : Arrays.copyOfRange(row, 1, row.length),
        site.areaKm2() > 0 ? site.areaKm2() : null,
        floods,
        site.isConverted() ? Boolean.TRUE : null);
  }

  private static StoredSet.Equation equation(Fitted fitted, List<GaugeSite> gauges) {
    StoredSet.LeastSquares leastSquares =
        fitted.model() instanceof LinearModel model
            ? new StoredSet.LeastSquares(
                model.modelVariance(), model.degreesOfFreedom(), model.covariance())
            : null;
    StoredSet.Kriging kriging =
        fitted.model() instanceof KrigingModel model ? kriging(model, gauges) : null;
    return new StoredSet.Equation(
        fitted.model().coefficients(), fitted.diagnostics().statistics(), leastSquares, kriging);
  }

  private static StoredSet.Kriging kriging(KrigingModel model, List<GaugeSite> gauges) {
    Map<String, Double> ownYears = new HashMap<>();
    gauges.forEach(gauge -> ownYears.put(gauge.id(), gauge.years()));
    KrigingData data = model.data();
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, Double> yearsWorth = new LinkedHashMap<>();
    for (int i = 0; i < data.ids().size(); i++) {
      String id = data.ids().get(i);
      values.put(id, data.y()[i]);
      if (data.years()[i] > 0 && data.years()[i] != ownYears.getOrDefault(id, 0.0)) {
        yearsWorth.put(id, data.years()[i]);
      }
    }
    Covariance covariance = model.covariance();
    return new StoredSet.Kriging(
        covariance.nearVariance(),
        covariance.farVariance(),
        covariance.likenessVariance(),
        covariance.siteVariance(),
        covariance.recordVariance(),
        covariance.nearKm(),
        covariance.farKm(),
        covariance.lengths(),
        values,
        yearsWorth.isEmpty() ? null : yearsWorth);
  }

  private static List<String> texts(List<Term> terms) {
    return terms.stream().map(Term::toString).toList();
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
