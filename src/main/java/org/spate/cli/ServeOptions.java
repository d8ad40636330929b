package org.spate.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.Catalog;
import org.spate.datadir.DataDirectory;
import org.spate.datadir.fetch.FetchedDem;
import org.spate.datadir.fetch.OpenData;
import org.spate.datadir.fetch.OpenDemCatalog;
import org.spate.execution.Limits;
import org.spate.format.ReadLimits;
import org.spate.server.ServerSettings;
import org.spate.server.http.Access;
import org.spate.server.jobs.JobSettings;
import picocli.CommandLine.Option;

/**
 * The options of {@code serve}. Each may also be a variable: --max-features is SPATE_MAX_FEATURES.
 */
public final class ServeOptions {
  private static final int MAX_PORT = 65_535;

  /** A request is held in one array. */
  private static final int MAX_REQUEST_MB = 1000;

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

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "Where a proxy offers this server, for links: https://example.org/spate.")
  private @Nullable String baseUrl;

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      description =
          "A bearer token that execution and jobs then need. Prefer SPATE_TOKEN, which other users cannot see.")
  private @Nullable String token;

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      split = ",",
      description =
          "Fetch inputs by reference from here, such as https://data.example.org. By default, from nowhere.")
  private List<String> allowedOrigins = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "STORE",
      description =
          "Where jobs are kept: a folder, by default spate/jobs in the data directory, or postgresql://USER:PASSWORD@HOST/DATABASE.")
  private @Nullable String jobStore;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Jobs run at once: twice the cores by default.")
  private int workers = 2 * Runtime.getRuntime().availableProcessors();

  @Option(names = "--max-jobs", paramLabel = "N", description = "Jobs that may wait or run: 1000.")
  private int maxJobs = 1000;

  @Option(
      names = "--max-stored-mb",
      paramLabel = "MB",
      description = "Room for jobs and their results: 4096.")
  private int maxStoredMb = 4096;

  @Option(
      names = "--keep-results-s",
      paramLabel = "S",
      description = "How long a finished job is kept: 86400, a day.")
  private int keepResultsS = 86_400;

  @Option(
      names = "--time-limit-s",
      paramLabel = "S",
      description = "How long a request or job may run: 1800.")
  private int timeLimitS = 1800;

  @Option(
      names = "--max-request-mb",
      paramLabel = "MB",
      description = "The size of a request, also once unzipped: 64.")
  private int maxRequestMb = 64;

  @Option(names = "--max-features", paramLabel = "N", description = "Features in an input: 100000.")
  private int maxFeatures = 100_000;

  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      description = "Vertices in an input: 5000000.")
  private int maxVertices = 5_000_000;

  @Option(
      names = "--max-chain-depth",
      paramLabel = "N",
      description = "Processes that feed one another in a row: 8.")
  private int maxChainDepth = 8;

  /** Without the fallback, the flag would turn off what its variable has turned on. */
  @Option(
      names = "--strict-ogc",
      fallbackValue = "true",
      description =
          "For the OGC's test suites: HTTP error statuses in WPS, everyone's jobs in the job list, and the process Echo.")
  private boolean strictOgc;

  @Option(
      names = "--no-warm-up",
      fallbackValue = "true",
      description =
          "Do not spend the first idle seconds on compiling the code that measures rasters.")
  private boolean noWarmUp;

  @Option(
      names = "--open-data",
      fallbackValue = "true",
      description = "Where no DEM is served, download the Copernicus DEM as requests need it.")
  private boolean openData;

  @Option(
      names = "--open-data-from",
      paramLabel = "URL",
      description = "A mirror of it that has the publisher's paths.")
  private @Nullable String openDataMirror;

  @Option(
      names = "--open-data-max-km2",
      paramLabel = "KM2",
      description = "The largest box of it for one feature: 50000.")
  private int openDataMaxKm2 = 50_000;

  @Option(
      names = "--open-data-cache-mb",
      paramLabel = "MB",
      description = "Room for what has been downloaded of it: 4096.")
  private int openDataCacheMb = 4096;

  /** What the directory serves, with the open DEM if it is allowed. */
  public Catalog catalog(DataDirectory directory) {
    if (!openData) {
      return directory.catalog();
    }
    OpenData published = OpenData.COPERNICUS_30;
    FetchedDem dem =
        new FetchedDem(
            openDataMirror == null ? published : published.from("--open-data-from", openDataMirror),
            directory,
            positive("--open-data-max-km2", openDataMaxKm2),
            (long) positive("--open-data-cache-mb", openDataCacheMb) << 20);
    return new OpenDemCatalog(directory.catalog(), dem);
  }

  /**
   * @param usualStore asked for only if no store was named
   */
  ServerSettings settings(Supplier<Path> usualStore, Consumer<String> requestLog) {
    if (port < 0 || port > MAX_PORT) {
      throw refusal("There is no port " + port + ". Give one from 0 to 65535.");
    }
    if (maxRequestMb > MAX_REQUEST_MB) {
      throw refusal(
          "--max-request-mb is %d. Give %d or less.".formatted(maxRequestMb, MAX_REQUEST_MB));
    }
    ReadLimits data =
        new ReadLimits(
            (long) positive("--max-request-mb", maxRequestMb) << 20,
            positive("--max-features", maxFeatures),
            positive("--max-vertices", maxVertices));
    Limits limits =
        new Limits(
            data,
            positive("--max-chain-depth", maxChainDepth),
            Duration.ofSeconds(positive("--time-limit-s", timeLimitS)));
    Access access =
        new Access(checkedToken(), Optional.ofNullable(baseUrl).map(ServeOptions::checkedUrl));
    JobSettings jobs =
        new JobSettings(
            jobStore == null ? usualStore.get().toString() : jobStore,
            positive("--workers", workers),
            positive("--max-jobs", maxJobs),
            positive("--max-stored-mb", maxStoredMb),
            Duration.ofSeconds(positive("--keep-results-s", keepResultsS)));
    return new ServerSettings(
        host, port, access, limits, jobs, allowedOrigins, strictOgc, requestLog);
  }

  private Optional<String> checkedToken() {
    Optional<String> given = Optional.ofNullable(token).map(String::strip);
    if (given.isPresent() && !given.get().matches("\\p{Graph}+")) {
      throw refusal(
          "The token is empty, or holds a space or an accent. Give letters, digits and punctuation.");
    }
    return given;
  }

  private static String checkedUrl(String url) {
    if (!url.matches("https?://[^/?#\\s<>\"]+(/[^?#\\s<>\"]*)?")) {
      throw refusal(
          "--base-url is %s. Give the address of Spate's home page, such as https://example.org/spate."
              .formatted(Refusal.quote(url)));
    }
    return StringUtils.stripEnd(url, "/");
  }

  private static int positive(String option, int value) {
    if (value < 1) {
      throw refusal("%s is %d. Give 1 or more.".formatted(option, value));
    }
    return value;
  }

  private static Refusal refusal(String message) {
    return new Refusal(ErrorCode.BAD_INPUT, message);
  }

  boolean warmsUp() {
    return !noWarmUp;
  }
}
