package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Needs;
import org.spate.cli.Ran;
import org.spate.server.wps.Programs;

/** Against a mirror of generated files that GDAL wrote. The publishers are never contacted. */
class FetchCommandTest {
  private static final String INLAND = "146.6,-36.95,146.8,-36.7";
  private static final String COAST = "146.98,-37.02,147.03,-36.97";
  private static final String DEM_30 = "Copernicus_DSM_COG_10_*/*.tif";
  private static final String CHELSA = "CHELSA_bio12_1981-2010_V.2.1.tif";

  @TempDir static Path published;
  private static String python;

  @TempDir Path folder;
  private Path data;
  private Mirror mirror;

  @BeforeAll
  static void publish() throws IOException {
    python = Needs.python("osgeo.gdal, numpy");
    try (InputStream script = FetchCommandTest.class.getResourceAsStream("open_data.py")) {
      Files.copy(script, published.resolve("open_data.py"));
    }
    Programs.run(published, python, "open_data.py");
  }

  @BeforeEach
  void start() throws IOException {
    data = folder.resolve("data");
    mirror = new Mirror(published);
  }

  @AfterEach
  void stop() {
    mirror.close();
  }

  @Test
  void allThreeHoldTheCellsThatGdalReadsAndResultsCreditThem() throws IOException {
    Ran ran = fetch("all", COAST);
    assertThat(ran.err()).isEmpty();
    assertThat(ran.out().replaceAll("\\s+", " "))
        .contains("missing tiles S38_00_E147_00.", "CC BY 4.0");
    // The missing tile has 109 of the columns and 73 of the rows.
    assertThat(compared("copernicus30", DEM_30, COAST)).isEqualTo("181 181 " + 109 * 73);
    assertThat(compared("chelsa", CHELSA, COAST)).isEqualTo("7 7 0");
    assertThat(compared("worldcover", "v200/2021/map/*.tif", COAST)).startsWith("600 600 ");
    assertThat(data.resolve("spate/cache/downloads.1")).isEmptyDirectory();

    String polygon = "POLYGON((146.985 -36.99, 147.02 -36.99, 147.02 -36.98, 146.985 -36.99))";
    SimpleFeature result =
        Ran.of(data, false, polygon, "run", "Descriptors", "-").features().get(0);
    assertThat((String) result.getAttribute("warnings"))
        .contains("global_rainfall: The layer 'chelsa'");
    assertThat((String) result.getAttribute("sources"))
        .contains(
            "| credit: Layer 'copernicus30': produced using Copernicus WorldDEM-30 © DLR",
            "Licence: CC0. (used for map_mm, map_cen_mm)",
            "| credit: Layer 'worldcover': © ESA WorldCover project 2021 / Contains");
  }

  @ParameterizedTest
  @CsvSource({"'-3.1,49.9,-2.9,50.05', 241 181 0", "'-3.1,49.95,-2.9,50.1', 161 181 0"})
  void whereCellsChangeWidthMostOfTheBoxKeepsItsOwn(String box, String cells) throws IOException {
    assertThat(fetch("dem", box, "--resolution", 90).out().replaceAll("\\s+", " "))
        .contains("interpolated");
    assertThat(compared("copernicus90", "Copernicus_DSM_COG_30_*/*.tif", box)).isEqualTo(cells);
  }

  @Test
  void aBoxThatEndsOnWholeDegreesGetsItsLastCellsFromTheNextTiles() throws IOException {
    String box = "-3.1,50,-3,50.1";
    fetch("dem", box, "--resolution", 90);
    assertThat(compared("copernicus90", "Copernicus_DSM_COG_30_*/*.tif", box))
        .isEqualTo("81 121 0");
  }

  @Test
  void stripsAreReadWithTheFilesOwnScaleAndOnlyAsFarAsAnnounced() throws IOException {
    String from = mirror.address() + "/older/" + CHELSA;
    Ran.piped(data, "data", "fetch", "rainfall", "--bbox", INLAND, "--from", from, "--dry-run");
    long headerBytes = mirror.sentBytes.getAndSet(0);
    Ran ran = Ran.piped(data, "data", "fetch", "rainfall", "--bbox", INLAND, "--from", from);
    assertThat(compared("chelsa", "older/" + CHELSA, INLAND)).isEqualTo("25 31 0");
    assertAnnounced(ran, mirror.sentBytes.get() - headerBytes);
    assertThat(mirror.sentBytes.get())
        .isLessThan(Files.size(published.resolve("older/" + CHELSA)) / 5);
  }

  @Test
  void anInterruptedDownloadAddsNothingAndResumes() throws IOException {
    fetch("dem", INLAND, "--dry-run");
    long headerBytes = mirror.sentBytes.getAndSet(0);
    mirror.mostBytes = 3_000_000;
    Ran cut = fetch("dem", INLAND);
    assertThat(cut.status()).isEqualTo(2);
    assertThat(cut.err()).contains("status 503", "resume");
    assertThat(Ran.piped(data, "data", "list").out()).startsWith("Nothing is served");
    assertThat(data.resolve("data")).doesNotExist();
    tearKeptPages();

    mirror.mostBytes = Long.MAX_VALUE;
    mirror.sentBytes.set(0);
    Ran resumed = fetch("dem", INLAND);
    assertAnnounced(resumed, mirror.sentBytes.get() - headerBytes);
    assertThat(megabytes(resumed)).isLessThan(megabytes(cut) - 2.7);
    assertThat(compared("copernicus30", DEM_30, INLAND)).isEqualTo("721 901 0");
  }

