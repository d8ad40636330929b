package org.spate.raster;

import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;

/** The stored numbers of a block of an image, a row at a time. */
record StoredRows(Raster raster, int left, int width, double[] line) {

  StoredRows(Raster raster, int left, int width) {
    this(raster, left, width, new double[width]);
  }

  void copy(int y, double[] into, int offset) {
    // Most DEMs are floats, which a raster would hand over with several calls for each cell.
    if (raster.getSampleModel() instanceof ComponentSampleModel model
        && raster.getDataBuffer() instanceof DataBufferFloat buffer) {
      int bank = model.getBankIndices()[0];
      float[] numbers = buffer.getData(bank);
      int first =
          buffer.getOffsets()[bank]
              + model.getOffset(
                  left - raster.getSampleModelTranslateX(), y - raster.getSampleModelTranslateY());
      int stride = model.getPixelStride();
      for (int i = 0; i < width; i++) {
        into[offset + i] = numbers[first + i * stride];
      }
    } else {
      raster.getSamples(left, y, width, 1, 0, line);
      System.arraycopy(line, 0, into, offset, width);
    }
  }
}
