package org.spate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;

/** Times {@code Calibrate}, with its leave-one-out validation, on a file of gauges with floods. */
public final class CalibrationBenchmark {
  private CalibrationBenchmark() {}

  public static void main(String[] args) throws IOException {
    SimpleFeatureCollection gauges =
        FeatureReader.read(Files.readAllBytes(Path.of(args[0])), args[0], ReadLimits.NONE);
    for (String fit : new String[] {"kriging", "best", "gls", "ols"}) {
      long start = System.nanoTime();
      Processors.createProcess(new NameImpl("spate", "Calibrate"))
          .execute(Map.of("gauges", gauges, "fit", fit), null);
      System.out.printf(
          "%d gauges by %s: %.1f s%n", gauges.size(), fit, (System.nanoTime() - start) / 1e9);
    }
  }
}
