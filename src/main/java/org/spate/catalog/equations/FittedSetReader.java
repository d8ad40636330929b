package org.spate.catalog.equations;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.calibration.Diagnostics;
import org.spate.hydrology.calibration.FittedSet;
import org.spate.hydrology.calibration.GrowthFactor;
import org.spate.hydrology.kriging.Covariance;
import org.spate.hydrology.kriging.KrigingData;
import org.spate.hydrology.kriging.KrigingModel;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.hydrology.regression.LinearModel;
import org.spate.hydrology.regression.Model;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.regression.Range;
import org.spate.hydrology.regression.Recipe;
import org.spate.hydrology.regression.RegionEquations.Form;
import org.spate.hydrology.regression.Term;

/** Reads the JSON that {@link FittedSetWriter} writes, and refuses one that is incomplete. */
final class FittedSetReader {
  static final String FORMAT = "spate-equations";
  static final int FIRST_VERSION = 1;
  static final int SECOND_VERSION = 2;
  static final Gson JSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .setStrictness(Strictness.STRICT)
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .create();

  private final String label;

  FittedSetReader(String label) {
    this.label = label;
  }

  EquationSet read(String text) {
    StoredSet stored;
    try {
      JsonObject root = JSON.fromJson(text, JsonObject.class);
      checkVersion(root.get("format"), root.get("version"));
      stored = JSON.fromJson(root, StoredSet.class);
    } catch (JsonParseException e) {
      // Gson says where, and then how to make it lenient, which is no remedy for a user.
      throw damaged(
          "it is not the JSON expected"
              + String.valueOf(e.getMessage())
                  .replaceAll("(?s).*?( at line \\d+ column \\d+| at path \\S+|$).*", "$1"));
    } catch (IllegalArgumentException e) {
      throw damaged("it has text or null where a number belongs");
    }
    SortedMap<RegionId, FittedSet.Region> regions = new TreeMap<>();
    Recipe recipe = recipe(need(stored.recipe(), "recipe"));
    for (StoredSet.Region region : need(stored.regions(), "regions")) {
      RegionId id = RegionId.of(need(need(region, "region").region(), "region"));
      check(regions.put(id, region(region, recipe.form())) == null, "region");
    }
    check(!regions.isEmpty(), "regions");
    return new FittedSet(recipe, need(stored.source(), "source"), regions)
        .toEquationSet(Boolean.TRUE.equals(stored.demo()));
  }

