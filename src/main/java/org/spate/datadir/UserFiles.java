package org.spate.datadir;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.table.Texts;

/** Reads the files that an operator names, and puts the system's failures into words. */
public final class UserFiles {
  private static final int MAX_MEGABYTES = 1024;

  private UserFiles() {}

  /** How messages name a file. */
  public static String label(Path file) {
    return (Files.isDirectory(file) ? "The folder " : "The file ")
        + Refusal.quote(file.getFileName());
  }

  public static byte[] bytes(Path file) {
    checkIsFile(file);
    try {
      if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
        throw new Refusal(
            ErrorCode.TOO_LARGE,
            label(file) + " is larger than " + MAX_MEGABYTES + " MB. Split or simplify it.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw failure(label(file) + " cannot be read", e);
    }
  }

  public static String text(Path file) {
    return Texts.decode(bytes(file), label(file));
  }

  /** Only a raster can be a folder: of its tiles. */
  static void checkHolds(Path path, Kind kind) {
    if (kind != Kind.RASTER || !Files.isDirectory(path)) {
      checkIsFile(path);
    }
  }

  private static void checkIsFile(Path file) {
    if (!Files.exists(file)) {
      throw new Refusal(ErrorCode.BAD_FILE, "There is no file '" + file + "'. Check the path.");
    }
    if (Files.isDirectory(file)) {
      throw new Refusal(ErrorCode.BAD_FILE, "'" + file + "' is a folder. Name a file.");
    }
  }

  /** A refusal that reads "what: why". */
  public static Refusal failure(String what, IOException cause) {
    String why = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      why = "permission is denied for " + why;
    } else if (cause instanceof NoSuchFileException) {
      why += " does not exist";
    } else if (cause instanceof FileAlreadyExistsException) {
      why += " is in the way";
    }
    return new Refusal(ErrorCode.BAD_FILE, what + ": " + why + ".", cause);
  }
}
