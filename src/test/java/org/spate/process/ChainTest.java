package org.spate.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.wkt;
import static org.spate.process.Call.names;
import static org.spate.process.Call.text;
import static org.spate.process.Layers.SQUARE;
import static org.spate.process.Layers.rain;
import static org.spate.process.Layers.raster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spate.catalog.Layer;
import org.spate.format.FeatureFormat;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;

/** One process's result as the next one's input: no stale value, and no lost warning. */
class ChainTest {
  private static final Layer DEMO_RAIN = raster("made_up", "rainfall", true, 0.01, (x, y) -> 800);

  private static Call byArea() {
    return Call.of("Regression").with("equations", "T,K,area_km2,see\n2,1,1,0.2\n100,3,1,0.2");
  }

  private static Call byRain() {
    return Call.of("Regression").with("equations", "T,K,map_mm\n10,1,1");
  }

  private static SimpleFeatureCollection measured() {
    return Call.of("Descriptors")
        .serving(DEMO_RAIN)
        .on(Features.of(SQUARE, "name", "Creek"))
        .result();
  }

  @Test
  void aReusedDescriptorBringsItsOriginAndItsWarnings() {
    SimpleFeature result = byRain().on(measured()).answer();
    assertThat(text(result, "warnings")).matches("demo_data: [^|]*\\(affects map_mm\\)");
    assertThat(text(result, "sources"))
        .contains("map_mm = 800: reused from an earlier result", "'made_up'");
    assertThat(names(result))
        .noneMatch(name -> name.startsWith("in_"))
        .contains("name", "perim_km");
  }

  @ParameterizedTest
  @EnumSource(FeatureFormat.class)
  void aWarningSurvivesAStepThatDoesNotUseItsDescriptor(FeatureFormat format) throws IOException {
    SimpleFeatureCollection middle = byArea().on(through(format, measured())).result();
    assertThat(text(DataUtilities.first(middle), "warnings")).isEmpty();
    SimpleFeature last = byRain().on(through(format, middle)).answer();
    assertThat(text(last, "warnings")).startsWith("demo_data: ");
    assertThat(names(last)).noneMatch(name -> name.startsWith("in_") || name.startsWith("Q2"));
  }

  @Test
  void measuringAfreshDropsTheOldValueAndItsWarning() {
    SimpleFeature result =
        byRain().serving(rain(900)).with("rainfall", "rain").on(measured()).answer();
    assertThat(result.getAttribute("map_mm")).isEqualTo(900.0);
    assertThat(text(result, "warnings")).isEmpty();
    assertThat(names(result)).doesNotContain("in_map_mm");
  }

  @Test
  void anOldValueThatCanNoLongerBeMeasuredIsNotLeftStanding() {
    Layer gone = raster("gap", "rainfall", (x, y) -> Double.NaN);
    assertThat(Call.of("Descriptors").serving(gone).on(measured()).answer().getAttribute("map_mm"))
        .isNull();
  }

  @Test
  void aValueThatTheUserEditedIsTheirs() {
    SimpleFeatureCollection edited = measured();
    DataUtilities.first(edited).setAttribute("map_mm", 750.0);
    assertThat(text(byRain().on(edited).answer(), "sources"))
        .contains("map_mm = 750: given as an attribute");
    assertThat(
            Call.of("Descriptors").serving(rain(900)).on(edited).answer().getAttribute("in_map_mm"))
        .isEqualTo(750.0);
  }

  @Test
  void anEarlierResultsFloodsAreReplacedWithNoneLeftOver() {
    SimpleFeatureCollection first = byArea().on(Features.of(SQUARE, "map_mm", 800)).result();
    assertThat(names(byRain().on(first).answer()))
        .filteredOn(name -> name.contains("Q"))
        .containsExactly("Q10");
    assertThat(names(Call.of("Descriptors").on(first).answer()))
        .doesNotContain("Q2", "Q100_hi", "method", "equation");
  }

  @Test
  void aUsersOwnFloodsAndNotesAreKeptThroughAWholeChain() {
    Features gauge =
        Features.of(
            SQUARE, "Q100", 412.0, "error", "5%", "warnings", "bull in field", "sources", "survey");
    SimpleFeatureCollection described = Call.of("Descriptors").on(gauge).result();
    assertThat(DataUtilities.first(described).getAttribute("Q100")).isEqualTo(412.0);
    SimpleFeature last = byArea().on(byArea().on(described).result()).answer();
    assertThat(last.getAttribute("in_Q100")).isEqualTo(412.0);
    assertThat(last.getAttribute("in_error")).isEqualTo("5%");
    assertThat(last.getAttribute("in_warning")).isEqualTo("bull in field");
    assertThat(last.getAttribute("in_sources")).isEqualTo("survey");
  }

