package org.spate.country.uk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.Reference;
import org.spate.catalog.TableLayer;
import org.spate.country.uk.files.AnnualMaxima;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.hydrology.frequency.LMoments;
import org.spate.hydrology.frequency.MomentRatios;
import org.spate.process.Call;
import org.spate.process.Features;

/** The FEH processes against UKFE's unrounded results, for gauges treated as ungauged. */
class FehReferenceTest {
  private static final double TOLERANCE = 1e-9;

  private final TableLayer v13 = table("v13");
  private final TableLayer v14 = table("v14");
  private final Map<String, Map<String, String>> gauges2008 = byStation("v13");
  private final Map<String, Map<String, String>> gauges2025 = byStation("v14");

  private static TableLayer table(String version) {
    String text = Reference.text("uk/gauges-" + version + ".csv");
    return new TableLayer(version, "gauges", false, () -> text);
  }

  private static Map<String, Map<String, String>> byStation(String version) {
    return Reference.rows("uk/gauges-" + version + ".csv").stream()
        .collect(Collectors.toMap(row -> row.get("station"), row -> row));
  }

  private static List<Map<String, String>> expected(String name, int count) {
    List<Map<String, String>> rows = Reference.rows("uk/expected-" + name + ".csv");
    assertThat(rows).hasSize(count);
    return rows;
  }

  /** Both tables are served, so each edition must find its own. */
  private Call call(String process, String edition, Map<String, String> row) {
    Map<String, String> gauge =
        (edition.equals("2008") ? gauges2008 : gauges2025).get(row.get("station"));
    Object[] attributes =
        gauge.entrySet().stream()
            .flatMap(cell -> Stream.of(cell.getKey(), cell.getValue()))
            .toArray();
    Call call =
        Call.of(process)
            .serving(v13, v14)
            .with("edition", edition)
            .on(Features.of(null, attributes));
    Map.of("urban", "urban", "deurbanise_donors", "deurbanise", "deurbanise_group", "deurbanise")
        .forEach(
            (column, input) ->
                Optional.ofNullable(row.get(column))
                    .ifPresent(is -> call.with(input, Boolean.valueOf(is))));
    return call;
  }

  @Test
  void qmedOfBothEditions() {
    expected("qmed-2008", 916).forEach(row -> checkQmed("2008", row));
    expected("qmed-2025", 708).forEach(row -> checkQmed("2025", row));
  }

  private void checkQmed(String edition, Map<String, String> row) {
    Call call = call("FehQmed", edition, row).with("year", row.get("year"));
    String rule = row.get("donor_rule");
    String donors = row.get("donors").replace(' ', ',');
    if (rule.startsWith("nearest")) {
      call.with("nearest", Integer.toString(donors.split(",", -1).length))
          .with("rural_donors", rule.equals("nearest_rural"))
          .with("exclude", rule.equals("nearest_with_self") ? "" : row.get("station"));
    } else {
      call.with("donors", donors);
    }
    SimpleFeature result = call.answer();

    assertThat(Call.text(result, "donors")).as("%s", row).isEqualTo(donors);
    assertRelative(
        row.toString(), result.getAttribute("QMED"), Reference.number(row, "qmed"), TOLERANCE);
    assertThat(result.getAttribute("Q2")).isEqualTo(result.getAttribute("QMED"));
    String[] weights = row.get("weights").split(" ", -1);
    for (int i = 0; !donors.isEmpty() && i < weights.length; i++) {
      double weight = Double.parseDouble(weights[i]);
      // Beside a donor at the subject itself, the other weights are zero but for rounding.
      assertAbsolute(
          row + " weight",
          Double.valueOf(Call.text(result, "weights").split(",", -1)[i]),
          weight,
          TOLERANCE * Math.abs(weight) + 1e-14);
    }
  }

  @Test
  void candidateDonors() {
    for (Map<String, String> row : expected("donors-2008", 250)) {
      List<SimpleFeature> listed =
          call("FehDonors", "2008", row).with("exclude", row.get("station")).features();
      SimpleFeature candidate = listed.get(Integer.parseInt(row.get("rank")) - 1);

      assertThat(listed).hasSize(10);
      assertThat(candidate.getAttribute("donor")).isEqualTo(row.get("donor"));
      Map.of("dist_km", "distance_km", "weight", "weight", "QMED", "qmed", "rank", "rank")
          .forEach(
              (name, column) ->
                  assertRelative(
                      row + name,
                      candidate.getAttribute(name),
                      Reference.number(row, column),
                      TOLERANCE));
    }
  }

  @Test
  void pooledCurvesOfBothEditions() {
    expected("pooled-2008", 150).forEach(row -> checkPooled("2008", row));
    expected("pooled-2025", 150).forEach(row -> checkPooled("2025", row));
  }

