package org.spate.method.runoff.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;
import static org.spate.process.Layers.SQUARE;
import static org.spate.table.SampleRainfall.ATLAS_14;
import static org.spate.table.SampleRainfall.BASIN;
import static org.spate.table.SampleRainfall.PLAIN;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Close;
import org.spate.catalog.Layer;
import org.spate.catalog.TableLayer;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;
import org.spate.table.SampleTables;

/** The rainfall and the land cover here are generated. */
class RationalTest {
  /** With this area and c, the flood in m3/s is a tenth of the intensity in mm/h. */
  private static Call site(String values) {
    return Call.of("Rational").with("values", "area_km2=0.72,c=0.5," + values);
  }

  private static Layer cover() {
    return Layers.raster("cover", "landcover", (x, y) -> x < 146.23 ? 10 : 50);
  }

  private static Layer table(String role, String text) {
    return new TableLayer("own", role, false, () -> text);
  }

  private static List<SimpleFeature> hydrographs(Call call) {
    return DataUtilities.list((SimpleFeatureCollection) call.outputs().get("hydrographs"));
  }

  private static double number(SimpleFeature row, String name) {
    return ((Number) row.getAttribute(name)).doubleValue();
  }

  @Test
  void anIntensityOrADepthGivesATriangle() {
    Call call = site("tc_h=0.5,int10_mmh=60,p100_mm=50");
    SimpleFeature result = call.answer();
    assertRelative("Q10", result.getAttribute("Q10"), 6, 1e-12);
    assertRelative("Q100", result.getAttribute("Q100"), 10, 1e-12);
    assertRelative("V100_m3", result.getAttribute("V100_m3"), 0.5 * 0.05 * 720_000, 1e-12);
    assertThat(text(result, "warnings")).isEmpty();
    assertThat(hydrographs(call.with("periods", "100")))
        .hasSize(21)
        .allSatisfy(
            row ->
                Close.assertAbsolute(
                    "q_m3s",
                    number(row, "q_m3s"),
                    10 - 20 * Math.abs(number(row, "t_h") - 0.5),
                    1e-9));
  }

  @Test
  void aTableIsReadAtTheTimeOfConcentrationAndRaisedByTheAllowance() {
    SimpleFeature result =
        site("tc_h=1")
            .serving(table("ifd", PLAIN))
            .with("ifd", "own")
            .with("allowance", "20")
            .answer();
    assertRelative("int100_mmh", result.getAttribute("int100_mmh"), 8 * Math.sqrt(60), 1e-9);
    assertRelative("Q100", result.getAttribute("Q100"), 1.2 * 0.8 * Math.sqrt(60), 1e-9);
    assertThat(result.getAttribute("allowance")).isEqualTo(20.0);
    assertThat(result.getAttribute("Q200")).isNull();
    assertThat(text(result, "warnings")).startsWith("period_omitted").contains("200 years");
  }

  @Test
  void aStormOutsideTheTableIsNamed() {
    assertThat(site("tc_h=0.1").with("ifd", PLAIN).error())
        .contains("no_data", "6 minutes", "9 to 1600");
  }

  @Test
  void aTableOfAnotherPlaceIsDoubtedAndThenRefused() {
    String place = "tc_h=1,cent_lon=-105,cent_lat=";
    SimpleFeature there = site(place + 39).with("ifd", ATLAS_14).with("periods", "1,100").answer();
    assertRelative("Q1", there.getAttribute("Q1"), 0.07 * 25.4, 1e-9);
    assertThat(text(there, "warnings")).isEmpty();
    assertThat(text(site(place + 39.5).with("ifd", ATLAS_14).answer(), "warnings"))
        .contains("distant_data");
    assertThat(site(place + 42).with("ifd", ATLAS_14).error()).startsWith("no_data");
  }

  /** The outflow of a linear store of one hour, from a trapezoid, as a sum of ramps. */
  private static double exactPeakM3s(double tcH, double durationH) {
    double plateauM3s = 0.8 * Math.sqrt(60 * durationH) / durationH;
    DoubleUnaryOperator ramp = t -> t <= 0 ? 0 : (t - 1 + Math.exp(-t)) * plateauM3s / tcH;
    return DoubleStream.iterate(durationH, t -> t < durationH + tcH, t -> t + tcH / 1000)
        .map(
            t ->
                ramp.applyAsDouble(t)
                    - ramp.applyAsDouble(t - tcH)
                    - ramp.applyAsDouble(t - durationH))
        .max()
        .orElseThrow();
  }

  @Test
  void aStorageIsFilledMostByALongerStorm() {
    SimpleFeature result =
        site("tc_h=0.25").with("ifd", PLAIN).with("storage", BASIN).with("periods", "100").answer();
    double worstM3s =
        DoubleStream.iterate(0.25, hours -> hours < 10, hours -> hours * 1.01)
            .map(hours -> exactPeakM3s(0.25, hours))
            .max()
            .orElseThrow();
    assertRelative("Q100", result.getAttribute("Q100"), worstM3s, 0.01);
    assertRelative("I100_m3s", result.getAttribute("I100_m3s"), 3.2 * Math.sqrt(15), 1e-9);
    assertThat(number(result, "D100_h")).isBetween(0.9, 1.7);
    assertThat(text(result, "warnings")).isEmpty();
  }

