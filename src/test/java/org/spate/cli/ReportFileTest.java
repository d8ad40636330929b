package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Slow;
import org.spate.report.ReportFormat;
import org.spate.report.ReportText;

/** {@code -o} with a report's extension. */
@Slow
class ReportFileTest {
  @TempDir Path folder;

  @Test
  void aReportCreditsItsData() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    String dem = "geoserver-data/data/spate/demo_dem.tif";
    assertThat(
            Ran.piped(
                    data,
                    "data",
                    "add",
                    "dem",
                    dem,
                    "--credit",
                    "The Survey",
                    "--licence",
                    "CC BY 4.0")
                .status())
        .isZero();
    Path page = folder.resolve("Floods.HTML");
    Ran ran =
        Ran.piped(data, "run", "Estimate", "geoserver-data/examples/outlets.geojson", "-o", page);

    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(ReportText.of(Files.readString(page)))
        .containsSubsequence(
            "Summary", "Demo Gully", "Data credits", "The Survey. Licence: CC BY 4.0.</p>");
  }

  @Test
  void aReportAndTheTerminalAreTheSameWithTheTraceOff() throws IOException {
    List<String> seen = new ArrayList<>();
    for (String trace : List.of("trace=true", "trace=false")) {
      Path page = folder.resolve("page.html");
      String values = "values=area_km2=100,cent_lon=146.5,cent_lat=-37";
      Ran.piped(folder, "run", "Estimate", values, trace, "-o", page);
      seen.add(
          Files.readString(page)
              + Ran.of(folder, true, "", "run", "Estimate", values, trace).out());
    }

    assertThat(seen.get(1))
        .isEqualTo(seen.get(0))
        .contains("90% limits", "AustraliaQrt")
        .doesNotContain("trace");
  }

  @Test
  void aProcessWithNoFloodsRefusesBeforeItRuns() {
    Path report = folder.resolve("catchments.docx");
    Ran ran = Ran.piped(folder, "run", "Delineate", "no-such-file.geojson", "-o", report);

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err().replaceAll("\\s+", " "))
        .contains("would be a report", ReportFormat.ONLY_OF_FLOODS, ".csv");
    assertThat(report).doesNotExist();
  }
}
