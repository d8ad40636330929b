package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.result.SavedResult;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

class RemediesTest {
  @Test
  void onlyTheCommandLineSaysWhatToType() {
    Call call =
        Call.of("Estimate")
            .on(Features.of(null, "cent_lon", 28.6, "cent_lat", -31.1, "area_km2", 50));

    assertThat(Remedies.ofFailed("", SavedResult.of(call.features().get(0)).calculation()))
        .anySatisfy(
            line -> assertThat(line).contains("values=cluster=", "spate data fetch south-africa"));
    assertThat(call.error())
        .contains("cluster")
        .doesNotContain("values=", "spate data", "SouthAfricaIndexFlood");
  }

  @Test
  void aSkippedMethodHasALineThatEndsInWhatToType() {
    Call call = Call.of("Estimate").with("values", "area_km2=50,cent_lon=146.5,cent_lat=-37");

    assertThat(SavedResult.of(call.features().get(0)).calculation().skipped())
        .map(Remedies::withSkipped)
        .contains(
            "AustraliaQrt: The 2-year, 12-hour rainfall intensity (i12_mmh) is not known. Here, add values=i12_mmh=VALUE, or add ifd=@FILE, or run: spate data add i12_mmh FILE");
  }

  @Test
  void aCatchmentWithNoLocationIsAskedForOne() {
    assertThat(Call.of("Estimate").with("values", "area_km2=50").error())
        .startsWith("missing_descriptor")
        .contains("cent_lon", "cent_lat")
        .doesNotContain("SAAR");
  }

  @Test
  void methodsThatWereNamedNeedNoLocation() {
    Call call =
        Call.of("Estimate")
            .with("values", "area_km2=50")
            .with("methods", "AustraliaQrt,AustraliaPrm");

    assertThat(call.error()).contains("i12_mmh", "c10").doesNotContain("cent_lon");
  }

  @Test
  void aWarningKeepsItsCommandBesideOneThatWasSavedWithout() {
    Warning saved = new Warning(WarningCode.HEIGHT_UNIT_ASSUMED, "In feet?");
    Warning found = saved.remediedBy("spate data add dem FILE");

    assertThat(Warning.merged(List.of(saved.affecting("slope"), found.affecting("elev_m"))))
        .map(Remedies::withWarning)
        .containsExactly(
            "height_unit_assumed: In feet? (affects slope, elev_m) Here, run: spate data add dem FILE");
  }
}
