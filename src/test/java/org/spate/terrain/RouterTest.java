package org.spate.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spate.Progress;
import org.spate.raster.Georeference;
import org.spate.raster.Grid;

class RouterTest {
  private static final int ROWS = 45;
  private static final int COLUMNS = 60;
  private static final Window WINDOW = new Window(0, 0, ROWS, COLUMNS);

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyCellDrainsOutAndIsCountedAllTheWay(int seed) {
    double[][] heights = Terrains.random(seed, ROWS, COLUMNS);
    RoutedWindow routed = route(Terrains.of(heights));
    FlowNetwork network = routed.network();
    int[] counts = new int[(int) WINDOW.size()];
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        int cell = WINDOW.cell(row, column);
        assertThat(network.direction(cell) == D8.VOID)
            .isEqualTo(Double.isNaN(heights[row][column]));
        if (network.direction(cell) != D8.VOID) {
          int exit = followDown(network, cell, counts);
          assertThat(network.direction(exit)).isEqualTo(D8.OUT);
          assertThat(network.has(exit, D8.NEAR_GAP)).isTrue();
        }
      }
    }
    assertThat(routed.counts().array()).isEqualTo(counts);
  }

  private static int followDown(FlowNetwork network, int source, int[] counts) {
    int cell = source;
    counts[cell]++;
    for (int steps = 0; steps < counts.length && network.direction(cell) < D8.DIRECTIONS; steps++) {
      cell = network.downstream(cell);
      counts[cell]++;
    }
    return cell;
  }

  /** The peer lowers a sheet of water over the whole DEM until nothing changes. */
  @ParameterizedTest
  @MethodSource("seeds")
  void fillsToTheSameLevelsAsDrainingASheetOfWater(int seed) {
    Surface surface =
        Surface.read(Terrains.of(Terrains.random(seed, ROWS, COLUMNS)), WINDOW, Progress.NONE);
    float[] ground = surface.levels().clone();
    float[] water = ground.clone();
    int[] inland =
        IntStream.range(0, water.length).filter(cell -> surface.cells()[cell] == 0).toArray();
    Arrays.stream(inland).forEach(cell -> water[cell] = Float.MAX_VALUE);
    int[] offsets = D8.offsets(WINDOW);
    float[] before = null;
    while (!Arrays.equals(water, before)) {
      before = water.clone();
      for (int cell : inland) {
        for (int offset : offsets) {
          water[cell] = Math.min(water[cell], Math.max(ground[cell], water[cell + offset]));
        }
      }
    }
    DepressionFill.apply(surface, Progress.NONE);
    assertThat(Arrays.equals(surface.levels(), water)).isTrue();
  }

  @Test
  void aSeaOfZerosDoesNotJoinTheRiversThatEnterIt() {
    double[][] coast = new double[ROWS][COLUMNS];
    for (int row = 0; row < 30; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        coast[row][column] = 31 - row + Math.abs(column % 20 - 10);
      }
    }
    RoutedWindow routed = route(Terrains.of(coast));
    assertThat(routed.network().direction(WINDOW.cell(35, 30))).isEqualTo(D8.VOID);
    assertThat(Arrays.stream(routed.counts().array()).max().orElseThrow()).isBetween(300, 21 * 31);
  }

  private static RoutedWindow route(Grid dem) {
    return Router.route(dem, new Georeference(dem.layout()), WINDOW, Progress.NONE);
  }
}
