package org.spate.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What surrounds a command: its streams and its environment. Text is always UTF-8. */
final class Shell {
  private static final int USUAL_COLUMNS = 80;

  private final InputStream in;
  private final OutputStream bytesOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final Map<String, String> environment;

  Shell(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean terminal,
      Map<String, String> environment) {
    this.in = in;
    this.bytesOut = out;
    this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
    this.environment = environment;
  }

  static Shell ofProcess() {
    // Not System.out, which hides a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Shell(System.in, out, System.err, writesToTerminal(), System.getenv());
  }

  InputStream in() {
    return in;
  }

  OutputStream bytesOut() {
    return bytesOut;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Whether a person reads the standard output. */
  boolean isTerminal() {
    return terminal;
  }

  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
  }

  /** A page of text on the standard output. */
  Page page() {
    int columns =
        variable("COLUMNS")
            .filter(text -> text.matches("[4-9]\\d|[1-9]\\d\\d"))
            .map(Integer::parseInt)
            .orElse(USUAL_COLUMNS);
    return new Page(out, columns);
  }

  /** One message on the standard error. */
  void say(String message) {
    out.flush();
    err.println("spate: " + Page.plain(message));
  }

  private static boolean writesToTerminal() {
    try {
      // Unlike the console, this does not depend on where the standard input comes from.
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // From Java 22 there may be a console without a terminal.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
