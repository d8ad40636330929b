package org.spate.catalog;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.spate.Progress;

/**
 * A worldwide DEM whose parts are fetched as they are needed. Boxes are in longitude and latitude.
 * Implementations are thread-safe.
 */
public interface OpenDem {
  String title();

  /** Whether a box is within the limit on size. */
  boolean allows(Envelope box);

  /**
   * A layer that reaches a little past the box, wherever there is land. Its extent depends on the
   * box alone, never on what was fetched before. Empty if the DEM has nothing there.
   *
   * @throws org.spate.Refusal if the box is too large, or the download fails
   */
  Optional<RasterLayer> covering(Envelope box, Progress progress);
}
