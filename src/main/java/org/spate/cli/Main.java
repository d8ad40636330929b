package org.spate.cli;

import java.lang.reflect.Field;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.spate.Refusal;
import org.spate.format.FeatureFiles;
import org.spate.result.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The command line. */
public final class Main {
  static final int DONE = 0;
  static final int SOME_FAILED = 1;
  public static final int NOTHING_DONE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Else the imaging library says on standard error that it has no native code.
    System.setProperty("com.sun.media.jai.disableMediaLib", "true");
    // No option is of these types, and their converters are slow to make.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Shell shell = Shell.ofProcess();
    Logs.keepQuiet(shell);
    // A server that is stopped still finishes its requests, which need their files.
    if (!Arrays.asList(arguments).contains("serve")) {
      Runtime.getRuntime().addShutdownHook(new Thread(FeatureFiles::deleteTemporaryFiles));
    }
    CompletableFuture<?> geoTools = Preloader.startFor(Arrays.asList(arguments));
    CommandLine command = parser(shell, arguments);
    geoTools.join();
    System.exit(execute(command, shell, arguments));
  }

  /** Returns the exit status. */
  static int run(Shell shell, String... arguments) {
    return execute(parser(shell, arguments), shell, arguments);
  }

  private static CommandLine parser(Shell shell, String... arguments) {
    return SpateCommand.parser(shell, List.of(arguments))
        .setOut(shell.out())
        .setErr(shell.err())
        .setExpandAtFiles(false)
        .setDefaultValueProvider(option -> fromEnvironment(shell, option))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, all) -> misused(shell, mistake))
        .setExecutionExceptionHandler((failure, where, parsed) -> failed(shell, failure));
  }

  private static int execute(CommandLine command, Shell shell, String... arguments) {
    try {
      return command.execute(arguments);
    } catch (OutOfMemoryError e) {
      shell.say(
          "Out of memory. Allow more, as in JAVA_TOOL_OPTIONS=-Xmx8g, or split the work. Features of any number pass as GeoJSON, CSV or GeoPackage.");
      return NOTHING_DONE;
    } catch (LinkageError | StackOverflowError e) {
      return failed(shell, e);
    } finally {
      shell.out().flush();
    }
  }

  /** The options of serve may be variables, as containers expect. */
  static @Nullable String fromEnvironment(Shell shell, ArgSpec argument) {
    if (argument instanceof OptionSpec option
        && option.userObject() instanceof Field field
        && field.getDeclaringClass() == ServeOptions.class) {
      String name = option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
      return shell.variable("SPATE_" + name).orElse(null);
    }
    return null;
  }

  private static int misused(Shell shell, ParameterException mistake) {
    shell.say(UsageErrors.explain(mistake));
    shell
        .err()
        .println("See: " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return NOTHING_DONE;
  }

  private static int failed(Shell shell, Throwable failure) {
    Refusal.behind(failure)
        .ifPresentOrElse(
            refusal -> shell.say(refusal.getMessage() + Remedies.of(Problem.of(refusal))),
            () -> unforeseen(shell, failure));
    return NOTHING_DONE;
  }

  private static void unforeseen(Shell shell, Throwable failure) {
    if (failure instanceof InvalidPathException path) {
      shell.say(
          Refusal.quote(path.getInput())
              + " cannot be a file's name here. If it has accents, set LC_ALL=C.UTF-8.");
      return;
    }
    shell.say("A fault in Spate stopped the command. " + Logs.DEBUG + "=1 shows the details.");
    Logger.getLogger(Main.class.getName()).log(Level.INFO, "The command failed", failure);
  }
}
