package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.result.SavedResult;

class RemediesTest {
  @Test
  void onlyTheCommandLineSaysWhatToType() {
    Call call =
        Call.of("Estimate")
            .on(Features.of(null, "cent_lon", 28.6, "cent_lat", -31.1, "area_km2", 50));

    assertThat(Remedies.ofFailed(SavedResult.of(call.features().get(0)).calculation()))
        .contains("values=cluster=", "spate data fetch south-africa");
    assertThat(call.error())
        .contains("cluster")
        .doesNotContain("values=", "spate data", "SouthAfricaIndexFlood");
  }
}
