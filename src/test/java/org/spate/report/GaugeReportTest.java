package org.spate.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.process.Call;
import org.spate.report.layout.Wording;

/** The figures of a frequency analysis. */
class GaugeReportTest {
  /** Generated, in the USGS's layout: a historic flood, a dry year and an open interval. */
  private static final String USGS =
      IntStream.range(0, 30)
          .mapToObj(
              i ->
                  "01000000\t%d-03-01\t%d\t\n"
                      .formatted(1980 + i, 900 + 17 * (i * 37 % 41) * (i % 7)))
          .collect(
              Collectors.joining(
                  "",
                  "site_no\tpeak_dt\tpeak_va\tpeak_cd\n15s\t10d\t8s\t33s\n01000000\t1936-03-01\t12000\t7\n",
                  "01000000\t2010-03-01\t0\t\n01000000\t2011-03-01\t4000\t8\n"));

  private static Call analysis(String distribution) {
    return Call.of("FrequencyAnalysis")
        .with("peaks", FeatureReader.read(USGS, "The peaks", ReadLimits.NONE))
        .with("distribution", distribution)
        .with("flow_unit", "cfs");
  }

  @Test
  void theFitTheRecordAndTheRivalsAreShown() {
    Call call =
        analysis("b17c")
            .with("regional", "us")
            .with("values", "cent_lon=-78,cent_lat=39,area_km2=90");
    ReportPage page = ReportPage.of(call);
    assertThat(page.texts("text"))
        .contains(
            "Gauged peak",
            "Historical peak",
            "Flow interval",
            "Low-outlier threshold",
            "Below the threshold",
            "90% limits",
            "Weighted with region",
            "Water year",
            "gev");
    assertThat(page.texts("figcaption"))
        .anyMatch(caption -> caption.contains("1 year with no flow"));
    assertThat(page.texts("td")).noneMatch(cell -> cell.contains("is not this"));
    assertThat(page.row("QT,w").get(1)).startsWith("antilog10(").doesNotContain("_");
    assertThat(page.tables("T (years)"))
        .as("room for nine characters in each column")
        .allMatch(table -> table.get(0).size() <= 8);
    String weighted = Wording.threeFigures((Double) call.answer().getAttribute("Q100_w"));
    assertThat(page.rows()).anyMatch(row -> row.get(0).equals("100") && row.contains(weighted));
  }

  @Test
  void eachRivalHasTheFloodsThatItGivesAlone() {
    String byBulletin =
        Wording.threeFigures((Double) analysis("b17c").answer().getAttribute("Q100"));
    String byLogistic =
        Wording.threeFigures((Double) analysis("glo").answer().getAttribute("Q100"));
    assertThat(ReportPage.of(analysis("gev")).rows())
        .anyMatch(row -> row.containsAll(List.of("100", byBulletin, byLogistic)));
  }

  @Test
  void wordHasTheThreeFigures() throws IOException {
    byte[] bytes = ReportPage.bytes(ReportFormat.WORD, analysis("b17c"));
    try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(bytes))) {
      assertThat(document.getAllPictures()).hasSize(3);
    }
  }
}
