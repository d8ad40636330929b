package org.spate.format.geotiff;

import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.io.FilenameUtils;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.geotiff.georeference.GeoTiffDatum;
import org.spate.format.geotiff.georeference.RasterSystem;
import org.spate.format.geotiff.georeference.SideFiles;
import org.spate.format.geotiff.image.BlockReader;
import org.spate.format.geotiff.image.CoverageBlocks;
import org.spate.format.geotiff.image.GeoTiffImage;
import org.spate.format.geotiff.tiff.ByteArrayImageStream;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.geo.HeightUnit;
import org.spate.raster.CellEncoding;
import org.spate.raster.CoverageGrid;
import org.spate.raster.Grid;
import org.spate.raster.TileCache;

/** One band of a GeoTIFF as a grid, at full resolution. Cells are read when first asked for. */
public final class GeoTiffFile {
  private GeoTiffFile() {}

  /**
   * @param extraNoData a stored number that means no data, besides any that the file declares
   * @param scale what stored numbers are multiplied by, in place of the file's own scale
   */
  public static Grid open(
      Path file, @Nullable Double extraNoData, @Nullable Double scale, TileCache cache) {
    GeoTiffTags tags = GeoTiffTags.read(file, RasterOptions.NONE);
    return openChecked(file, tags, tags.encoding().corrected(extraNoData, scale), cache);
  }

  /**
   * @param encoding made from the file's {@link #declaredEncoding}, which is what checks the file
   */
  public static Grid open(Path file, CellEncoding encoding, TileCache cache) {
    return openChecked(file, GeoTiffTags.read(file, RasterOptions.NONE), encoding, cache);
  }

  public static Grid open(Path file, RasterOptions options, TileCache cache) {
    GeoTiffTags tags = GeoTiffTags.read(file, options);
    return openChecked(file, tags, tags.encoding(), cache);
  }

  /**
   * The grid holds no file open. To decode a block it borrows a reader from a small pool, or opens
   * one, so threads never wait for each other's decoding.
   */
  static Grid openChecked(Path file, GeoTiffTags tags, CellEncoding encoding, TileCache cache) {
    FileStamp stamp = FileStamp.of(file);
    GeoTiffHeights heights = tags.heights();
    if (tags.isPlain()) {
      return heights.labelled(openPlain(stamp, tags, encoding, cache));
    }
    UnusualTiff tiff = new UnusualTiff(tags, () -> new FileImageInputStream(file.toFile()));
    return heights.labelled(
        tiff.grid(encoding, cache, first -> new GeoTiffReaderPool(stamp, first, tiff::reader)));
  }

  private static Grid openPlain(
      FileStamp stamp, GeoTiffTags tags, CellEncoding encoding, TileCache cache) {
    GridCoverage2D opened = GeoTiffDatum.applied(coverage(stamp.file()), tags.directory());
    RenderedImage first = opened.getRenderedImage();
    BlockReader readers =
        new GeoTiffReaderPool(
            stamp,
            new CoverageBlocks(first),
            () -> new CoverageBlocks(coverage(stamp.file()).getRenderedImage()));
    SampleModel tile =
        first
            .getSampleModel()
            .createCompatibleSampleModel(first.getTileWidth(), first.getTileHeight());
    GeoTiffImage image = new GeoTiffImage(first.getWidth(), first.getHeight(), tile, readers);
    try {
      return new CoverageGrid(
          image, CoverageGrid.layoutOf(opened), encoding, cache, readers::close);
    } catch (Refusal unusable) {
      readers.close();
      throw unusable;
    }
  }

  /** Another reader's coverage of a file, with the datum shift that the file states. */
  public static GridCoverage2D withOwnShift(GridCoverage2D coverage, Path file) throws IOException {
    return GeoTiffDatum.applied(coverage, uncheckedTags(file));
  }

