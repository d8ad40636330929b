package org.spate.raster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How stored numbers become values: those in {@code noData} are missing, and the rest are
 * multiplied by {@code scale} before {@code offset} is added. NaN and infinities are always
 * missing.
 */
public record CellEncoding(List<Double> noData, double scale, double offset) {
  /** Stored numbers are the values. */
  public static final CellEncoding PLAIN = new CellEncoding(List.of(), 1, 0);

  public CellEncoding {
    noData = List.copyOf(noData);
  }

  /** This encoding with an operator's corrections: one more no-data value, another scale. */
  public CellEncoding corrected(@Nullable Double extraNoData, @Nullable Double newScale) {
    List<Double> missing = new ArrayList<>(noData);
    if (extraNoData != null) {
      missing.add(extraNoData);
    }
    return new CellEncoding(missing, newScale == null ? scale : newScale, offset);
  }

  /** Turns stored numbers into values, in place. */
  void decode(double[] cells, boolean storedAsFloat) {
    for (double marker : noData) {
      // A Float32 file declares -3.4e38 in decimal, but stores the nearest float.
      double stored = storedAsFloat ? (float) marker : marker;
      for (int i = 0; i < cells.length; i++) {
        if (cells[i] == stored) {
          cells[i] = Double.NaN;
        }
      }
    }
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Double.isInfinite(cells[i]) ? Double.NaN : cells[i] * scale + offset;
    }
  }
}
