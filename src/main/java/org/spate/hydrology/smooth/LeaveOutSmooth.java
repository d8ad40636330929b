package org.spate.hydrology.smooth;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.hydrology.kriging.KrigedSurface;
import org.spate.hydrology.kriging.KrigingData;
import org.spate.hydrology.kriging.LeaveOutSurfaces;
import org.spate.hydrology.regression.GaugeSite;

/**
 * A smooth model as it would be without some of its gauges. It is kriged again from their floods,
 * with the covariances that it has. Thread-safe.
 */
public final class LeaveOutSmooth {
  private final SmoothModel model;
  private final Supplier<List<LeaveOutSurfaces>> surfaces;

  public LeaveOutSmooth(SmoothModel model) {
    this.model = model;
    this.surfaces =
        new Lazy<>(
            () -> IntStream.range(0, model.surfaces().size()).mapToObj(this::solve).toList());
  }

  private LeaveOutSurfaces solve(int surface) {
    List<GaugeSite> gauges = model.gauges();
    KrigingData data =
        new KrigingData(
            gauges.stream().map(GaugeSite::id).toList(),
            gauges.stream().map(gauge -> gauge.centroid().orElseThrow()).toList(),
            IntStream.range(0, gauges.size()).mapToObj(model::row).toArray(double[][]::new),
            gauges.stream()
                .mapToDouble(
                    gauge -> Math.log10(SmoothModel.responsesOf(gauge.floodsM3s())[surface]))
                .toArray(),
            gauges.stream().mapToDouble(gauge -> gauge.years() > 0 ? gauge.years() : 0).toArray());
    return new LeaveOutSurfaces(data, model.surfaces().get(surface).covariance());
  }

  /** Refuses if too few gauges remain. */
  public SmoothModel without(Set<String> gaugeIds) {
    List<GaugeSite> gauges = model.gauges();
    IntPredicate isOut = i -> gaugeIds.contains(gauges.get(i).id());
    int[] out = IntStream.range(0, gauges.size()).filter(isOut).toArray();
    if (out.length == 0) {
      return model;
    }
    int[] kept = IntStream.range(0, gauges.size()).filter(isOut.negate()).toArray();
    return new SmoothModel(
        model.terms(),
        IntStream.of(kept).mapToObj(gauges::get).toList(),
        IntStream.of(kept).mapToObj(model::row).toArray(double[][]::new),
        surfaces.get().stream()
            .map(each -> each.without(out).orElseThrow(LeaveOutSmooth::tooFew))
            .map(surface -> keeping(kept, surface))
            .toList());
  }

  private static KrigedSurface keeping(int[] kept, KrigedSurface surface) {
    double[] weights = IntStream.of(kept).mapToDouble(i -> surface.weights()[i]).toArray();
    return new KrigedSurface(
        surface.covariance(), surface.coefficients(), surface.trendCovariance(), weights);
  }

  private static Refusal tooFew() {
    return new Refusal(
        ErrorCode.BAD_INPUT, "Without this gauge, the set has too few. Fit it to more gauges.");
  }
}