  /** The unit of heights that a file states, for another reader's coverage of it. */
  public static Optional<HeightUnit> heightUnit(Path file) {
    String label = GeoTiffTags.label(file);
    try {
      BandMetadata band = new BandMetadata(uncheckedTags(file), SideFiles.of(file), 0, label);
      if (band.isScaledByModel()) {
        throw new Refusal(
                ErrorCode.BAD_FILE,
                label
                    + " has a scale of heights that GeoServer passes over. Have it added through Spate, which applies the scale.")
            .remediedBy("spate data add dem FILE");
      }
      return new GeoTiffHeights(band, Optional.empty()).unit();
    } catch (IOException e) {
      throw GeoTiffTags.unreadable(label, label, e);
    }
  }

  private static TiffDirectory uncheckedTags(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      return TiffDirectory.readAll(in, GeoTiffTags.MAX_VALUES).get(0);
    }
  }

  /** The no-data value, scale and offset that the file declares. */
  public static CellEncoding declaredEncoding(Path file) {
    return GeoTiffTags.read(file, RasterOptions.NONE).encoding();
  }

  /** The type of its stored numbers, as GDAL names it. */
  public static String cellType(Path file) {
    return GeoTiffTags.read(file, RasterOptions.NONE).cellType();
  }

  static GridCoverage2D coverage(Path file) {
    try {
      GeoTiffReader reader = new GeoTiffReader(file.toFile(), eastFirst());
      try {
        checkCrs(reader);
        checkPrj(file, reader);
        return reader.read(CoverageGrid.readAsStored());
      } finally {
        reader.dispose();
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // The library meets a senseless header with any unchecked exception.
      throw unplaced(GeoTiffTags.label(file), e);
    }
  }

  static GridCoverage2D coverage(byte[] bytes, String label) {
    return coverage(new ByteArrayImageStream(bytes), label);
  }

  /** The reader holds only memory, and its stream must outlive this call. */
  static GridCoverage2D coverage(ImageInputStream in, String label) {
    try {
      GeoTiffReader reader = new GeoTiffReader(in, eastFirst());
      checkCrs(reader);
      GridCoverage2D coverage = reader.read(CoverageGrid.readAsStored());
      if (coverage == null) {
        throw new IOException("no image");
      }
      return coverage;
    } catch (IOException | RuntimeException e) {
      // The library meets a senseless header with any unchecked exception.
      throw unplaced(label, e);
    }
  }

  static Hints eastFirst() {
    return new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
  }

  private static void checkCrs(GeoTiffReader reader) throws IOException {
    CoordinateReferenceSystem crs = reader.getCoordinateReferenceSystem();
    if (crs == null || crs instanceof EngineeringCRS) {
      throw new IOException("no coordinate system");
    }
  }

  private static void checkPrj(Path file, GeoTiffReader reader) throws IOException {
    CoordinateReferenceSystem crs = reader.getCoordinateReferenceSystem();
    // GeoTools obeys a .prj of the same stem, which may be a Shapefile's. GDAL ignores it.
    String prj = FilenameUtils.removeExtension(file.getFileName().toString()) + ".prj";
    if (Files.exists(file.resolveSibling(prj)) && !isOwnCrs(crs, reader)) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          ("The raster %s and the file %s beside it state different coordinate systems. Move that"
                  + " file away, or relabel: gdal_translate -a_srs FILE.prj IN.tif OUT.tif")
              .formatted(Refusal.quote(file.getFileName()), Refusal.quote(prj)));
    }
  }

  private static boolean isOwnCrs(CoordinateReferenceSystem crs, GeoTiffReader reader)
      throws IOException {
    try {
      CoordinateReferenceSystem own =
          new GeoTiffMetadata2CRSAdapter(eastFirst()).createCoordinateSystem(reader.getMetadata());
      return CRS.findMathTransform(own, crs, true).isIdentity();
    } catch (Exception e) {
      // The adapter declares no narrower exception.
      throw new IOException(e);
    }
  }

  static Refusal unplaced(String label, Exception cause) {
    return new Refusal(
            ErrorCode.BAD_FILE,
            "%s has no position or coordinate system that Spate can read. Reproject it (gdalwarp -t_srs EPSG:CODE IN.tif OUT.tif), or have it added with its system named."
                .formatted(label),
            cause)
        .remediedBy(RasterSystem.ADD_WITH_SYSTEM);
  }
}
