package org.spate.process.flood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.point;
import static org.spate.process.Call.names;
import static org.spate.process.Call.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.spate.Reference;
import org.spate.catalog.Layer;
import org.spate.catalog.TableLayer;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

class EstimateTest {
  private static final Geometry TSITSA_CENTROID = point(28.4, -31);

  /** Example 3.2 of the Application Guide to the SANRAL Drainage Manual (2013). */
  private static final Object[] TSITSA = {
    "area_km2",
    4318,
    "lfp_km",
    179.5,
    "s1085",
    0.0037,
    "lc_km",
    85,
    "map_mm",
    860,
    "sdf_basin",
    23,
    "veld_zone",
    "2A",
    "rmf_region",
    "K6"
  };

  private static final Object[] VICTORIAN = {
    "i12_mmh", 4.77, "sden", 1.36, "evap_mm", 1294, "qsa", 0.17
  };

  private static Call tsitsa() {
    return Call.of("Estimate").on(Features.of(TSITSA_CENTROID, TSITSA));
  }

  private static List<String> methods(List<SimpleFeature> rows) {
    return rows.stream().map(row -> text(row, "method")).toList();
  }

  /** A made-up set whose flood is this many m³/s, with a map around the Tsitsa. */
  private static Layer[] own(double floodM3s) {
    return new Layer[] {
      Layers.equations("ours", "T,K\n100," + floodM3s),
      Layers.features("ours", "regions", "name", Features.of(box(28, -32, 29, -30), "name", "all"))
    };
  }

  @Test
  void givesARowForEachMethodThatHasItsInputsAndSaysWhatTheOthersLack() {
    List<SimpleFeature> rows = tsitsa().features();
    assertThat(methods(rows)).containsExactly("SouthAfricaSdf", "MidgleyPitman", "SouthAfricaRmf");
    assertAbsolute("SDF", rows.get(0).getAttribute("Q100"), 4071.09, 0.005);
    assertAbsolute("Midgley-Pitman", rows.get(1).getAttribute("Q100"), 3493.89, 0.005);
    assertAbsolute("RMF", rows.get(2).getAttribute("Q100"), 4796.60, 0.005);
    assertThat(rows)
        .allMatch(row -> row.getID().equals("f1") && row.getAttribute("warnings") == null);
    assertThat(text(rows.get(0), "skipped"))
        .contains(
            "SouthAfricaQrt: ", "SouthAfricaPrm: ", "SouthAfricaIndexFlood: ", "cluster", "1 to 42")
        .doesNotContain("Australia", "Feh", "spate data", "values=");
    assertThat(text(rows.get(0), "skipped").split(" \\| "))
        .allSatisfy(line -> assertThat(line).hasSizeLessThan(80).doesNotContain(". "));
    assertThat(rows.get(1).getAttribute("tc_h")).as("another method's descriptor").isNull();
  }

  @Test
  void flagsOnlyAnEstimateMoreThanHalfOutsideTheOthers() {
    // The others' Q100 run from 3493.89 to 4796.60.
    for (double inside : new double[] {1748, 7194}) {
      assertThat(text(tsitsa().serving(own(inside)).features().get(0), "warnings")).isEmpty();
    }
    for (double outside : new double[] {1746, 7196}) {
      List<SimpleFeature> rows = tsitsa().serving(own(outside)).features();
      assertThat(methods(rows)).startsWith("ours");
      assertThat(text(rows.get(0), "warnings"))
          .startsWith("methods_disagree: ")
          .contains("against 3490 to 4800");
      assertThat(text(rows.get(1), "warnings")).isEmpty();
    }
  }

  @Test
  void flagsAFloodAboveTheRegionalMaximumAndFloodsThatFall() {
    Layer[] layers = own(1);
    layers[0] = Layers.equations("ours", "T,K\n50,9000\n100,8100");
    assertThat(text(tsitsa().serving(layers).features().get(0), "warnings"))
        .contains("above_rmf", " 8059 ", "K6", "Q50, Q100", "falling_floods: Q100");
  }

  @Test
  void eachCatchmentGetsOnlyTheMethodsOfItsOwnTerritory() {
    Object[] everything =
        Stream.of(VICTORIAN, new Object[] {"rmf_region", "K5", "area_km2", 100})
            .flatMap(Arrays::stream)
            .toArray();
    Features world =
        Features.of(TSITSA_CENTROID, everything)
            .and(point(146.5, -37), everything)
            .and(point(2, 27), everything);
    List<SimpleFeature> rows = Call.of("Estimate").serving(own(500)).on(world).features();
    assertThat(methods(rows))
        .containsExactly("ours", "SouthAfricaRmf", "au-east", "AustraliaQrt", "");
    assertThat(rows).extracting(SimpleFeature::getID).containsExactly("f1", "f1", "f2", "f2", "f3");
    assertThat(text(rows.get(4), "error"))
        .startsWith("outside_territory: No method holds at (2, 27)");
  }

