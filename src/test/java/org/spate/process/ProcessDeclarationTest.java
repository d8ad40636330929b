package org.spate.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What GeoServer and QGIS need of a process, lest they hide it or send it nonsense. */
class ProcessDeclarationTest {

  static Set<Name> processes() {
    return new SpateProcessFactory().getNames();
  }

  @ParameterizedTest
  @MethodSource("processes")
  void isFoundThroughSpiWithTypesThatGeoServerCanCarry(Name name) {
    ProcessFactory factory = Processors.createProcessFactory(name);
    assertThat(factory).isInstanceOf(SpateProcessFactory.class);
    assertThat(factory.getResultInfo(name, null).get("result").getType())
        .isEqualTo(SimpleFeatureCollection.class);
    for (Parameter<?> input : factory.getParameterInfo(name).values()) {
      assertThat(input.getType())
          .isIn(String.class, Boolean.class, SimpleFeatureCollection.class, GridCoverage2D.class);
      assertThat(input.getMaxOccurs()).isOne();
      assertThat(input.getMinOccurs()).isBetween(0, 1);
      assertThat(input.getDescription().toString()).endsWith(".");
    }
    for (Parameter<?> output : factory.getResultInfo(name, null).values()) {
      assertThat(output.getType()).isIn(String.class, SimpleFeatureCollection.class);
    }
  }

  @ParameterizedTest
  @MethodSource("processes")
  void hasNoInputThatQgisMistakesForADateOrAField(Name name) {
    Collection<String> inputs = new SpateProcessFactory().getParameterInfo(name).keySet();
    assertThat(inputs)
        .isNotEmpty()
        .noneMatch(input -> input.matches("(?i).*(date|datum|column).*"));
    assertThat(new SpateProcessFactory().getParameterInfo(name).values())
        .noneMatch(input -> input.getTitle().toString().matches("(?i).*date.*"));
  }

  /** GeoServer passes a process's first output down a chain, whichever was asked for. */
  @ParameterizedTest
  @MethodSource("processes")
  void declaresItsMainResultFirst(Name name) {
    assertThat(new SpateProcessFactory().getResultInfo(name, null).keySet())
        .first()
        .isEqualTo(mainResult(name.getLocalPart()));
  }

  static String mainResult(String process) {
    return process.equals("Calibrate") ? "equations" : "result";
  }
}