  private void checkVersion(@Nullable JsonElement format, @Nullable JsonElement version) {
    if (format == null || !format.isJsonPrimitive() || !format.getAsString().equals(FORMAT)) {
      throw damaged("its format is not " + FORMAT);
    }
    if (version == null
        || Stream.of(FIRST_VERSION, SECOND_VERSION)
            .noneMatch(known -> version.toString().equals(known.toString()))) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s is of version %s, and this Spate reads up to version %d. Use a newer Spate."
              .formatted(label, Refusal.quote(version), SECOND_VERSION));
    }
  }

  private Recipe recipe(StoredSet.Recipe stored) {
    Double theta = stored.theta();
    Double alpha = stored.alpha();
    return new Recipe(
        word(Form.class, stored.form(), "form"),
        word(Recipe.Fit.class, stored.fit(), "fit"),
        terms(stored.predictors()),
        stored.select(),
        new TreeSet<>(
            need(stored.periods(), "periods").stream()
                .map(years -> need(years, "periods"))
                .toList()),
        need(stored.by(), "by"),
        theta == null || alpha == null
            ? Optional.empty()
            : Optional.of(new Recipe.Correlation(theta, alpha)));
  }

  private FittedSet.Region region(StoredSet.Region stored, Form form) {
    List<Term> terms = terms(stored.predictors());
    Map<String, Range> ranges = new LinkedHashMap<>();
    need(stored.ranges(), "ranges")
        .forEach((name, ends) -> ranges.put(name, new Range(sized(ends, 2, "ranges")[0], ends[1])));
    List<StoredSet.Gauge> gauges = need(stored.gauges(), "gauges");
    List<GaugeSite> sites =
        gauges.stream().map(gauge -> site(need(gauge, "gauges"), stored, terms)).toList();
    if (form == Form.SMOOTH) {
      return new FittedSet.Region(
          Recipe.Fit.KRIGING,
          terms,
          ranges,
          sites,
          Map.of(),
          new TreeMap<>(),
          Optional.of(StoredSmooth.read(stored, terms, sites, this)));
    }
    Map<String, FittedSet.Fitted> equations = new LinkedHashMap<>();
    need(stored.equations(), "equations")
        .forEach(
            (name, equation) ->
                equations.put(
                    name,
                    new FittedSet.Fitted(
                        model(need(equation, name), gauges, terms.size()),
                        new Diagnostics(Map.of(), Map.of()))));
    SortedMap<Double, GrowthFactor> growth = new TreeMap<>();
    for (StoredSet.Growth step : need(stored.growth(), "growth")) {
      check(
          need(step, "growth").factor() > 0
              && need(step.logVariance(), "log_variance") >= 0
              && ReturnPeriods.isNameable(step.years()),
          "growth");
      check(equations.containsKey(FittedSet.equationName(form, step.years())), "equations");
      growth.put(step.years(), new GrowthFactor(step.factor(), step.logVariance()));
    }
    check(!growth.isEmpty(), "growth");
    return new FittedSet.Region(
        word(Recipe.Fit.class, stored.fit(), "fit"),
        terms,
        ranges,
        sites,
        equations,
        growth,
        Optional.empty());
  }

  /** Spate 0.1.0 kept a gauge's floods and area only for kriging, and only as logarithms. */
  private GaugeSite site(StoredSet.Gauge gauge, StoredSet.Region region, List<Term> terms) {
    SortedMap<Double, Double> floods = new TreeMap<>();
    need(region.equations(), "equations")
        .forEach(
            (name, equation) ->
                Optional.ofNullable(equation)
                    .map(StoredSet.Equation::kriging)
                    .map(StoredSet.Kriging::logValues)
                    .map(values -> values.get(gauge.id()))
                    .ifPresent(
                        log ->
                            ReturnPeriods.ofFloodName(name)
                                .ifPresent(years -> floods.put(years, Math.pow(10, log)))));
    Objects.requireNonNullElse(gauge.floods(), Map.<String, Double>of())
        .forEach(
            (name, floodM3s) ->
                ReturnPeriods.ofFloodName(name)
                    .ifPresent(years -> floods.put(years, need(floodM3s, "floods"))));
    int areaTerm = terms.indexOf(Term.parse("area_km2"));
    double areaKm2 =
        areaTerm < 0 || gauge.terms() == null
            ? Double.NaN
            : Math.pow(10, rowOf(gauge, terms.size())[areaTerm + 1]);
    return new GaugeSite(
        need(gauge.id(), "id"),
        place(gauge),
        Objects.requireNonNullElse(gauge.areaKm2(), areaKm2),
        Optional.ofNullable(gauge.years()).filter(years -> years > 0).orElse(Double.NaN),
        floods,
        Boolean.TRUE.equals(gauge.converted()));
  }

  /** 1, then the gauge's terms. */
  double[] rowOf(StoredSet.Gauge gauge, int terms) {
    return DoubleStream.concat(
            DoubleStream.of(1), Arrays.stream(sized(gauge.terms(), terms, "terms")))
        .toArray();
  }

  private Model model(StoredSet.Equation stored, List<StoredSet.Gauge> gauges, int terms) {
    StoredSet.Kriging kriging = stored.kriging();
    if (kriging != null) {
      return new KrigingModel(data(kriging, gauges, terms), covariance(kriging, terms));
    }
    StoredSet.LeastSquares fit = need(stored.leastSquares(), "least_squares");
    double[][] covariance = need(fit.covariance(), "covariance");
    check(covariance.length == terms + 1, "covariance");
    Arrays.stream(covariance).forEach(row -> sized(row, terms + 1, "covariance"));
    check(
        need(fit.modelVariance(), "model_variance") >= 0 && fit.degreesOfFreedom() > 0,
        "least_squares");
    return new LinearModel(
        sized(stored.coefficients(), terms + 1, "coefficients"),
        covariance,
        fit.modelVariance(),
        fit.degreesOfFreedom());
  }

  private Covariance covariance(StoredSet.Kriging stored, int terms) {
    double[] fixed = {
      stored.nearVariance(),
      stored.farVariance(),
      stored.likenessVariance(),
      stored.siteVariance(),
      stored.recordVariance(),
      stored.nearKm(),
      stored.farKm()
    };
    double[] lengths = sized(stored.lengths(), terms, "lengths");
    check(
        DoubleStream.concat(Arrays.stream(fixed), Arrays.stream(lengths))
            .allMatch(value -> value > 0),
        "kriging");
    return new Covariance(
        fixed[0], fixed[1], fixed[2], fixed[3], fixed[4], fixed[5], fixed[6], lengths);
  }

  private KrigingData data(StoredSet.Kriging stored, List<StoredSet.Gauge> all, int terms) {
    Map<String, Double> values = need(stored.logValues(), "log_values");
    Map<String, Double> worth = Objects.requireNonNullElse(stored.yearsWorth(), Map.of());
    check(worth.values().stream().allMatch(years -> years != null && years > 0), "years_worth");
    List<StoredSet.Gauge> gauges =
        all.stream().filter(gauge -> values.containsKey(gauge.id())).toList();
    check(
        gauges.size() == values.size()
            && gauges.size() > terms + 2
            && gauges.size() <= FittedSet.MAX_GAUGES,
        "log_values");
    return new KrigingData(
        gauges.stream().map(StoredSet.Gauge::id).toList(),
        gauges.stream().map(gauge -> need(place(gauge).orElse(null), "lon")).toList(),
        gauges.stream().map(gauge -> rowOf(gauge, terms)).toArray(double[][]::new),
        gauges.stream().mapToDouble(gauge -> need(values.get(gauge.id()), "log_values")).toArray(),
        gauges.stream()
            .mapToDouble(gauge -> worth.getOrDefault(gauge.id(), need(gauge.years(), "years")))
            .toArray());
  }

  private static Optional<Place> place(StoredSet.Gauge gauge) {
    Double lon = gauge.lon();
    Double lat = gauge.lat();
    return lon == null || lat == null ? Optional.empty() : Optional.of(new Place(lon, lat));
  }

  private List<Term> terms(@Nullable List<String> texts) {
    return need(texts, "predictors").stream()
        .map(text -> Term.parse(need(text, "predictors")))
        .toList();
  }

  private <E extends Enum<E>> E word(Class<E> kind, @Nullable String text, String member) {
    String name = need(text, member).toUpperCase(Locale.ROOT);
    return need(
        Arrays.stream(kind.getEnumConstants())
            .filter(value -> value.name().equals(name))
            .findFirst()
            .orElse(null),
        member);
  }

  double[] sized(double @Nullable [] values, int length, String member) {
    double[] present = need(values, member);
    check(present.length == length, member);
    return present;
  }

  <T> T need(@Nullable T value, String member) {
    if (value == null) {
      throw damaged(Refusal.quote(member) + " is missing or wrong");
    }
    return value;
  }

  void check(boolean holds, String member) {
    need(holds ? member : null, member);
  }

  private Refusal damaged(String problem) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        label
            + " cannot be read: "
            + problem
            + ". Use the output 'equations' of Calibrate as it is.");
  }
}
