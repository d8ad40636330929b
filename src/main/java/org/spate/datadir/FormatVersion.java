package org.spate.datadir;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Version;

/**
 * The version of Spate's own part of a data directory. It rises only when an older Spate would
 * misread the directory; a new key or kind of store that can safely be ignored leaves it alone.
 */
final class FormatVersion {
  private static final int CURRENT = 1;
  private static final String KEY = "version";

  private FormatVersion() {}

  static String fileText() throws IOException {
    return PropertiesFile.format(Map.of(KEY, Integer.toString(CURRENT)));
  }

  /** A directory that Spate has never written to has no version, and passes. */
  static void check(Layout layout) throws IOException {
    if (!Files.exists(layout.format())) {
      return;
    }
    PropertiesFile file = new PropertiesFile(layout, layout.format());
    String version = file.text(KEY).orElse("");
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw file.refusal(KEY, "a whole number from 1");
    }
    if (Integer.parseInt(version) > CURRENT) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          ("The data directory has format version %s, and Spate %s reads up to version %d."
                  + " Upgrade Spate, or use another directory with --data-dir.")
              .formatted(version, Version.NUMBER, CURRENT));
    }
  }
}
