package org.spate.datadir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.Suggestions;
import org.spate.catalog.Catalog;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.Settings;
import org.spate.datadir.ingest.Content;
import org.spate.datadir.ingest.FeatureContent;
import org.spate.datadir.ingest.RasterIngest;
import org.spate.datadir.ingest.RegionMatchCheck;
import org.spate.datadir.ingest.RoleCheck;
import org.spate.datadir.ingest.TableContent;
import org.spate.datadir.store.DirectoryCatalog;
import org.spate.datadir.store.DirectoryLayout;
import org.spate.datadir.store.DirectoryScan;
import org.spate.datadir.store.LayerKind;
import org.spate.datadir.store.LayerNames;
import org.spate.datadir.store.Transaction;
import org.spate.datadir.store.Upgrade;
import org.spate.datadir.store.Workspace;
import org.spate.raster.TileCache;

/** A GeoServer data directory. It need not exist: then it is empty, until something is added. */
public final class DataDirectory {
  private final DirectoryLayout layout;
  private final Supplier<TileCache> tiles = new Lazy<>(TileCache::forHeap);
  private final Catalog catalog;

  /** One served layer or table, and the file that holds its data. */
  public record Listed(String name, Settings settings, Path file) {}

  public DataDirectory(Path root) {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new Refusal(
          ErrorCode.BAD_INPUT, "The data directory '" + root + "' is a file. Name a folder.");
    }
    layout = new DirectoryLayout(root.toAbsolutePath().normalize());
    catalog = new DirectoryCatalog(layout, tiles, () -> DirectoryScan.of(layout));
  }

  /** What is served, kept up to date with changes from any process. */
  public Catalog catalog() {
    return catalog;
  }

  /** As {@link #catalog}, without the other workspaces, whose files are then never read. */
  public Catalog newCatalogOfOwnWorkspace() {
    return new DirectoryCatalog(layout, tiles, () -> DirectoryScan.ofOwnWorkspace(layout));
  }

  public List<Listed> list() {
    try {
      return DirectoryScan.of(layout).stream()
          .map(entry -> new Listed(entry.name(), entry.settings(), entry.file()))
          .toList();
    } catch (IOException e) {
      throw UserFiles.failure("The data directory cannot be read", e);
    }
  }

  /** Checks a file and copies it in. After a refusal, the directory is as it was. */
  public Findings add(Addition addition) {
    return add(addition, new NullProgressListener());
  }

  /** As {@link #add(Addition)}; a folder of tiles reports its progress, from any thread. */
  public Findings add(Addition addition, ProgressListener progress) {
    Path file = addition.file();
    String name =
        addition.name() == null ? LayerNames.fromFile(file) : LayerNames.check(addition.name());
    Findings findings = new Findings(name);
    ServedData served = new ServedData(catalog);
    Settings settings = RoleCheck.of(addition, served, findings);
    if (!(Files.isDirectory(file) && TableContent.datasetReader(settings.role()).isPresent())) {
      UserFiles.checkHolds(file, LayerKind.ofRole(settings.role()));
    }
    try (Transaction transaction = new Transaction(layout)) {
      checkIsFree(name, LayerKind.ofRole(settings.role()), addition.replace());
      Content content = check(addition, settings, served, findings, transaction, progress);
      settings.provenance().notice().ifPresent(notice -> findings.fact("Credit", notice));
      content.store(transaction, layout, Workspace.ensure(layout, transaction), name);
      transaction.commit();
    } catch (IOException e) {
      throw UserFiles.failure("Nothing was added, as the data directory cannot be written", e);
    }
    return findings;
  }

  /**
   * Adds what GeoServer needs and an earlier Spate left out. It may be run any number of times.
   *
   * @return the files that were changed, from the directory's root
   */
  public List<Path> upgrade() {
    try {
      return Upgrade.of(layout).stream().map(layout.root()::relativize).toList();
    } catch (IOException e) {
      throw UserFiles.failure("The data directory cannot be upgraded for GeoServer", e);
    }
  }

  /**
   * Deletes a layer or a table that Spate added, and the directory's copy of its data.
   *
   * @param role says which is meant where a layer and a table share the name
   */
  public void remove(String name, @Nullable String role) {
    try (Transaction transaction = new Transaction(layout)) {
      layout.own().checkVersion();
      if (kindToRemove(name, role) == LayerKind.TABLE) {
        TableContent.remove(transaction, layout, name);
      } else {
        Content.removeLayer(transaction, layout, name);
      }
      transaction.commit();
    } catch (IOException e) {
      throw UserFiles.failure("Nothing was removed, as the data directory cannot be written", e);
    }
  }

  /** Refuses now a name that {@link #add} would refuse for a raster. */
  public void checkRasterName(String name, boolean replace) {
    try {
      checkIsFree(LayerNames.check(name), LayerKind.RASTER, replace);
    } catch (IOException e) {
      throw UserFiles.failure("The data directory cannot be read", e);
    }
  }

  /** The file or folder that a store's address names; empty if it is not on this machine. */
  public Optional<Path> fileAt(String storeUrl) {
    return layout.localFile(storeUrl);
  }

  /** Where unfinished downloads are kept. It may not exist. */
  public Path downloads() {
    return layout.downloads();
  }

  /** Where a server keeps the open data that it fetches. It may not exist. */
  public Path openData() {
    return layout.openData();
  }

  private Content check(
      Addition addition,
      Settings settings,
      ServedData served,
      Findings findings,
      Transaction transaction,
      ProgressListener progress) {
    return switch (LayerKind.ofRole(settings.role())) {
      case RASTER ->
          new RasterIngest(transaction, tiles.get(), served, progress)
              .check(addition, settings, findings);
      case FEATURES -> {
        FeatureContent features = new FeatureContent(addition.file(), settings, addition.crs());
        features.describe(findings);
        if (settings.role().equals(Roles.REGIONS)) {
          RegionMatchCheck.ofRegions(features, served, findings);
        }
        yield features;
      }
      case TABLE -> {
        TableContent table = TableContent.check(addition.file(), settings, served, findings);
        if (settings.role().equals(Roles.EQUATIONS)) {
          RegionMatchCheck.ofEquations(table, served, findings);
        }
        yield table;
      }
    };
  }

  /** Letter case does not tell names apart, since requests and some file systems ignore it. */
  private void checkIsFree(String name, LayerKind kind, boolean replace) throws IOException {
    Optional<String> own =
        DirectoryScan.ownNames(layout, kind).stream().filter(name::equalsIgnoreCase).findFirst();
    if (own.isPresent() && !(replace && own.get().equals(name))) {
      String spelling = own.get().equals(name) ? "" : "--name " + own.get() + " ";
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "The name %s is in use. Choose another with --name, or give %s--replace."
              .formatted(Refusal.quote(own.get()), spelling));
    }
    if (own.isEmpty() && kind != LayerKind.TABLE && isTakenByGeoServer(name)) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "The name %s is that of a layer, store or file not made by Spate. Choose another with --name."
              .formatted(Refusal.quote(name)));
    }
  }

  private boolean isTakenByGeoServer(String name) throws IOException {
    return Files.exists(layout.store(name))
        || Files.exists(layout.data(LayerKind.RASTER, name))
        || Files.exists(layout.data(LayerKind.FEATURES, name))
        || Files.exists(layout.tiles(name))
        || DirectoryScan.of(layout).stream()
            .anyMatch(
                entry -> entry.kind() != LayerKind.TABLE && entry.name().equalsIgnoreCase(name));
  }

  /** Settings are read only if a role is given, so that a broken layer can still be removed. */
  private LayerKind kindToRemove(String name, @Nullable String role) throws IOException {
    List<LayerKind> kinds = new ArrayList<>();
    for (LayerKind kind : List.of(LayerKind.FEATURES, LayerKind.TABLE)) {
      if (DirectoryScan.ownNames(layout, kind).contains(name)
          && (role == null || roleOf(kind, name).equalsIgnoreCase(role))) {
        kinds.add(kind);
      }
    }
    if (kinds.size() > 1) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s names both a layer and a table. Say which with --role %s or --role %s."
              .formatted(
                  Refusal.quote(name),
                  roleOf(LayerKind.FEATURES, name),
                  roleOf(LayerKind.TABLE, name)));
    }
    return kinds.stream().findFirst().orElseThrow(() -> notOwn(name, role));
  }

  private String roleOf(LayerKind kind, String name) throws IOException {
    return layout.own().read(layout.settings(kind, name)).text("role").orElse("");
  }

  private Refusal notOwn(String name, @Nullable String role) {
    List<String> names = list().stream().map(Listed::name).distinct().toList();
    if (role == null && names.contains(name)) {
      return new Refusal(
          ErrorCode.BAD_INPUT,
          Refusal.quote(name) + " was added or renamed in GeoServer. Remove it there.");
    }
    return new Refusal(
        ErrorCode.BAD_INPUT,
        "Nothing%s is served as %s.%s Served: %s."
            .formatted(
                role == null ? "" : " of the role " + Refusal.quote(role),
                Refusal.quote(name),
                names.contains(name) ? "" : Suggestions.didYouMean(name, names),
                Names.list(names)));
  }
}