  @Test
  void pagesOfAFileThatHasChangedAreNotReused() {
    mirror.mostBytes = 1_000_000;
    Ran cut = fetch("dem", INLAND);
    mirror.mostBytes = Long.MAX_VALUE;
    mirror.edition = () -> "2";
    assertThat(megabytes(fetch("dem", INLAND, "--dry-run"))).isEqualTo(megabytes(cut));
    mirror.edition = () -> UUID.randomUUID().toString();
    assertThat(fetch("dem", INLAND).err()).contains("changed during the download");
  }

  @Test
  void aConnectionThatKeepsBreakingIsMadeAgain() throws IOException {
    mirror.mostBytesAConnection = 100_000;
    fetch("rainfall", INLAND);
    assertThat(compared("chelsa", CHELSA, INLAND)).isEqualTo("25 31 0");
  }

  @Test
  void aServerThatIgnoresRangesIsAnnouncedWithTheWholeSize() throws IOException {
    mirror.takesRanges = false;
    Ran ran = fetch("rainfall", INLAND);
    assertThat(ran.out()).contains("only whole files");
    assertAnnounced(ran, Files.size(published.resolve(CHELSA)));
    assertThat(compared("chelsa", CHELSA, INLAND)).isEqualTo("25 31 0");
  }

  @Test
  void aTerminalIsAskedAndNothingIsWrittenUntilItAgrees() {
    Object[] words = {"data", "fetch", "rainfall", "--bbox", INLAND, "--from", mirror.address()};
    Ran declined = Ran.of(data, true, "\n", words);
    assertThat(declined.err()).contains("Download? [y/N]", "Nothing was downloaded");
    assertThat(data).doesNotExist();
    Ran.of(data, true, "y\n", words);
    assertThat(Ran.piped(data, "data", "list").out()).containsPattern("chelsa +rainfall");
  }

  @Test
  void theSameBoxIsNotFetchedTwiceAndAnotherGetsItsOwnName() {
    fetch("rainfall", INLAND);
    mirror.sentBytes.set(0);
    assertThat(fetch("rainfall", INLAND).out()).contains("already served as chelsa.");
    assertThat(fetch("rainfall", COAST, "--name", "chelsa").err()).contains("is in use");
    assertThat(mirror.sentBytes).hasValue(0);
    assertThat(fetch("rainfall", COAST).out()).contains("Added chelsa_2 ");
  }

  @Test
  void aRefusalOfAccessIsNeverTakenForTheSea() {
    String partlyAtSea = "146.99,-36.01,147,-35.99";
    assertThat(fetch("landcover", partlyAtSea, "--dry-run").out()).contains("S36E144");
    mirror.absentStatus = 403;
    assertThat(fetch("dem", COAST).err()).containsPattern("\\b403\\b");
    assertThat(fetch("landcover", partlyAtSea).err())
        .contains("S36E144")
        .containsPattern("\\b403\\b");
    assertThat(data).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dem       | 0,0,1,1                  | There is no Copernicus DEM GLO-30 for the box
          rainfall  | 0,85,1,86                | does not reach the box
          dem       | -37,146,-36,147          | latitude first
          dem       | 146,-36,147,-37          | back to front
          dem       | 146,5,-37,2,147,5,-36,2  | not four numbers
          dem       | 140,-37,151,-36          | over 10 degrees
          landcover | 140,-37,145,-32          | Fetch a smaller one
          rain      | 146,-37,147,-36          | 'rainfall'
          """)
  void aRefusalNamesTheFaultAndCreatesNothing(String kind, String box, String message) {
    Ran ran = fetch(kind, box);
    assertThat(ran.err()).contains(message).hasLineCount(1);
    assertThat(ran.status()).isEqualTo(2);
    assertThat(data).doesNotExist();
  }

  private Ran fetch(String kind, String box, Object... options) {
    Stream<Object> words =
        Stream.of("data", "fetch", kind, "--from", mirror.address(), "--bbox", box);
    return Ran.piped(data, Stream.concat(words, Stream.of(options)).toArray());
  }

  /** "COLUMNS ROWS EMPTY_CELLS", if the layer just covers the box and agrees with its sources. */
  private String compared(String layer, String sources, String box) throws IOException {
    String file = data.resolve("data/spate/" + layer + ".tif").toString();
    return Programs.run(published, python, "open_data.py", file, sources, box).strip();
  }

  /** As a power cut might: a wrong byte in the first record, and half a record at the end. */
  private void tearKeptPages() throws IOException {
    try (Stream<Path> files = Files.list(data.resolve("spate/cache/downloads.1"))) {
      Path pages = files.findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(pages);
      bytes[100] ^= 1;
      Files.write(pages, bytes);
      Files.write(pages, new byte[999], StandardOpenOption.APPEND);
    }
  }

  private static void assertAnnounced(Ran ran, long bytes) {
    assertThat(bytes / 1e6).isBetween(megabytes(ran) - 0.1, megabytes(ran));
  }

  private static double megabytes(Ran ran) {
    return Double.parseDouble(StringUtils.substringBetween(ran.out(), "To download: ", " MB"));
  }
}
