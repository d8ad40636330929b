package org.spate.country.uk;

import static org.spate.catalog.Sampling.CENTROID;
import static org.spate.catalog.Sampling.MEAN;
import static org.spate.catchment.Descriptor.POSITIVE;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.GridReferences;
import org.spate.catchment.NationalDescriptors;
import org.spate.result.Unit;

/** The descriptors of the Flood Estimation Handbook. */
public final class FehDescriptors implements NationalDescriptors {
  private static final Unit INDEX = new Unit("", "an index");
  private static final Unit GRID_M = new Unit("m", "m of EPSG:27700");

  @Override
  public List<Descriptor> descriptors() {
    return List.of(
        new Descriptor("AREA", "Catchment area", Unit.KM2, POSITIVE, 20_000, MEAN),
        new Descriptor(
            "SAAR", "Average annual rainfall, 1961–1990", Unit.MM_PER_YEAR, 100, 9000, MEAN),
        new Descriptor(
            "SAAR9120", "Average annual rainfall, 1991–2020", Unit.MM_PER_YEAR, 100, 9000, MEAN),
        new Descriptor("FARL", "Attenuation by reservoirs and lakes", INDEX, POSITIVE, 1, MEAN),
        new Descriptor("FARL2015", "Attenuation by reservoirs and lakes", INDEX, POSITIVE, 1, MEAN),
        new Descriptor("BFIHOST", "Base flow index", INDEX, POSITIVE, 1, MEAN),
        new Descriptor("BFIHOST19", "Base flow index", INDEX, POSITIVE, 1, MEAN),
        new Descriptor("BFIHOST19SCALED", "Base flow index", INDEX, POSITIVE, 1, MEAN),
        new Descriptor("URBEXT2000", "Urban extent in 2000", Unit.FRACTION, 0, 1, MEAN),
        new Descriptor("URBEXT2015", "Urban extent in 2015", Unit.FRACTION, 0, 1, MEAN),
        new Descriptor("FPEXT", "Floodplain extent", Unit.FRACTION, 0, 1, MEAN),
        new Descriptor("URBEXT1990", "Urban extent in 1990", Unit.FRACTION, 0, 1, MEAN),
        new Descriptor(
            "PROPWET", "Share of the time that soils are wet", Unit.FRACTION, POSITIVE, 1, MEAN),
        new Descriptor("DPLBAR", "Mean drainage path length", Unit.KM, POSITIVE, 300, MEAN),
        new Descriptor("DPSBAR", "Mean drainage path slope", Unit.of("m/km"), 1, 1000, MEAN),
        new Descriptor("ddf_c", "FEH99 rainfall parameter c", Unit.COEFFICIENT, -0.1, 0.1, MEAN),
        new Descriptor(
            "ddf_d1", "FEH99 rainfall parameter d1", Unit.COEFFICIENT, POSITIVE, 1, MEAN),
        new Descriptor(
            "ddf_d2", "FEH99 rainfall parameter d2", Unit.COEFFICIENT, POSITIVE, 1, MEAN),
        new Descriptor(
            "ddf_d3", "FEH99 rainfall parameter d3", Unit.COEFFICIENT, POSITIVE, 1, MEAN),
        new Descriptor("ddf_e", "FEH99 rainfall parameter e", Unit.COEFFICIENT, POSITIVE, 1, MEAN),
        new Descriptor("ddf_f", "FEH99 rainfall parameter f", Unit.COEFFICIENT, 1, 4, MEAN),
        new Descriptor("tp_h", "ReFH's time to peak", Unit.HOURS, POSITIVE, 100, MEAN),
        new Descriptor("cmax_mm", "ReFH's soil capacity", Unit.MM, POSITIVE, 3000, MEAN),
        new Descriptor("cini_mm", "ReFH's initial soil moisture", Unit.MM, 0, 3000, MEAN),
        new Descriptor("bl_h", "ReFH's baseflow lag", Unit.HOURS, POSITIVE, 1000, MEAN),
        new Descriptor("br", "ReFH's baseflow recharge", Unit.COEFFICIENT, 0, 10, MEAN),
        new Descriptor("bf0_m3s", "ReFH's initial baseflow", Unit.M3_PER_S, 0, 5000, MEAN),
        new Descriptor("easting", "Centroid's easting", GRID_M, -9000, 700_000, CENTROID),
        new Descriptor("northing", "Centroid's northing", GRID_M, 0, 1_300_000, CENTROID));
  }

  @Override
  public List<String> areaNames() {
    return List.of(FehCatchment.AREA);
  }

  @Override
  public List<GridReferences> gridReferences() {
    return List.of(new BritishGridReferences());
  }

  @Override
  public Optional<Coordinate> roughLocation(Catchment catchment) {
    return FehCatchment.gridPlace(catchment);
  }

  @Override
  public Optional<Coordinate> gaugeCentroid(Catchment catchment) {
    if (!catchment.isGiven(FehCatchment.EASTING) || !catchment.isGiven(FehCatchment.AREA)) {
      return Optional.empty();
    }
    Coordinate grid =
        new Coordinate(
            catchment.value(FehCatchment.EASTING), catchment.value(FehCatchment.NORTHING));
    return Optional.of(NationalGrid.BRITISH.toLonLat(grid));
  }
}
