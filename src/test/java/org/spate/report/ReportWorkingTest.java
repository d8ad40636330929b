package org.spate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spate.Shapes.box;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spate.Needs;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Descriptor;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;
import org.spate.report.content.Labels;
import org.spate.report.layout.Run;
import org.spate.report.layout.Wording;
import org.spate.report.working.Working;
import org.spate.result.Origin;
import org.spate.server.wps.Programs;

/** A checker can recompute a report from its page. The gauges here are generated. */
class ReportWorkingTest {
  private static final String MORETELE = "area_km2=28.5,lfp_km=7.25,s1085=0.02146";
  private static final String TSITSA = "area_km2=4318,lfp_km=179.5,s1085=0.0037";
  private static final String GAUGES =
      """
      station,AREA,SAAR,FARL,BFIHOST19,URBEXT2000,SAAR9120,FARL2015,BFIHOST19SCALED,URBEXT2015,FPEXT,easting,northing,n_years,qmed,pooling,lcv,lskew
      101,80,900,1,0.5,0,920,1,0.5,0,0.05,403000,304000,40,21,true,0.21,0.17
      102,130,1100,0.98,0.45,0.01,1120,0.98,0.45,0.01,0.06,413000,294000,30,52,true,0.18,0.12
      """;
  private static final String PEAKS =
      "year,peak\n2001,12\n2002,31\n2003,18\n2004,55\n2005,9\n2006,24\n2007,40\n2008,16\n2009,73\n2010,21\n";

  /**
   * Reads lines "printed value|formula|its values", and prints those that do not give the value.
   */
  private static final String CHECKER =
      """
      import math, re
      known = dict(vars(math), ln=math.log, Γ=math.gamma, π=math.pi, antilog10=lambda x: 10 ** x)
      signs = {"×": "*", "−": "-", "^": "**", "²": "**2", "√": "sqrt", "′": "_", "₁₀": "10"}
      for line in open("steps.txt", encoding="utf-8"):
          for sign, plain in signs.items():
              line = line.replace(sign, plain)
          printed, formula, values = line.strip().split("|")
          names = {name: float(value) for name, value in re.findall(r"(\\w+) = ([^, ]+)", values)}
          value = eval(formula, known, names)
          form = "%%.%dg" % max(3, len(re.sub(r"\\D", "", printed).strip("0")))
          if float(printed) not in [float(form % (value * (1 + e))) for e in (-1e-4, 0, 1e-4)]:
              print(line, "gives", value)
      """;

  private static Call feh(String process, String descriptors) {
    return Call.of(process)
        .serving(new TableLayer("generated", "gauges", false, () -> GAUGES))
        .with("values", "AREA=100,easting=400000,northing=300000," + descriptors);
  }

  private static Call pooled() {
    return feh("FehPooled", "SAAR=1000,FARL=1,BFIHOST19=0.5,FPEXT=0.05,URBEXT2000=0.1")
        .with("urban", true);
  }

  private static Call sdf(String basin, String values) {
    return Call.of("SouthAfricaSdf").with("region", basin).with("values", values);
  }

  private static Call twoRegions() {
    Features regions =
        Features.of(box(146, -38, 146.27, -37), "zone", "west")
            .and(box(146.27, -38, 147, -37), "zone", "east");
    return Call.of("Regression")
        .serving(
            Layers.equations("hills", "region,T,K,area_km2\nwest,100,3,1\neast,100,7,1"),
            Layers.features("hills", "regions", "zone", regions))
        .with("equations", "hills")
        .with("dual", true)
        .on(Features.of(Layers.SQUARE));
  }

