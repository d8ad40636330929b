package org.spate.country.australia.rorb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.country.australia.rorb.RorbCalls.ensemble;
import static org.spate.country.australia.rorb.RorbCalls.rows;
import static org.spate.country.australia.rorb.RorbCalls.storm;
import static org.spate.country.australia.rorb.RorbCalls.value;
import static org.spate.country.australia.rorb.RorbCalls.withStorms;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Shapes;
import org.spate.execution.OutputDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.result.FurtherTables;

class RorbTest {
  private static final String BASIN =
      "depth_m,storage_m3,discharge_m3s\n0,0,0\n4,1500000,20\n8,6000000,300\n";

  private static Features at(double lon, double lat, Object... attributes) {
    return Features.of(Shapes.point(lon, lat), attributes);
  }

  private static SimpleFeature burst(Call call, String minutes) {
    return rows(call.with("periods", "100").with("durations", minutes).outputs(), "bursts").get(0);
  }

  /** One square kilometre has no areal reduction. */
  private static Call small() {
    return ensemble().with("catg", "Title\n1\n1,1,-99\n0\n1,-99\n0,-99\n");
  }

  @Test
  void aStormsVolumeIsItsRainLessTheLosses() {
    SimpleFeature result = storm().answer();

    // 10 mm fill the initial loss during the second step, and the last three lose 1 mm each.
    assertRelative("volume", value(result, "volume_m3"), 47 * 30_000, 1e-12);
    assertThat(value(result, "dav_km")).isEqualTo(4);
    assertThat(text(result, "sources")).contains("is not RORB");
  }

  @Test
  void thePreburstIsTakenFromTheStormsInitialLoss() {
    SimpleFeature burst = burst(small(), "120");

    // The ratio is halfway between 0.2 and 0.1.
    assertAbsolute("burst", value(burst, "burst_mm"), 64, 1e-9);
    assertAbsolute("il", value(burst, "il_mm"), 20 - 0.15 * 64, 1e-9);
    assertThat(value(burst(small().with("il_mm", "5"), "120"), "il_mm")).isZero();
  }

  @Test
  void degreesOfWarmingCompoundOnRainAndLosses() {
    Call call = small().with("warming", "1.5");
    SimpleFeature burst = burst(call, "60");

    double rainMm = 50 * Math.pow(1.15, 1.5);
    assertAbsolute("burst", value(burst, "burst_mm"), rainMm, 1e-9);
    // The file's factors at 3 degrees are 1.21 and 1.44.
    assertAbsolute("il", value(burst, "il_mm"), 20 * 1.1 - 0.2 * rainMm, 1e-9);
    assertAbsolute("cl", value(burst, "cl_mmh"), 2 * 1.2, 1e-9);
    assertThat(value(call.answer(), "warming")).isEqualTo(1.5);
  }

  @Test
  void aScenarioTakesTheHubsFactorsAndIsStated() {
    Call call = small().with("warming", "ssp245 2070");
    SimpleFeature burst = burst(call, "30");
    SimpleFeature result = call.answer();

    assertAbsolute("burst", value(burst, "burst_mm"), 40 * 1.4, 1e-9);
    assertAbsolute("cl", value(burst, "cl_mmh"), 2 * 1.32, 1e-9);
    assertThat(value(result, "warming")).isEqualTo(2.5);
    assertThat(text(result, "scenario")).isEqualTo("SSP2-4.5 2070");
    assertThat(Call.names(small().answer())).doesNotContain("warming", "scenario");
  }

  @Test
  void thePeaksAtKcsLimitsAreThoseOfRunsAtThem() {
    Call call = ensemble().with("kc", "").with("equation", "dyer").with("periods", "100");
    SimpleFeature result = call.answer();

    assertRelative("kc", value(result, "kc"), 1.14 * 4, 1e-12);
    Map.of("kc_lo", "Q100_kclo", "kc_hi", "Q100_kchi")
        .forEach(
            (kc, peak) ->
                assertThat(value(result, peak))
                    .isEqualTo(
                        value(ensemble().with("kc", "" + value(result, kc)).answer(), "Q100")));
    assertThat(Call.names(result)).doesNotContain("Q100_lo", "Q100_hi");
    assertRelative(
        "cfs",
        value(call.with("flow_unit", "cfs").answer(), "Q100_kclo"),
        value(result, "Q100_kclo") / Math.pow(0.3048, 3),
        1e-12);
  }

  @Test
  void aStorageLowersThePeakAndLengthensTheCriticalDuration() {
    SimpleFeature free = ensemble().answer();
    SimpleFeature routed = ensemble().with("storage", BASIN).answer();

    assertThat(value(routed, "I100_m3s")).isEqualTo(value(free, "Q100"));
    assertThat(value(routed, "Q100")).isLessThan(value(free, "Q100"));
    assertThat(value(routed, "D100_h")).isGreaterThan(value(free, "D100_h"));
  }

