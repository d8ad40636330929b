package org.spate.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.spate.Names;
import org.spate.Version;
import org.spate.catalog.Catalog;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.Layer;
import org.spate.datadir.demo.Demo;
import org.spate.server.SpateServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "serve",
    description = {
      "Serve the processes over WPS until stopped.",
      "With no data directory given or present, the demo is unpacked to geoserver-data."
    })
final class ServeCommand implements Callable<Integer> {
  @ParentCommand private SpateCommand spate;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "8080 by default; 0 for any free one.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on. By default 127.0.0.1: this machine only.")
  private String host = "127.0.0.1";

  @Override
  public Integer call() throws InterruptedException {
    Shell shell = spate.shell();
    Path directory = spate.dataPath();
    if (!spate.isDataPathGiven() && !Files.exists(directory)) {
      shell.say("Unpacking the demo to " + directory + " ...");
      Demo.unpack(directory);
    }
    Catalog catalog = spate.existingData().catalog();
    List<String> served = catalog.layers().stream().map(Layer::name).distinct().toList();
    CatalogHolder.set(catalog);
    try (SpateServer server = SpateServer.start(host, port)) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      String bracketed = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
      String address = "http://" + bracketed + ":" + server.port();
      Page page = shell.page();
      page.line("Spate " + Version.NUMBER + " is serving at " + address + "/ (Ctrl-C stops it)");
      page.line("  WPS     " + address + "/geoserver/wps");
      page.line("  Data    " + directory.toAbsolutePath());
      page.paragraph("  Layers  ", Names.list(served));
      shell.out().flush();
      new CountDownLatch(1).await();
    }
    return Main.DONE;
  }
}
