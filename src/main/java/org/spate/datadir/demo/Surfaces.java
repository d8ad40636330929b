package org.spate.datadir.demo;

/** Rainfall and land cover that suit the generated terrain. */
final class Surfaces {
  /** Cells of terrain along the side of one cell of rainfall. */
  private static final int RAIN_BLOCK = 16;

  // The class codes of ESA WorldCover.
  private static final int TREES = 10;
  private static final int SHRUBS = 20;
  private static final int GRASS = 30;
  private static final int CROPS = 40;
  private static final int BUILT_UP = 50;
  private static final int WATER = 80;

  private static final double RIVER_KM2 = 150;
  private static final double TREE_LINE_M = 1120;
  private static final double TOWN_EAST_KM = 11.2;
  private static final double TOWN_SOUTH_KM = 2.2;

  private Surfaces() {}

  /** Whole mm a year, rising with height. */
  static double[] rainfallMm(Heights heights) {
    int size = heights.size() / RAIN_BLOCK;
    double[] rain = new double[size * size];
    for (int cell = 0; cell < heights.metres().length; cell++) {
      int block = cell / heights.size() / RAIN_BLOCK * size + cell % heights.size() / RAIN_BLOCK;
      double drift = Noise.smooth(3, heights.eastKm(cell) / 12, heights.southKm(cell) / 12);
      rain[block] += 620 + 0.75 * heights.metres()[cell] + 60 * drift;
    }
    for (int block = 0; block < rain.length; block++) {
      rain[block] = StrictMath.rint(rain[block] / (RAIN_BLOCK * RAIN_BLOCK));
    }
    return rain;
  }

  /** Farms on the low ground, forest above, heath on the tops, and one small town. */
  static double[] landCover(Terrain terrain) {
    double[] classes = new double[terrain.heights().metres().length];
    for (int cell = 0; cell < classes.length; cell++) {
      classes[cell] = classOf(terrain, cell);
    }
    return classes;
  }

  private static int classOf(Terrain terrain, int cell) {
    double east = terrain.heights().eastKm(cell);
    double south = terrain.heights().southKm(cell);
    double patch = Noise.smooth(4, east, south);
    if (terrain.drainage().areaKm2(cell) > RIVER_KM2) {
      return WATER;
    }
    if (StrictMath.hypot(east - TOWN_EAST_KM, south - TOWN_SOUTH_KM) < 0.7 + 0.5 * patch) {
      return BUILT_UP;
    }
    double heightM = terrain.heights().metres()[cell] + 130 * patch;
    if (heightM < 470) {
      return heightM < 350 ? CROPS : GRASS;
    }
    return heightM < TREE_LINE_M ? TREES : SHRUBS;
  }
}
