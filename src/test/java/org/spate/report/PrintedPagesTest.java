package org.spate.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.LibreOffice;
import org.spate.Needs;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;
import org.spate.server.wps.Programs;

/** What falls on which page. */
class PrintedPagesTest {
  private static final int BREACHES = 14;

  /** Its area is not its polygon's, and each of many descriptors is outside its range. */
  private static Call manyWarnings() {
    String table =
        "T,K,see,area_km2,area_km2_min,area_km2_max"
            + forEachBreach(",x%1$d,x%1$d_min,x%1$d_max")
            + IntStream.of(2, 5, 10, 20, 50, 100, 200, 500)
                .mapToObj(
                    years ->
                        "\n%1$d,%1$d,0.2,0.5,1,9000".formatted(years) + forEachBreach(",0.1,5,9"))
                .collect(Collectors.joining());
    return Call.of("Regression")
        .with("equations", table)
        .with("values", "area_km2=110" + forEachBreach(",x%d=1"))
        .on(Features.of(Layers.SQUARE));
  }

  private static String forEachBreach(String form) {
    return IntStream.range(0, BREACHES).mapToObj(form::formatted).collect(Collectors.joining());
  }

  @Test
  void theFirstPageStandsAloneAndTheLastIsNoScrap(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("word.docx"), ReportPage.bytes(ReportFormat.WORD, manyWarnings()));
    LibreOffice.convert(folder, "pdf", List.of("word.docx"));
    String text = Programs.run(folder, Needs.program("pdftotext"), "-layout", "word.pdf", "-");
    List<String> pages = List.of(StringUtils.split(text.strip(), '\f'));

    assertThat(pages.get(0))
        .contains(
            "Method: Regression",
            "90% limits",
            "[out_of_range]",
            "[area_mismatch]",
            "more, under 'Further warnings'",
            "Longitude and latitude");
    assertThat(pages.get(pages.size() - 1))
        .containsPattern("T \\(years\\)")
        .contains("Sources and notes");
  }

  @Test
  void noWarningIsLost() {
    List<String> boxes = ReportPage.of(manyWarnings()).texts("aside");
    List<String> first = boxes.get(0).strip().lines().toList();
    int further = StringUtils.countMatches(boxes.get(1), "[out_of_range]");

    assertThat(first.get(first.size() - 1)).startsWith("And " + further + " more");
    assertThat(first.subList(0, first.size() - 1))
        .filteredOn(line -> line.endsWith("[out_of_range]"))
        .isNotEmpty()
        .hasSize(BREACHES - further);
  }
}
