package org.spate.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Slow;
import org.spate.catalog.ClassTable;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Settings;
import org.spate.catalog.SpateFolder;
import org.spate.country.australia.files.IfdTable;
import org.spate.country.australia.files.RunoffGauges;
import org.spate.country.australia.rorb.GeneratedArr;
import org.spate.country.uk.files.FehGaugeReader;
import org.spate.country.uk.statistical.Edition;
import org.spate.datadir.Samples;
import org.spate.format.geotiff.Coverages;
import org.spate.format.geotiff.GeoTiffFile;
import org.spate.format.geotiff.GeoTiffFolder;
import org.spate.format.xlsx.Workbooks;
import org.spate.method.rainfall.RainfallTable;
import org.spate.raster.Grid;
import org.spate.raster.TileCache;
import org.spate.server.OgcClient;
import org.spate.server.Setup;
import org.spate.server.SpateServer;
import org.spate.table.SamplePeaks;
import org.spate.table.SampleRainfall;
import org.spate.table.SampleTables;
import org.spate.table.Texts;

/**
 * A damaged input gives a result or a refusal, and nothing else. See
 * docs/reference/architecture.md.
 */
@Slow
class FuzzTest {
  private static final int FEWEST_CASES = 30;
  private static final long SECONDS = Long.getLong("fuzz.seconds", 0);
  private static final long START = Long.getLong("fuzz.start", 0);
  private static final Duration HANG = Duration.ofSeconds(60);
  private static final ReadLimits LIMITS = new ReadLimits(64 << 20, 100_000, 5_000_000);
  private static final Logger LOG = Logger.getLogger("org.spate");
  private static final AtomicReference<Throwable> LOGGED = new AtomicReference<>();

