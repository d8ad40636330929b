package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.cli.AtlantisData;
import org.spate.cli.Main;
import org.spate.cli.Ran;
import org.spate.datadir.DataDirectory;

/** {@code data fetch COUNTRY}, on a loopback mirror of generated files. */
class FetchCountryTest {
  @TempDir Path published;
  @TempDir Path folder;
  private Path data;
  private Mirror mirror;

  @BeforeEach
  void publish() throws IOException {
    Files.createDirectories(published.resolve("grids"));
    Files.writeString(published.resolve("coast.wkt"), AtlantisData.COAST);
    Files.writeString(published.resolve("grids/rain.asc"), AtlantisData.RAIN);
    Files.writeString(published.resolve("grids/rain.prj"), AtlantisData.RAIN_SYSTEM);
    data = folder.resolve("data");
    mirror = new Mirror(published);
  }

  @AfterEach
  void stop() {
    mirror.close();
  }

  @Test
  void theLayersAreServedAndResultsCreditThem() {
    Ran ran = fetch("atlantis");
    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(data.resolve("spate/cache/downloads.1")).isEmptyDirectory();

    String polygon = "POLYGON((-32.1 31.4, -31.9 31.4, -31.9 31.6, -32.1 31.6, -32.1 31.4))";
    SimpleFeature found = Ran.of(data, false, polygon, "run", "Descriptors", "-").features().get(0);
    assertThat(((Number) found.getAttribute("map_mm")).doubleValue()).isCloseTo(1000, within(0.1));
    assertThat((String) found.getAttribute("sources"))
        .contains("'at-rain': Generated for a test", "'at-coast': Generated", "none stated");
  }

  @Test
  void onlyWhatIsNotServedIsFetchedAgain() {
    fetch("atlantis");
    mirror.sentBytes.set(0);
    assertThat(fetch("atlantis").status()).isZero();
    assertThat(mirror.sentBytes).hasValue(0);

    Ran.piped(data, "data", "remove", "at-coast");
    fetch("atlantis");
    assertThat(mirror.sentBytes).hasValue(AtlantisData.COAST.length());
    assertThat(served()).containsExactlyInAnyOrder("at-coast", "at-rain");
  }

  @ParameterizedTest
  @CsvSource({"900,SHA-256", "9000,bytes"})
  void oneChangedFileAddsNothing(String rainMm, String named) throws IOException {
    Files.writeString(
        published.resolve("grids/rain.asc"), AtlantisData.RAIN.replace("800", rainMm));

    Ran ran = fetch("atlantis");
    assertThat(ran.status()).isEqualTo(Main.NOTHING_DONE);
    assertThat(ran.err()).contains("grids/rain.asc", named);
    assertThat(served()).isEmpty();
  }

  @Test
  void aMissingFileAddsNothing() throws IOException {
    Files.delete(published.resolve("grids/rain.prj"));

    assertThat(fetch("atlantis").err()).contains("grids/rain.prj", "--from");
    assertThat(served()).isEmpty();
  }

  @Test
  void anOperatorsLayerOfTheSameNameIsReplacedOnlyIfAsked() {
    Ran.piped(data, "data", "add", "coast", published.resolve("coast.wkt"), "--name", "at-coast");

    assertThat(fetch("atlantis").err()).contains("at-coast", "--replace");
    assertThat(served()).containsExactly("at-coast");
    assertThat(fetch("atlantis", "--replace").status()).isZero();
    assertThat(served()).hasSize(2);
  }

  @Test
  void southAfricasLackOfALicenceIsSaidBeforeAnythingIsFetched() {
    Ran declined =
        Ran.of(data, true, "n\n", "data", "fetch", "south-africa", "--from", mirror.address());

    assertThat(declined.status()).isEqualTo(Main.NOTHING_DONE);
    assertThat(declined.out().replaceAll("\\s+", " "))
        .contains("states no licence", "za-index-flood", "za-coast", "za-rainfall");
    assertThat(data).doesNotExist();
  }

  @Test
  void southAfricaRefusesFilesThatAreNotCalitzs() throws IOException {
    Files.createDirectories(published.resolve("regions/shp"));
    Files.write(published.resolve("regions/shp/Clusters.shp"), new byte[1_407_428]);

    assertThat(fetch("south-africa").err()).contains("Clusters.shp", "SHA-256");
    assertThat(served()).isEmpty();
  }

  @Test
  void aBoxIsForOpenDataAlone() {
    assertThat(fetch("atlantis", "--bbox", "1,2,3,4").err()).contains("atlantis", "--bbox");
    assertThat(fetch("dem").err()).contains("--bbox");
    assertThat(fetch("south-afrika").err()).contains("south-afrika", "south-africa");
  }

  private Ran fetch(String... words) {
    Stream<String> command = Stream.of("data", "fetch", "--from", mirror.address());
    return Ran.piped(data, Stream.concat(command, Stream.of(words)).toArray());
  }

  private List<String> served() {
    return new DataDirectory(data).list().stream().map(DataDirectory.Listed::name).toList();
  }
}