  @Test
  void aFeatureMayGiveItsOwnParameters() {
    SimpleFeature own =
        ensemble().with("kc", "").on(at(146.5, -36.95, "kc", 7.0, "cl_mmh", 4.0)).answer();

    assertThat(value(own, "Q100"))
        .isEqualTo(value(ensemble().with("kc", "7").with("cl_mmh", "4").answer(), "Q100"));
  }

  @Test
  void aSecondRunDoesNotTakeTheFirstHubsLossesForTheUsers() {
    String lossier = GeneratedArr.HUB.replace("(mm),20.0", "(mm),35.0");
    Call again = ensemble().with("datahub", lossier).on(ensemble().result());

    assertThat(value(again.answer(), "il_mm")).isEqualTo(35);
  }

  @Test
  void filesThatASpreadsheetSavedGiveTheSameFloods() {
    double expected = value(ensemble().answer(), "Q100");
    String padded = GeneratedArr.POINT.replace("\n", ",,,\r\n");
    String european = GeneratedArr.POINT.replace(',', ';').replace('.', ',');
    String inHub = GeneratedArr.HUB + "[STARTPATTERNS]\n" + padded + "[ENDPATTERNS]\n";

    for (Call call :
        List.of(
            ensemble().with("patterns", "\uFEFF" + padded),
            ensemble().with("patterns", european),
            ensemble().with("patterns", GeneratedArr.AREAL + padded).with("areal_patterns", ""),
            ensemble().with("patterns", "").with("datahub", inHub),
            ensemble().with("datahub", GeneratedArr.HUB.replace("\n", ",,\r\n")),
            ensemble().with("catg", GeneratedArr.CATG.replace("\n", ",,\r\n")))) {
      assertThat(value(call.answer(), "Q100")).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "catg|\\n3\\n|\\n16\\n|line 4: the control code '16' is not supported",
        "catg|\\n4\\n|\\n|unbalanced: it ends with 1 stored",
        "catg|\\n3\\n|\\n|line 5: the control vector is unbalanced",
        "catg|\\n1\\n1, 3,|\\n0\\n1, 2, 3, 0.1,|the reach type 2 is not supported",
        "catg|Generated\\n1|Generated\\n3|flag is '3'",
        "catg|1, 3,|1, 3,5,|a reach has 2 numbers",
        "catg|1, 3,|1, 3000,|Give it in km",
        "catg|15, 5,|15,|2 areas, and the control vector takes 3",
        "catg|10, 15, 5,|0, 0, 0,|dav is 0",
        "catg|\\n0, -99|\\n1, 0, 50, 0, -99|fractions from 0 to 1",
        "catg|\\n0, -99|\\n0, -99\\nAnother|'Another' follows",
        "catg|\\n0, -99|\\n|ends before the impervious fractions",
        "patterns|\\n1,30,5,|\\n1,30,10,|line 2: 6 increments of 10 minutes",
        "patterns|frequent,30.00|frequent,3.00|sum to 73%",
        "patterns|,rare,|,seldom,|'seldom'",
        "datahub|[INPUTDATA]|[OTHER]|no block [INPUTDATA]",
        "datahub|[END_TEMPERATURE_CHANGES]\\n[END_CCF]|\\n|cut short",
        "datahub|[TP]|[LOSSES]|comes twice",
        "datahub|-36.95|-36,95|more than one value"
      })
  void aFaultInAFileIsNamed(String input, String from, String to, String message) {
    String sound =
        Map.of(
                "catg", GeneratedArr.CATG,
                "patterns", GeneratedArr.POINT,
                "datahub", GeneratedArr.HUB)
            .get(input);
    String faulty = sound.replace(from.replace("\\n", "\n"), to.replace("\\n", "\n"));

    assertThat(ensemble().with(input, faulty).refusal()).contains("'" + input + "'", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "warming|2090|'2090' cannot be used",
        "warming|SSP5-8.5:2090|no scenario SSP5-8.5",
        "warming|SSP2-4.5:2030|from 2050 to 2090",
        "durations|12h|'12h' is not a duration",
        "periods|1.5|'1.5' is not a return period",
        "equation|dyer|when kc is given",
        "n_subareas|10|when catg is given",
        "catg|creek.catg|@FILE",
        "patterns|point.zip|@FILE",
        "datahub|' '|Data Hub"
      })
  void aBadInputIsNamed(String input, String text, String message) {
    assertThat(ensemble().with(input, text).refusal()).contains("'" + input + "'", message);
  }

  @Test
  void aStormFileMustSuitTheNetworkAndStandAlone() {
    assertThat(storm().with("stm", GeneratedArr.STM.replace("60, 60,", "60,")).error())
        .contains("'stm'", "2 sub-areas", "has 3");
    assertThat(storm().with("stm", GeneratedArr.STM.replace("100, 1,", "100, 2,")).refusal())
        .contains("line 3", "one burst");
    assertThat(storm().with("stm", GeneratedArr.STM.replace("0, 4\n", "0, 5\n")).refusal())
        .contains("4 values", "0 to 5");
    assertThat(storm().with("warming", "2").refusal()).contains("'warming'", "stm");
    assertThat(storm().with("il_mm", "").error()).contains("missing_input", "il_mm");
  }

