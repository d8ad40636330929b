package org.spate.country.uk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.Reference;
import org.spate.Shapes;
import org.spate.catalog.Layer;
import org.spate.catalog.TableLayer;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

/** Estimate in the United Kingdom, against UKFE's results and the archive's own figures. */
class EstimateUkTest {
  private static final String STATION = "55004";
  private static final String BROCK = "uk/files/072007-brock-at-upstream-of-a6.xml";

  private final String gauges = Reference.text("uk/gauges-v13.csv");

  private static Layer table(String name, String text) {
    return new TableLayer(name, "gauges", false, () -> text);
  }

  private static Map<String, String> firstRow(String file, String station) {
    return Reference.rows("uk/" + file + ".csv").stream()
        .filter(row -> row.get("station").equals(station))
        .findFirst()
        .orElseThrow();
  }

  private static Call ungauged() {
    Object[] attributes =
        firstRow("gauges-v13", STATION).entrySet().stream()
            .flatMap(cell -> Stream.of(cell.getKey(), cell.getValue()))
            .toArray();
    return Call.of("Estimate").on(Features.of(null, attributes));
  }

  private static Call edenOutlet(String descriptors, Layer table) {
    return Call.of("Estimate")
        .serving(table, Layers.referenceRaster("terrain/rasters/gb-eden-dem.tif", "dem", null))
        .on(Features.of(Shapes.point(-2.61518, 54.646892), "snap_m", 250))
        .with("values", descriptors);
  }

  @Test
  void withGaugesItGivesThePooledCurveAndThenQmed() {
    String others =
        gauges.lines().filter(line -> !line.startsWith(STATION)).collect(Collectors.joining("\n"));
    Map<String, String> expected = firstRow("expected-pooled-2008", STATION);
    List<SimpleFeature> rows = ungauged().serving(table("nrfa", others)).features();

    assertThat(rows).extracting(row -> text(row, "method")).containsExactly("FehPooled", "FehQmed");
    assertThat(text(rows.get(0), "donors")).isEqualTo(expected.get("donors").replace(' ', ','));
    assertRelative("Q100", rows.get(0).getAttribute("Q100"), number(expected, "q100"), 1e-9);
    assertRelative("Q2", rows.get(1).getAttribute("Q2"), number(expected, "q2"), 1e-9);
    assertThat(rows.get(1).getAttribute("Q100")).isNull();
    assertThat(rows.get(0).getAttribute("skipped")).as("other countries' methods").isNull();
  }

  @Test
  void withoutGaugesItGivesQmedFromTheDescriptors() {
    SimpleFeature row = ungauged().answer();

    double expected = number(firstRow("expected-qmed-2008", STATION), "qmed");
    assertRelative("QMED", row.getAttribute("Q2"), expected, 1e-9);
    assertThat(text(row, "skipped")).startsWith("FehPooled: ").contains("NRFA");
    assertThat(text(row, "trace")).contains("data add gauges");
  }

  @Test
  void aDescriptorFileOfAGaugeGivesItsObservedMedian() {
    List<SimpleFeature> rows =
        Call.of("Estimate")
            .serving(table("nrfa", gauges))
            .on(FeatureReader.read(Reference.text(BROCK), BROCK, ReadLimits.NONE))
            .features();

    assertThat(rows)
        .extracting(row -> row.getAttribute("method"))
        .containsExactly("FehPooled", "FehQmed", "Refh");
    double observed = number(firstRow("gauges-v13", "72007"), "qmed");
    assertRelative("QMED", rows.get(0).getAttribute("Q2"), observed, 1e-9);
    assertThat(text(rows.get(0), "warnings")).contains("exclude=72007 to FehQmed or FehPooled");
  }

  @Test
  void anOutletIsDelineatedForItsAreaAndCentroid() {
    Map<String, String> gauge = firstRow("gauges-v13", "76005");
    String descriptors =
        Stream.of("SAAR", "FARL", "BFIHOST19", "URBEXT2000", "FPEXT")
            .map(name -> name + "=" + gauge.get(name))
            .collect(Collectors.joining(","));
    List<SimpleFeature> rows = edenOutlet(descriptors, table("nrfa", gauges)).features();

    assertThat(rows).hasSize(2);
    for (SimpleFeature row : rows) {
      assertRelative("AREA", row.getAttribute("AREA"), number(gauge, "AREA"), 0.01);
      assertAbsolute("easting", row.getAttribute("easting"), number(gauge, "easting"), 200);
      assertAbsolute("northing", row.getAttribute("northing"), number(gauge, "northing"), 200);
      assertThat(text(row, "donors")).startsWith("76005,");
      assertThat(text(row, "warnings")).contains("delineated: ");
    }
  }

  @Test
  void rainfallOfAnotherCountryDoesNotHideThatSaarIsMissing() {
    assertThat(edenOutlet("FARL=1,BFIHOST19=0.5", Layers.rain(900)).error())
        .startsWith("no_data: ")
        .contains("(SAAR)");
  }

  @Test
  void thePooledCurveGivesAnyReturnPeriod() {
    SimpleFeature pooled =
        ungauged().serving(table("nrfa", gauges)).with("periods", "25,100").answer();
    assertThat((Double) pooled.getAttribute("Q25"))
        .isPositive()
        .isLessThan((Double) pooled.getAttribute("Q100"));
  }

  @Test
  void aBrokenTableMattersOnlyIfItMayBeTheOneThatIsMeant() {
    String of2025 = Reference.text("uk/gauges-v14.csv");
    Layer otherEdition = table("new", of2025 + of2025.lines().skip(1).findFirst().orElseThrow());
    Layer unreadable = table("future", "# Spate gauge table format 99\n");
    Layer spoilt = table("spoilt", gauges + gauges.lines().skip(1).findFirst().orElseThrow());

    assertThat(ungauged().serving(otherEdition, unreadable, table("nrfa", gauges)).features())
        .extracting(row -> text(row, "method"))
        .containsExactly("FehPooled", "FehQmed");
    assertThat(ungauged().serving(spoilt).error()).contains("'spoilt'", "listed twice");
    assertThat(ungauged().serving(unreadable).error()).contains("'future'");
  }
}
