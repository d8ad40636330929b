package org.spate.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.spate.datadir.UserFiles;
import picocli.CommandLine.Option;

/** The options by which a user agrees to a download, and the question that they answer. */
final class Consent {
  @Option(
      names = {"-y", "--yes"},
      description = "Do not ask before downloading.")
  private boolean yes;

  @Option(names = "--dry-run", description = "Show the size and the terms, and stop.")
  private boolean dryRun;

  /** Shows the size, runs the download if it is agreed, and gives the command's exit status. */
  int toDownload(long bytes, Shell shell, Runnable download) {
    shell.page().line("To download: " + megabytes(bytes));
    shell.out().flush();
    if (dryRun) {
      return Main.DONE;
    }
    if (!isAgreed(shell)) {
      shell.say("Nothing was downloaded.");
      return Main.NOTHING_DONE;
    }
    download.run();
    return Main.DONE;
  }

  static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f MB", Math.ceil(bytes / 1e5) / 10);
  }

  private boolean isAgreed(Shell shell) {
    if (yes || !shell.isTerminal()) {
      return true;
    }
    shell.err().print("Download? [y/N] ");
    shell.err().flush();
    try {
      String answer =
          new BufferedReader(new InputStreamReader(shell.in(), StandardCharsets.UTF_8)).readLine();
      return answer != null && answer.strip().matches("(?i)y|yes");
    } catch (IOException e) {
      throw UserFiles.failure("The answer cannot be read, so give --yes", e);
    }
  }
}
