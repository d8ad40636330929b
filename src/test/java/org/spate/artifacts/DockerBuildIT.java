package org.spate.artifacts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Needs;
import org.spate.artifacts.DockerContext.Instruction;
import org.spate.server.wps.Programs;

/** The Dockerfile's build stage, run without Docker on nothing but the files that it copies. */
class DockerBuildIT {
  private static final String STAGE = "build";

  @TempDir static Path folder;
  private static DockerContext docker;

  @BeforeAll
  static void build() throws IOException {
    String maven = Needs.program("mvn");
    docker = new DockerContext();
    for (Instruction copy : ofStage("COPY")) {
      docker.copy(copy, folder);
    }
    assertThat(ofStage("RUN")).hasSize(1);
    List<String> command = new ArrayList<>(ofStage("RUN").get(0).words());
    assertThat(command.set(0, maven)).isEqualTo("mvn");
    // The build that runs this test has fetched all that is needed.
    command.addAll(
        List.of("--offline", "-Dmaven.repo.local=" + System.getProperty("localRepository")));
    // They change only the QGIS plug-in's zip, and save its test a build of its own.
    command.addAll(List.of("-Dqgis.email=EMAIL", "-Dqgis.tracker=BUGS", "-Dqgis.repository=CODE"));
    Programs.run(folder, command.toArray(String[]::new));
  }

  private static List<Instruction> ofStage(String verb) {
    return docker.all(verb).stream().filter(each -> each.stage().equals(STAGE)).toList();
  }

  @Test
  void theImagesFindAllThatTheyCopy() throws IOException {
    Path workFolder = Path.of(ofStage("WORKDIR").get(0).target());
    List<String> jars = new ArrayList<>();
    for (Instruction copy : docker.all("COPY")) {
      for (String source : copy.sources()) {
        if (copy.isFromStage()) {
          Path built = folder.resolve(workFolder.relativize(Path.of(source)));
          try (ZipFile jar = new ZipFile(built.toFile())) {
            assertThat(jar.getEntry("org/spate/process/SpateProcessFactory.class")).isNotNull();
          }
          jars.add(built.getFileName().toString());
        } else {
          assertThat(docker.filesOf(source)).isNotEmpty();
        }
      }
    }
    assertThat(jars).containsExactlyInAnyOrder("spate.jar", "spate-geoserver.jar");
  }

  @Test
  void theQgisPlugInHasThePublishersAddressesOrNone() throws IOException {
    assertThat(qgisMetadata(folder)).contains("email=EMAIL", "tracker=BUGS", "repository=CODE");
    assertThat(qgisMetadata(Path.of(".")))
        .contains("qgisMaximumVersion=4.99")
        .noneMatch(line -> line.contains("${"));
  }

  private static List<String> qgisMetadata(Path project) throws IOException {
    try (ZipFile zip = new ZipFile(project.resolve("target/spate-qgis.zip").toFile())) {
      byte[] text = zip.getInputStream(zip.getEntry("spate/metadata.txt")).readAllBytes();
      return new String(text, UTF_8).lines().toList();
    }
  }
}
