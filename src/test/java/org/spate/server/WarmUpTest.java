package org.spate.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.spate.MemoryBudget;
import org.spate.execution.Limits;
import org.spate.execution.MemoryGate;
import org.spate.execution.ProcessRegistry;
import org.spate.execution.RemoteData;
import org.spate.execution.Runner;
import org.spate.format.ReadLimits;

class WarmUpTest {
  /** A server passes over a warm-up that fails, so only this would notice. */
  @Test
  void itsRequestIsAnswered() throws IOException {
    Runner runner =
        new Runner(
            ProcessRegistry.standard(),
            new Limits(ReadLimits.NONE, 1, Duration.ofHours(1)),
            new RemoteData(List.of()));
    WarmUp warmUp = new WarmUp(runner, new MemoryGate(MemoryBudget.HEAP), () -> true);
    JsonNode result = new ObjectMapper().readTree(warmUp.measure(WarmUp.raster(), new Random(1)));
    assertThat(result.findValues("mean"))
        .hasSize(100)
        .allMatch(mean -> mean.asDouble() > 400 && mean.asDouble() < 600);
  }
}
