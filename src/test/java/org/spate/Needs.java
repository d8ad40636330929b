package org.spate;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a test needs beyond a JDK. Where it is absent the test is skipped; in CI it fails. */
public final class Needs {
  private Needs() {}

  /**
   * A file of the reference data, which may not be redistributed and so lies beside the project.
   */
  public static Path sharedData(String relativePath) {
    Path file = Path.of("..", "shared", "data", relativePath).toAbsolutePath().normalize();
    require(Files.exists(file), "the reference file ../shared/data/" + relativePath);
    return file;
  }

  /** A program on the PATH, such as ogr2ogr. */
  public static String program(String name) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    require(found, "the program " + name);
    return name;
  }

  public static void require(boolean present, String what) {
    if (present) {
      return;
    }
    if ("true".equals(System.getenv("CI"))) {
      fail("CI lacks " + what);
    }
    abort("Skipped for want of " + what);
  }
}
