package org.spate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spate.catalog.Roles;
import org.spate.datadir.DataDirectory;
import org.spate.execution.InputDescription;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.method.regression.BuiltInSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What may come next on a command line, from the commands' own declarations. */
final class Completions {
  /** Tells the shell to offer files as well. */
  static final String FILES = "<files>";

  private final List<String> arguments = new ArrayList<>();
  private CommandSpec command;
  private @Nullable OptionSpec awaitingValue;
  private Path dataPath;

  /**
   * @param before the words between "spate" and the one being typed
   */
  Completions(Path dataPath, CommandSpec root, List<String> before) {
    this.command = root;
    this.dataPath = dataPath;
    before.forEach(this::pass);
  }

  static List<String> commandsOf(CommandSpec parent) {
    return parent.subcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(spec -> !spec.usageMessage().hidden())
        .map(CommandSpec::name)
        .toList();
  }

  static List<String> processNames() {
    return ProcessRegistry.standard().all().stream()
        .map(process -> process.identifier().replaceFirst("^spate:", ""))
        .toList();
  }

  /** Whole words that start as the typed one does, in any letter case. */
  List<String> of(String typed) {
    return candidates(typed).stream()
        .filter(word -> word.equals(FILES) || word.regionMatches(true, 0, typed, 0, typed.length()))
        .distinct()
        .toList();
  }

  private void pass(String word) {
    if (awaitingValue != null) {
      if (awaitingValue.longestName().equals("--data-dir")) {
        dataPath = Path.of(word);
      }
      awaitingValue = null;
    } else if (word.startsWith("-") && word.length() > 1) {
      String[] nameAndValue = word.split("=", 2);
      OptionSpec option = command.optionsMap().get(nameAndValue[0]);
      awaitingValue = option != null && option.arity().min() > 0 ? option : null;
      if (nameAndValue.length == 2 && awaitingValue != null) {
        pass(nameAndValue[1]);
      }
    } else {
      CommandLine next = command.subcommands().get(word);
      if (next == null) {
        arguments.add(word);
      } else {
        command = next.getCommandSpec();
      }
    }
  }

  private List<String> candidates(String typed) {
    if (awaitingValue != null) {
      return valuesOf(awaitingValue.paramLabel(), typed);
    }
    if (typed.startsWith("-")) {
      OptionSpec option = command.optionsMap().get(StringUtils.substringBefore(typed, '='));
      return option != null && typed.contains("=")
          ? assigned(option.longestName(), valuesOf(option.paramLabel(), ""))
          : command.options().stream().map(OptionSpec::longestName).toList();
    }
    if (!command.subcommands().isEmpty()) {
      return commandsOf(command);
    }
    if (command.name().equals("run") && !arguments.isEmpty()) {
      return inputs(ProcessRegistry.standard().find(arguments.get(0)), typed);
    }
    List<PositionalParamSpec> places = command.positionalParameters();
    return arguments.size() < places.size()
        ? valuesOf(places.get(arguments.size()).paramLabel(), typed)
        : List.of();
  }

  private List<String> valuesOf(String label, String typed) {
    return switch (label) {
      case "PROCESS" ->
          processNames().stream()
              .map(
                  name ->
                      typed.startsWith("spate:") && !name.contains(":") ? "spate:" + name : name)
              .toList();
      case "ROLE" -> Roles.FIXED;
      case "COMMAND" -> commandsOf(command.root());
      case "DATA" -> DataFetchCommand.kinds();
      case "NAME" -> served(role -> true);
      case "PATH", "OUT", "DIR", "STORE" -> List.of(FILES);
      default -> label.contains("|") ? List.of(label.split("\\|")) : List.of();
    };
  }

  private List<String> inputs(ProcessDescription process, String typed) {
    if (typed.contains("=")) {
      String name = StringUtils.substringBefore(typed, '=');
      return assigned(name, valuesOf(process.input(name)));
    }
    Stream<String> unused =
        process.inputs().stream()
            .map(input -> input.name() + "=")
            .filter(start -> arguments.stream().noneMatch(word -> word.startsWith(start)));
    return Stream.concat(unused, Stream.of(FILES)).toList();
  }

  private List<String> valuesOf(InputDescription input) {
    if (input.type() == Boolean.class) {
      return List.of("true", "false");
    }
    List<String> values = new ArrayList<>(input.choices());
    String wanted = RunInputs.LAYER_INPUTS.get(input.name());
    if (wanted != null) {
      values.addAll(
          served(role -> wanted.equals(Roles.NONE) ? isOfRaster(role) : wanted.equals(role)));
    }
    if (Roles.EQUATIONS.equals(wanted)) {
      values.addAll(BuiltInSet.names());
    }
    if (wanted != null || input.isComplex()) {
      values.add(FILES);
    }
    return values;
  }

  private static boolean isOfRaster(String role) {
    return !Roles.OF_FEATURES.contains(role) && !Roles.OF_TABLES.contains(role);
  }

  private List<String> served(Predicate<String> roles) {
    return new DataDirectory(dataPath)
        .list().stream()
            .filter(layer -> roles.test(layer.settings().role()))
            .map(DataDirectory.Listed::name)
            // A name from GeoServer may hold anything, and goes onto a command line.
            .filter(name -> name.matches("[\\w.:-]+"))
            .toList();
  }

  private static List<String> assigned(String name, List<String> values) {
    return values.stream().map(value -> value.equals(FILES) ? value : name + "=" + value).toList();
  }
}
