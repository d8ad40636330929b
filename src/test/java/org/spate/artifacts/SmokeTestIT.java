package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Jar;
import org.spate.Needs;
import org.spate.server.wps.Programs;

class SmokeTestIT {
  private static final String SCRIPT = Path.of("docker/smoke-test").toAbsolutePath().toString();

  @TempDir Path folder;
  @TempDir Path logs;

  @Test
  void passesOnThePackagedJarAndFailsOnceALayerIsGone() throws Exception {
    Needs.program("curl");
    try (Jar.Server server = Jar.serve(folder, logs.resolve("server.log"))) {
      assertThat(Programs.run(logs, Needs.program("sh"), SCRIPT, server.address()))
          .contains("A job runs", "Served outlets", "All is well");
      Jar.run(folder, "data", "remove", "demo_rainfall");
      assertThatThrownBy(() -> Programs.run(logs, "sh", SCRIPT, server.address() + "/geoserver/"))
          .hasMessageContaining("The demo is not served");
    }
  }
}
