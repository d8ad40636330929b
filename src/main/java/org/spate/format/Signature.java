package org.spate.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The bytes with which a binary file starts. */
enum Signature {
  ZIP("PK\3\4", "PK\5\6"),
  SQLITE("SQLite format 3\0"),
  /** The file code 9994, of a .shp or a .shx. */
  SHAPEFILE("\0\0'\n"),
  FLATGEOBUF("fgb\3"),
  TIFF("II*\0", "MM\0*", "II+\0"),
  NONE;

  static final int LONGEST = 16;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> starts;

  Signature(String... starts) {
    this.starts = List.of(starts);
  }

  static Signature of(byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, LONGEST), StandardCharsets.ISO_8859_1);
    return Arrays.stream(values())
        .filter(signature -> signature.starts.stream().anyMatch(head::startsWith))
        .findFirst()
        .orElse(NONE);
  }

  /** Whether it holds layers or files, and is read from a file on disk. */
  boolean isContainer() {
    return this == ZIP || this == SQLITE;
  }
}
