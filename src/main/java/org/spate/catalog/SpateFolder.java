package org.spate.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Version;

/**
 * Spate's own part of a data directory, which both hosts read: the layers' settings, and the
 * tables. This is a stored format: see docs/reference/data-directory.md.
 *
 * @param root the data directory
 */
public record SpateFolder(Path root) {
  /** The only workspace whose stores have settings. */
  public static final String WORKSPACE = "spate";

  /**
   * It rises only when an older Spate would misread the directory; a new key or kind of store that
   * can safely be ignored leaves it alone.
   */
  private static final int VERSION = 1;

  private static final String VERSION_KEY = "version";
  private static final String ENDING = ".properties";

  /** A table's settings, and the file of its data. */
  public record Table(Settings settings, Path file) {}

  public Path path() {
    return root.resolve("spate");
  }

  public Path versionFile() {
    return path().resolve("format" + ENDING);
  }

  public Path layers() {
    return path().resolve("layers");
  }

  public Path tables() {
    return path().resolve("tables");
  }

  /** Where the settings of a name lie in {@link #layers} or {@link #tables}. */
  public static Path settingsFile(Path folder, String name) {
    return folder.resolve(name + ENDING);
  }

  /** The names that have settings in {@link #layers} or {@link #tables}, in order. */
  public static List<String> namesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .sorted()
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(ENDING))
          .map(name -> name.substring(0, name.length() - ENDING.length()))
          .filter(SpateFolder::isSafeName)
          .toList();
    } catch (NoSuchFileException removedMeanwhile) {
      return List.of();
    }
  }

  public PropertiesFile read(Path file) throws IOException {
    return new PropertiesFile(this, file);
  }

  /** Settings go by the store, so they stay with a layer that is renamed in GeoServer. */
  public Settings ofStore(String store) throws IOException {
    try {
      return isSafeName(store) ? Settings.read(read(settingsFile(layers(), store))) : Settings.NONE;
    } catch (NoSuchFileException addedByGeoServer) {
      return Settings.NONE;
    }
  }

  /** Empty if the table was removed since its name was listed. */
  public Optional<Table> table(String name) throws IOException {
    try {
      PropertiesFile settings = read(settingsFile(tables(), name));
      String file = settings.text("file").orElse("");
      if (!file.matches("\\w[\\w.-]*")) {
        throw settings.refusal("file", "the name of a file in the same folder");
      }
      return Optional.of(new Table(Settings.read(settings), tables().resolve(file)));
    } catch (NoSuchFileException removedMeanwhile) {
      return Optional.empty();
    }
  }

  public static String versionText() throws IOException {
    return PropertiesFile.format(Map.of(VERSION_KEY, Integer.toString(VERSION)));
  }

  /** A directory that Spate has never written to has no version, and passes. */
  public void checkVersion() throws IOException {
    if (!Files.exists(versionFile())) {
      return;
    }
    PropertiesFile file = read(versionFile());
    String version = file.text(VERSION_KEY).orElse("");
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw file.refusal(VERSION_KEY, "a whole number from 1");
    }
    if (Integer.parseInt(version) > VERSION) {
      throw new Refusal(
              ErrorCode.BAD_FILE,
              ("The data directory has format version %s, and Spate %s reads up to version %d."
                      + " Upgrade Spate, or use another directory.")
                  .formatted(version, Version.NUMBER, VERSION))
          .remediedBy("spate COMMAND --data-dir DIR");
    }
  }

  /** A file as messages name it. */
  public String show(Path file) {
    return "'" + root.relativize(file) + "' of the data directory";
  }

  /** A store's name in GeoServer may hold anything, and must never act as a path. */
  private static boolean isSafeName(String name) {
    return name.matches("\\w[\\w-]*");
  }
}
