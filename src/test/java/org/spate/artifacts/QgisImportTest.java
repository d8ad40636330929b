package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Needs;
import org.spate.server.wps.Programs;

/** QGIS 3 has Qt 5, and QGIS 4 has Qt 6. */
class QgisImportTest {
  @ParameterizedTest
  @ValueSource(strings = {"PyQt5", "PyQt6"})
  void everyModuleImportsAndUsesOnlyNamesThatQtHas(String binding, @TempDir Path folder)
      throws Exception {
    List<String> lines =
        Programs.run(
                folder,
                Needs.python(binding + ".QtWidgets"),
                Path.of(QgisImportTest.class.getResource("qgis_import.py").toURI()).toString(),
                binding,
                Path.of("src", "qgis").toAbsolutePath().toString())
            .lines()
            .toList();
    assertThat(lines).contains("plugin", "results").noneMatch(line -> line.contains(" "));
  }
}