  static Stream<Named<Call>> methods() {
    return Stream.of(
        Named.of("two regions", twoRegions()),
        Named.of(
            "au-east",
            Call.of("Regression").with("equations", "au-east").on(Features.of(Layers.SQUARE))),
        Named.of(
            "QRT",
            Call.of("AustraliaQrt")
                .with("values", "area_km2=325,i12_mmh=4.77,sden=1.36,evap_mm=1294,qsa=0.17")),
        Named.of(
            "PRM",
            Call.of("AustraliaPrm")
                .with("values", "area_km2=368,c10=0.15,int10_mmh=7.78,p100_mm=90")),
        Named.of(
            "kc",
            Call.of("RorbKc")
                .with("equation", "dyer")
                .with("m", "0.7")
                .with("values", "dav_km=8.98,qp_m3s=120")),
        Named.of(
            "rational",
            Call.of("Rational")
                .with("values", "area_km2=0.2,c=0.6,tc_h=0.3,int10_mmh=90,p100_mm=41")
                .with("allowance", "25")),
        Named.of("SDF of a short storm", sdf("1", MORETELE)),
        Named.of("SDF of 6 to 24 hours", sdf("23", "area_km2=900,tc_h=11")),
        Named.of("SDF of days", sdf("23", TSITSA)),
        Named.of("SDF past a week", sdf("23", "area_km2=30000,tc_h=200")),
        Named.of(
            "Midgley and Pitman",
            Call.of("MidgleyPitman")
                .with("region", "2A")
                .with("values", TSITSA + ",lc_km=85,map_mm=860")),
        Named.of("RMF", Call.of("SouthAfricaRmf").with("region", "K6").with("area_km2", 4318)),
        Named.of(
            "index flood",
            Call.of("SouthAfricaIndexFlood")
                .with("region", "1")
                .with("values", "area_km2=1032.281,map_mm=683,coast_deg=4.22235")),
        Named.of(
            "FEH with donors, in a given year", pooled().with("nearest", "2").with("year", "2020")),
        Named.of("FEH by GEV", pooled().with("distribution", "gev")),
        Named.of(
            "FEH of 2025",
            feh("FehQmed", "SAAR9120=1000,FARL2015=1,BFIHOST19SCALED=0.5,URBEXT2015=0.1")
                .with("edition", "2025")),
        Named.of("a gauge by LP3", gauge("lp3")),
        Named.of("a gauge by GEV", gauge("gev")),
        Named.of("a gauge by GLO", gauge("glo")));
  }