  /** The server tells a client only "internal", and its log the cause. */
  private static final Handler FAULT_CATCHER =
      new Handler() {
        @Override
        public void publish(LogRecord entry) {
          LOGGED.compareAndSet(null, entry.getThrown());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @TempDir static Path folder;
  private static SpateServer server;
  private static List<Target> targets;

  @SuppressWarnings("ArrayRecordComponent") // Targets are never compared.
  private record Target(
      String name,
      byte[] sample,
      Function<Mutator, byte[]> damage,
      ThrowingConsumer<byte[]> parser) {
    @Override
    public String toString() {
      return name;
    }
  }

  @BeforeAll
  static void start() throws IOException {
    server = new Setup(folder.resolve("jobs")).start();
    LOG.addHandler(FAULT_CATCHER);
    targets =
        Stream.of(listTargets().stream(), rorbTargets().stream(), smallCatchmentTargets())
            .flatMap(some -> some)
            .toList();
  }

  @AfterAll
  static void stop() {
    LOG.removeHandler(FAULT_CATCHER);
    server.close();
  }

  static List<Target> targets() {
    return targets;
  }

  private static Stream<Target> smallCatchmentTargets() {
    ThrowingConsumer<byte[]> rainfall = bytes -> RainfallTable.parse(decode(bytes), "it");
    Map<String, Object> site = Map.of("values", "area_km2=2,cn=80,tc_h=1,day10_mm=90");
    return Stream.of(
        text("rainfall", SampleRainfall.PLAIN, rainfall),
        text("atlas 14", SampleRainfall.ATLAS_14, rainfall),
        text("storm", SampleRainfall.STORM, input("Nrcs", "storm", site)));
  }

  private static List<Target> listTargets() throws IOException {
    SimpleFeatureCollection features = Formats.read(FuzzSamples.GEOJSON);
    byte[] shapefile = Formats.bytes(features, FeatureFormat.SHAPEFILE);
    byte[] geoPackage = Formats.bytes(features, FeatureFormat.GEOPACKAGE);
    int blob = new String(geoPackage, ISO_8859_1).lastIndexOf("GP\0");
    byte[] tiff = Files.readAllBytes(Samples.raster());
    byte[] lerc = FuzzRasters.sample("lerc.tif");
    FuzzRasters rasters = new FuzzRasters(folder);
    String fitted =
        Files.readString(Path.of("src/test/resources/org/spate/catalog/equations-version-1.json"));
    Map<String, Object> area = Map.of("values", "area_km2=25", "equations", SampleTables.EQUATIONS);
    Map<String, Object> peaks = Map.of("peaks", SampleTables.PEAKS);
    return List.of(
        text("csv", FuzzSamples.CSV, FuzzTest::features),
        zipped("xlsx", Workbooks.parts(Workbooks.ROWS)),
        text("equations", SampleTables.EQUATIONS, input("Regression", "equations", area)),
        text("fitted set", fitted, input("Regression", "equations", area)),
        text("ifd", SampleTables.IFD, bytes -> IfdTable.parse(decode(bytes), "it")),
        text("classes", SampleTables.CLASSES, bytes -> new ClassTable(decode(bytes), "It", "it")),
        text(
            "c10 gauges",
            SampleTables.RUNOFF_GAUGES,
            bytes -> RunoffGauges.parse(decode(bytes), "it")),
        text("feh gauges", SampleTables.FEH_GAUGES, FuzzTest::fehGauges),
        text("peaks", SampleTables.PEAKS, input("FrequencyAnalysis", "peaks", peaks)),
        text("usgs rdb", SamplePeaks.RDB, input("FrequencyAnalysis", "peaks", peaks)),
        text("watstore", SamplePeaks.WATSTORE, input("FrequencyAnalysis", "peaks", peaks)),
        text("nrfa download", SamplePeaks.NRFA, input("FrequencyAnalysis", "peaks", peaks)),
        text(
            "water data online",
            SamplePeaks.WATER_DATA_ONLINE,
            input("FrequencyAnalysis", "peaks", peaks)),
        text("hydstra", SamplePeaks.HYDSTRA, input("FrequencyAnalysis", "peaks", peaks)),
        text(
            "stated units",
            FuzzSamples.STATED_UNITS,
            input("Regression", "catchments", Map.of("equations", SampleTables.EQUATIONS))),
        text("equation units", FuzzSamples.EQUATION_UNITS, input("Regression", "equations", area)),
        text("typed places", FuzzSamples.TYPED_PLACES, input("Regression", "catchments", area)),
        text("units", "peak=m3/s", input("FrequencyAnalysis", "units", peaks)),
        text("am", FuzzSamples.AM, FuzzTest::features),
        text("cd3", FuzzSamples.CD3, FuzzTest::features),
        text("feh xml", FuzzSamples.FEH_XML, FuzzTest::features),
        text("geojson", FuzzSamples.GEOJSON, FuzzTest::features),
        text("catchments", FuzzSamples.GEOJSON, input("Regression", "catchments", area)),
        text("gml 2", Formats.write(features, FeatureFormat.GML2), FuzzTest::features),
        text("gml 3", Formats.write(features, FeatureFormat.GML3), FuzzTest::features),
        text("kml", Formats.write(features, FeatureFormat.KML), FuzzTest::features),
        text("loose kml", FuzzSamples.LOOSE_KML, FuzzTest::features),
        text("esri json", FuzzSamples.ESRI_JSON, FuzzTest::features),
        text("streamstats", FuzzSamples.STREAMSTATS, FuzzTest::features),
        text("wkt", FuzzSamples.WKT, FuzzTest::features),
        zipped("shapefile", Formats.unzip(shapefile)),
        binary("zip", shapefile, FuzzTest::features),
        binary("geopackage", geoPackage, FuzzTest::features),
        new Target(
            "geopackage geometry",
            geoPackage,
            mutator -> mutator.within(geoPackage, blob, Math.min(geoPackage.length, blob + 200)),
            FuzzTest::features),
        binary(
            "sent tiff",
            tiff,
            bytes -> corners(RasterLayer.of(Coverages.read(bytes, "It")).grid())),
        binary("served tiff", tiff, FuzzTest::servedTiff),
        binary("lerc tiff", lerc, FuzzTest::servedTiff),
        binary("lerc blob", FuzzRasters.blob(lerc), FuzzRasters::decodeResealed),
        text("ascii grid", FuzzSamples.ASCII_GRID, rasters.as("it.asc")),
        text("arcinfo prj", FuzzSamples.ARCINFO_PRJ, rasters.beside("it.asc", "it.prj")),
        text("world file", FuzzSamples.WORLD_FILE, rasters.beside("unplaced.tif", "unplaced.tfw")),
        binary("zipped srtm", FuzzRasters.zippedSrtm(), rasters.as("it.zip")),
        text("tile index", tileIndex(tiff), FuzzTest::tiles),
        text("settings", FuzzSamples.SETTINGS, FuzzTest::settings),
        text("wps xml", FuzzSamples.WPS_XML, post("/geoserver/wps")),
        text("wps pairs", FuzzSamples.WPS_PAIRS, post("/geoserver/wps")),
        text("ogc api", FuzzSamples.OGC_JSON, post("/ogcapi/processes/Regression/execution")),
        text("values", "area_km2=25, map_mm=900.5", input("Regression", "values", area)),
        text("list", "2, 10, 2.5", input("FrequencyAnalysis", "periods", peaks)));
  }

  private static List<Target> rorbTargets() throws IOException {
    Map<String, Object> storm =
        Map.of(
            "catg", GeneratedArr.CATG, "stm", GeneratedArr.STM, "kc", 5, "il_mm", 10, "cl_mmh", 2);
    Map<String, Object> ensemble =
        Map.of(
            "catg",
            GeneratedArr.CATG,
            "kc",
            5,
            "ifd",
            GeneratedArr.IFD,
            "datahub",
            GeneratedArr.HUB,
            "patterns",
            GeneratedArr.POINT,
            "warming",
            "SSP2-4.5:2090",
            "durations",
            "60",
            "periods",
            "100");
    return List.of(
        text("catg", GeneratedArr.CATG, input("Rorb", "catg", storm)),
        text("stm", GeneratedArr.STM, input("Rorb", "stm", storm)),
        text("data hub", GeneratedArr.HUB, input("Rorb", "datahub", ensemble)),
        text("patterns", GeneratedArr.POINT, input("Rorb", "patterns", ensemble)),
        binary(
            "zipped patterns",
            GeneratedArr.zip("GEN", GeneratedArr.POINT),
            input("Rorb", "patterns", ensemble)),
        text("warming", "SSP2-4.5:2090", input("Rorb", "warming", ensemble)));
  }

  @ParameterizedTest
  @MethodSource("targets")
  void givesAResultOrARefusal(Target target) throws Throwable {
    target.parser().accept(target.sample());
    Mutator mutator = new Mutator(START + target.name().hashCode());
    long end = System.nanoTime() + Duration.ofSeconds(SECONDS).toNanos() / targets.size();
    Map<String, String> faults = new TreeMap<>();
    int cases = 0;
    while (cases < FEWEST_CASES || System.nanoTime() < end) {
      byte[] input = target.damage().apply(mutator);
      cases++;
      try {
        assertTimeoutPreemptively(HANG, () -> target.parser().accept(input));
      } catch (Exception | Error thrown) {
        if (!isRefusal(thrown) && !faults.containsKey(kindOf(thrown))) {
          faults.put(kindOf(thrown), keep(target + " " + cases, input, thrown));
        }
      }
    }
    if (SECONDS > 0) {
      Logger.getGlobal().info("Fuzzed " + target + ": " + cases + " cases");
    }
    assertThat(faults).as(target.name()).isEmpty();
  }

  private static boolean isRefusal(Throwable thrown) {
    return thrown instanceof Refusal refusal
        && refusal.code() != ErrorCode.INTERNAL
        && ExceptionUtils.indexOfType(thrown, VirtualMachineError.class) < 0;
  }

  private static String kindOf(Throwable thrown) {
    Throwable cause = ExceptionUtils.getRootCause(thrown);
    return cause.getClass().getSimpleName()
        + Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.spate"))
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .findFirst()
            .orElse("");
  }

  /** Saves an input with its stack trace, and says where. */
  private static String keep(String name, byte[] input, Throwable thrown) throws IOException {
    Path file = Files.createDirectories(Path.of("target", "fuzz")).resolve(name.replace(' ', '-'));
    Files.write(Path.of(file + ".txt"), ExceptionUtils.getStackTrace(thrown).getBytes(UTF_8));
    return Files.write(file, input).toString();
  }

  private static Target text(String name, String sample, ThrowingConsumer<byte[]> parser) {
    byte[] bytes = sample.getBytes(UTF_8);
    return new Target(name, bytes, mutator -> mutator.text(bytes), parser);
  }

  private static Target binary(String name, byte[] sample, ThrowingConsumer<byte[]> parser) {
    return new Target(name, sample, mutator -> mutator.binary(sample), parser);
  }

  private static Target zipped(String name, Map<String, byte[]> members) {
    return new Target(
        name, Formats.zip(members), mutator -> mutator.member(members), FuzzTest::features);
  }

  private static String decode(byte[] bytes) {
    return Texts.decode(bytes, "It");
  }

  /** Whatever is read must also be fit to write. */
  private static void features(byte[] bytes) {
    Formats.bytes(FeatureReader.read(bytes, "It", LIMITS), FeatureFormat.GEOJSON);
  }

  private static void fehGauges(byte[] bytes) {
    FehGaugeReader reader = new FehGaugeReader(decode(bytes), "It");
    Edition.all().stream().filter(e -> reader.missingColumns(e).isEmpty()).forEach(reader::gauges);
  }

  private static void corners(Grid grid) {
    assertThat(grid.valueAt(0, 0)).isNotInfinite();
    assertThat(grid.valueAt(grid.layout().rows() - 1, grid.layout().columns() - 1)).isNotInfinite();
  }

  private static void servedTiff(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("served.tif"), bytes);
    corners(GeoTiffFile.open(file, null, null, TileCache.forRequest()));
  }

  private static GeoTiffFolder openTiles() {
    return new GeoTiffFolder(
        folder.resolve("tiles"), TileCache.forRequest(), new NullProgressListener());
  }

  private static String tileIndex(byte[] tiff) throws IOException {
    Path tiles = Files.createDirectories(folder.resolve("tiles"));
    Files.write(tiles.resolve("a.tif"), tiff);
    Files.write(tiles.resolve("b.tif"), tiff);
    openTiles().writeIndex(tiles);
    return Files.readString(tiles.resolve("spate-tiles.txt"));
  }

  private static void tiles(byte[] index) throws IOException {
    Files.write(folder.resolve("tiles/spate-tiles.txt"), index);
    corners(openTiles().grid(null, null));
  }

  private static void settings(byte[] bytes) throws IOException {
    Settings.read(
        new SpateFolder(folder).read(Files.write(folder.resolve("it.properties"), bytes)));
  }

  /** Runs a process with one of its inputs damaged, so that what was read is also used. */
  private static ThrowingConsumer<byte[]> input(
      String process, String name, Map<String, Object> others) {
    return bytes -> {
      Map<String, Object> inputs = new HashMap<>(others);
      inputs.put(
          name, Map.of("encoding", "base64", "value", Base64.getEncoder().encodeToString(bytes)));
      check(new OgcClient(server).execute(process, Map.of("inputs", inputs)));
    };
  }

  private static ThrowingConsumer<byte[]> post(String path) {
    return bytes -> check(new OgcClient(server).send("POST", path, new String(bytes, UTF_8)));
  }

  /** Throws a protocol's own error as a refusal, so that a sample must be sound. */
  private static void check(OgcClient.Reply reply) {
    Throwable fault = LOGGED.getAndSet(null);
    if (fault != null) {
      throw new AssertionError("The server logged a fault", fault);
    }
    assertThat(reply.text()).doesNotContain(ErrorCode.INTERNAL.meaning());
    assertThat(reply.status()).as(reply::text).isLessThan(500);
    if (reply.status() != 200 || reply.text().contains("ExceptionReport")) {
      throw new Refusal(ErrorCode.BAD_INPUT, reply.text());
    }
  }
}
