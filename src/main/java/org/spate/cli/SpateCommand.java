package org.spate.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Version;
import org.spate.datadir.DataDirectory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** What all commands share. */
@Command(
    name = "spate",
    description = "Design floods of ungauged catchments.",
    footer = {
      "%nExamples:",
      "  spate serve",
      "  spate run Estimate geoserver-data/examples/outlets.geojson",
      "  spate data fetch all --bbox 146.4,-37.1,146.7,-36.8",
      "  spate help run"
    },
    mixinStandardHelpOptions = true,
    versionProvider = SpateCommand.BuildVersion.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    exitCodeOnExecutionException = Main.NOTHING_DONE)
final class SpateCommand implements Callable<Integer> {
  private static final Path DEFAULT_DIRECTORY = Path.of("geoserver-data");

  private final Shell shell;

  @Spec private CommandSpec spec;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The data directory. By default $SPATE_DATA_DIR, or else geoserver-data.")
  private @Nullable Path dataDir;

  static final class BuildVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Spate " + Version.NUMBER};
    }
  }

  private SpateCommand(Shell shell) {
    this.shell = shell;
  }

  /** Reading every command's options takes a fifth of a second, so a run reads only its own. */
  static CommandLine parser(Shell shell, List<String> words) {
    CommandLine parser = new CommandLine(new SpateCommand(shell));
    List<Class<?>> commands =
        words.indexOf("run") == 0
            ? List.of(RunCommand.class)
            : List.of(
                ServeCommand.class,
                RunCommand.class,
                ProcessesCommand.class,
                DataCommand.class,
                CompletionCommand.class,
                HelpCommand.class);
    commands.forEach(parser::addSubcommand);
    return parser;
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(shell.err());
    return Main.NOTHING_DONE;
  }

  @Command(
      name = "complete",
      hidden = true,
      description = "List the completions of the last word, for the shells' scripts.")
  void complete(@Parameters(arity = "1..*", paramLabel = "WORD") List<String> words) {
    int last = words.size() - 1;
    new Completions(dataPath(), spec, words.subList(0, last))
        .of(words.get(last))
        .forEach(shell.page()::line);
  }

  Shell shell() {
    return shell;
  }

  Path dataPath() {
    return givenPath().orElse(DEFAULT_DIRECTORY);
  }

  boolean isDataPathGiven() {
    return givenPath().isPresent();
  }

  /** The directory to read. One that was named must exist, lest a typo look like no data. */
  DataDirectory existingData() {
    if (isDataPathGiven() && !Files.exists(dataPath())) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "There is no data directory '%s'. Check --data-dir or SPATE_DATA_DIR, or start one with: spate data add"
              .formatted(dataPath()));
    }
    return new DataDirectory(dataPath());
  }

  private Optional<Path> givenPath() {
    return Optional.ofNullable(dataDir).or(() -> shell.variable("SPATE_DATA_DIR").map(Path::of));
  }
}
