package org.spate.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
    name = "help",
    description = "Show a command's options and examples, as its --help does.",
    footer = {"%nExamples:", "  spate help run", "  spate help data fetch"})
final class HelpCommand implements Callable<Integer> {
  @ParentCommand private SpateCommand spate;

  @Parameters(paramLabel = "COMMAND", description = "By default, the list of commands.")
  private List<String> words = new ArrayList<>();

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    CommandLine command = spec.root().commandLine();
    for (String word : words) {
      CommandLine next = command.getSubcommands().get(word);
      if (next == null) {
        throw new UnmatchedArgumentException(command, List.of(word));
      }
      command = next;
    }
    command.usage(spate.shell().out());
    return Main.DONE;
  }
}
