package org.spate.format.grid;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.geotiff.georeference.RasterSystem;
import org.spate.geo.Crs;
import org.spate.geo.HeightUnit;
import org.spate.raster.GridLayout;

/**
 * A square degree of SRTM or NASADEM: big-endian 16-bit heights in metres, with no header. The
 * file's name gives the centre of its south-western cell, and its length the size of its cells.
 */
final class SrtmTile {
  private static final short VOID = Short.MIN_VALUE;
  private static final Pattern CORNER = Pattern.compile("([NS])(\\d\\d)_?([EW])(\\d{3})(?!\\d)");

  private record Size(int columns, int rows) {
    long bytes() {
      return (long) Short.BYTES * columns * rows;
    }
  }

  /** Of 3 and 1 arc-seconds, and of 2 by 1 as beyond 50 degrees of latitude. */
  private static final List<Size> SIZES =
      List.of(new Size(1201, 1201), new Size(3601, 3601), new Size(1801, 3601));

  private SrtmTile() {}

  static boolean recognises(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".hgt");
  }

  static void convert(Path file, @Nullable String crs, String label, Path geoTiff)
      throws IOException {
    RasterSystem.choose(Optional.of(Crs.LON_LAT), crs, label);
    GridLayout layout = layout(file, size(Files.size(file), label), label);
    byte[] line = new byte[Short.BYTES * layout.columns()];
    ShortBuffer heights = ByteBuffer.wrap(line).asShortBuffer();
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      RowStream.NextRow rows =
          cells -> {
            in.readFully(line);
            for (int i = 0; i < cells.length; i++) {
              cells[i] = heights.get(i) == VOID ? Float.NaN : heights.get(i);
            }
          };
      RowStream.write(layout, rows, Optional.of(HeightUnit.METRE), geoTiff);
    }
  }

  private static Size size(long bytes, String label) {
    return SIZES.stream()
        .filter(size -> size.bytes() == bytes)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_FILE,
                    ("%s has %d bytes, which is not the size of an SRTM tile of 1201 or 3601 cells"
                            + " a side. Download it again.")
                        .formatted(label, bytes)));
  }

  private static GridLayout layout(Path file, Size size, String label) {
    Matcher name = CORNER.matcher(String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT));
    if (!name.find()) {
      throw unplaced(label);
    }
    int southDeg = Integer.parseInt(name.group(2)) * (name.group(1).equals("S") ? -1 : 1);
    int westDeg = Integer.parseInt(name.group(4)) * (name.group(3).equals("W") ? -1 : 1);
    if (southDeg < -90 || southDeg >= 90 || westDeg < -180 || westDeg >= 180) {
      throw unplaced(label);
    }
    double widthDeg = 1.0 / (size.columns() - 1);
    double heightDeg = 1.0 / (size.rows() - 1);
    return new GridLayout(
        Crs.LON_LAT,
        westDeg - widthDeg / 2,
        southDeg + 1 + heightDeg / 2,
        widthDeg,
        heightDeg,
        size.columns(),
        size.rows());
  }

  private static Refusal unplaced(String label) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        label
            + " is placed only by its name, which gives no corner. Give it the name that it was"
            + " downloaded with, such as S38E146.hgt.");
  }
}
