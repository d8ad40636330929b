package org.spate.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.net.BindException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.spate.ErrorCode;
import org.spate.MemoryBudget;
import org.spate.Refusal;
import org.spate.execution.MemoryGate;
import org.spate.execution.ProcessRegistry;
import org.spate.execution.RemoteData;
import org.spate.execution.Runner;
import org.spate.server.http.AdmissionControl;
import org.spate.server.http.Routes;
import org.spate.server.http.Service;
import org.spate.server.jobs.Jobs;
import org.spate.server.ogcapi.OgcApi;
import org.spate.server.web.WebMap;
import org.spate.server.wps.WpsEndpoint;

/** The embedded host. Its processes read the catalog that has been put in the CatalogHolder. */
public final class SpateServer implements AutoCloseable {
  /** How long requests and jobs get to finish once the server is told to stop. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  /** Room for a small catchment in the address of a key-value request. */
  private static final int MAX_HEADER_BYTES = 256 * 1024;

  /** Held here because a logger that nothing refers to forgets its level. */
  private static final Logger JAVALIN_LOG = Logger.getLogger("io.javalin");

  private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

  private final Jobs jobs;
  private final Javalin app;
  private final WarmUp warmUp;
  private volatile Optional<Thread> warming = Optional.empty();
  private final AtomicBoolean closed = new AtomicBoolean();

  private SpateServer(ServerSettings settings, ProcessRegistry registry) {
    ProcessRegistry offered = settings.strictOgc() ? registry.withEcho() : registry;
    Runner runner =
        new Runner(offered, settings.limits(), new RemoteData(settings.allowedOrigins()));
    MemoryGate memory = new MemoryGate(MemoryBudget.HEAP);
    Monitor monitor = new Monitor(settings.requestLog());
    jobs = new Jobs(settings.jobs(), runner, memory, monitor::jobFinished);
    AdmissionControl admission =
        new AdmissionControl(
            settings.limits(), settings.access(), memory, 4 * settings.jobs().workers());
    monitor.watch(jobs, admission);
    warmUp = new WarmUp(runner, memory, () -> admission.isIdle() && jobs.runningCount() == 0);
    Service service = new Service(runner, jobs, admission, settings.access(), settings.strictOgc());
    app = Javalin.create(config -> configure(config, service, monitor));
  }

  /**
   * Starts serving, and returns once requests are answered.
   *
   * @throws Refusal if the port is in use, the host is not an address of this machine, or the job
   *     store cannot be opened
   */
  public static SpateServer start(ServerSettings settings, ProcessRegistry registry) {
    JETTY_LOG.setLevel(Level.SEVERE);
    // Javalin logs a failure to start as well as throwing it.
    JAVALIN_LOG.setLevel(Level.OFF);
    SpateServer server = new SpateServer(settings, registry);
    try {
      server.app.start(settings.host(), settings.port());
    } catch (JavalinException failure) {
      server.jobs.close();
      throw cannotListen(settings.host(), settings.port(), failure);
    } finally {
      JAVALIN_LOG.setLevel(Level.WARNING);
    }
    server.app.jettyServer().server().setStopTimeout(GRACE.toMillis());
    server.jobs.start();
    return server;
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

  private static void configure(JavalinConfig config, Service service, Monitor monitor) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    // Compressing a result takes longer than computing it.
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MAX_HEADER_BYTES));
    config.requestLogger.http(monitor::requestAnswered);

    config.routes.before(SpateServer::addCommonHeaders);
    config.routes.options("*", SpateServer::answerPreflight);
    Routes routes = new Routes(config.routes);
    routes.get("/health", http -> http.result("ok\n"));
    routes.get("/metrics", monitor::answer);
    WebMap.addRoutes(routes, service);
    routes.refuseOtherMethods();
    WpsEndpoint.addRoutes(config.routes, service);
    OgcApi.addRoutes(config.routes, service);
  }

  /** Sent whether or not the request has an Origin, so that a cache cannot drop them. */
  private static void addCommonHeaders(Context http) {
    http.header("Access-Control-Allow-Origin", "*");
    http.header(
        "Access-Control-Expose-Headers",
        "Location, Link, Preference-Applied, Retry-After, Content-Disposition");
    http.header("X-Content-Type-Options", "nosniff");
  }

  private static void answerPreflight(Context http) {
    String asked = http.header("Access-Control-Request-Headers");
    http.header("Access-Control-Allow-Methods", "GET, POST, DELETE, OPTIONS");
    http.header(
        "Access-Control-Allow-Headers",
        asked == null ? "Content-Type, Prefer, Authorization" : asked);
    http.header("Access-Control-Max-Age", "86400");
    http.status(HttpStatus.NO_CONTENT);
  }

  /** The port in use, which was chosen by the system if 0 was asked for. */
  public int port() {
    return app.port();
  }

  /** Takes no more work, lets what is under way finish, and leaves the other jobs in the store. */
  @Override
  public void close() {
    warming.ifPresent(Thread::interrupt);
    if (closed.getAndSet(true)) {
      return;
    }
    jobs.windDown(GRACE);
    try {
      app.stop();
    } catch (JavalinException overdue) {
      Logger.getLogger(SpateServer.class.getName())
          .log(Level.WARNING, "Some requests were cut off", overdue);
    } finally {
      jobs.close();
    }
  }

  /** Spends some idle seconds on making the first large requests faster. */
  public void warmUp() {
    warming = Optional.of(warmUp.start());
  }
}
