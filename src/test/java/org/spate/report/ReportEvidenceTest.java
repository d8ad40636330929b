package org.spate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.process.Call;
import org.spate.process.Features;

/** The nearby gauges of a report, and its units. */
class ReportEvidenceTest {
  private static Features kansas() {
    return Features.of(null, "cent_lon", -96.5, "cent_lat", 39.0, "area_km2", 100.0);
  }

  private static Call regression(Features catchments) {
    return Call.of("Regression").with("equations", "T,K,area_km2\n100,3,0.5").on(catchments);
  }

  @Test
  void theEstimateStandsAmongTheNearestGauges() {
    SimpleFeature gauge = Call.of("NearbyGauges").on(kansas()).with("count", 1).answer();
    ReportPage page = ReportPage.of(Call.of("Estimate").on(kansas()).with("flow_unit", "cfs"));
    String id = Call.text(gauge, "gauge");

    assertThat(page.rows())
        .filteredOn(row -> row.get(0).startsWith(id))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(Double.parseDouble(row.get(3)) * 2.59)
                  .isCloseTo((Double) gauge.getAttribute("g_area_km2"), withinPercentage(1));
              assertThat(Double.parseDouble(row.get(4)) / 35.3147)
                  .isCloseTo((Double) gauge.getAttribute("Q100"), withinPercentage(1));
            });
    assertThat(page.texts("text"))
        .contains("100-year flood (cfs)", "Catchment area (mi²)", "Peak flow (cfs)");
    assertThat(page.texts("th")).noneMatch(heading -> heading.contains("m³"));
  }

  @Test
  void wordHasThePlotAndTheirMapToo() throws IOException {
    Features atSea = Features.of(null, "cent_lon", -30.0, "cent_lat", 0.0, "area_km2", 100.0);

    assertThat(picturesOf(regression(kansas()))).isEqualTo(picturesOf(regression(atSea)) + 2);
  }

  @Test
  void aCentroidInTheRequestIsMapped() {
    Call call = Call.of("Estimate").with("values", "cent_lon=-96.6,cent_lat=39.1,area_km2=50");

    assertThat(ReportPage.of(call).texts("figcaption").get(0))
        .contains("Centroid at 96.60000°W, 39.10000°N");
  }

  private static int picturesOf(Call call) throws IOException {
    byte[] bytes = ReportPage.bytes(ReportFormat.WORD, call);
    try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(bytes))) {
      return document.getAllPictures().size();
    }
  }

  @Test
  void floodsAreInCfsAndTheWorkingStillAddsUp() {
    ReportPage page = ReportPage.of(regression(kansas()).with("flow_unit", "cfs"));

    // 3 * 100^0.5 = 30 m³/s, which is 1059 cfs.
    assertThat(page.row("100")).endsWith("1060");
    assertThat(page.row("Q100")).endsWith("30.0");
    assertThat(page.html()).doesNotContain("1059");
    assertThat(page.rows()).anyMatch(row -> row.contains("38.6") && row.contains("mi²"));
  }

  @Test
  void aBatchsSummaryIsInCfsAndSquareMiles() {
    Features two = kansas().and(null, "area_km2", 4.0);
    ReportPage page = ReportPage.of(regression(two).with("flow_unit", "cfs"));

    assertThat(page.texts("th")).contains("Area\n(mi²)", "Q100\n(cfs)");
    assertThat(page.row("1. f1")).endsWith("38.6", "1060");
  }
}
