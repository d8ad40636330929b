package org.spate.process.flood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.point;
import static org.spate.process.Call.text;
import static org.spate.process.Layers.SQUARE;
import static org.spate.process.Layers.SQUARE_KM2;

import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.catalog.Layer;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

/** All coefficients here are made up, so that results can be worked by hand. */
class RegressionTest {
  private static final String TWO_REGIONS =
      """
      region,T,K,area_km2,map_mm
      west,10,2,1,
      west,100,3,1,0
      east,10,5,1,
      east,100,7,1,
      """;

  /** The border, on 146.27 E, leaves 70% of the square in the west. */
  private static final Layer[] SERVED = {
    Layers.equations("hills", TWO_REGIONS),
    Layers.features(
        "hills",
        "regions",
        "zone",
        Features.of(box(146, -38, 146.27, -37), "zone", "West")
            .and(box(146.27, -38, 147, -37), "zone", "East"))
  };

  private static Call table(String text) {
    return Call.of("Regression").with("equations", text);
  }

  private static Call hills() {
    return table("hills").serving(SERVED);
  }

  @Test
  void aQuantileTable() {
    SimpleFeature result =
        table("region,T,K,area_km2,map_cen_mm,s1085,lcoef\nhighveld,100,1.5,0.70,1.10,0.25,0.50")
            .with("values", "area_km2=200,map_cen_mm=680,s1085=0.018,lcoef=0.8")
            .answer();
    assertAbsolute("Q100", result.getAttribute("Q100"), 26_177.92, 0.005);
    assertThat(Call.names(result))
        .containsExactly(
            "Q100",
            "area_km2",
            "map_cen_mm",
            "s1085",
            "lcoef",
            "method",
            "region",
            "equation",
            "sources",
            "warnings",
            "error",
            "trace");
    assertThat(result.getAttribute("region")).isEqualTo("highveld");
  }

  @Test
  void aTableOfGrowthFactorsSavedByAEuropeanSpreadsheet() {
    SimpleFeature result =
        table(
                "Our floods;;\r\n\r\nFactor;Const;AREA_KM2;gf2;gf2.33;gf100\r\nmaf;0;0,5;0,8;1;2,5\r\n")
            .with("area_km2", "400")
            .answer();
    assertRelative("maf", result.getAttribute("maf"), 20, 1e-14);
    assertRelative("Q2_33", result.getAttribute("Q2_33"), 20, 1e-14);
    assertRelative("Q100", result.getAttribute("Q100"), 50, 1e-14);
  }

  @Test
  void aRunoffCoefficientTakesOneRainfallForEachPeriod() {
    SimpleFeature result =
        table("factor,const,area_km2,gf2,gf10,gf100\nC10,0,-0.5,0.5,1,7\nMAF,0,1,,,")
            .with("values", "area_km2=36,tc_h=2,p10_mm=60,int100_mmh=50")
            .answer();
    assertRelative("sf_c10", result.getAttribute("sf_c10"), 1 / 6.0, 1e-14);
    assertRelative("maf", result.getAttribute("maf"), 36, 1e-14);
    assertRelative("Q10", result.getAttribute("Q10"), 30 * 36 / 6.0 / 3.6, 1e-14);
    assertRelative("Q100", result.getAttribute("Q100"), 7 * 50 * 36 / 6.0 / 3.6, 1e-14);
    assertThat(result.getAttribute("Q2")).isNull();
    assertThat(text(result, "warnings")).contains("period_omitted: Q2 ", "runoff_above_rain: ");
  }

  @ParameterizedTest
  @CsvSource({
    "10, 0.90, 1.812461123",
    "10, 0.95, 2.228138852",
    ", 0.95, 1.959963985",
    "1e308, 0.95, 1.959963985"
  })
  void limitsFollowStudentsTableOrTheNormal(String df, String level, double t) {
    SimpleFeature result =
        table("T,K,area_km2,see,df\n100,1,1,0.2," + (df == null ? "" : df))
            .with("area_km2", "50")
            .with("level", level)
            .answer();
    assertRelative("upper", result.getAttribute("Q100_hi"), 50 * Math.pow(10, 0.2 * t), 1e-9);
    assertRelative("lower", result.getAttribute("Q100_lo"), 50 / Math.pow(10, 0.2 * t), 1e-9);
  }

  @Test
  void warnsOutsideAStatedRange() {
    Call call = table("T,K,area_km2,area_km2_min,area_km2_max\n2,1,1,5,50\n10,2,1,5,50");
    assertThat(text(call.with("area_km2", "50").answer(), "warnings")).isEmpty();
    assertThat(text(call.with("area_km2", "51").answer(), "warnings"))
        .isEqualTo(
            "out_of_range: The catchment area, 51 km², is above the range of the equations (5 to 50 km²), so the result is extrapolated. Check it by another method.");
  }

  @Test
  void theLargestShareDecidesAndEveryShareIsListed() {
    SimpleFeature result = hills().on(Features.of(SQUARE)).answer();
    assertRelative("Q100", result.getAttribute("Q100"), 3 * SQUARE_KM2, 1e-6);
    assertThat(result.getAttribute("region")).isEqualTo("west");
    assertThat(text(result, "sources")).contains("West 70%, East 30%");
    assertThat(text(result, "warnings"))
        .startsWith("region_boundary: ")
        .contains("used for all of it");
    assertThat(Call.names(result)).doesNotContain("Q100_alt", "map_mm");
  }

