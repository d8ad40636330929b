package org.spate.datadir.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.spate.catalog.SpateFolder;

/**
 * Where things lie in a data directory. This is a stored format: see
 * docs/reference/data-directory.md.
 */
public record DirectoryLayout(Path root) {
  static final String WORKSPACE = SpateFolder.WORKSPACE;
  private static final String REVISION = "revision";

  Path workspaces() {
    return root.resolve("workspaces");
  }

  Path workspace() {
    return workspaces().resolve(WORKSPACE);
  }

  /** Each of Spate's layers has a store of its own, of the same name. */
  public Path store(String name) {
    return workspace().resolve(name);
  }

  /** A layer's data as its store names it, from the root. */
  static String dataPath(LayerKind kind, String name) {
    return "data/spate/" + name + (kind == LayerKind.RASTER ? ".tif" : ".gpkg");
  }

  public Path data(LayerKind kind, String name) {
    return root.resolve(dataPath(kind, name));
  }

  /** The folder of a raster that comes in tiles, from the root. */
  static String tilesPath(String name) {
    return "data/spate/" + name;
  }

  public Path tiles(String name) {
    return root.resolve(tilesPath(name));
  }

  public SpateFolder own() {
    return new SpateFolder(root);
  }

  public Path settingsFolder(LayerKind kind) {
    return kind == LayerKind.TABLE ? own().tables() : own().layers();
  }

  public Path settings(LayerKind kind, String name) {
    return SpateFolder.settingsFile(settingsFolder(kind), name);
  }

  /** Holds nothing that cannot be deleted. */
  Path cache() {
    return own().path().resolve("cache");
  }

  /** All that is kept for one layer. GeoServer's names may hold anything, so they are not paths. */
  public Path cache(String layer) {
    boolean safe = LayerNames.isValid(layer) && !layer.equalsIgnoreCase(REVISION);
    return cache().resolve(safe ? layer : "layer." + RasterCaches.digest(layer));
  }

  /** The name holds the format's version, after a dot that no layer's name has. */
  public Path downloads() {
    return cache().resolve("downloads.1");
  }

  /** What a server has fetched for its requests. It is named as the downloads are. */
  public Path openData() {
    return cache().resolve("open-data.1");
  }

  /** Gets new content at each change, which tells a running server to look again at once. */
  Path revision() {
    return cache().resolve(REVISION);
  }

  /** Empty for an address that is not a file's: nothing is ever fetched. */
  public Optional<Path> localFile(String url) {
    String path = url.replaceFirst("^file:(//)?", "").replaceFirst("^/(?=[A-Za-z]:)", "");
    if (path.isEmpty() || path.contains("://")) {
      return Optional.empty();
    }
    try {
      Path file = root.resolve(path);
      if (Files.exists(file) || !path.matches("([^%]|%\\p{XDigit}{2})*+")) {
        return Optional.of(file);
      }
      String decoded = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
      return Optional.of(root.resolve(decoded));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A file as messages name it. */
  String show(Path file) {
    return own().show(file);
  }
}