  @Test
  void aFaultInABlockOfTheHubIsNamedWhenItIsUsed() {
    Call call = ensemble().with("datahub", GeneratedArr.HUB.replace("7.0 (0.100)", "7.0"));

    assertThat(call.error()).contains("'datahub'", "line 29", "'7.0' has no ratio");
  }

  @Test
  void onlyTheResultIsGivenUnasked() {
    for (String process : List.of("Rorb", "Estimate")) {
      assertThat(ProcessRegistry.standard().find(process).usualOutputs())
          .map(OutputDescription::name)
          .containsExactly("result");
    }
  }

  @Test
  void aMissingPatternIsNamed() {
    String nine = GeneratedArr.POINT.replaceFirst("\n51,60,[^\n]*", "");
    String large = GeneratedArr.CATG.replace("10, 15, 5", "30, 40, 5");

    assertThat(ensemble().with("patterns", nine).error())
        .contains("'patterns'", "rare point patterns of 60 minutes", "there are 9");
    assertThat(ensemble().with("durations", "90").error()).contains("90 minutes", "there are 0");
    assertThat(ensemble().with("catg", large).with("areal_patterns", "").error())
        .contains("'areal_patterns'", " 75 ");
    assertThat(text(burst(ensemble().with("catg", large), "720"), "patterns"))
        .isEqualTo("100 km2 areal");
  }

  @Test
  void aStormOutsideTheRainfallTableIsNamed() {
    assertThat(ensemble().with("durations", "60,5760").error())
        .contains("'durations'", "5760", "30 to 4320 minutes");
    assertThat(ensemble().with("periods", "500").error()).contains("'ifd'", "Q500");
    assertThat(text(ensemble().with("periods", "100,500").answer(), "warnings"))
        .contains("period_omitted: Q500");
  }

  @Test
  void filesForAnotherPlaceAreNamed() {
    assertThat(ensemble().on(at(151, -33.9)).error()).contains("'datahub'", "146.5, -36.95");
    assertThat(text(ensemble().on(at(146.5, -37.2)).answer(), "warnings"))
        .contains("distant_data: The Data Hub file");
    assertThat(ensemble().with("ifd", GeneratedArr.IFD.replace("146.5", "116")).error())
        .contains("IFD table", "Data Hub file's place");
    String others = GeneratedArr.POINT.replace("Generated", "Wet Tropics");
    assertThat(text(ensemble().with("patterns", others).answer(), "warnings"))
        .contains("distant_data", "Wet Tropics");
    assertThat(ensemble().on(at(146.5, -36.95, "area_km2", 100)).error())
        .startsWith("area_conflict");
  }

  @Test
  void theLimitsOnSubAreasAndOrdinatesAreStated() {
    String many =
        "Title\n1\n" + "2,1,-99\n".repeat(1001) + "0\n" + "1,".repeat(1001) + "-99\n0,-99";

    assertThat(ensemble().with("catg", many).refusal()).contains("1000 sub-areas");
    assertThat(
            storm()
                .with("kc", "5000")
                .with("stm", GeneratedArr.STM.replace("0.5,", "0.01,"))
                .error())
        .contains("too_large", "100000 ordinates");
  }

  @Test
  void estimateRunsItOnlyWhenItsFilesAreGiven() {
    Call bare = Call.of("Estimate").on(at(146.5, -36.95, "area_km2", 30, "map_mm", 1000));
    assertThat(bare.features())
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(text(row, "method") + text(row, "skipped")).doesNotContain("Rorb"));
    assertThat(FurtherTables.of(bare.result().getSchema()).byType()).isEmpty();
    assertThat(text(bare.with("catg", GeneratedArr.CATG).features().get(0), "skipped"))
        .contains("Rorb", "datahub");

    List<SimpleFeature> all = withStorms(bare).with("kc", "5").features();
    SimpleFeature last = all.get(all.size() - 1);
    assertThat(text(last, "method")).isEqualTo("Rorb");
    assertThat(value(last, "Q100")).isEqualTo(value(ensemble().answer(), "Q100"));
  }

  @Test
  void theTablesOfAGivenNetworkHaveNoShapes() {
    List<SimpleFeature> subAreas = rows(storm().outputs(), "subareas");

    assertThat(subAreas.stream().map(row -> value(row, "dist_km"))).containsExactly(5., 4., 2.);
    assertThat(Stream.concat(subAreas.stream(), rows(storm().outputs(), "reaches").stream()))
        .hasSize(6)
        .allMatch(row -> row.getDefaultGeometry() == null);
  }
}
