package org.spate.country.australia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.Shapes.box;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.Reference;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

class AustraliaQrtTest {

  /** The means of the paper's 78 catchments. */
  private static Call atTheMeans() {
    return Call.of("AustraliaQrt")
        .with("area_km2", "325")
        .with("i12_mmh", "4.77")
        .with("sden", "1.36")
        .with("evap_mm", "1294")
        .with("qsa", "0.17");
  }

  @Test
  void theMeanCatchmentByHand() {
    SimpleFeature result = atTheMeans().answer();
    assertRelative("Q2", result.getAttribute("Q2"), 56.4278872018, 1e-9);
    assertRelative("Q100", result.getAttribute("Q100"), 264.776414355, 1e-9);
    assertThat(text(result, "equation")).startsWith("Q2 = 10^-3.958 / 86.4 * area_km2^0.682");
    assertThat(text(result, "sources")).contains("Rijal and Rahman", "ML/day is inferred");
    assertThat(text(result, "warnings")).isEmpty();
  }

  @Test
  void matchesEveryReferenceRow() {
    List<Map<String, String>> rows = Reference.rows("au/expected/qrt.csv");
    assertThat(rows).hasSize(24);
    for (Map<String, String> row : rows) {
      Call call = Call.of("AustraliaQrt");
      List.of("area_km2", "i12_mmh", "sden", "evap_mm", "qsa")
          .forEach(name -> call.with(name, row.get(name)));
      SimpleFeature result = call.answer();
      String flood = "Q" + row.get("ari");
      if (row.get("q_m3s").isEmpty()) {
        assertThat(result.getAttribute(flood)).isNull();
        assertThat(result.getAttribute(flood + "_hi")).isNull();
        continue;
      }
      assertRelative(flood, result.getAttribute(flood), number(row, "q_m3s"), 1e-9);
      assertRelative(flood, result.getAttribute(flood + "_lo"), number(row, "lower90_m3s"), 1e-9);
      assertRelative(flood, result.getAttribute(flood + "_hi"), number(row, "upper90_m3s"), 1e-9);
      assertThat(text(result, "warnings").contains("falling_floods: " + flood + " "))
          .isEqualTo(row.get("below_earlier").equals("1"));
    }
  }

  @Test
  void withoutSedimentTheRareFloodsAreLeftOutWithTheReason() {
    for (String qsa : List.of("0", "")) {
      SimpleFeature result = atTheMeans().with("qsa", qsa).answer();
      assertRelative("Q20", result.getAttribute("Q20"), 205.720170868, 1e-9);
      assertThat(result.getAttribute("Q50")).isNull();
      assertThat(text(result, "warnings"))
          .startsWith("period_omitted: Q50, Q100 cannot be given: qsa is");
    }
    assertThat(atTheMeans().with("qsa", "").with("periods", "100").error()).contains("Q100", "qsa");
  }

  @Test
  void warnsOutsideThePapersRanges() {
    assertThat(
            text(atTheMeans().with("area_km2", "1200").with("i12_mmh", "9").answer(), "warnings"))
        .contains(
            "out_of_range: The catchment area, 1200 km²", "(3 to 950 km²)", "intensity, 9 mm/h");
  }

  @Test
  void neverAnswersOutsideSouthEastAustraliaByEitherProcess() {
    Features perth =
        Features.of(box(116, -32, 116.1, -31.9), "i12_mmh", 4, "sden", 1, "evap_mm", 1400);
    assertThat(Call.of("AustraliaQrt").on(perth).error()).startsWith("outside_territory: ");
    assertThat(Call.of("Regression").with("equations", "au-qrt").on(perth).error())
        .startsWith("outside_territory: ");
  }

  @Test
  void aRasterOfADescriptorsNameIsReadAtTheCentroid() {
    SimpleFeature result =
        Call.of("AustraliaQrt")
            .serving(
                Layers.raster("pan", "evap_mm", (x, y) -> x > 146.24 && x < 146.26 ? 1300 : 900))
            .on(Features.of(Layers.SQUARE, "i12_mmh", 4, "sden", 1))
            .answer();
    assertThat(result.getAttribute("evap_mm")).isEqualTo(1300.0);
  }
}
