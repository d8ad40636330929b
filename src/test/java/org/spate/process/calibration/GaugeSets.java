package org.spate.process.calibration;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.Reference;
import org.spate.Shapes;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.geo.Crs;
import org.spate.process.Call;
import org.spate.process.Features;

/** Gauges with floods: the reference data, and generated ones. */
final class GaugeSets {
  private GaugeSets() {}

  /** The Australian gauges of the named sets, with floods by a distribution. */
  static SimpleFeatureCollection australian(String distribution, String periods, String... sets) {
    Predicate<String> inSet =
        line ->
            line.startsWith("id,") || Arrays.stream(sets).anyMatch(set -> line.endsWith("," + set));
    String gauges =
        Reference.text("calibration/australia/gauges.csv")
            .lines()
            .filter(inSet)
            .collect(Collectors.joining("\n"));
    return Call.of("FrequencyAnalysis")
        .with("peaks", read(Reference.text("calibration/australia/annual-maxima.csv")))
        .with("gauges", read(gauges))
        .with("distribution", distribution)
        .with("periods", periods)
        .with("limits", false)
        .result();
  }

  static SimpleFeatureCollection read(String text) {
    return FeatureReader.read(text, "The test's table", ReadLimits.NONE);
  }

  /**
   * Gauges in Victoria whose Q10 is 2 √area times a smooth field and a little noise, with Q100 and
   * the mean flood in fixed ratios to it.
   *
   * @param factors multiplies the floods of some gauges, by id
   */
  static Features generated(int count, double fieldLog10, Map<String, Double> factors) {
    Random random = new Random(9);
    Features gauges = new Features(Crs.LON_LAT);
    for (int i = 0; i < count; i++) {
      String id = "g%03d".formatted(i);
      double lon = 145 + 2 * random.nextDouble();
      double lat = -38 + 1.5 * random.nextDouble();
      double areaKm2 = Math.pow(10, 1 + 2 * random.nextDouble());
      double departure = fieldLog10 * field(lon, lat) + 0.03 * random.nextGaussian();
      double floodM3s =
          2 * Math.sqrt(areaKm2) * Math.pow(10, departure) * factors.getOrDefault(id, 1.0);
      gauges.and(
          Shapes.point(lon, lat),
          "id",
          id,
          "area_km2",
          areaKm2,
          "noise",
          1 + random.nextDouble(),
          "Q10",
          floodM3s,
          "Q100",
          floodM3s * (2 + 0.2 * random.nextDouble()) * factors.getOrDefault(id, 1.0),
          "l1",
          floodM3s / 2,
          "n_years",
          30 + i % 20,
          "record",
          "1970-" + (1999 + i % 20),
          "log_sd",
          0.05,
          "log_skew",
          -0.3,
          "int10_mmh",
          20.0,
          "int100_mmh",
          30.0,
          "side",
          lon < 146 ? "west" : "east");
    }
    return gauges;
  }

  static double field(double lon, double lat) {
    return Math.sin(3 * lon) * Math.cos(3 * lat);
  }
}
