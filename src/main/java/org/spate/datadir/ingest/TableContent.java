package org.spate.datadir.ingest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.Services;
import org.spate.catalog.DatasetReader;
import org.spate.catalog.PropertiesFile;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.Settings;
import org.spate.catalog.TableCheck;
import org.spate.catalog.equations.EquationTables;
import org.spate.datadir.Findings;
import org.spate.datadir.UserFiles;
import org.spate.datadir.store.DirectoryLayout;
import org.spate.datadir.store.LayerKind;
import org.spate.datadir.store.Transaction;
import org.spate.datadir.store.Workspace;
import org.spate.format.TableFiles;
import org.spate.hydrology.regression.EquationSet;
import org.spate.method.regression.BuiltInSet;
import org.spate.table.TextTable;

/** A text table, which is stored as its author laid it out, in UTF-8. */
public record TableContent(String text, Settings settings) implements Content {
  public static TableContent check(
      Path file, Settings settings, ServedData served, Findings findings) {
    String role = settings.role();
    String text = read(file, role, findings);
    TableCheck.Table added =
        new TableCheck.Table(role, text, String.valueOf(file.getFileName()), UserFiles.label(file));
    List<TableCheck> checks = Services.of(TableCheck.class);
    if (role.equals(Roles.EQUATIONS)) {
      checkEquations(text, file, findings);
    } else if (role.equals(Roles.CLASSES)) {
      LandCoverCheck.ofTable(text, added.label(), served, findings);
    } else if (checks.stream().noneMatch(check -> check.describes(added))) {
      TextTable table = TextTable.parse(text, added.label());
      findings.fact("Rows", Integer.toString(table.rows().size()));
      findings.fact("Columns", Names.list(table.columns()));
    }
    checks.forEach(check -> check.check(added, findings));
    return new TableContent(text, settings);
  }

  /** The reader of a folder or a zip that is added under a role, if the role takes one. */
  public static Optional<DatasetReader> datasetReader(String role) {
    return Services.of(DatasetReader.class).stream()
        .filter(reader -> reader.role().equals(role))
        .findFirst();
  }

  private static String read(Path file, String role, Findings findings) {
    String label = UserFiles.label(file);
    Optional<DatasetReader> dataset = datasetReader(role);
    try {
      return dataset.isPresent()
              && (Files.isDirectory(file) || TableFiles.isZipOfFiles(file, label))
          ? dataset.get().toTable(file, label, findings)
          : UserFiles.text(file);
    } catch (IOException e) {
      throw UserFiles.failure(label + " cannot be read", e);
    } catch (UncheckedIOException e) {
      throw UserFiles.failure(label + " cannot be read", Objects.requireNonNull(e.getCause()));
    }
  }

  private static void checkEquations(String text, Path file, Findings findings) {
    if (BuiltInSet.named(findings.name()).filter(set -> !set.mayBeReplaced()).isPresent()) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          Refusal.quote(findings.name())
              + " is the name of a built-in equation set. Choose another with --name.");
    }
    EquationSet set = EquationTables.parse(text, String.valueOf(file.getFileName()));
    Set<RegionId> regions = set.regions().keySet();
    findings.fact(
        "Regions",
        regions.contains(EquationSet.EVERYWHERE)
            ? "1, which needs no map"
            : regions.size() + ": " + Names.list(regions));
    findings.fact(
        "Periods", Names.list(set.periodsYears().stream().map(Numbers::show).toList()) + " years");
  }

  public static void remove(Transaction transaction, DirectoryLayout layout, String name)
      throws IOException {
    Path settings = layout.settings(LayerKind.TABLE, name);
    if (Files.exists(settings)) {
      transaction.remove(settings);
      // Whatever the ending of its data, and even if the settings that name it are broken.
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(layout.settingsFolder(LayerKind.TABLE), name + ".*")) {
        for (Path file : files) {
          transaction.remove(file);
        }
      }
    }
  }

  @Override
  public void store(
      Transaction transaction, DirectoryLayout layout, Workspace workspace, String name)
      throws IOException {
    Map<String, String> entries = settings.entries();
    entries.put("file", name + ".csv");
    remove(transaction, layout, name);
    transaction.write(layout.settingsFolder(LayerKind.TABLE).resolve(name + ".csv"), text);
    transaction.write(layout.settings(LayerKind.TABLE, name), PropertiesFile.format(entries));
  }
}
