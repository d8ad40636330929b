package org.spate.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.server.wps.WpsEndpoint;

/** The embedded host. Its processes read the catalog that has been put in the CatalogHolder. */
public final class SpateServer implements AutoCloseable {
  private static final int MAX_PORT = 65_535;

  /** Room for a small catchment in the address of a key-value request. */
  private static final int MAX_HEADER_BYTES = 256 * 1024;

  /** Held here because a logger that nothing refers to forgets its level. */
  private static final Logger JAVALIN_LOG = Logger.getLogger("io.javalin");

  private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

  private final Javalin app;

  private SpateServer(Javalin app) {
    this.app = app;
  }

  /**
   * Starts serving, and returns once requests are answered.
   *
   * @param port 0 for any free one
   * @throws Refusal if the port is in use, or the host is not an address of this machine
   */
  public static SpateServer start(String host, int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new Refusal(
          ErrorCode.BAD_INPUT, "There is no port " + port + ". Give one from 0 to 65535.");
    }
    JETTY_LOG.setLevel(Level.SEVERE);
    // Javalin logs a failure to start as well as throwing it.
    JAVALIN_LOG.setLevel(Level.OFF);
    Javalin app = Javalin.create(SpateServer::configure);
    try {
      return new SpateServer(app.start(host, port));
    } catch (JavalinException failure) {
      throw cannotListen(host, port, failure);
    } finally {
      JAVALIN_LOG.setLevel(Level.WARNING);
    }
  }

  private static Refusal cannotListen(String host, int port, Exception failure) {
    Throwable cause = ExceptionUtils.getRootCause(failure);
    boolean inUse =
        cause instanceof BindException && String.valueOf(cause.getMessage()).contains("in use");
    String message =
        inUse
            ? "Port %d is in use. Stop the program that has it, or choose another with --port."
                .formatted(port)
            : ("Cannot listen on %s, port %d. Give a --host of this machine, such as 127.0.0.1, and"
                    + " a free --port above 1023.")
                .formatted(Refusal.quote(host), port);
    return new Refusal(ErrorCode.BAD_INPUT, message, failure);
  }

  private static void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    // Compressing a result takes longer than computing it.
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MAX_HEADER_BYTES));

    WpsEndpoint wps = new WpsEndpoint(ProcessRegistry.standard());
    byte[] homePage = resource("index.html");
    config.routes.before(SpateServer::addCommonHeaders);
    config.routes.options("*", SpateServer::answerPreflight);
    config.routes.get("/", http -> http.contentType("text/html; charset=UTF-8").result(homePage));
    config.routes.get("/health", http -> http.result("ok\n"));
    for (String path : List.of("/geoserver/wps", "/geoserver/ows")) {
      config.routes.get(path, wps::handle);
      config.routes.post(path, wps::handle);
    }
  }

  /** Sent whether or not the request has an Origin, so that a cache cannot drop them. */
  private static void addCommonHeaders(Context http) {
    http.header("Access-Control-Allow-Origin", "*");
    http.header("X-Content-Type-Options", "nosniff");
  }

  private static void answerPreflight(Context http) {
    String asked = http.header("Access-Control-Request-Headers");
    http.header("Access-Control-Allow-Methods", "GET, POST, OPTIONS");
    http.header("Access-Control-Allow-Headers", asked == null ? "Content-Type" : asked);
    http.header("Access-Control-Max-Age", "86400");
    http.status(HttpStatus.NO_CONTENT);
  }

  private static byte[] resource(String name) {
    try (InputStream in = SpateServer.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The port in use, which was chosen by the system if 0 was asked for. */
  public int port() {
    return app.port();
  }

  @Override
  public void close() {
    app.stop();
  }
}
