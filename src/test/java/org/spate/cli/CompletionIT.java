package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Needs;
import org.spate.server.wps.Programs;

class CompletionIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh"})
  void tabCompletesInARealShell(String shell) throws IOException {
    Needs.program(shell);
    String python = Needs.python("pty");
    Path launcher =
        Files.writeString(
            folder.resolve("spate"),
            "#!/bin/sh\nSPATE_DATA_DIR='%s' exec '%s' -XX:TieredStopAtLevel=1 -jar '%s' \"$@\"\n"
                .formatted(
                    Path.of("geoserver-data").toAbsolutePath(),
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    Path.of("target", "spate.jar").toAbsolutePath()));
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Files.createFile(folder.resolve("my table.csv"));
    try (InputStream script = getClass().getResourceAsStream("press_tab.py")) {
      Files.copy(script, folder.resolve("press_tab.py"));
    }
    String lines =
        Programs.run(
            folder,
            python,
            "press_tab.py",
            shell,
            "./spate da\tadd rai\tmy\t--cre\tx",
            "./spate run regr\trai\td\tequations=@my\t");
    assertThat(lines.lines())
        .containsExactly(
            "./spate|data|add|rainfall|my table.csv|--credit|x",
            "./spate|run|Regression|rainfall=demo_rainfall|equations=@my table.csv");
  }
}