  @Test
  void aUsersRegionStillCountsAfterAnEarlierResultButThatResultsOwnDoesNot() {
    String regional = "region,T,K,area_km2\na,2,1,1\nb,2,2,1";
    Call again = Call.of("Regression").with("equations", regional);
    assertThat(
            again
                .on(byArea().on(Features.of(SQUARE, "region", "b")).result())
                .answer()
                .getAttribute("region"))
        .isEqualTo("b");
    SimpleFeatureCollection chosen =
        Call.of("Regression")
            .with("equations", regional)
            .with("region", "a")
            .on(Features.of(SQUARE))
            .result();
    assertThat(again.on(chosen).error()).startsWith("missing_descriptor: ").contains("Give region");
  }

  @Test
  void aFailedFeatureStaysFailedWithItsFirstError() {
    SimpleFeatureCollection failed = byRain().on(Features.of(SQUARE)).result();
    assertThat(byArea().on(failed).error())
        .isEqualTo(DataUtilities.first(failed).getAttribute("error"));
  }

  @Test
  void aWarningAboutThePolygonIsRepeatedOnceAndOneAboutAResultIsNot() {
    Features bowTie =
        Features.of(
            wkt("POLYGON ((146.2 -37.3, 146.3 -37.2, 146.3 -37.3, 146.2 -37.2, 146.2 -37.3))"));
    SimpleFeatureCollection first =
        Call.of("Regression")
            .with("equations", "T,K,area_km2,area_km2_max\n2,1,1,1")
            .on(bowTie)
            .result();
    assertThat(text(DataUtilities.first(first), "warnings")).contains("out_of_range");
    assertThat(text(byArea().on(first).answer(), "warnings")).matches("repaired_polygon: [^|]*");
  }

  @Test
  void anAreaMeasuredBeforeThePolygonChangedIsCaught() {
    SimpleFeatureCollection moved = measured();
    DataUtilities.first(moved).setDefaultGeometry(box(146.1, -37.5, 146.5, -37.1));
    assertThat(byArea().on(moved).error()).startsWith("area_conflict: ");
  }

  @Test
  void zonalStatisticsWithAPrefixAccumulateAndFeedAnEquation() {
    SimpleFeatureCollection first =
        Call.of("ZonalStatistics")
            .serving(DEMO_RAIN)
            .with("layer", "made_up")
            .with("prefix", "rain_")
            .on(Features.of(SQUARE))
            .result();
    SimpleFeatureCollection second =
        Call.of("ZonalStatistics").serving(rain(5)).with("layer", "rain").on(first).result();
    SimpleFeature result =
        Call.of("Regression").with("equations", "T,K,rain_mean,mean\n2,1,1,1").on(second).answer();
    assertRelative("Q2", result.getAttribute("Q2"), 4000, 1e-14);
    assertThat(text(result, "warnings")).matches("demo_data: [^|]*\\(affects rain_mean\\)");
  }

  @Test
  void aMeanOfPartOfThePolygonCarriesItsWarningIntoAFlood() {
    Layer gappy = raster("gappy", "rainfall", false, 0.01, (x, y) -> x < 146.21 ? 800 : Double.NaN);
    SimpleFeatureCollection means =
        Call.of("ZonalStatistics")
            .serving(gappy)
            .with("layer", "gappy")
            .on(Features.of(SQUARE))
            .result();
    SimpleFeature result =
        Call.of("Regression").with("equations", "T,K,mean\n2,1,1").on(means).answer();
    assertThat(text(result, "warnings")).contains("partial_data: ", "only 10%");
  }

  @Test
  void theAustralianEquationsBringTheirCautionsUnderEitherName() {
    String values = "i12_mmh=5,sden=1.2,evap_mm=1100,qsa=0.3,urban_frac=0.4";
    SimpleFeature own =
        Call.of("AustraliaQrt").with("values", values).on(Features.of(SQUARE)).answer();
    SimpleFeature general =
        Call.of("Regression")
            .with("equations", "au-qrt")
            .with("values", values)
            .on(Features.of(SQUARE))
            .answer();
    assertThat(text(general, "warnings"))
        .contains("urban_catchment")
        .isEqualTo(text(own, "warnings"));
    assertThat(text(general, "sources")).contains("28 to 47%");
  }

  @Test
  void anEarlierClassIsNotLeftOver() {
    Call classes = Call.of("ZonalStatistics").with("layer", "landcover").with("categorical", true);
    SimpleFeatureCollection first =
        classes.serving(raster("old", "landcover", (x, y) -> 10)).on(Features.of(SQUARE)).result();
    SimpleFeature second =
        classes.serving(raster("new", "landcover", (x, y) -> 50)).on(first).answer();
    assertThat(names(second))
        .containsExactly("geom", "class_50", "valid_frac", "sources", "warnings", "error", "trace");
  }

  private static SimpleFeatureCollection through(
      FeatureFormat format, SimpleFeatureCollection features) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    format.write(features, bytes);
    return FeatureReader.read(bytes.toByteArray(), "The result", ReadLimits.NONE);
  }
}
