package org.spate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.spate.Names;
import org.spate.Version;
import org.spate.catalog.Catalog;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.Layer;
import org.spate.datadir.UserFiles;
import org.spate.datadir.demo.Demo;
import org.spate.execution.ProcessRegistry;
import org.spate.format.FeatureFiles;
import org.spate.server.ServerSettings;
import org.spate.server.SpateServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "serve",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Serve the processes over WPS and OGC API until stopped.",
      "Each option may also be a variable: --max-features is SPATE_MAX_FEATURES.",
      "With no data directory given or present, the demo is unpacked to geoserver-data."
    },
    footer = {
      "%nExamples:",
      "  spate serve",
      "  spate serve --port 9000 --data-dir /srv/geoserver",
      "  spate serve --open-data",
      "  SPATE_TOKEN=secret spate serve --host 0.0.0.0"
    })
final class ServeCommand implements Callable<Integer> {
  private static final Logger LOG = Logger.getLogger(ServeCommand.class.getName());
  private static final int WATCH_INTERVAL_S = 10;

  @ParentCommand private SpateCommand spate;

  @Mixin private ServeOptions options;

  @Override
  public Integer call() throws InterruptedException {
    Shell shell = spate.shell();
    ProcessRegistry processes = ProcessRegistry.standard();

    Preloader.loadClasses();
    Path directory = spate.dataPath();
    if (!spate.isDataPathGiven() && !Files.exists(directory)) {
      shell.say("Unpacking the demo to " + directory + " ...");
      Demo.unpack(directory);
    }
    Catalog catalog = options.catalog(spate.existingData());
    List<String> served = catalog.layers().stream().map(Layer::name).distinct().toList();
    CatalogHolder.set(catalog);
    ServerSettings settings =
        options.settings(() -> usualJobStore(directory, shell), shell.err()::println);
    try (SpateServer server = SpateServer.start(settings, processes)) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
      String host = settings.host();
      String bracketed = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
      String address = "http://" + bracketed + ":" + server.port();
      TextPage page = shell.page();
      page.line("Spate " + Version.NUMBER + " is serving at " + address + "/ (Ctrl-C stops it)");
      page.line("  WPS     " + address + "/geoserver/wps");
      page.line("  OGC API " + address + "/ogcapi");
      page.line("  Data    " + directory.toAbsolutePath());
      page.line("  Jobs    " + settings.jobs().describeStore());
      page.paragraph("  Layers  ", Names.list(served));
      catalog
          .openDem()
          .ifPresent(dem -> page.line("  Fetches " + dem.title() + ", where no DEM is served"));
      shell.out().flush();
      if (options.warmsUp()) {
        server.warmUp();
      }
      while (true) {
        TimeUnit.SECONDS.sleep(WATCH_INTERVAL_S);
        lookForChanges(catalog);
      }
    }
  }

  /** An idle server would otherwise keep a removed raster's disk space until its next request. */
  private static void lookForChanges(Catalog catalog) {
    try {
      catalog.layers();
    } catch (RuntimeException | OutOfMemoryError failure) {
      LOG.log(Level.FINE, "The next request will meet this too, and report it", failure);
    }
  }

  /** A data directory that cannot be written is still served. */
  private static Path usualJobStore(Path directory, Shell shell) {
    Path usual = directory.toAbsolutePath().resolve("spate").resolve("jobs");
    try {
      if (Files.isWritable(Files.createDirectories(usual))) {
        return usual;
      }
    } catch (IOException readOnly) {
      LOG.log(Level.FINE, "No job store", readOnly);
    }
    shell.say(
        usual
            + " cannot be written, so jobs will not outlast this server. To keep them, give --jobs.");
    try {
      return Files.createTempDirectory("spate-jobs");
    } catch (IOException e) {
      throw UserFiles.failure("No folder can be made for jobs", e);
    }
  }

  private static void stop(SpateServer server) {
    server.close();
    FeatureFiles.deleteTemporaryFiles();
  }
}