  @Test
  void namedMethodsComeInTheirOrderAndSayWhyTheyAreLeftOut() {
    List<SimpleFeature> rows =
        tsitsa()
            .with("methods", "southafricarmf, AustraliaQrt,SouthAfricaSdf")
            .with("periods", "10,100")
            .features();
    assertThat(methods(rows)).containsExactly("SouthAfricaRmf", "SouthAfricaSdf");
    assertThat(names(rows.get(0)))
        .filteredOn(name -> name.startsWith("Q"))
        .containsExactly("Q10", "Q100");
    assertThat(text(rows.get(0), "skipped")).startsWith("AustraliaQrt: ").contains("holds only in");
    assertThat(tsitsa().with("methods", "SouthAfricaSfd").refusal())
        .contains("'methods'", "Did you mean 'SouthAfricaSdf'");
  }

  @Test
  void aCatchmentThatNoMethodCanAnswerFailsWithWhatEachLacks() {
    assertThat(Call.of("Estimate").on(Features.of(TSITSA_CENTROID, "area_km2", 50)).error())
        .contains(
            "missing_descriptor: No method can answer", "sdf_basin", "veld_zone", "rmf_region");
    assertThat(
            Call.of("Estimate")
                .on(Features.of(TSITSA_CENTROID, "area_km2", -9999, "rmf_region", "K5"))
                .error())
        .startsWith("bad_descriptor: ");
  }

  @Test
  void swappedCoordinatesAreSaidToBeSo() {
    for (Geometry swapped : List.of(point(-31, 28.4), point(54.6, -2.6))) {
      assertThat(Call.of("Estimate").on(Features.of(swapped, "area_km2", 50)).error())
          .startsWith("outside_territory: No method holds")
          .contains("swapped");
    }
  }

  @Test
  void aFaultOfTheFeatureIsSaidBeforeWhatWasNeverSupplied() {
    Features bad = Features.of(TSITSA_CENTROID, "area_km2", -9999, "rmf_region", "K5");
    SimpleFeature row = Call.of("Estimate").on(bad).features().get(0);

    assertThat(text(row, "error")).contains("-9999").doesNotContain("not public");
    assertThat(text(row, "skipped")).contains("not public").doesNotContain("-9999");
  }

  @Test
  void aBrokenTableStopsOnlyItsOwnMethod() {
    Layer[] broken = {
      Layers.equations("za-qrt", "T,K\n100,x"), Layers.equations("za-prm", "T,K\n100,1")
    };
    List<SimpleFeature> rows = tsitsa().serving(broken).features();
    assertThat(methods(rows)).containsExactly("SouthAfricaSdf", "MidgleyPitman", "SouthAfricaRmf");
    assertThat(text(rows.get(0), "skipped"))
        .containsSubsequence("SouthAfricaQrt: ", "line 2", "SouthAfricaPrm: ", "C10");
    SimpleFeature elsewhere =
        Call.of("Estimate")
            .serving(broken)
            .on(Features.of(Layers.SQUARE, VICTORIAN))
            .features()
            .get(0);
    assertThat(elsewhere.getAttribute("error")).isNull();
    assertThat(text(elsewhere, "skipped")).doesNotContain("SouthAfrica");
  }

  @Test
  void aBrokenSetOfTheOperatorsOwnIsSkippedWithItsFault() {
    List<SimpleFeature> rows = tsitsa().serving(Layers.equations("ours", "T,K\n100,x")).features();
    assertThat(rows).hasSize(3);
    assertThat(text(rows.get(0), "skipped")).containsSubsequence("ours: ", "line 2");
  }

  @Test
  void noTableOfAnotherCountryIsRead() {
    Supplier<String> unread =
        () -> {
          throw new AssertionError("The table was read");
        };
    Call call =
        tsitsa()
            .serving(
                new TableLayer("nrfa", "gauges", false, unread),
                new TableLayer("sydney", "ifd", false, unread));
    assertThat(call.features()).hasSize(3);
  }

  @Test
  void australiaGetsEveryMethodWithC10FromARaster() {
    String rainfall = Reference.text("au/ifd/405214_ifds.csv");
    List<SimpleFeature> rows =
        Call.of("Estimate")
            .serving(
                new TableLayer("delatite", "ifd", false, () -> rainfall),
                Layers.raster("runoff", "c10", (lon, lat) -> lon < 146.5 ? 0.15 : 0.6))
            .on(Features.of(point(146.1, -37.2), "area_km2", 368, "sden", 1.3, "evap_mm", 1200))
            .features();
    assertThat(methods(rows)).containsExactly("au-east", "AustraliaQrt", "AustraliaPrm");
    // From au/expected/ifd.csv and prm.csv; the raster's cells may be held in single precision.
    assertRelative("i12", rows.get(1).getAttribute("i12_mmh"), 3.9369230346508, 1e-9);
    assertRelative("Q10", rows.get(2).getAttribute("Q10"), 119.403880405536, 1e-7);
    assertThat(text(rows.get(2), "sources")).contains("'runoff'", "'delatite'");
    assertThat(rows.get(2).getAttribute("Q10_lo")).as("the other method's limit").isNull();
  }

  @Test
  void aUsersAttributeIsMovedAsideOnlyByAResultThatHasItsName() {
    Features own =
        Features.of(
            TSITSA_CENTROID, "area_km2", 100, "rmf_region", "K5", "rmf", "asked", "maf", 12);
    SimpleFeature row = Call.of("Estimate").on(own).answer();
    assertThat(row.getAttribute("in_rmf")).isEqualTo("asked");
    assertThat(row.getAttribute("maf")).isEqualTo(12);
  }
}
