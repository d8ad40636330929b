package org.spate.hydrology.runoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.hydrology.runoff.NetworkRouting.Storm;
import org.spate.hydrology.runoff.ReachNetwork.Action;
import org.spate.hydrology.runoff.ReachNetwork.Operation;
import org.spate.hydrology.runoff.ReachNetwork.SubArea;

class NetworkRoutingTest {
  /** 1 mm/h on it is 1 m³/s. */
  private static final ReachNetwork ONE_REACH =
      new ReachNetwork(List.of(new Operation(Action.INFLOW, 2)), List.of(new SubArea(3.6, 0)));

  private static Storm steady(double stepH, int steps, double depthMm) {
    double[] shares = new double[steps];
    Arrays.fill(shares, 1.0 / steps);
    return new Storm(stepH, shares, new double[] {depthMm}, 0, 0);
  }

  /** With S = k Q^m and no inflow, Q^(m-1) grows by (1 - m) / (m k) an hour. */
  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.8, 0.9, 1.2})
  void aReachRecedesAsItsClosedFormDoes(double m) {
    double[] flows =
        new NetworkRouting(ONE_REACH, 4, m)
            .run(steady(0.01, 1000, 100), NetworkRouting.WHOLE)
            .flow()
            .flowsM3s();

    double expected = Math.pow(Math.pow(flows[1001], m - 1) + 3 * (1 - m) / (m * 4), 1 / (m - 1));
    assertRelative("flow", flows[1301], expected, 1e-4);
  }

  @Test
  void aStepThatIsTooLongIsShortenedAndGivesTheSteadyFlow() {
    Runoff runoff =
        new NetworkRouting(ONE_REACH, 0.5, 0.8).run(steady(3, 5, 150), NetworkRouting.WHOLE);

    assertThat(runoff.flow().stepH()).isLessThan(3);
    assertThat(runoff.rainMm().length * runoff.flow().stepH()).isEqualTo(15);
    assertAbsolute("flow", runoff.flow().flowsM3s()[runoff.rainMm().length], 10, 1e-3);
  }

  @Test
  void aStormThatIsAllLostGivesNoFlow() {
    Storm lost = new Storm(1, new double[] {0.5, 0.5}, new double[] {10}, 20, 0);

    assertThat(
            new NetworkRouting(ONE_REACH, 4, 0.8).run(lost, NetworkRouting.WHOLE).flow().flowsM3s())
        .containsOnly(0);
  }

  @Test
  void anyNetworkConservesVolumeAndAShorterRunHasTheSamePeak() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      ReachNetwork network = randomNetwork(random);
      double[] weights = random.doubles(2 + random.nextInt(30)).map(w -> w * w * w).toArray();
      double total = Arrays.stream(weights).sum();
      double[] depthsMm = random.doubles(network.subAreas().size(), 1, 200).toArray();
      double stepH = List.of(1 / 12.0, 0.5, 3.0).get(trial % 3);
      Storm storm =
          new Storm(stepH, Arrays.stream(weights).map(w -> w / total).toArray(), depthsMm, 0, 0);
      double m = List.of(0.8, 0.7, 0.8, 1.0).get(trial % 4);
      NetworkRouting routing = new NetworkRouting(network, random.nextDouble(0.3, 20), m);
      double rainM3 = 0;
      for (int i = 0; i < depthsMm.length; i++) {
        rainM3 += 1000 * depthsMm[i] * network.subAreas().get(i).areaKm2();
      }
      Hydrograph whole = routing.run(storm, NetworkRouting.WHOLE).flow();

      assertRelative("trial " + trial, whole.volumeM3(), rainM3, 1e-3);
      assertThat(Arrays.stream(whole.flowsM3s()).min().orElseThrow()).isNotNegative();
      assertThat(routing.run(storm, NetworkRouting.PAST_PEAK).flow().peakM3s())
          .isEqualTo(whole.peakM3s());
    }
  }

  private static ReachNetwork randomNetwork(Random random) {
    List<Operation> vector = new ArrayList<>();
    List<SubArea> subAreas = new ArrayList<>();
    for (int branch = random.nextInt(8); branch >= 0; branch--) {
      vector.add(Operation.STORE);
      vector.add(new Operation(Action.INFLOW, random.nextDouble(0.2, 5)));
      vector.add(Operation.JOIN);
      vector.add(new Operation(Action.ROUTE, random.nextInt(4) * random.nextDouble(0.03, 2)));
      subAreas.add(new SubArea(random.nextDouble(0.1, 30), random.nextDouble()));
    }
    return new ReachNetwork(vector, subAreas);
  }
}
