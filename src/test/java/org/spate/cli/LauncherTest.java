package org.spate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Needs;

/** The script {@code spate}, in a project of its own with stand-ins for Maven and Java. */
class LauncherTest {
  private static final String BUILD = "echo built; : > target/spate.jar";

  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void makeProject() throws IOException {
    Needs.program("sh");
    project = Files.createDirectories(folder.resolve("my project")).toRealPath();
    Files.createDirectories(project.resolve("src/main"));
    Files.createFile(project.resolve("pom.xml"));
    Files.copy(Path.of("spate"), project.resolve("spate"));
    Files.createDirectories(folder.resolve("bin"));
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my project/spate"));
    program("java", "printf '%s|' \"$@\"; exit 1");
    program("mvn", BUILD);
  }

  @Test
  void buildsOnlyWhenStaleAndKeepsTheOutputClean() throws Exception {
    Ran first = launch();
    assertThat(first.out())
        .startsWith("-XX:+UseParallelGC|")
        .endsWith("|-jar|" + project + "/target/spate.jar|run|two words|");
    assertThat(first.err()).contains("built");
    assertThat(first.status()).isEqualTo(1);
    Files.createDirectories(project.resolve("geoserver-data/data"));
    assertThat(launch().err()).isEmpty();
    Files.setLastModifiedTime(project.resolve("target/spate.jar"), FileTime.fromMillis(0));
    assertThat(launch().err()).contains("built");
  }

  @Test
  void theJarOfAFailedBuildIsNeverRun() throws Exception {
    program("mvn", BUILD + "; exit 1");
    assertThat(launch()).extracting(Ran::status, Ran::out).containsExactly(2, "");
    assertThat(launch().err()).contains("The build failed");
  }

  @Test
  void onlyAShortRunGoesWithoutTheOptimisingCompiler() throws Exception {
    Files.write(folder.resolve("few.csv"), new byte[1000]);
    Files.write(folder.resolve("many.csv"), new byte[1_000_000]);
    assertThat(launch("Delineate", "few.csv").out()).contains("TieredStopAtLevel=1");
    assertThat(launch("Delineate", "many.csv").out()).contains("TieredStopAtLevel=4");
    assertThat(launch("Delineate", "-").out()).contains("TieredStopAtLevel=4");
    assertThat(launch("ZonalStatistics", "many.csv").out()).contains("TieredStopAtLevel=4");
    assertThat(launch("Estimate", "values=area_km2=5").out()).contains("TieredStopAtLevel=1");
    assertThat(launch("Calibrate", "gauges=@many.csv").out()).contains("TieredStopAtLevel=4");
  }

  @Test
  void passesShellcheck() throws Exception {
    Ran check = run(new ProcessBuilder(Needs.program("shellcheck"), "spate"));
    assertThat(check.status()).as(check.out()).isZero();
  }

  private void program(String name, String script) throws IOException {
    Path file =
        Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Ran launch() throws Exception {
    return launch("two words");
  }

  private Ran launch(String... arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder("sh", "bin/link", "run").directory(folder.toFile());
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeIf(name -> name.contains("JAVA"));
    command
        .environment()
        .put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return run(command);
  }

  private static Ran run(ProcessBuilder command) throws Exception {
    Process process = command.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Ran(process.waitFor(), out, err);
  }
}
