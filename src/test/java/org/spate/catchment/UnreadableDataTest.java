package org.spate.catchment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Shapes.box;
import static org.spate.process.Call.text;
import static org.spate.process.Layers.SQUARE;

import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.ErrorCode;
import org.spate.Reference;
import org.spate.Refusal;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Sampling;
import org.spate.catalog.TableLayer;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

/** Data that is served but cannot be used is never taken for data that is not there. */
class UnreadableDataTest {
  private static final String DAMAGE = "its tiles are damaged.";
  private static final Layer GAUGES =
      new TableLayer(
          "gauges",
          "gauges",
          false,
          () -> "id,lon,lat,c10\na,146,-37,0.1\nb,146.5,-37.2,0.1\nc,146.1,-37.5,0.1\n");
  private static final String BY_RAIN = "T,K,area_km2,map_mm\n100,0.001,1,1\n";

  private static <T> T damaged() {
    throw new Refusal(ErrorCode.BAD_FILE, DAMAGE);
  }

  private static Layer damagedRaster(String role) {
    return new RasterLayer("spoilt", role, false, Sampling.DEFAULT, UnreadableDataTest::damaged);
  }

  private static Layer ifd() {
    String table = Reference.text("au/ifd/405214_ifds.csv");
    return new TableLayer("delatite", "ifd", false, () -> table);
  }

  private static Call prm(Layer c10) {
    return Call.of("AustraliaPrm").serving(c10, GAUGES, ifd()).on(Features.of(SQUARE));
  }

  @Test
  void gaugesStandInForARunoffRasterOnlyWhereItHasNoData() {
    SimpleFeature uncovered = prm(Layers.raster("c10", "c10", (x, y) -> Double.NaN)).answer();
    assertThat(text(uncovered, "sources")).contains("'gauges'");

    assertThat(prm(damagedRaster("c10")).error()).startsWith("bad_file: ").contains("c10", DAMAGE);
    assertThat(prm(Layers.raster("c10", "c10", (x, y) -> -9999)).error())
        .startsWith("bad_descriptor: ")
        .contains("c10", "-9999");
  }

  @Test
  void aTableDoesNotStandInForADamagedRainfallRaster() {
    assertThat(
            Call.of("AustraliaQrt")
                .serving(damagedRaster("i12_mmh"), ifd())
                .on(
                    Features.of(
                        SQUARE, "map_mm", 900, "evap_mm", 1000, "forest", 0.5, "sden", 1, "qsa",
                        0.2))
                .error())
        .startsWith("bad_file: ")
        .contains("i12_mmh");
  }

  @Test
  void aFloodSaysThatUrbanCoverWasNotChecked() {
    assertThat(text(prm(damagedRaster("landcover")).answer(), "warnings"))
        .contains("unusable_data: ", "urban_frac", DAMAGE);
  }

  @Test
  void aRangeThatWasNotCheckedSaysWhy() {
    SimpleFeature result =
        Call.of("Regression")
            .serving(damagedRaster("dem"))
            .with("equations", "T,K,area_km2,elev_m_min,elev_m_max\n100,2,1,0,500\n")
            .on(Features.of(SQUARE))
            .answer();
    assertThat(text(result, "warnings")).contains("unusable_data: ", "elev_m", DAMAGE);
  }

  @Test
  void theNearestReadableIfdTableSaysThatAnotherMayBeNearer() {
    Layer spoilt = new TableLayer("spoilt", "ifd", false, UnreadableDataTest::damaged);
    assertThat(text(prm(spoilt).answer(), "warnings")).contains("unusable_data: ", DAMAGE);
  }

  @Test
  void theCentroidDoesNotStandInForAnOutletOnADamagedDem() {
    Layer coast =
        Layers.features("coast", "coast", null, Features.of(box(146, -38, 147, -37).getBoundary()));
    assertThat(
            Call.of("Regression")
                .serving(damagedRaster("dem"), coast)
                .with("equations", "T,K,area_km2,coast_deg\n100,2,1,1\n")
                .on(Features.of(SQUARE))
                .error())
        .startsWith("bad_file: ")
        .contains("coast_deg", DAMAGE);
  }

  @Test
  void aCeilingFromTheHighestRegionSaysThatTheMapIsDamaged() {
    Layer map = new FeatureLayer("za-rmf", "regions", false, "k", UnreadableDataTest::damaged);
    SimpleFeature result =
        Call.of("SouthAfricaQrt")
            .serving(map)
            .with("equations", BY_RAIN)
            .on(Features.of(box(28, -26.1, 28.1, -26), "map_mm", 700))
            .answer();
    assertThat(text(result, "warnings")).contains("unusable_data: ", DAMAGE);
  }
}
