package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.cli.Main;
import org.spate.cli.Ran;
import org.spate.datadir.Samples;

/** Adding land cover and its classes. */
class LandCoverCommandTest {
  private static final Path DEMO = Path.of("geoserver-data");

  @TempDir Path folder;

  private Ran spate(Object... words) {
    return Ran.piped(folder.resolve("data"), words);
  }

  @Test
  void theSchemeIsSaidAndKeptAndCanBeOverruled() throws IOException {
    Ran added = spate("data", "add", "landcover", DEMO.resolve("data/spate/demo_landcover.tif"));
    assertThat(added.out()).contains("ESA WorldCover");
    Path catchments = DEMO.resolve("examples/catchments.geojson");
    assertThat(spate("run", "Descriptors", catchments).features())
        .allMatch(feature -> feature.getAttribute("forest") != null)
        .allMatch(feature -> feature.getAttribute("warnings").toString().startsWith("demo_data"));
    Path settings = folder.resolve("data/spate/layers/demo_landcover.properties");
    Files.writeString(settings, Files.readString(settings).replace("=worldcover", "=other"));
    assertThat(spate("run", "Descriptors", catchments).features())
        .allMatch(feature -> feature.getAttribute("forest") == null);
  }

  @Test
  void unknownCodesAskForATable() {
    Ran added = spate("data", "add", "landcover", Samples.raster(), "--nodata=-9999");
    assertThat(added.out()).contains("not recognised");
    assertThat(added.err()).contains("data add classes FILE --name rain");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class,meaning/10,Trees         | any of forest, urban, lcoef, cn and c
          class,forest/10,1/10,0         | has a row already
          class,forest,urban/10,,0       | line 2, column 'forest'
          class,forest/10,80             | does not say how much
          class,lcoef/10.5,1             | not a class code
          class,lcoef/10,-9999           | not from 0 to 1000
          """)
  void aBadTableIsRefused(String lines, String problem) throws IOException {
    Path table = Files.writeString(folder.resolve("classes.csv"), lines.replace('/', '\n'));
    Ran added = spate("data", "add", "classes", table);
    assertThat(added.status()).isEqualTo(Main.NOTHING_DONE);
    assertThat(added.err()).contains(problem);
  }
}