  @Test
  void oneIntensityCannotSizeAStorage() {
    SimpleFeature result = site("tc_h=0.25,int100_mmh=120").with("storage", BASIN).answer();
    assertThat(text(result, "warnings")).startsWith("critical_duration").contains("Q100");
  }

  @Test
  void everyTrapezoidHoldsItsRunoffAndPeaksAtTheRationalFlow() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double areaKm2 = random.nextDouble(0.001, 5);
      double c = random.nextDouble(0.05, 1);
      double tcH = random.nextDouble(0.05, 4);
      double durationH = tcH * (i % 3 == 0 ? 1 : random.nextDouble(1, 30));
      Hydrograph flow = new RationalHydrograph(areaKm2, c, tcH).of(36, durationH).flow();
      assertRelative("volume", flow.volumeM3(), c * 36 * durationH * areaKm2 * 1000, 1e-3);
      assertRelative("peak", flow.peakM3s(), 10 * c * areaKm2, 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"'tc_h=15,int10_mmh=60', tc_h", "'tc_h=0.25,int10_mmh=4.5', int10_mmh"})
  void minutesAndInchesAreDoubted(String values, String name) {
    assertThat(text(site(values).answer(), "warnings"))
        .startsWith("unlikely_value: ")
        .contains(name);
  }

  @Test
  void coefficientsAreTheMeansOfTheClasses() {
    Layer[] layers = {cover(), table("classes", "class,CN,C\n10,60,0.2\n50,90,0.8")};
    SimpleFeature measured =
        Call.of("Descriptors").serving(layers).on(Features.of(SQUARE)).answer();
    assertRelative("cn", measured.getAttribute("cn"), 0.3 * 60 + 0.7 * 90, 1e-9);
    assertRelative("c", measured.getAttribute("c"), 0.3 * 0.2 + 0.7 * 0.8, 1e-9);
    Call call = Call.of("Rational").with("values", "tc_h=3,int10_mmh=36").on(Features.of(SQUARE));
    SimpleFeature result = call.serving(layers).answer();
    assertRelative("Q10", result.getAttribute("Q10"), 6.2 * Layers.SQUARE_KM2, 1e-6);
    assertThat(text(result, "warnings")).startsWith("out_of_range: ").contains("98.5 km²");
    assertThat(call.serving(cover(), table("classes", "class,c\n10,0.2")).error())
        .contains("codes 50");
    assertThat(Call.names(Call.of("Descriptors").serving(cover()).on(Features.of(SQUARE)).answer()))
        .doesNotContain("c", "cn");
  }

  @Test
  void aRasterOfCurveNumbersMayNotHideItsGaps() {
    Call call = Call.of("Descriptors").on(Features.of(SQUARE));
    call.serving(Layers.raster("soil", "cn", (x, y) -> x < 146.23 ? 60 : 90));
    assertRelative("cn", call.answer().getAttribute("cn"), 81, 1e-9);
    call.serving(Layers.raster("soil", "cn", (x, y) -> x < 146.23 ? 0 : 90));
    assertThat(call.answer().getAttribute("cn")).isNull();
    assertThat(text(call.answer(), "warnings")).contains("cells of 0");
  }

  private static Call estimate() {
    return Call.of("Estimate")
        .with("periods", "10")
        .on(Features.of(SQUARE, "c10", 0.2, "int10_mmh", 12.0, "tc_h", 3.0));
  }

  private static List<String> summary(Call call) {
    return call.features().stream()
        .map(
            row ->
                Stream.of("method", "Q10", "warnings", "skipped")
                    .map(row::getAttribute)
                    .toList()
                    .toString())
        .toList();
  }

  @Test
  void anotherCountrysTableLeavesEstimateAsItWas() {
    List<String> before = summary(estimate());
    assertThat(before.toString()).contains("[AustraliaPrm").doesNotContain("Rational", "Nrcs");
    assertThat(summary(estimate().with("ifd", PLAIN))).isEqualTo(before);
    assertThat(summary(estimate().serving(table("ifd", ATLAS_14)).with("ifd", "own")))
        .isEqualTo(before);
    assertThat(estimate().with("ifd", PLAIN.replace("Depth (mm)", "")).refusal())
        .contains("'ifd'", "depths or intensities");
  }

  @Test
  void aServedTableOfAnotherCountryIsNoFaultToAustraliaPrm() {
    Layer bureau = new TableLayer("bureau", "ifd", false, () -> SampleTables.IFD);
    SimpleFeature result =
        Call.of("AustraliaPrm")
            .serving(bureau, table("ifd", ATLAS_14))
            .with("values", "area_km2=20,c10=0.2,cent_lon=146.5,cent_lat=-37")
            .answer();
    assertThat(text(result, "warnings")).doesNotContain("unusable_data");
  }

  @Test
  void estimateRunsBothMethodsOnceTheirInputsAreGiven() {
    Call call = estimate().with("ifd", PLAIN).with("c", "0.3").with("cn", "70");
    assertThat(summary(call).toString()).contains("[Rational").doesNotContain("Nrcs");
    assertThat(call.with("storm", "II").features())
        .extracting(row -> row.getAttribute("method"))
        .endsWith("Nrcs", "Rational");
    assertThat(hydrographs(call))
        .extracting(row -> row.getAttribute("method"))
        .contains("Nrcs", "Rational");
  }
}
