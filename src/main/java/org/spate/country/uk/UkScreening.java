package org.spate.country.uk;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.country.uk.files.FehGaugeReader;
import org.spate.country.uk.statistical.Edition;
import org.spate.country.uk.statistical.Gauge;
import org.spate.hydrology.calibration.Calibration;
import org.spate.hydrology.frequency.GrowthCurve;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.Gauge.FlowRecord;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.regression.Recipe;
import org.spate.hydrology.regression.RegionEquations;
import org.spate.hydrology.regression.Term;
import org.spate.hydrology.smooth.SmoothModel;
import org.spate.method.regression.SmoothSet;

/**
 * A first estimate for a British catchment that has no FEH descriptors. The archive's gauges may
 * not be shipped, so it is fitted to the operator's table when it is first needed.
 */
public final class UkScreening extends SmoothSet {
  private static final int MIN_YEARS = 20;

  /** A catalog keeps a layer's object for as long as its file is unchanged. */
  private static final Cache<TableLayer, EquationSet> FITTED =
      Caffeine.newBuilder().weakKeys().build();

  public UkScreening() {
    super("uk-screening", UnitedKingdom.TERRITORY);
  }

  @Override
  protected String nationalMethod() {
    return "the FEH method. It is for screening only: for design, give the FEH descriptors";
  }

  /** With the descriptors that no polygon yields, the FEH methods leave it nothing to add. */
  @Override
  protected boolean suits(Catchment catchment) {
    return Stream.of("FARL", "FARL2015").noneMatch(catchment::canCheck)
        || Stream.of("BFIHOST19", "BFIHOST", "BFIHOST19SCALED").noneMatch(catchment::canCheck);
  }

  /** Of several tables it takes the first of the newest edition. */
  @Override
  protected EquationSet equations(ServedData served) {
    for (Edition edition :
        Edition.all().stream().sorted(Comparator.comparingInt(Edition::year).reversed()).toList()) {
      List<TableLayer> tables = FehGaugeTable.fitting(served, edition);
      if (!tables.isEmpty()) {
        return FITTED.get(
            tables.get(0), key -> fit(key.name(), FehGaugeTable.gaugesOf(key, edition)));
      }
    }
    throw new Refusal(
            ErrorCode.MISSING_INPUT, "It is fitted to the NRFA's gauges, and none are served.")
        .advising("Have the Peak Flow Dataset added to the server's data.")
        .remediedBy("spate data add gauges PATH");
  }

  private static EquationSet fit(String table, List<Gauge> all) {
    List<org.spate.hydrology.regression.Gauge> gauges =
        all.stream()
            .filter(gauge -> gauge.isRural() && gauge.pooling() && gauge.years() >= MIN_YEARS)
            .map(UkScreening::forFitting)
            .toList();
    String source =
        "The rural gauges of the table %s that suit pooling; floods by GEV. %s"
            .formatted(Refusal.quote(table), FehGaugeReader.CREDIT);
    Recipe recipe =
        new Recipe(
            RegionEquations.Form.SMOOTH,
            Recipe.Fit.KRIGING,
            List.of(Term.parse(Descriptor.AREA)),
            false,
            new TreeSet<>(SmoothModel.GAUGED_YEARS),
            "",
            Optional.empty());
    return Calibration.fit(recipe, gauges, source, Progress.NONE).toEquationSet(false);
  }

  private static org.spate.hydrology.regression.Gauge forFitting(Gauge gauge) {
    SortedMap<Double, Double> floodsM3s = new TreeMap<>();
    SmoothModel.GAUGED_YEARS.forEach(
        years ->
            floodsM3s.put(
                years,
                gauge.qmedM3s() * GrowthCurve.GEV.factor(gauge.ratios().orElseThrow(), years)));
    Coordinate lonLat =
        NationalGrid.BRITISH.toLonLat(
            new Coordinate(gauge.centroid().eastingM(), gauge.centroid().northingM()));
    Optional<Place> centroid = Optional.of(new Place(lonLat.x, lonLat.y));
    double areaKm2 = gauge.descriptors().areaKm2();
    return new org.spate.hydrology.regression.Gauge(
        gauge.id(),
        EquationSet.EVERYWHERE,
        Map.of(Descriptor.AREA, areaKm2),
        centroid,
        areaKm2,
        centroid,
        new FlowRecord(
            gauge.years(),
            Double.NaN,
            Double.NaN,
            Map.of(),
            Map.of(),
            new BitSet(),
            Map.of(),
            false),
        floodsM3s,
        Double.NaN,
        Map.of());
  }
}
