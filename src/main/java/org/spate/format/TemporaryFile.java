package org.spate.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that only this user can open, for libraries that cannot work in memory. */
record TemporaryFile(Path path) implements AutoCloseable {
  static TemporaryFile holding(byte[] bytes) throws IOException {
    TemporaryFile file = new TemporaryFile(Files.createTempFile("spate-features-", ".tmp"));
    try {
      Files.write(file.path(), bytes);
      return file;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
