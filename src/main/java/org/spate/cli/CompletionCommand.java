package org.spate.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "completion",
    description = "Print the script that makes Tab complete commands, processes and inputs.",
    footer = {
      "%nExamples, for ~/.bashrc and (after compinit) ~/.zshrc:",
      "  source <(spate completion bash)",
      "  source <(spate completion zsh)"
    })
final class CompletionCommand implements Runnable {
  private static final List<String> SHELLS = List.of("bash", "zsh");

  @ParentCommand private SpateCommand spate;

  @Parameters(paramLabel = "bash|zsh", arity = "0..1", description = "By default, your $SHELL.")
  private @Nullable String shell;

  @Override
  public void run() {
    String usual = spate.shell().variable("SHELL").orElse("").endsWith("zsh") ? "zsh" : "bash";
    String name = shell == null ? usual : shell;
    if (!SHELLS.contains(name)) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "There is no completion for %s. Give bash or zsh.".formatted(Refusal.quote(name)));
    }
    try (InputStream script = CompletionCommand.class.getResourceAsStream("completion." + name)) {
      spate.shell().out().print(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
