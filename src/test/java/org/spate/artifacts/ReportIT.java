package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Jar;

/** The jar holds the font and the schemas that Word and Excel reports need. */
class ReportIT {
  @ParameterizedTest
  @ValueSource(strings = {"floods.docx", "floods.xlsx"})
  void aReportHasItsPlot(String name, @TempDir Path folder) throws IOException {
    Jar.run(folder, "run", "SouthAfricaRmf", "region=K6", "area_km2=4318", "-o", name);

    try (ZipFile report = new ZipFile(folder.resolve(name).toFile())) {
      assertThat(report.stream().map(ZipEntry::getName)).anyMatch(part -> part.endsWith(".png"));
    }
  }
}
