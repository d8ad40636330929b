package org.spate.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.datadir.UserFiles;
import org.spate.format.FeatureFormat;

/** The file of {@code -o}. It is replaced in one step, so it never holds half a result. */
final class OutputFile {
  private final Path file;

  /** Checks the name at once, so that a slip does not cost a long run. */
  OutputFile(Path file) {
    this.file = file;

    Path folder = file.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(file) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "'" + file + "' cannot be written. Name a file in a folder that exists and is writable.");
    }
  }

  /** Refuses an extension that is no format of features. */
  FeatureFormat format() {
    return FeatureFormat.forFileName(String.valueOf(file.getFileName()));
  }

  /** Whether a process's text, rather than its features, belongs in a file of this name. */
  boolean isForText() {
    return String.valueOf(file.getFileName()).matches("(?i).*\\.(json|txt)");
  }

  void write(SimpleFeatureCollection features) {
    replace(out -> format().write(features, out));
  }

  void write(String text) {
    replace(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private void replace(IOConsumer<OutputStream> content) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path draft = target.resolveSibling(".spate-" + UUID.randomUUID() + ".part");
      draft.toFile().deleteOnExit();
      try {
        try (OutputStream out = Files.newOutputStream(draft)) {
          content.accept(out);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (UncheckedIOException e) {
        throw Objects.requireNonNull(e.getCause());
      } finally {
        FileUtils.deleteQuietly(draft.toFile());
      }
    } catch (IOException e) {
      throw UserFiles.failure("'" + file + "' cannot be written", e);
    }
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