  private void checkPooled(String edition, Map<String, String> row) {
    SimpleFeature result =
        call("FehPooled", edition, row)
            .with("donors", row.get("donors"))
            .with("exclude", row.get("exclude_self").equals("true") ? row.get("station") : "")
            .with("small", "small".equals(row.get("sdm")))
            .with("distribution", row.get("distribution"))
            .answer();

    assertThat(Call.text(result, "group")).isEqualTo(row.get("group").replace(' ', ','));
    assertThat(result.getAttribute("grp_years")).isEqualTo(Reference.number(row, "group_years"));
    for (String column : row.keySet()) {
      if (column.matches("q\\d+|lcv|lskew")) {
        Object actual = result.getAttribute(column.replace('q', 'Q'));
        assertRelative(row + column, actual, Reference.number(row, column), TOLERANCE);
      }
    }
  }

  @Test
  void limitsAgreeWithThosePrintedToTheirRounding() {
    Map<String, String> row = expected("pooled-2008", 150).get(0);
    SimpleFeature result =
        call("FehPooled", "2008", row)
            .with("donors", row.get("donors"))
            .with("exclude", row.get("station"))
            .with("fse", "1.46")
            .with("level", "0.682689492137")
            .answer();

    // UKFE rounds g_100 to 1.104, which may be out by 0.0005.
    double rounding = 0.0005 / 1.104;
    assertRelative(
        "lo", result.getAttribute("Q100_lo"), Reference.number(row, "ukfe_lower68_q100"), rounding);
    assertRelative(
        "hi", result.getAttribute("Q100_hi"), Reference.number(row, "ukfe_upper68_q100"), rounding);
  }

  @Test
  void everyGaugeLiesInTheTerritory() {
    List<SimpleFeature> results =
        Call.of("FehQmed")
            .on(FeatureReader.read(v13.text().get(), "The table", ReadLimits.NONE))
            .features();

    assertThat(results.stream().map(result -> Call.text(result, "error")))
        .hasSize(897)
        .containsOnly("");
  }

  private static Call onFile(String process, String name) {
    return Call.of(process)
        .on(FeatureReader.read(Reference.text("uk/files/" + name), name, ReadLimits.NONE));
  }

  @Test
  void descriptorFiles() {
    for (Map<String, String> row : expected("descriptor-files", 8)) {
      Call call = onFile("FehQmed", row.get("file"));
      if (row.get("qmed_rural").isEmpty()) {
        assertThat(call.error()).startsWith("missing_descriptor: ").contains("FARL");
        continue;
      }
      SimpleFeature rural = call.answer();
      SimpleFeature urban = call.with("urban", true).answer();
      assertRelative(
          row + "rural",
          rural.getAttribute("QMED"),
          Reference.number(row, "qmed_rural"),
          TOLERANCE);
      assertRelative(
          row + "urban",
          urban.getAttribute("QMED"),
          Reference.number(row, "qmed_urban"),
          TOLERANCE);
      for (String name : List.of("AREA", "SAAR", "FARL", "FPEXT", "URBEXT2000")) {
        assertThat(rural.getAttribute(name))
            .isEqualTo(Reference.number(row, name.toLowerCase(Locale.ROOT)));
      }
      // The Irish centroid as PROJ moves it, whose datum shifts are good to a few metres.
      boolean irish = row.get("grid").equals("Ireland");
      assertAbsolute(
          "x",
          rural.getAttribute("easting"),
          irish ? 136_796 : Reference.number(row, "centroid_x"),
          irish ? 5 : 0);
      assertAbsolute(
          "y",
          rural.getAttribute("northing"),
          irish ? 555_336 : Reference.number(row, "centroid_y"),
          irish ? 5 : 0);
    }
  }

  @Test
  void winfapsDonorsAndSmallCatchmentGroup() {
    SimpleFeature result =
        onFile("FehPooled", "feh-web-service-dummy.xml")
            .serving(v13)
            .with("nearest", "2")
            .with("small", true)
            .answer();

    assertThat(Call.text(result, "donors")).isEqualTo("66011,65001");
    assertThat(Call.text(result, "group"))
        .isEqualTo("74001,86002,90003,4006,73002,95001,4005,58012,76015,58006,75004,75009");
  }

  @Test
  void annualMaximumFiles() {
    for (Map<String, String> row : expected("am-files", 6)) {
      double[] flows =
          AnnualMaxima.read(Reference.text("uk/files/" + row.get("file")), "It").flowsM3s();

      assertThat(flows).hasSize(Integer.parseInt(row.get("n_accepted")));
      assertRelative(
          row.get("file"),
          new Median().evaluate(flows),
          Reference.number(row, "median_flow"),
          TOLERANCE);
    }
  }

  @Test
  void momentsOfEveryPoolingGauge() {
    Map<String, List<Map<String, String>>> maxima =
        Reference.rows("uk/amax-v13.csv").stream()
            .collect(Collectors.groupingBy(row -> row.get("station")));

    assertThat(maxima).hasSize(543);
    maxima.forEach(
        (id, rows) -> {
          MomentRatios ratios =
              LMoments.of(rows.stream().mapToDouble(row -> Reference.number(row, "flow")).toArray())
                  .ratios();
          assertRelative(id, ratios.lcv(), Reference.number(gauges2008.get(id), "lcv"), TOLERANCE);
          assertRelative(
              id, ratios.lskew(), Reference.number(gauges2008.get(id), "lskew"), TOLERANCE);
        });
  }
}
