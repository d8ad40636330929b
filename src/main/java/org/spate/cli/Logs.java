package org.spate.cli;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** What is logged. Spate reports what matters itself, so the libraries are silenced. */
final class Logs {
  /** The variable that turns on the libraries' logs and stack traces. */
  static final String DEBUG = "SPATE_DEBUG";

  /** Held here because a logger that nothing refers to forgets its level. */
  private static final Logger OWN = Logger.getLogger("org.spate");

  private static final Logger ROOT = Logger.getLogger("");

  private Logs() {}

  static void keepQuiet(Shell shell) {
    // The EPSG database would otherwise put back the default set-up.
    System.setProperty("hsqldb.reconfig_logging", "false");
    if (shell.variable(DEBUG).isPresent()) {
      return;
    }
    LogManager.getLogManager().reset();
    ROOT.setLevel(Level.OFF);
    ROOT.addHandler(new OneLine(shell));
    OWN.setLevel(Level.WARNING);
  }

  private static final class OneLine extends Handler {
    private final Shell shell;

    OneLine(Shell shell) {
      this.shell = shell;
    }

    @Override
    public void publish(LogRecord entry) {
      String message = new SimpleFormatter().formatMessage(entry);
      Throwable cause = entry.getThrown();
      shell.say(
          cause == null ? message : "%s (%s; %s=1 shows more)".formatted(message, cause, DEBUG));
    }

    @Override
    public void flush() {
      shell.err().flush();
    }

    @Override
    public void close() {
      flush();
    }
  }
}
