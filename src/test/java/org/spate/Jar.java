package org.spate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.server.wps.Programs;

/** The packaged jar, run as a user runs it. */
public final class Jar {
  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
  private static final long HANG_NS = TimeUnit.MINUTES.toNanos(2);

  private Jar() {}

  /** A running server, which closing stops. */
  public record Server(Process process, String address, Path log) implements AutoCloseable {
    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  /** What a command prints. It must succeed. */
  public static String run(Path folder, String... arguments) throws IOException {
    return Programs.run(folder, command(arguments).toArray(String[]::new));
  }

  /** Starts a server in a folder, on any free port. */
  public static Server serve(Path folder, Path log, String... options)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command("serve", "--port", "0", "--no-warm-up"));
    builder.command().addAll(List.of(options));
    builder.environment().keySet().removeIf(name -> name.startsWith("SPATE_"));
    return serve(builder.directory(folder.toFile()), log);
  }

  /** The same for any command that starts one. */
  public static Server serve(ProcessBuilder builder, Path log)
      throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    long start = System.nanoTime();
    Matcher address = ADDRESS.matcher("");
    while (process.isAlive() && System.nanoTime() - start < HANG_NS) {
      if (address.reset(Files.readString(log)).find()) {
        return new Server(process, address.group(), log);
      }
      Thread.sleep(50);
    }
    process.destroyForcibly();
    throw new AssertionError("The server did not start: " + Files.readString(log));
  }

  private static List<String> command(String... arguments) {
    Path jar = Path.of("target", "spate.jar").toAbsolutePath();
    assertThat(jar).exists();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of("-jar", jar.toString()));
    command.addAll(List.of(arguments));
    return command;
  }
}