  @Test
  void aRegionUnderOnePerCentIsListedToo() {
    SimpleFeature result = hills().on(Features.of(box(146.1705, -37.3, 146.2705, -37.2))).answer();
    assertThat(text(result, "sources")).contains("West 99.5%, East 0.5%");
  }

  @Test
  void theLargestShareNeedNotHoldTheCentroid() {
    Features lobes =
        Features.of(box(146.2, -37.3, 146.26, -37.2).union(box(146.8, -37.3, 146.84, -37.2)));
    assertThat(hills().on(lobes).answer().getAttribute("region")).isEqualTo("west");
  }

  @Test
  void dualAddsTheSecondRegion() {
    SimpleFeature result = hills().with("dual", true).on(Features.of(SQUARE)).answer();
    assertRelative("Q100_alt", result.getAttribute("Q100_alt"), 7 * SQUARE_KM2, 1e-6);
    assertThat(result.getAttribute("region_alt")).isEqualTo("east");
    SimpleFeature inside =
        hills().with("dual", true).on(Features.of(box(146.1, -37.3, 146.2, -37.2))).answer();
    assertThat(inside.getAttribute("Q100_alt")).isNull();
    assertThat(text(inside, "warnings")).isEmpty();
  }

  @Test
  void theRequestBeatsTheAttributeWhichBeatsTheMap() {
    Features east = Features.of(SQUARE, "REGION", "East");
    assertThat(hills().on(east).answer().getAttribute("region")).isEqualTo("east");
    assertThat(hills().with("region", "west").on(east).answer().getAttribute("region"))
        .isEqualTo("west");
    assertThat(hills().with("regions", "hills").on(east).answer().getAttribute("region"))
        .isEqualTo("west");
  }

  @Test
  void aUsersOwnRegionIsKeptUnderAnotherName() {
    SimpleFeature result = hills().on(Features.of(SQUARE, "region", "Gippsland")).answer();
    assertThat(result.getAttribute("region")).isEqualTo("west");
    assertThat(result.getAttribute("in_region")).isEqualTo("Gippsland");
  }

  @Test
  void aPointWithAnAreaTakesTheRegionThatItIsIn() {
    assertThat(
            hills()
                .on(Features.of(point(146.5, -37.5), "area_km2", 2))
                .answer()
                .getAttribute("region"))
        .isEqualTo("east");
  }

  @Test
  void aCatchmentMostlyOffTheMapFails() {
    assertThat(hills().on(Features.of(box(146.9, -37.3, 147.2, -37.2))).error())
        .startsWith("outside_territory: ");
  }

  @Test
  void aRegionThatCannotBeFoundIsNeverGuessed() {
    assertThat(table(TWO_REGIONS).on(Features.of(SQUARE)).error())
        .contains("missing_descriptor: ", "region (east, west)");
    assertThat(table(TWO_REGIONS).on(Features.of(SQUARE, "region", "north")).error())
        .contains("unknown_region", "'north'", "east, west");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          equations | hils              | za-index-flood, hills
          equations | au-qtr            | Did you mean
          equations | ../../etc/passwd  | No equation set is called
          region    | north             | east, west
          regions   | nowhere           | hills
          periods   | 10,25             | 10, 100
          level     | 90                | 0.95
          level     | 0,9               | 0.95
          values    | map=700           | area_km2
          values    | area_km2=1,5      | decimal point
          values    | area_km2=-9999    | placeholder
          area_km2  | abc               | not a number
          slope     | 12                | m/m
          dem       | /tmp/dem.tif      | have it added
          crs       | EPSG:99999        | EPSG:4326
          """)
  void aBadRequestFailsWholeAndNamesTheInput(String input, String value, String remedy) {
    assertThat(hills().on(Features.of(SQUARE)).with(input, value).refusal())
        .startsWith("Input '" + input + "': ")
        .contains(remedy);
  }

  @Test
  void aRequestWithNothingToWorkOnIsRefused() {
    assertThat(hills().refusal()).startsWith("Input 'catchments'");
    assertThat(table(" ").on(Features.of(SQUARE)).refusal()).startsWith("Input 'equations'");
  }

  @Test
  void aValueThatPlaysNoPartIsPointedOut() {
    assertThat(
            text(
                table("T,K,area_km2\n2,1,1").with("area_km2", "1").with("slope", "0.1").answer(),
                "warnings"))
        .startsWith("unused_input: slope");
  }

  @Test
  void aRangeThatCannotBeCheckedWarns() {
    SimpleFeature result =
        table("T,K,area_km2,area_max\n100,2,1,5").with("values", "area_km2=10").answer();
    assertThat(Call.text(result, "warnings")).contains("unused_input: area ", "range");
  }

  @Test
  void anExponentIsNotTakenForARange() {
    Features catchment = Features.of(box(146, -38, 146.1, -37.9), "elev_max", 900);
    assertThat(table("T,K,area_km2,elev_max\n100,2,1,0.3").on(catchment).error())
        .contains("elev_max", "rename");
  }

  @Test
  void anEquationsOwnSymbolIsNotBoundedLikeADescriptorOfThatName() {
    Call call = Call.of("Regression").with("equations", "T,K,c\n100,2,1").with("values", "c=7");
    assertThat(call.answer().getAttribute("Q100")).isEqualTo(14.0);
  }
}
