package org.spate.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.cli.TextPage.Column;
import org.spate.datadir.DataDirectory.Listed;
import org.spate.datadir.Findings;
import org.spate.result.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
    name = "data",
    description = "Add, fetch, list and remove served data. A running server sees changes at once.",
    subcommands = {DataAddCommand.class, DataFetchCommand.class},
    footer = {
      "%nExamples:",
      "  spate data add dem srtm.tif",
      "  spate data fetch all --bbox 146.4,-37.1,146.7,-36.8",
      "  spate data list"
    })
final class DataCommand implements Callable<Integer> {
  private static final int HEADING_WIDTH = 11;

  @Spec private CommandSpec spec;
  @ParentCommand private SpateCommand spate;

  SpateCommand spate() {
    return spate;
  }

  @Override
  public Integer call() {
    spate.shell().say("Give a subcommand.");
    spec.commandLine().usage(spate.shell().err());
    return Main.NOTHING_DONE;
  }

  void showAdded(Findings found, String role) {
    TextPage page = spate.shell().page();
    page.line("Added %s as %s to %s".formatted(found.name(), role, spate.dataPath()));
    found
        .facts()
        .forEach(
            (heading, fact) ->
                page.paragraph("  " + StringUtils.rightPad(heading, HEADING_WIDTH), fact));
    found.warnings().forEach(warning -> spate.shell().say("warning: " + warning));
    try {
      upgradeFiles();
    } catch (Refusal refusal) {
      spate.shell().say("warning: " + refusal.getMessage() + Remedies.of(Problem.of(refusal)));
    }
  }

  @Command(
      name = "list",
      description = "List what is served.",
      footer = {"%nExamples:", "  spate data list", "  spate data list --data-dir /srv/geoserver"})
  void list() {
    List<Listed> served = spate.existingData().list();
    TextPage page = spate.shell().page();
    if (served.isEmpty()) {
      page.line("Nothing is served from " + spate.dataPath() + ". See: spate data add --help");
      return;
    }
    page.wholeTable(
        List.of(
            column("NAME", served, Listed::name),
            column("ROLE", served, DataCommand::role),
            column("SETTINGS", served, DataCommand::details)));
  }

  @Command(
      name = "remove",
      description = "Stop serving a layer or table, and delete Spate's copy.",
      footer = {
        "%nExamples:",
        "  spate data remove srtm",
        "  spate data remove highveld --role regions"
      })
  void remove(
      @Parameters(paramLabel = "NAME", description = "As 'spate data list' shows it.") String name,
      @Option(
              names = "--role",
              paramLabel = "ROLE",
              description = "Which one, if regions and equations share the name.")
          @Nullable String role) {
    spate.existingData().remove(name, role);
    spate.shell().page().line("Removed " + name + ".");
  }

  @Command(
      name = "upgrade",
      description = "Add what GeoServer needs to a directory that Spate 0.1.0 wrote.",
      footer = {"%nExamples:", "  spate data upgrade --data-dir /srv/geoserver"})
  void upgrade() {
    upgradeFiles();
    spate.shell().page().line(spate.dataPath() + " is up to date.");
  }

  private void upgradeFiles() {
    spate.existingData().upgrade().forEach(file -> spate.shell().page().line("Upgraded " + file));
  }

  private static Column column(String heading, List<Listed> served, Function<Listed, String> cell) {
    return new Column(heading, served.stream().map(cell).toList(), false);
  }

  private static String role(Listed layer) {
    return layer.settings().role().equals(Roles.NONE) ? "(none)" : layer.settings().role();
  }

  private static String details(Listed layer) {
    String settings =
        layer.settings().details().entrySet().stream()
            .map(setting -> setting.getKey() + "=" + setting.getValue())
            .collect(Collectors.joining(" "));
    return Files.exists(layer.file()) ? settings : (settings + " (its file is missing)").strip();
  }
}
