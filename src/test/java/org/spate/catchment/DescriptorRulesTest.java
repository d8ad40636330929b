package org.spate.catchment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.point;
import static org.spate.Shapes.wkt;
import static org.spate.process.Call.text;
import static org.spate.process.Layers.SQUARE;
import static org.spate.process.Layers.SQUARE_KM2;
import static org.spate.process.Layers.rain;
import static org.spate.process.Layers.raster;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.spate.catalog.Layer;
import org.spate.geo.Crs;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.result.Problem;

/** Where descriptors come from, and how a bad feature fails. The flood here is area times rain. */
class DescriptorRulesTest {
  private static final Geometry METRES = box(430_000, 5_870_000, 440_000, 5_880_000);

  private static Call flood(Layer... layers) {
    return Call.of("Regression")
        .with("equations", "T,K,area_km2,map_mm\n100,1,1,1")
        .serving(layers);
  }

  @Test
  void theRequestBeatsTheAttributeWhichBeatsMeasurement() {
    Features given = Features.of(SQUARE, "MAP_MM", "700");
    assertThat(flood(rain(900)).on(Features.of(SQUARE)).answer().getAttribute("map_mm"))
        .isEqualTo(900.0);
    assertThat(flood(rain(900)).on(given).answer().getAttribute("map_mm")).isEqualTo(700.0);
    SimpleFeature overruled = flood(rain(900)).on(given).with("map_mm", "500").answer();
    assertRelative("Q100", overruled.getAttribute("Q100"), 500 * SQUARE_KM2, 1e-6);
    assertThat(overruled.getAttribute("in_MAP_MM")).isEqualTo("700");
  }

  @Test
  void aLayerThatTheRequestNamesIsMeasuredWhateverTheAttributesSay() {
    SimpleFeature result =
        flood(rain(900))
            .with("rainfall", "spate:rain")
            .on(Features.of(SQUARE, "map_mm", 700))
            .answer();
    assertThat(result.getAttribute("map_mm")).isEqualTo(900.0);
  }

  @Test
  void takesTheFinestRasterThatCoversAndRealDataBeforeTheDemo() {
    Layer demo = raster("demo", "rainfall", true, 0.002, (x, y) -> 100);
    Layer fineWithGap =
        raster("gappy", "rainfall", false, 0.005, (x, y) -> x < 146.22 ? Double.NaN : 200);
    Layer fine = raster("fine", "rainfall", false, 0.01, (x, y) -> 300);
    Layer coarse = raster("coarse", "rainfall", false, 0.1, (x, y) -> 400);
    Features square = Features.of(SQUARE);
    assertThat(flood(demo, coarse, fineWithGap, fine).on(square).answer().getAttribute("map_mm"))
        .isEqualTo(300.0);
    assertThat(flood(demo, fineWithGap).on(square).answer().getAttribute("map_mm"))
        .isEqualTo(200.0);
    assertThat(text(flood(demo).on(square).answer(), "warnings")).startsWith("demo_data: ");
  }

  @ParameterizedTest
  @CsvSource({
    "146.204, '', ''",
    "146.22, partial_data, ''",
    "146.26, '', no_data",
    "147, '', no_data"
  })
  void gapsInTheDataWarnAndThenRefuse(double gapEndsAt, String warning, String error) {
    Layer gappy =
        raster("gappy", "rainfall", false, 0.002, (x, y) -> x < gapEndsAt ? Double.NaN : 800);
    SimpleFeature result = flood(gappy).on(Features.of(SQUARE)).features().get(0);
    assertThat(text(result, "warnings").split(":")[0]).isEqualTo(warning);
    assertThat(text(result, "error").split(":")[0]).isEqualTo(error);
    assertThat(result.getAttribute("Q100") == null).isEqualTo(!error.isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "102, '', ''",
    "110, area_mismatch, ''",
    "9846, '', area_conflict",
    "49, '', area_conflict"
  })
  void aGivenAreaIsCheckedAgainstThePolygon(double areaKm2, String warning, String error) {
    SimpleFeature result =
        flood(rain(800)).on(Features.of(SQUARE, "area_km2", areaKm2)).features().get(0);
    assertThat(text(result, "warnings").split(":")[0]).isEqualTo(warning);
    assertThat(text(result, "error").split(":")[0]).isEqualTo(error);
    assertThat(result.getAttribute("area_km2")).isEqualTo(areaKm2);
  }

  @Test
  void theAreaOfAShapefileOrOfFehIsNotTheArea() {
    SimpleFeature result = flood(rain(1)).on(Features.of(SQUARE, "AREA", 98_465_000.0)).answer();
    assertRelative("area_km2", result.getAttribute("area_km2"), SQUARE_KM2, 1e-6);
  }

