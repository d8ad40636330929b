package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Needs;
import org.spate.server.wps.Programs;

/** The container's entry point, in front of a stand-in that says which password it was given. */
class GeoServerStartTest {
  @TempDir Path volume;

  private String start(String password) throws IOException {
    return Programs.run(
        volume,
        Needs.program("sh"),
        "-c",
        """
        GEOSERVER_DATA_DIR=. GEOSERVER_ADMIN_PASSWORD=$1 \
        sh "$0" sh -c 'echo "started with ${GEOSERVER_ADMIN_PASSWORD-nothing}"' 2>&1 \
        || echo "status $?"
        """,
        Path.of("docker/geoserver-start").toAbsolutePath().toString(),
        password);
  }

  @Test
  void thePasswordIsPassedOnOnlyWhileTheVolumeHasNoUsers() throws IOException {
    assertThat(start("sesame")).isEqualTo("started with sesame\n");
    Files.createDirectory(volume.resolve("security"));
    assertThat(start("sesame")).isEqualTo("started with nothing\n");
    assertThat(start("")).isEqualTo("started with nothing\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "open sesame", "sesame*", "ses[a]me"})
  void theFirstStartNeedsAPasswordThatTheImageWillKeepWhole(String password) throws IOException {
    assertThat(start(password))
        .contains("GEOSERVER_ADMIN_PASSWORD", "status 2")
        .doesNotContain("started");
  }

  @Test
  void composeStartsItWhereTheImageHasItAndDemandsNoPassword() throws IOException {
    DockerContext.Instruction copy =
        new DockerContext()
            .all("COPY").stream()
                .filter(each -> each.sources().contains("docker/geoserver-start"))
                .findFirst()
                .orElseThrow();
    assertThat(Files.readString(Path.of("docker/compose.geoserver.yaml")))
        .contains("entrypoint: [sh, " + copy.target() + "geoserver-start, ")
        .contains("GEOSERVER_ADMIN_PASSWORD:\n");
  }
}
