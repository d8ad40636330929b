package org.spate.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.process.Call;
import org.spate.report.layout.Wording;

/** The figures of the rainfall-runoff methods. */
class HydrographReportTest {
  private static final String BASIN = "depth_m,storage_m3,discharge_m3s\n0,0,0\n10,360000,100\n";

  @Test
  void theHydrographHangsUnderItsRainAndTheWorkingAddsUp() {
    Call call =
        Call.of("Refh")
            .with(
                "values",
                "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0,ddf_c=-0.025,ddf_d1=0.4,ddf_d2=0.35,ddf_d3=0.4,ddf_e=0.3,ddf_f=2.5")
            .with("allowance", "20")
            .with("storage", BASIN);
    ReportPage page = ReportPage.of(call);
    assertThat(page.texts("text"))
        .contains("Rain (mm/h)", "100-year inflow", "100-year outflow", "Time (h)");
    assertThat(page.texts("td")).noneMatch(cell -> cell.contains("is not this"));
    String depth = Wording.threeFigures((Double) call.answer().getAttribute("H100_m"));
    assertThat(page.rows()).anyMatch(row -> row.get(0).equals("100") && row.contains(depth));
    assertThat(PrintedStep.allOf(page)).extracting(PrintedStep::name).contains("rain100");
  }

  @Test
  void anEnsembleIsBoxesByDuration() {
    StringBuilder rows = new StringBuilder("T,duration_h,pattern,t_h,q_m3s\n");
    for (int hours = 1; hours <= 3; hours++) {
      for (int pattern = 1; pattern <= 10; pattern++) {
        rows.append(
            "50,%1$d,%2$d,0,0\n50,%1$d,%2$d,%1$d,%3$d\n50,%1$d,%2$d,%4$d,0\n"
                .formatted(hours, pattern, 20 + pattern, 2 * hours));
      }
    }
    ReportPage page =
        ReportPage.of(
            Call.of("RouteStorage")
                .with("hydrographs", FeatureReader.read(rows.toString(), "", ReadLimits.NONE))
                .with("storage", BASIN));
    assertThat(page.texts("text"))
        .contains("Storm duration (h)", "Critical duration")
        .doesNotContain("Rain (mm/h)");
  }

  @Test
  void aStoragesInflowIsInTheUnitOfTheFloods() {
    ReportPage page =
        ReportPage.of(
            Call.of("Rational")
                .with("values", "area_km2=0.2,c=0.6,tc_h=0.25,int10_mmh=90")
                .with("storage", "depth_m,storage_m3,discharge_m3s\n0,0,0\n2,5000,2")
                .with("flow_unit", "cfs"));

    // 0.6 * 90 * 0.2 / 3.6 = 3 m³/s.
    assertThat(page.rows()).anyMatch(row -> row.contains("Peak without the storage\n(cfs)"));
    assertThat(page.rows()).anyMatch(row -> row.contains("106"));
  }
}