  @Test
  void eachBadFeatureFailsAloneAndSaysWhy() {
    List<SimpleFeature> results =
        flood(rain(800))
            .on(
                Features.of(SQUARE, "map_mm", "-9999")
                    .and(SQUARE, "map_mm", "1,200")
                    .and(SQUARE, "map_mm", "0")
                    .and(box(20, -30, 20.1, -29.9))
                    .and(METRES)
                    .and(box(-37.3, 146.2, -37.2, 146.3))
                    .and(wkt("LINESTRING (146.2 -37.2, 146.3 -37.3)"))
                    .and(wkt("POLYGON ((146.2 -37.2, 146.3 -37.2, 146.25 -37.2, 146.2 -37.2))"))
                    .and(null)
                    .and(SQUARE, "map_mm", "n/a"))
            .features();
    assertThat(text(results.get(0), "error"))
        .startsWith("bad_descriptor: ")
        .contains("map_mm", "-9999", "placeholder");
    assertThat(text(results.get(1), "error"))
        .startsWith("bad_descriptor: ")
        .contains("map_mm", "'1,200'", "not a number");
    assertThat(text(results.get(2), "error"))
        .startsWith("bad_descriptor: ")
        .contains("map_mm", " 0");
    assertThat(text(results.get(3), "error"))
        .contains("no_data: ", "(20.05, -29.9", "'rain'", "map_mm");
    assertThat(text(results.get(4), "error"))
        .contains("bad_coordinates: The point (430000, 5870000)", "'crs'");
    assertThat(text(results.get(5), "error")).contains("bad_coordinates", "swapped");
    assertThat(text(results.get(6), "error")).contains("bad_geometry", "LineString", "polygon");
    assertThat(text(results.get(7), "error")).contains("bad_geometry", "no area");
    assertThat(text(results.get(8), "error"))
        .contains("missing_descriptor: ", "area_km2", "no geometry");
    assertThat(results.subList(0, 9)).allMatch(result -> result.getAttribute("Q100") == null);
    assertRelative("the good one", results.get(9).getAttribute("Q100"), 800 * SQUARE_KM2, 1e-6);
  }

  @Test
  void rainfallInMetresIsPointedOut() {
    assertThat(text(flood().on(Features.of(SQUARE, "map_mm", 0.9)).answer(), "warnings"))
        .startsWith("unlikely_value: ")
        .contains("map_mm", "0.9");
  }

  @Test
  void aMissingDescriptorNamesEveryWayToSupplyIt() {
    Call call = flood().on(Features.of(SQUARE));

    assertThat(call.error())
        .isEqualTo(
            "missing_descriptor: The mean annual rainfall is not known, and no layer is served to measure it on. Give map_mm (mm a year) as an attribute or a value.");
    assertThat(call.problem().lacks()).isEqualTo("map_mm");
    assertThat(call.problem().command()).isEqualTo("spate data add rainfall FILE");
  }

  @Test
  void anUndeclaredNoDataValueIsNeverAveragedIntoAFlood() {
    Layer undeclared = raster("rain", "rainfall", (x, y) -> x < 146.21 && y > -37.21 ? -9999 : 800);
    Problem problem = flood(undeclared).on(Features.of(SQUARE)).problem();
    assertThat(problem.message()).contains("-9999").doesNotContain("--");
    assertThat(problem.command())
        .isEqualTo("spate data add rainfall FILE --name rain --replace --nodata -9999");
  }

  @Test
  void aSelfCrossingRingIsRepairedWithAWarning() {
    Geometry bowTie =
        wkt("POLYGON ((146.2 -37.3, 146.3 -37.2, 146.3 -37.3, 146.2 -37.2, 146.2 -37.3))");
    SimpleFeature result = flood(rain(1)).on(Features.of(bowTie)).answer();
    assertRelative("area_km2", result.getAttribute("area_km2"), SQUARE_KM2 / 2, 1e-5);
    assertThat(text(result, "warnings"))
        .startsWith("repaired_polygon: ")
        .contains("(146.25, -37.25)");
    assertThat(result.getDefaultGeometry()).isEqualTo(bowTie);
  }

  @Test
  void theInputCrsLabelsMetresButNeverOverrulesALabel() {
    SimpleFeature labelled =
        flood(rain(1)).on(new Features(Crs.decode("EPSG:28355")).and(METRES)).answer();
    SimpleFeature named = flood(rain(1)).on(Features.of(METRES)).with("crs", "EPSG:28355").answer();
    assertThat(named.getAttribute("Q100")).isEqualTo(labelled.getAttribute("Q100"));
    assertThat(Crs.label(named.getFeatureType().getCoordinateReferenceSystem()))
        .isEqualTo("EPSG:28355");
    assertThat(flood().on(Features.of(SQUARE)).with("crs", "EPSG:28355").refusal())
        .contains("EPSG:4326");
  }

  @Test
  void degreesLabelledAsMetresAreRefused() {
    assertThat(flood(rain(1)).on(new Features(Crs.decode("EPSG:28355")).and(SQUARE)).error())
        .contains("looks like degrees");
  }

  @Test
  void aJavaCallersLatitudeFirstSystemIsHonoured() throws Exception {
    Features latitudeFirst =
        new Features(CRS.decode("urn:ogc:def:crs:EPSG::4326")).and(box(-37.3, 146.2, -37.2, 146.3));
    assertRelative(
        "Q100", flood(rain(1)).on(latitudeFirst).answer().getAttribute("Q100"), SQUARE_KM2, 1e-6);
  }

  @Test
  void aPointWithAnAreaIsSampledWithAWarning() {
    SimpleFeature result =
        flood(rain(800)).on(Features.of(point(146.5, -37.5), "area_km2", 2)).answer();
    assertRelative("Q100", result.getAttribute("Q100"), 1600, 1e-14);
    assertThat(text(result, "warnings")).startsWith("point_sample: ");
  }

  @Test
  void descriptorsGivesWhatItCanAndSaysWhatItCannot() {
    Layer elsewhere = raster("gap", "dem", (x, y) -> Double.NaN);
    SimpleFeature result =
        Call.of("Descriptors")
            .serving(rain(800), elsewhere)
            .on(Features.of(SQUARE, "map_mm", 5, "cent_lon", 10))
            .answer();
    assertThat(result.getAttribute("map_mm")).isEqualTo(800.0);
    assertThat(result.getAttribute("map_cen_mm")).isEqualTo(800.0);
    assertThat(result.getAttribute("in_map_mm")).isEqualTo(5);
    assertThat(result.getAttribute("slope")).isNull();
    assertThat(text(result, "warnings"))
        .matches("not_measured: [^|]*'gap'[^|]*\\(affects elev_m, relief_m, slope\\)");
  }
}
