package org.spate.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spate.Services;
import org.spate.table.Texts;

/**
 * The text of a table that was saved as text or as a sheet of an .xlsx workbook, or is a {@link
 * ZippedTable}.
 */
public final class TableFiles {
  private TableFiles() {}

  /**
   * @param sheet the one to read of a workbook that has several
   * @param label starts any message, such as "The file 'peaks.xlsx'"
   */
  public static String text(byte[] bytes, @Nullable String sheet, String label, ReadLimits limits) {
    if (FileSignature.of(bytes) != FileSignature.ZIP) {
      LayerChoice.refuseAny(sheet, label);
      return Texts.decode(bytes, label);
    }
    ReadCounter counter = new ReadCounter(limits, label);
    try (TemporaryFile file = TemporaryFile.holding(bytes)) {
      return ZipArchive.open(file.path(), counter, archive -> tableIn(archive, sheet, label));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String tableIn(ZipArchive archive, @Nullable String sheet, String label)
      throws IOException {
    List<ZippedTable> kinds = Services.of(ZippedTable.class);
    List<String> parts = new ArrayList<>();
    for (String name : archive.names()) {
      if (kinds.stream().anyMatch(kind -> kind.isPart(name))) {
        LayerChoice.refuseAny(sheet, label);
        parts.add(Texts.decode(archive.bytes(name).orElseThrow(), label));
      }
    }
    return parts.isEmpty() ? archive.sheet(sheet) : String.join("\n", parts);
  }

  /** Whether a file is a zip that is no workbook, and has something in it. */
  public static boolean isZipOfFiles(Path file, String label) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4})
          && !ZipArchive.open(
              file, new ReadCounter(ReadLimits.NONE, label), ZipArchive::isWorkbook);
    }
  }
}
