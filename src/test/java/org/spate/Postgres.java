package org.spate;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spate.server.wps.Programs;

/** A PostgreSQL server of a test's own, on loopback, from the programs that Debian installs. */
public final class Postgres implements AutoCloseable {
  private final Path folder;
  private final Path programs;
  private final int port;

  public Postgres(Path folder) throws IOException {
    this.folder = folder;
    this.programs = programs();
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      this.port = free.getLocalPort();
    }
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    run("initdb", "--pgdata=data", "--auth=trust", "--username=spate", "--no-sync");
    run(
        "pg_ctl",
        "start",
        "--pgdata=data",
        "--log=log",
        "--wait",
        "--options=-p %d -h 127.0.0.1 -k ''".formatted(port));
  }

  private static Path programs() throws IOException {
    Path versions = Path.of("/usr/lib/postgresql");
    Optional<Path> found = Optional.empty();
    if (Files.isDirectory(versions)) {
      try (Stream<Path> each = Files.list(versions)) {
        found =
            each.map(version -> version.resolve("bin"))
                .filter(bin -> Files.exists(bin.resolve("initdb")))
                .findFirst();
      }
    }
    Needs.require(found.isPresent(), "PostgreSQL");
    return found.orElseThrow();
  }

  private void run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      // PostgreSQL refuses to run as root.
      command.addAll(List.of("runuser", "-u", "postgres", "--"));
    }
    command.add(programs.resolve(program).toString());
    command.addAll(List.of(arguments));
    Programs.run(folder, command.toArray(String[]::new));
  }

  public String url() {
    return "postgresql://spate:p%40ssword@127.0.0.1:" + port + "/postgres";
  }

  @Override
  public void close() throws IOException {
    run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate");
  }
}
