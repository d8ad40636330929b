package org.spate.format.geotiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_ZLIB;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.format.geotiff.tiff.TiffFields;
import org.spate.geo.HeightUnit;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;

/** Writes a grid as a tiled, compressed GeoTIFF, a tile at a time and from the north. */
public final class GeoTiffExport {
  /** Of a tile, in cells. */
  public static final int SIDE = 256;

  private static final long MAX_CELLS = 20_000_000_000L;

  /** The tightest setting takes much longer to save a few per cent. */
  private static final int EFFORT = 3;

  /** How cells are stored. */
  public enum Cells {
    /** 32-bit floats, with NaN for no data. */
    MEASURES(Float.BYTES),
    /** 64-bit floats, with NaN for no data. */
    FINE_MEASURES(Double.BYTES),
    /** Whole numbers from 1 to 255, with 0 for no data. */
    CODES(Byte.BYTES);

    private final int bytes;

    Cells(int bytes) {
      this.bytes = bytes;
    }

    private ByteBuffer put(double value, ByteBuffer out) {
      return switch (this) {
        case MEASURES -> out.putFloat((float) value);
        case FINE_MEASURES -> out.putDouble(value);
        case CODES -> out.put(code(value));
      };
    }

    private static byte code(double value) {
      if (!Double.isNaN(value) && value != ((int) value & 0xFF)) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            "The raster holds %s, where a class code up to 255 is needed. Check that it is land cover."
                .formatted(Numbers.show(value)));
      }
      return Double.isNaN(value) ? 0 : (byte) value;
    }
  }

  /** What the written numbers stand for. */
  public record Meaning(
      double scale, double offset, Optional<HeightUnit> bandUnit, Optional<HeightUnit> systemUnit) {

    /** The numbers are the values. */
    public static Meaning in(Optional<HeightUnit> unit) {
      return new Meaning(1, 0, unit, Optional.empty());
    }
  }

  private GeoTiffExport() {}

  public static void write(Grid grid, Cells cells, Path file) throws IOException {
    write(grid, cells, Meaning.in(Optional.empty()), file);
  }

  public static void write(Grid grid, Cells cells, Meaning meaning, Path file) throws IOException {
    GridLayout layout = grid.layout();
    int across = (layout.columns() - 1) / SIDE + 1;
    long tiles = (long) across * ((layout.rows() - 1) / SIDE + 1);
    checkSize(tiles, layout);
    long[] starts = new long[(int) tiles];
    long[] lengths = new long[starts.length];
    Files.deleteIfExists(file);
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(TiffFields.HEADER_BYTES);
      for (int tile = 0; tile < starts.length; tile++) {
        byte[] packed = packed(grid, cells, tile / across * SIDE, tile % across * SIDE);
        starts[tile] = out.getFilePointer();
        lengths[tile] = packed.length;
        out.write(packed);
      }
      long directoryStart = out.getFilePointer() + out.getFilePointer() % 2;
      TiffFields fields = new TiffFields(directoryStart > Integer.MAX_VALUE);
      describe(fields, layout, cells);
      fields.offsets(TAG_TILE_OFFSETS, starts);
      fields.offsets(TAG_TILE_BYTE_COUNTS, lengths);
      GeoFields.add(fields, layout, meaning);
      out.seek(directoryStart);
      out.write(fields.directory(directoryStart));
      out.seek(0);
      out.write(fields.header(directoryStart));
    }
  }

  private static void checkSize(long tiles, GridLayout layout) {
    if (tiles > MAX_CELLS / (SIDE * SIDE)) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The raster has %d by %d cells, and the limit for converting one is %d. Cut it into tiles."
              .formatted(layout.columns(), layout.rows(), MAX_CELLS));
    }
  }

  private static byte[] packed(Grid grid, Cells cells, int top, int left) throws IOException {
    byte[] stored = new byte[SIDE * SIDE * cells.bytes];
    ByteBuffer tile = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
    int rows = Math.min(SIDE, grid.layout().rows() - top);
    double[] line = new double[Math.min(SIDE, grid.layout().columns() - left)];
    for (int row = 0; row < rows; row++) {
      grid.read(top + row, left, line.length, line, 0);
      tile.position(row * SIDE * cells.bytes);
      for (double value : line) {
        cells.put(value, tile);
      }
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(EFFORT);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, SIDE * SIDE)) {
      out.write(stored);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void describe(TiffFields fields, GridLayout layout, Cells cells) {
    boolean codes = cells == Cells.CODES;
    fields.size(TAG_IMAGE_WIDTH, layout.columns());
    fields.size(TAG_IMAGE_LENGTH, layout.rows());
    fields.shorts(TAG_TILE_WIDTH, SIDE);
    fields.shorts(TAG_TILE_LENGTH, SIDE);
    fields.shorts(TAG_COMPRESSION, COMPRESSION_ZLIB);
    fields.shorts(TAG_PHOTOMETRIC_INTERPRETATION, PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
    fields.shorts(TAG_SAMPLES_PER_PIXEL, 1);
    fields.shorts(TAG_BITS_PER_SAMPLE, Byte.SIZE * cells.bytes);
    fields.shorts(
        TAG_SAMPLE_FORMAT, codes ? SAMPLE_FORMAT_UNSIGNED_INTEGER : SAMPLE_FORMAT_FLOATING_POINT);
    fields.text(BandMetadata.GDAL_NODATA, codes ? "0" : "nan");
  }
}
