package org.spate.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.spate.catalog.Catalog;
import org.spate.catalog.CatalogHolder;
import org.spate.datadir.DataDirectory;

/** A server on the demo, for all the tests of a class. */
public final class DemoServer implements BeforeAllCallback, AfterAllCallback {
  private Catalog earlier;
  private Path folder;
  private SpateServer server;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    folder = Files.createTempDirectory("spate-test");
    FileUtils.copyDirectory(
        new File("geoserver-data"), folder.toFile(), file -> !file.getName().matches("jobs|cache"));
    earlier = CatalogHolder.get();
    CatalogHolder.set(new DataDirectory(folder).catalog());
    server = new Setup(folder.resolve("spate/jobs")).start();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    server.close();
    CatalogHolder.set(earlier);
    FileUtils.deleteQuietly(folder.toFile());
  }

  public String address() {
    return Setup.address(server);
  }

  public Path dataDirectory() {
    return folder;
  }
}
