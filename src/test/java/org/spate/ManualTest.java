package org.spate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spate.catchment.WarningCode;

class ManualTest {

  @Test
  void listsEveryCodeWithItsMeaning() throws IOException {
    String page = Files.readString(Path.of("docs", "results.md"));
    for (WarningCode warning : WarningCode.values()) {
      assertThat(page).contains("| `" + warning.code() + "` | " + warning.meaning() + " |");
    }
    for (ErrorCode error : ErrorCode.values()) {
      assertThat(page).contains("| `" + error.code() + "` | " + error.meaning() + " |");
    }
  }
}
