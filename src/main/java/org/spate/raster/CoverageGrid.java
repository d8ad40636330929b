package org.spate.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.OverviewPolicy;
import org.geotools.referencing.CRS;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Crs;
import org.spate.geo.CrsIdentifier;

/**
 * The first band of a GeoTools coverage, as a grid. Only the tiles that are touched are decoded,
 * straight from the image: JAI's operations have given wrong sums, and GeoTools 34 drops them.
 */
public final class CoverageGrid implements Grid {
  /** Set by the operation that reads an image, and handed on by those that cut or wrap it. */
  public static final String READER_PROPERTY = "JAI.ImageReader";

  private final RenderedImage image;
  private final GridLayout layout;
  private final CellEncoding encoding;
  private final Optional<CoverageMask> mask;
  private final TileCache cache;
  private final Runnable closeFiles;
  private final int tileWidth;
  private final int tileHeight;

  /** How far the image's first cell lies inside its first tile. */
  private final int columnShift;

  private final int rowShift;

  public CoverageGrid(GridCoverage2D coverage, CellEncoding encoding, TileCache cache) {
    this(coverage, encoding, cache, () -> {});
  }

  /**
   * @param closeFiles closes what lies behind the coverage, when the grid is released
   */
  public CoverageGrid(
      GridCoverage2D coverage, CellEncoding encoding, TileCache cache, Runnable closeFiles) {
    this(
        coverage.getRenderedImage(),
        layoutOf(coverage),
        CoverageMask.of(coverage),
        encoding,
        cache,
        closeFiles);
  }

  /** Of an image that has no mask, and whose place is known. */
  public CoverageGrid(
      RenderedImage image,
      GridLayout layout,
      CellEncoding encoding,
      TileCache cache,
      Runnable closeFiles) {
    this(image, layout, Optional.empty(), encoding, cache, closeFiles);
  }

