package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Needs;
import org.spate.process.Call;
import org.spate.server.wps.Programs;

class QgisRemediesTest {
  /** Prints what the plug-in says of the first method skipped, for an algorithm like Estimate. */
  private static final String SCRIPT =
      """
      import json, runpy, sys
      words_for = runpy.run_path(sys.argv[1])["words_for"]
      skipped = json.load(open(sys.argv[2], encoding="utf-8"))["skipped"][0]
      print(words_for(skipped, lambda name: name in ("values", "ifd")))
      """;

  @Test
  void aLackIsSaidInFieldsAndParameters(@TempDir Path folder) throws IOException {
    Call call = Call.of("Estimate").with("values", "area_km2=50,cent_lon=146.5,cent_lat=-37");
    Path trace =
        Files.writeString(folder.resolve("trace.json"), Call.text(call.features().get(0), "trace"));
    String module = Path.of("src", "qgis", "spate", "remedies.py").toAbsolutePath().toString();

    assertThat(Programs.run(folder, Needs.python("json"), "-c", SCRIPT, module, trace.toString()))
        .contains("Add a field 'i12_mmh'", "i12_mmh=VALUE in the parameter 'values'", "'ifd'")
        .doesNotContain("an attribute or a value", "spate data");
  }
}
