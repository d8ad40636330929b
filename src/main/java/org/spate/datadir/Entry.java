package org.spate.datadir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;

/**
 * One layer as the directory describes it. Two entries are equal while its settings and its data
 * are unchanged.
 *
 * @param table the table of a GeoPackage
 * @param forcedCrs the system that GeoServer is told to assume, whatever the file says, or empty
 * @param stamp changes when the data's file does
 */
record Entry(
    Kind kind,
    String name,
    Settings settings,
    Path file,
    String table,
    String forcedCrs,
    List<Object> stamp) {

  Entry named(String newName) {
    return new Entry(kind, newName, settings, file, table, forcedCrs, stamp);
  }

  boolean isCurrent() {
    return stampOf(file).equals(stamp);
  }

  /** Empty if the file cannot be seen. */
  static List<Object> stampOf(Path file) {
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return Arrays.asList(about.size(), about.lastModifiedTime(), about.fileKey());
    } catch (IOException e) {
      return List.of();
    }
  }
}