  private CoverageGrid(
      RenderedImage image,
      GridLayout layout,
      Optional<CoverageMask> mask,
      CellEncoding encoding,
      TileCache cache,
      Runnable closeFiles) {
    this.closeFiles = closeFiles;
    this.image = image;
    this.layout = layout;
    this.encoding = encoding;
    this.mask = mask;
    this.cache = cache;
    this.tileWidth = image.getTileWidth();
    this.tileHeight = image.getTileHeight();
    this.columnShift = image.getMinX() - image.getTileGridXOffset();
    this.rowShift = image.getMinY() - image.getTileGridYOffset();
    long tileBytes = (long) Double.BYTES * tileWidth * tileHeight;
    if (tileBytes > Math.min(cache.capacityBytes(), Integer.MAX_VALUE / 2)) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          ("The raster is stored in blocks of %d by %d cells, too large for the tile cache."
                  + " Convert it: gdal_translate -co TILED=YES -co COMPRESS=DEFLATE IN.tif OUT.tif")
              .formatted(tileWidth, tileHeight));
    }
  }

  /** Asks a reader for the stored numbers at full resolution. */
  public static GeneralParameterValue[] readAsStored() {
    ParameterValue<Boolean> rescale = AbstractGridFormat.RESCALE_PIXELS.createValue();
    rescale.setValue(false);
    return new GeneralParameterValue[] {rescale, fullResolution()};
  }

  /** Asks a reader to leave a file's overviews alone. */
  public static GeneralParameterValue fullResolution() {
    ParameterValue<OverviewPolicy> overviews = AbstractGridFormat.OVERVIEW_POLICY.createValue();
    overviews.setValue(OverviewPolicy.IGNORE);
    return overviews;
  }

  /** The no-data values, scale and offset that a coverage of one band declares. */
  public static CellEncoding declaredEncoding(GridCoverage2D coverage) {
    if (coverage.getNumSampleDimensions() != 1) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "The raster has %d bands, and Spate needs one. Convert it: gdal_translate -b 1 IN.tif OUT.tif"
              .formatted(coverage.getNumSampleDimensions()));
    }
    GridSampleDimension band = coverage.getSampleDimension(0);
    double[] noData = band.getNoDataValues();
    List<Double> missing = noData == null ? List.of() : Arrays.stream(noData).boxed().toList();
    int type = coverage.getRenderedImage().getSampleModel().getDataType();
    boolean signMisread =
        StoredSign.isMisread(coverage.getRenderedImage())
            || missing.stream().anyMatch(marker -> needsOtherSign(marker, type));
    return new CellEncoding(missing, band.getScale(), band.getOffset(), signMisread);
  }

  /** Where no file is in sight, the marker may still show signed bytes or unsigned integers. */
  private static boolean needsOtherSign(double noData, int dataBufferType) {
    return switch (dataBufferType) {
      case DataBuffer.TYPE_BYTE -> noData < 0 && noData >= Byte.MIN_VALUE;
      case DataBuffer.TYPE_INT -> noData > Integer.MAX_VALUE && noData < 0x1p32;
      default -> false;
    };
  }

  /** Refuses a coverage that is not north up. */
  public static GridLayout layoutOf(GridCoverage2D coverage) {
    CoordinateReferenceSystem crs =
        CrsIdentifier.ofDatum(Crs.horizontal(coverage.getCoordinateReferenceSystem2D()));
    if (coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT)
            instanceof AffineTransform toMap
        && toMap.getShearX() == 0
        && toMap.getShearY() == 0
        && toMap.getScaleX() > 0
        && toMap.getScaleY() < 0
        && CRS.getAxisOrder(crs) != CRS.AxisOrder.NORTH_EAST) {
      RenderedImage image = coverage.getRenderedImage();
      return new GridLayout(
          crs,
          toMap.getTranslateX() + image.getMinX() * toMap.getScaleX(),
          toMap.getTranslateY() + image.getMinY() * toMap.getScaleY(),
          toMap.getScaleX(),
          -toMap.getScaleY(),
          image.getWidth(),
          image.getHeight());
    }
    throw new Refusal(
        ErrorCode.BAD_FILE,
        "The raster is rotated or not stored north up. Convert it: gdalwarp%s IN.tif OUT.tif"
            .formatted(sameCells(coverage)));
  }

  /** Left to itself, gdalwarp would resample a south-up raster to square cells. */
  private static String sameCells(GridCoverage2D coverage) {
    return coverage.getGridGeometry().getGridToCRS2D() instanceof AffineTransform toMap
            && toMap.getShearX() == 0
            && toMap.getShearY() == 0
        ? " -tr %s %s".formatted(Math.abs(toMap.getScaleX()), Math.abs(toMap.getScaleY()))
        : "";
  }

  @Override
  public GridLayout layout() {
    return layout;
  }

  @Override
  public void read(int row, int column, int length, double[] into, int offset) {
    int first = Math.max(column, 0);
    int end = Math.min(column + length, layout.columns());
    boolean onGrid = row >= 0 && row < layout.rows();
    if (!onGrid || end - first < length) {
      Arrays.fill(into, offset, offset + length, Double.NaN);
    }
    int tileRow = Math.floorDiv(row + rowShift, tileHeight);
    int rowStart = (row + rowShift - tileRow * tileHeight) * tileWidth;
    int next = first;
    while (onGrid && next < end) {
      int tileColumn = Math.floorDiv(next + columnShift, tileWidth);
      int inTile = next + columnShift - tileColumn * tileWidth;
      int count = Math.min(end - next, tileWidth - inTile);
      Tile tile = cache.get(this, tileRow, tileColumn, () -> decode(tileRow, tileColumn));
      tile.copy(rowStart + inTile, count, into, offset + next - column);
      next += count;
    }
  }

  @Override
  public void read(CellBlock block, double[] into) {
    int tileRow = Math.floorDiv(block.row() + rowShift, tileHeight);
    int tileColumn = Math.floorDiv(block.column() + columnShift, tileWidth);
    int top = block.row() + rowShift - tileRow * tileHeight;
    int left = block.column() + columnShift - tileColumn * tileWidth;
    boolean isInOneTile = top + block.rows() <= tileHeight && left + block.columns() <= tileWidth;
    if (!isInOneTile || !block.isOn(layout)) {
      Grid.super.read(block, into);
      return;
    }
    Tile tile = cache.get(this, tileRow, tileColumn, () -> decode(tileRow, tileColumn));
    tile.copy(top * tileWidth + left, tileWidth, block.rows(), block.columns(), into);
  }

  @Override
  public void release() {
    cache.dropAllOf(this);
    closeFiles.run();
  }

  private Tile decode(int tileRow, int tileColumn) {
    Raster raster = storedTile(tileRow, tileColumn);
    int x = image.getTileGridXOffset() + tileColumn * tileWidth;
    int y = image.getTileGridYOffset() + tileRow * tileHeight;
    // A tile on the image's edge may be cut short.
    int left = Math.max(x, raster.getMinX());
    int top = Math.max(y, raster.getMinY());
    int width = Math.min(x + tileWidth, raster.getMinX() + raster.getWidth()) - left;
    int bottom = Math.min(y + tileHeight, raster.getMinY() + raster.getHeight());
    double[] cells = new double[tileWidth * tileHeight];
    StoredRows stored = new StoredRows(raster, left, width);
    for (int lineY = top; lineY < bottom; lineY++) {
      stored.copy(lineY, cells, (lineY - y) * tileWidth + left - x);
    }
    encoding.decode(cells, raster.getSampleModel().getDataType());
    mask.ifPresent(masked -> masked.apply(new Rectangle(x, y, tileWidth, tileHeight), cells));
    return Tile.of(cells);
  }

  private Raster storedTile(int tileRow, int tileColumn) {
    String problem =
        "The raster's cells cannot be decoded: the file is damaged, or its compression"
            + " is not supported. Convert it: gdal_translate -co TILED=YES -co"
            + " COMPRESS=DEFLATE IN.tif OUT.tif";
    Raster raster;
    try {
      raster = image.getTile(tileColumn, tileRow);
    } catch (Refusal explained) {
      throw explained;
    } catch (RuntimeException e) {
      // The imaging library reports every decoder's failure as some unchecked exception.
      throw new Refusal(ErrorCode.BAD_FILE, problem, e);
    }
    if (raster == null) {
      throw new Refusal(ErrorCode.BAD_FILE, problem);
    }
    return raster;
  }
}