  private static Call gauge(String distribution) {
    return Call.of("FrequencyAnalysis")
        .with("peaks", FeatureReader.read(PEAKS, "peaks", ReadLimits.NONE))
        .with("distribution", distribution);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyAnswerIsWorkedAndPythonAgrees(Call call, @TempDir Path folder) throws IOException {
    SimpleFeature result = call.answer();
    ReportPage page = ReportPage.of(call);
    List<PrintedStep> steps = PrintedStep.allOf(page);
    List<String> answers =
        Call.names(result).stream()
            .filter(name -> name.matches("Q\\d+|kc") && result.getAttribute(name) != null)
            .toList();

    assertThat(steps).extracting(PrintedStep::name).containsAll(answers).isNotEmpty();
    assertThat(page.html()).doesNotContain("is not this");
    assertThat(page.rows().stream().filter(row -> row.size() == 1).map(row -> row.get(0)))
        .as("steps left unworked")
        .noneMatch(remark -> remark.matches("\\w+ = .*"));
    Files.write(
        folder.resolve("steps.txt"),
        steps.stream()
            .filter(step -> !step.formula().matches("QMED|−t3"))
            .map(step -> String.join("|", step.result(), step.formula(), step.values()))
            .toList());
    Files.writeString(folder.resolve("check.py"), CHECKER);
    assertThat(Programs.run(folder, Needs.python("math"), "check.py")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void noRemarkIsWrittenAsCode(Call call) {
    assertThat(ReportPage.of(call).rows())
        .filteredOn(row -> row.size() == 1)
        .noneMatch(row -> row.get(0).matches(".*([_*]|sqrt|diff\\().*"));
  }

  @Test
  void aNumberThatEveryPeriodSubtractsKeepsItsLetter() {
    assertThat(ReportPage.of(sdf("23", TSITSA)).row("PT").get(1)).startsWith("b + (c − b) × ");
  }

  /** Its peak is that of a convolution, which no line of arithmetic gives. */
  @Test
  void theCurveNumbersRunoffIsWorked() {
    ReportPage page =
        ReportPage.of(
            Call.of("Nrcs")
                .with("storm", "II")
                .with("allowance", "25")
                .with("values", "area_km2=2,cn=80,lfp_km=2,slope=0.05,day10_mm=101.6"));

    assertThat(page.html()).doesNotContain("is not this");
    // TR-55's table 2-1 has 2.89 inches of runoff from 5 inches of rain.
    assertThat(page.rows())
        .filteredOn(row -> row.size() == 3 && row.get(1).contains("0.2 × 63.5"))
        .singleElement()
        .satisfies(row -> assertThat(row.get(2)).startsWith("73.5"));
  }

  @Test
  void aPowerLawWithLimits() {
    ReportPage page =
        ReportPage.of(
            Call.of("Regression")
                .with("equations", "region,T,K,AREA_KM2,map_mm,see\nr,50,2000,0.5,-1,0.2")
                .with("values", "area_km2=400,map_mm=1250")
                .with("level", "0.95"));

    // 2000 * 20 / 1250 = 32, and 10^(1.96 * 0.2) = 2.466.
    assertThat(page.row("50")).containsExactly("50", "2", "32.0", "13.0", "78.9");
    assertThat(page.row("Period\n(years)")).contains("95% limits: lower\n(m³/s)");
    assertThat(page.row("Q50").get(1)).endsWith("= 2000 × 400^(0.5) × 1250^(−1)");
    assertThat(page.row("f50")).containsExactly("f50", "10^(1.96 × 0.2)", "2.47");
    assertThat(page.row(Descriptor.named("map_mm").label()))
        .endsWith("map_mm", "1250", "mm/yr", StringUtils.capitalize(Origin.REQUEST.text()));
  }

  @Test
  void theManualsExampleOfTheStandardDesignFlood() {
    ReportPage page = ReportPage.of(sdf("1", MORETELE));

    Map<String, Double> results = new HashMap<>();
    PrintedStep.allOf(page)
        .forEach(step -> results.put(step.name(), Double.valueOf(step.result())));

    assertThat(Stream.of("tc", "ARF", "C20", "Q20").map(results::get).map(Wording::threeFigures))
        .containsExactly("1.34", "96.0", "0.311", "125");
    assertThat(results.get("P20")).isCloseTo(70.8, within(0.11));
  }

  @Test
  void floodsOfOneFormShareAnEquationAndATable() {
    ReportPage page =
        ReportPage.of(
            Call.of("Regression")
                .with(
                    "equations",
                    "T,K,area_km2,map_mm\n10,2,0.5,-0.5\n50,3,0.5,0\n100,4,0.5,1\n200,5,0.5,2")
                .with("values", "area_km2=400,map_mm=100"));

    assertThat(page.row("QT").get(1)).startsWith("a × A^(0.5) × MAP^(b)\nwhere A = 400, MAP = 100");
    assertThat(page.tables("T (years)").get(0))
        .contains(List.of("T (years)", "a", "b", "QT"), List.of("10", "2", "−0.5", "4.00"));
    assertThat(page.row("A")).startsWith("A", "Catchment area (km²)");
  }

  @Test
  void aReusedValueHasItsFormulaSetWithAKey() {
    List<Run> runs = Working.alone("0.76 * area_km2^0.38", Labels::ofDescriptor);

    assertThat(runs).contains(new Run("0.38", Run.Kind.SUPERSCRIPT));
    assertThat(Run.textOf(runs)).isEqualTo("0.76 × A0.38; A: Catchment area");
  }

  @Test
  void twoNamesNeverShareASymbol() {
    ReportPage page =
        ReportPage.of(
            Call.of("Regression")
                .with("equations", "T,K,area_km2,A\n10,2,0.5,1")
                .with("values", "area_km2=400,A=3"));

    assertThat(page.row("Q10").get(1)).contains("A′^(0.5)");
    assertThat(page.row("Q10")).endsWith("120");
  }

  @Test
  void aSecondRegionHasItsOwnWorking() {
    assertThat(ReportPage.of(twoRegions()).row("100")).containsExactly("100", "1", "295", "689");
  }

  @Test
  void averageRecurrenceIntervalsHaveTheirOwnProbability() {
    Call call =
        Call.of("AustraliaPrm").with("values", "area_km2=100,c10=0.2,int2_mmh=5,int10_mmh=10");
    ReportPage page = ReportPage.of(call);

    assertThat(page.row("2").get(1)).isEqualTo("39.3");
    assertThat(page.row("10")).containsExactly("10", "10", "55.6");
  }

  @Test
  void aFloodThatItsEquationDoesNotGiveIsPointedOut() {
    SimpleFeatureCollection result = sdf("1", MORETELE).result();
    DataUtilities.first(result).setAttribute("Q20", 126.0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ReportFormat.HTML.write(result, out);

    assertThat(new ReportPage(out.toString(StandardCharsets.UTF_8)).texts("td"))
        .contains("The result's Q20 is not this, but 126.");
  }
}
