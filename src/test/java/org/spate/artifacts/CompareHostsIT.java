package org.spate.artifacts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Jar;
import org.spate.Needs;
import org.spate.server.wps.Programs;

/** The script that compares a GeoServer with Spate's own server, here on two of the latter. */
class CompareHostsIT {
  private static final String SCRIPT =
      Path.of("src/bench/python/compare_hosts.py").toAbsolutePath().toString();

  @TempDir Path one;
  @TempDir Path other;
  @TempDir Path logs;

  @Test
  void hasACaseForEachProcessAndFindsAChangeInTheSixthFigure() throws Exception {
    String python = Needs.python("json");
    PathUtils.copyDirectory(Path.of("geoserver-data"), other.resolve("geoserver-data"));
    Path equations = other.resolve("geoserver-data/spate/tables/demo-equations.csv");
    Files.writeString(equations, Files.readString(equations).replace("0.00220", "0.00220001"));
    try (Jar.Server first = Jar.serve(one, logs.resolve("one.log"));
        Jar.Server second = Jar.serve(other, logs.resolve("other.log"))) {
      String here = first.address();
      assertThat(Programs.run(logs, python, "-B", SCRIPT, here, here, "--no-timing"))
          .contains("skipped spate:FehPooled", "The hosts agree");
      Process differing =
          new ProcessBuilder(python, "-B", SCRIPT, here, second.address())
              .redirectErrorStream(true)
              .start();
      assertThat(new String(differing.getInputStream().readAllBytes(), UTF_8))
          .contains("FAILED  spate:Regression", "/Q10", "ok      spate:Delineate");
      assertThat(differing.waitFor()).isEqualTo(1);
    }
  }
}
