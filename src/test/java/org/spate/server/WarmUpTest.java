package org.spate.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.MemoryBudget;
import org.spate.catalog.RasterLayer;
import org.spate.execution.Limits;
import org.spate.execution.MemoryGate;
import org.spate.execution.ProcessRegistry;
import org.spate.execution.RemoteData;
import org.spate.execution.Runner;
import org.spate.format.ReadLimits;

class WarmUpTest {
  /** A server passes over a warm-up that fails, so only this would notice. */
  @Test
  void itsRequestIsAnswered(@TempDir Path folder) throws IOException {
    Runner runner =
        new Runner(
            ProcessRegistry.standard(),
            new Limits(ReadLimits.NONE, 1, Duration.ofHours(1)),
            new RemoteData(List.of()));
    WarmUp warmUp = new WarmUp(runner, new MemoryGate(MemoryBudget.HEAP), () -> true);
    Path raster = folder.resolve("waves.tif");
    WarmUpData.writeRaster(raster);
    RasterLayer layer = WarmUp.open(raster);
    byte[] answer = warmUp.answer(WarmUpData.request(new Random(1)), layer);
    layer.release();
    JsonNode result = new ObjectMapper().readTree(answer);
    assertThat(result.findValues("mean"))
        .hasSize(WarmUpData.POLYGONS)
        .allMatch(mean -> mean.asDouble() > 400 && mean.asDouble() < 600);
  }
}
