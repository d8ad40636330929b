package org.spate.raster;

import java.awt.image.DataBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How stored numbers become values: those in {@code noData} are missing, and the rest are
 * multiplied by {@code scale} before {@code offset} is added. NaN and infinities are always
 * missing.
 *
 * @param signMisread the cells are signed bytes or unsigned 32-bit integers, which Java's images
 *     hold as unsigned and signed
 */
public record CellEncoding(List<Double> noData, double scale, double offset, boolean signMisread) {
  /** Stored numbers are the values. */
  public static final CellEncoding PLAIN = new CellEncoding(List.of(), 1, 0);

  public CellEncoding {
    noData = List.copyOf(noData);
  }

  public CellEncoding(List<Double> noData, double scale, double offset) {
    this(noData, scale, offset, false);
  }

  /** This encoding with an operator's corrections: one more no-data value, another scale. */
  public CellEncoding corrected(@Nullable Double extraNoData, @Nullable Double newScale) {
    List<Double> missing = new ArrayList<>(noData);
    if (extraNoData != null) {
      missing.add(extraNoData);
    }
    return new CellEncoding(missing, newScale == null ? scale : newScale, offset, signMisread);
  }

  /** This encoding with the stored numbers as the values. */
  public CellEncoding unscaled() {
    return new CellEncoding(noData, 1, 0, signMisread);
  }

  /** The value of a stored number that is not a no-data value. */
  public double valueOf(double stored) {
    return stored * scale + offset;
  }

  /** Turns stored numbers into values, in place. */
  void decode(double[] cells, int dataBufferType) {
    if (signMisread) {
      for (int i = 0; i < cells.length; i++) {
        int bits = (int) cells[i];
        cells[i] = dataBufferType == DataBuffer.TYPE_BYTE ? (byte) bits : bits & 0xFFFFFFFFL;
      }
    }
    for (double marker : noData) {
      // A Float32 file declares -3.4e38 in decimal, but stores the nearest float.
      double stored = dataBufferType == DataBuffer.TYPE_FLOAT ? (float) marker : marker;
      for (int i = 0; i < cells.length; i++) {
        if (cells[i] == stored) {
          cells[i] = Double.NaN;
        }
      }
    }
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Math.abs(cells[i]) <= Double.MAX_VALUE ? valueOf(cells[i]) : Double.NaN;
    }
  }
}
