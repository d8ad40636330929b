package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.cli.Ran;
import org.spate.datadir.Samples;

class UpgradeCommandTest {
  @TempDir Path root;

  @BeforeEach
  void copyVersionOne() throws IOException {
    PathUtils.copyDirectory(Samples.versionOne(), root);
  }

  @Test
  void namesWhatItChangedAndThenHasNothingToDo() {
    assertThat(Ran.piped(root, "data", "upgrade").out()).contains("global.xml", "zones.gpkg");
    assertThat(Ran.piped(root, "data", "upgrade").out().lines())
        .containsExactly(root + " is up to date.");
  }

  @Test
  void addingALayerUpgradesTheRest() {
    Ran added =
        Ran.piped(root, "data", "add", "c10", Samples.raster(), "--name=more", "--nodata=-9999");
    assertThat(added.out()).as(added.err()).contains("Added more", "Upgraded global.xml");
    assertThat(root.resolve("global.xml")).content().contains("<jai>");
  }
}
