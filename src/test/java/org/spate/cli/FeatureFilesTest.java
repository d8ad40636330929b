package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Needs;
import org.spate.server.wps.Programs;

class FeatureFilesTest {
  private static final String SITE =
      "catchments=SRID=28355;POLYGON ((4e5 59e5, 4e5 5901e3, 401e3 59e5))";

  @TempDir Path folder;
  @TempDir Path data;

  private Ran run(Object... words) {
    return Ran.piped(data, words);
  }

  private double areaKm2(Object input) {
    return (Double) run("run", "Descriptors", input).features().get(0).getAttribute("area_km2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a #1.shp", "A.SHP", "a.zip", "a.gpkg", "a.kml"})
  void aResultFeedsTheNextRunAndCanBeServed(String name) {
    Path file = folder.resolve(name);
    assertThat(run("run", "Descriptors", SITE, "-o", file).status()).isZero();
    double areaKm2 = areaKm2(SITE);
    // KML's edges are straight in longitude and latitude, not on the grid.
    assertThat(areaKm2(file)).isCloseTo(areaKm2, within(name.endsWith("kml") ? 1e-4 : 0));
    assertThat(run("data", "add", "catchments", file).out()).contains("Added", "Features");
  }

  @Test
  void aNewShapefileKeepsNoSideFileOfTheOld() throws IOException {
    Path index = Files.writeString(folder.resolve("a.qix"), "old");
    run("run", "Descriptors", SITE, "-o", folder.resolve("a.shp"));
    assertThat(index).doesNotExist();
    assertThat(folder.resolve("a.prj")).content().contains("28355");
  }

  @Test
  void aLayerIsChosenByNameAndItsFellowsAreNeverReplaced() throws IOException {
    Path file = folder.resolve("all.gpkg");
    run("run", "Descriptors", SITE, "-o", file);
    Files.copy(file, folder.resolve("copy.gpkg"));
    Programs.run(
        folder, Needs.program("ogr2ogr"), "-update", "-nln", "more", "all.gpkg", "copy.gpkg");

    assertThat(run("run", "Descriptors", file).err()).contains("'all', 'more'", "FILE#LAYER");
    assertThat(run("run", "Descriptors", file + "#more").features()).hasSize(1);
    assertThat(run("run", "Descriptors", file + "#less").err()).contains("'less'", "'more'");
    assertThat(run("data", "add", "catchments", file + "#more").status()).isZero();
    assertThat(run("run", "Descriptors", SITE, "-o", file).err()).contains("several layers");
  }
}
