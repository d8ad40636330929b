package org.spate.process.frequency;

import java.util.List;
import org.spate.hydrology.frequency.Distribution;
import org.spate.process.batch.BatchItem;
import org.spate.result.Quantity;

/** One choice of the input {@code distribution}, set up for a request. Thread-safe. */
interface CurveFitter {
  String id();

  /** Its name, source and quantile function, for a checker. */
  String description();

  /** The distribution whose quantile function it has. */
  Distribution shape();

  /** Its attributes besides those of every fit. */
  default List<Quantity> outputs() {
    return List.of();
  }

  /** Refuses a record that cannot be fitted. Notes and inputs go on the gauge's trace. */
  GaugeCurve fit(String id, List<PeakRow> rows, BatchItem gauge);
}
