package org.spate.catchment.ground;

import java.util.Optional;
import java.util.function.Supplier;
import org.spate.Refusal;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.geo.Reprojection;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** The warning about data whose datum cannot be tied closely to WGS 84. */
public final class DatumWarning {
  private DatumWarning() {}

  static Optional<Warning> about(Layer layer) {
    double errorM = 0;
    if (layer instanceof RasterLayer raster) {
      errorM = raster.ground().datumErrorM();
    } else if (layer instanceof FeatureLayer features) {
      errorM = features.datumErrorM();
    }
    return of(errorM, () -> "the datum of layer " + Refusal.quote(layer.name()));
  }

  public static Optional<Warning> of(double errorM, Supplier<String> system) {
    if (errorM <= Reprojection.CLOSE_M) {
      return Optional.empty();
    }
    if (Double.isInfinite(errorM)) {
      return Optional.of(
          new Warning(
              WarningCode.DATUM_SHIFT_UNKNOWN,
              ("The shift from %s to WGS 84 is not known for this place, so positions may be out by"
                      + " some hundred metres. Reproject the data to a known system.")
                  .formatted(system.get())));
    }
    return Optional.of(
        new Warning(
            WarningCode.DATUM_SHIFT_COARSE,
            ("The shift from %s to WGS 84 may put positions out by about %d m. If that matters,"
                    + " reproject the data with the national shift grid or parameters.")
                .formatted(system.get(), (long) Math.ceil(errorM))));
  }
}
