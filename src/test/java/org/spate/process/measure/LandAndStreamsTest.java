package org.spate.process.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.wkt;
import static org.spate.process.Call.text;
import static org.spate.process.Layers.SQUARE;
import static org.spate.process.Layers.SQUARE_KM2;

import java.util.Arrays;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.Reference;
import org.spate.catalog.Layer;
import org.spate.catalog.TableLayer;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.geo.Crs;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;
import org.spate.table.TextTable;

/** The descriptors that come from land cover and from mapped streams. */
class LandAndStreamsTest {
  /** The meridian arc from 37.2 to 37.3 degrees: Snyder (1987), eq. 4-18, at its middle. */
  private static final double SIDE_KM =
      Math.toRadians(0.1)
          * 6378.137
          * (1 - 0.00669438)
          / Math.pow(1 - 0.00669438 * Math.pow(Math.sin(Math.toRadians(37.25)), 2), 1.5);

  private static SimpleFeature measure(Layer... layers) {
    return Call.of("Descriptors").serving(layers).on(Features.of(SQUARE)).answer();
  }

  private static Layer cover(double splitLon, double west, double east) {
    return Layers.raster("cover", "landcover", (x, y) -> x < splitLon ? west : east);
  }

  private static Layer classes(String name, String text) {
    return new TableLayer(name, "classes", false, () -> text);
  }

  private static Layer streams(String crs, String... lines) {
    Features features = new Features(Crs.decode(crs));
    Arrays.stream(lines).forEach(line -> features.and(wkt("LINESTRING (" + line + ")")));
    return Layers.features("rivers", "streams", null, features);
  }

  @Test
  void zionHasThePeersSharesOfNlcd() {
    TextTable.Row peer =
        TextTable.parse(Reference.text("terrain/expected-landcover.csv"), "Peer").rows().get(0);
    String polygon = Reference.text("terrain/" + peer.text("polygon_file"));
    SimpleFeature result =
        Call.of("Descriptors")
            .serving(
                Layers.referenceRaster("terrain/rasters/" + peer.text("raster"), "landcover", null),
                classes("mine", "class,lcoef\n42,0.5\n52,0.8"))
            .on(FeatureReader.read(polygon, "zion", ReadLimits.NONE))
            .answer();
    assertThat((Double) result.getAttribute("forest"))
        .isCloseTo(sum(peer, 41, 42, 43), within(1e-4));
    assertThat((Double) result.getAttribute("urban_frac"))
        .isCloseTo(sum(peer, 21, 22, 23), within(1e-4));
    assertThat(result.getAttribute("lcoef")).isEqualTo(0.8);
    assertThat(text(result, "sources")).contains("class 52 'Shrub/Scrub' (42.3%)", "of NLCD");
  }

  private static double sum(TextTable.Row row, int... codes) {
    return Arrays.stream(codes).mapToDouble(c -> row.number("class_" + c).orElseThrow()).sum();
  }

  @Test
  void worldCoverNeedsNoTableAndThenGivesNoCoefficient() {
    SimpleFeature result = measure(cover(146.23, 10, 50));
    assertRelative("forest", result.getAttribute("forest"), 0.3, 1e-9);
    assertRelative("urban_frac", result.getAttribute("urban_frac"), 0.7, 1e-9);
    assertThat(Call.names(result)).doesNotContain("lcoef");
    assertThat(text(result, "warnings")).isEmpty();
  }

  @Test
  void sharesAreOfTheAreaThatHasData() {
    SimpleFeature result = measure(cover(146.23, Double.NaN, 10));
    assertThat(result.getAttribute("forest")).isEqualTo(1.0);
    assertThat(text(result, "warnings")).startsWith("partial_data");
    assertThat(measure(cover(146.26, Double.NaN, 10)).getAttribute("forest")).isNull();
  }

  @Test
  void aCodeWithNoMeaningOrTwoIsNotCounted() {
    Layer lacking = classes("cover", "class,forest,urban\n10,1,0");
    for (SimpleFeature result :
        Arrays.asList(
            measure(cover(146.25, 90, 95)),
            measure(cover(146.25, 10, 42)),
            measure(cover(146.25, 10, 50), lacking))) {
      assertThat(result.getAttribute("forest")).isNull();
      assertThat(text(result, "warnings")).contains("not_measured", "class,meaning,forest,urban");
    }
  }

  @Test
  void theTableOfTheLayersNameDecidesAndATieGoesToTheLowestCode() {
    Layer own = classes("cover", "Class;Forest;Urban;LCOEF\n20;yes;no;0,7\n10;0;0,4;1,2");
    SimpleFeature result = measure(cover(146.25, 20, 10), classes("a", "class,lcoef\n10,9"), own);
    assertRelative("forest", result.getAttribute("forest"), 0.5, 1e-9);
    assertRelative("urban_frac", result.getAttribute("urban_frac"), 0.2, 1e-9);
    assertThat(result.getAttribute("lcoef")).isEqualTo(1.2);
  }

  @Test
  void aStreamCountsOnceAndNotAlongTheBoundary() {
    SimpleFeature result =
        measure(
            streams(
                "4326",
                "146.25 -37.4, 146.25 -37.1",
                "146.25 -37.21, 146.25 -37.2333, 146.25 -37.28",
                "146.2 -37.4, 146.2 -37.1",
                "146.5 -37.4, 146.5 -37.1"));
    assertRelative("sden", result.getAttribute("sden"), SIDE_KM / SQUARE_KM2, 1e-6);
    assertThat(text(result, "sources")).contains("depends on the map's scale");
    assertThat(text(result, "warnings")).isEmpty();
  }

  @Test
  void streamsInAProjectionAreMeasuredOnTheEllipsoid() {
    // The central meridian of UTM zone 55 is 147 E; its scale of 0.9996 must not show.
    Layer meridian =
        streams("32755", "500000 5800000, 500000 5900000", "500000 5900000, 500000 5800000");
    SimpleFeature result =
        Call.of("Descriptors")
            .serving(meridian)
            .on(Features.of(box(146.95, -37.3, 147.05, -37.2)))
            .answer();
    assertRelative("sden", result.getAttribute("sden"), SIDE_KM / SQUARE_KM2, 1e-6);
  }

  @Test
  void aMapThatEndsShortOfTheCatchmentIsRefusedOrWarnedOf() {
    SimpleFeature missed = measure(streams("4326", "146.5 -37.4, 146.5 -37.1"));
    assertThat(missed.getAttribute("sden")).isNull();
    assertThat(text(missed, "warnings")).contains("miss the catchment");
    String[] western = new String[30];
    Arrays.setAll(western, i -> "X -37.4, X -37.1".replace("X", "" + (146.201 + 0.002 * i)));
    assertThat(text(measure(streams("4326", western)), "warnings")).startsWith("partial_data");
  }
}
