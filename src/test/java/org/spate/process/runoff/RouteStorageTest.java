package org.spate.process.runoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Reference;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.LevelPool;
import org.spate.hydrology.runoff.LevelPool.Level;
import org.spate.hydrology.runoff.LevelPool.Routing;
import org.spate.hydrology.runoff.UnitHydrograph;
import org.spate.process.Call;
import org.spate.process.Ordinates;

class RouteStorageTest {
  /** A linear store: 3,600 s of outflow. */
  private static final String LINEAR = "depth_m,storage_m3,discharge_m3s\n0,0,0\n10,360000,100\n";

  private static final String TRIANGLE = "t_h,q_m3s\n0,0\n0.5,5\n1,10\n1.5,5\n2,0\n";

  private static Call route(String hydrographs, String storage) {
    return Call.of("RouteStorage")
        .with("hydrographs", FeatureReader.read(hydrographs, "The inflows", ReadLimits.NONE))
        .with("storage", storage);
  }

  private static String table(String header, double[]... columns) {
    return IntStream.range(0, columns[0].length)
        .mapToObj(
            i ->
                Stream.of(columns)
                    .map(column -> Double.toString(column[i]))
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static double[] times(int count, double step) {
    return IntStream.range(0, count).mapToDouble(i -> i * step).toArray();
  }

  private static double number(SimpleFeature row, String name) {
    return (Double) row.getAttribute(name);
  }

  @Test
  void givesThePublishedAndTheExactRoutings() {
    assertThat(Reference.rows("hydrographs/structures/expected-level-pool.csv"))
        .hasSize(3)
        .allSatisfy(RouteStorageTest::check);
  }

  private static void check(Map<String, String> row) {
    Function<String, double[]> list = name -> Ordinates.parse(row.get(name));
    double[] inflow = list.apply("inflow_m3s");
    double initialM =
        new LinearInterpolator()
            .interpolate(list.apply("storage_m3"), list.apply("depth_m"))
            .value(Reference.number(row, "initial_storage_m3"));
    Call call =
        route(
                table(
                    "Time (s),q_m3s",
                    times(inflow.length, Reference.number(row, "step_s")),
                    inflow),
                table(
                    "depth_m,storage_m3,discharge_m3s",
                    list.apply("depth_m"),
                    list.apply("storage_m3"),
                    list.apply("discharge_m3s")))
            .with("initial_m", Double.toString(initialM));
    double share = row.get("origin").equals("publication") ? 0.004 : 0.0001;
    assertRelative(
        row.get("case"),
        call.answer().getAttribute("peak_m3s"),
        Reference.number(row, "peak_outflow_m3s"),
        share);
    Ordinates.of(call).assertColumn("q_m3s", list.apply("outflow_m3s"), share);
    Ordinates.of(call).assertColumn("storage_m3", list.apply("routed_storage_m3"), share);
  }

  /** Pools from a puddle, which the step is far too long for, to a lake. */
  @Test
  void aPoolConservesVolumeAndNeverRaisesAPeak() {
    Random random = new Random(11);
    for (int trial = 0; trial < 300; trial++) {

      double scaleM3 = Math.pow(10, 1 + 5 * random.nextDouble());
      double power = 0.5 + 1.5 * random.nextDouble();
      List<Level> table =
          IntStream.rangeClosed(0, 40)
              .mapToObj(i -> new Level(i, scaleM3 * i, 5 * Math.pow(i, power)))
              .toList();
      Hydrograph flow =
          new UnitHydrograph(
                  0.25,
                  trial % 2 == 0 ? new double[] {0, 7, 0} : new double[] {0, 1, 2, 1.5, 1, 0.5, 0})
              .convolve(random.doubles(40, 0, 3).toArray());
      Routing routing = new LevelPool(table, 0).route(flow).orElseThrow();
      double leftM3 = routing.levels().get(routing.levels().size() - 1).storageM3();
      assertThat(routing.outflow().peakM3s()).isLessThanOrEqualTo(flow.peakM3s() * (1 + 1e-12));
      assertRelative(
          "volume of " + scaleM3, routing.outflow().volumeM3() + leftM3, flow.volumeM3(), 0.001);
    }
  }

  @Test
  void otherUnitsAndUnequalStepsGiveTheSameFlood() {
    double[] hours = times(201, 0.01);
    String fine =
        table(
            "t_h,q_m3s",
            hours,
            DoubleStream.of(hours).map(hour -> 10 - 10 * Math.abs(hour - 1)).toArray());
    double peakM3s = number(route(fine, LINEAR).answer(), "peak_m3s");
    // The closed form for a triangle through a linear store whose lag is its rise.
    assertRelative("peak", peakM3s, 10 * (1 - Math.log(2 - Math.exp(-1))), 1e-4);
    String corners = "Time (min);Flow (l/s)\n0;0\n20;3333,3333\n60;10000\n120;0\n";
    String other = "Stage (ft),Volume (ML),Outflow (cfs)\n32.8084,360,3531.4667\n0,0,0\n";
    SimpleFeature same = route(corners, other).answer();
    assertRelative("peak", same.getAttribute("peak_m3s"), peakM3s, 1e-4);
    assertRelative("depth", same.getAttribute("depth_m"), peakM3s / 10, 1e-4);
  }

  /** The short storm has the higher inflow, and the long one fills the pool. */
  @Test
  void anEnsembleIsRoutedBeforeItsDurationIsChosen() {
    StringBuilder rows = new StringBuilder("id,T,duration_h,pattern,t_h,q_m3s\n");
    for (int pattern = 1; pattern <= 2; pattern++) {
      rows.append(
          "a,100,0.1,%1$d,0,0\na,100,0.1,%1$d,0.1,%2$d\na,100,0.1,%1$d,0.2,0\n"
              .formatted(pattern, 30 + pattern));
      for (int hour = 0; hour <= 30; hour++) {
        rows.append(
            "a,100,30,%d,%d,%d\n".formatted(pattern, hour, hour % 30 == 0 ? 0 : 10 * pattern));
      }
    }
    SimpleFeature result = route(rows.toString(), LINEAR).answer();
    assertRelative("Q100", result.getAttribute("Q100"), 15, 1e-6);
    assertThat(
            List.of(number(result, "D100_h"), number(result, "pat100"), number(result, "I100_m3s")))
        .containsExactly(30.0, 2.0, 31.5);
    assertThat(text(result, "warnings")).contains("critical_duration");
  }

  @Test
  void aChainGivesWhatTheInputStorageDoes() {
    Call refh =
        Call.of("Refh")
            .with(
                "values",
                "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0,p10_mm=45,p100_mm=80")
            .with("periods", "10,100");
    Call chained =
        Call.of("RouteStorage")
            .with("hydrographs", refh.outputs().get("hydrographs"))
            .with("storage", LINEAR);
    double unroutedM3s = number(refh.answer(), "Q100");
    SimpleFeature direct = refh.with("storage", LINEAR).answer();
    for (String name : List.of("Q10", "Q100", "H100_m", "S100_m3", "I100_m3s", "D100_h")) {
      assertRelative(name, chained.answer().getAttribute(name), number(direct, name), 1e-9);
    }
    assertThat(number(direct, "I100_m3s"))
        .isEqualTo(unroutedM3s)
        .isGreaterThan(number(direct, "Q100"));
    SimpleFeature twice =
        Call.of("RouteStorage")
            .with("hydrographs", chained.outputs().get("hydrographs"))
            .with("storage", LINEAR)
            .answer();
    assertRelative("second basin", twice.getAttribute("I100_m3s"), number(direct, "Q100"), 1e-9);
  }

  @Test
  void aCatchmentThatOvertopsFailsAlone() {
    String rows =
        "id,T,t_h,q_m3s\na,100,0,0\na,100,1,10\na,100,2,0\nb,100,0,0\nb,100,1,900\nb,100,2,0\n";
    List<SimpleFeature> result = route(rows, LINEAR).features();
    assertThat(text(result.get(0), "error")).isEmpty();
    assertThat(text(result.get(1), "error"))
        .contains("overtops its table", "10 m", "100-year storm");
  }

  @Test
  void aHydrographThatStopsEarlyIsWarnedOf() {
    assertThat(text(route("t_h,q_m3s\n0,0\n0.5,5\n1,10\n", LINEAR).answer(), "warnings"))
        .contains("cut_short");
    assertThat(text(route(TRIANGLE, LINEAR).answer(), "warnings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth_m,storage_m3,discharge_m3s;0,0,0;1,50,2;2,40,3|line 4, column 'storage_m3'",
        "depth_m,storage_m3,discharge_m3s;0,0,0;1,50,2;2,90,1|line 4, column 'discharge_m3s'",
        "depth_m,storage_m3,discharge_m3s;0,0,0;1,,2|line 3, column 'storage_m3'",
        "depth_m,storage_m3,discharge_m3s;0,0,1;1,50,2|the lowest row has a discharge",
        "depth,storage,discharge;0,0,0;1,50,2|has no column depth_m"
      })
  void aFaultyStorageIsNamed(String table, String message) {
    assertThat(route(TRIANGLE, table.replace(';', '\n')).refusal())
        .startsWith("Input 'storage'")
        .contains(message);
  }

  @Test
  void faultyInflowsAreNamed() {
    assertThat(route("time,flow\n0,0\n1,1\n", LINEAR).refusal()).contains("no column t_h");
    assertThat(
            route("time,flow\n0,0\n1,1\n", LINEAR)
                .with("units", "time=h,flow=cfs")
                .answer()
                .getAttribute("peak_m3s"))
        .isNotNull();
    assertThat(route(TRIANGLE + "1,3\n", LINEAR).error()).contains("the time 1 h twice");
    assertThat(route(TRIANGLE + "2.5,-999\n", LINEAR).error())
        .contains("'-999' in the column 'q_m3s'");
    assertThat(route("t_h,q_m3s\n0,0\n0.0001,1\n100,0\n", LINEAR).error()).startsWith("too_large");
  }
}
