package org.spate.format.geotiff;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.io.function.IOSupplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.referencing.CRS;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.feature.CrsText;
import org.spate.format.geotiff.georeference.GeoKeys;
import org.spate.format.geotiff.georeference.KeyedProjection;
import org.spate.format.geotiff.georeference.Placement;
import org.spate.format.geotiff.georeference.RasterSystem;
import org.spate.format.geotiff.image.BlockReader;
import org.spate.format.geotiff.image.GeoTiffImage;
import org.spate.format.geotiff.tiff.TiffBlocks;
import org.spate.format.geotiff.tiff.TiffImageCells;
import org.spate.geo.Crs;
import org.spate.geo.CrsIdentifier;
import org.spate.geo.ToWgs84Shift;
import org.spate.raster.CellEncoding;
import org.spate.raster.CoverageGrid;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.TileCache;

/**
 * A TIFF that GeoTools would refuse or misread: one with several bands, a mask, LERC, side files,
 * Esri's text for a system, or its first row in the south.
 *
 * @param streams each is a new view of the same bytes
 */
record UnusualTiff(GeoTiffTags tags, IOSupplier<ImageInputStream> streams) {
  /** In all bands together, which are decoded at once. */
  private static final long MAX_BLOCK_VALUES = 1 << 26;

  /**
   * @param sharing makes a reader that threads can share of the first one
   */
  Grid grid(CellEncoding encoding, TileCache cache, UnaryOperator<BlockReader> sharing) {
    TiffBlocks blocks = new TiffBlocks(tags.directory());
    try {
      checkSize(blocks);
      Placement placement = Placement.of(tags.directory(), tags.sides(), tags.label());
      GridLayout layout = placement.layout(system(), blocks.columns(), blocks.rows());
      BlockReader reader = sharing.apply(reader());
      GeoTiffImage image =
          new GeoTiffImage(
              blocks.columns(),
              blocks.rows(),
              BandReader.model(tags, blocks.width(), blocks.height()),
              reader);
      // The reader has put the signs right.
      CellEncoding signed =
          new CellEncoding(encoding.noData(), encoding.scale(), encoding.offset());
      try {
        return placement.northUp(new CoverageGrid(image, layout, signed, cache, reader::close));
      } catch (Refusal unusable) {
        reader.close();
        throw unusable;
      }
    } catch (IOException e) {
      throw GeoTiffTags.unreadable(tags.label(), tags.label(), e);
    }
  }

  BlockReader reader() throws IOException {
    return new BandReader(tags, streams);
  }

  private void checkSize(TiffBlocks blocks) throws IOException {
    if (blocks.columns() < 1 || blocks.rows() < 1 || blocks.width() < 1 || blocks.height() < 1) {
      throw new IOException("no size");
    }
    if ((double) blocks.width() * blocks.height() * blocks.bands() > MAX_BLOCK_VALUES) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          ("%s has blocks of %d by %d cells in %d bands, and the limit is %d values a block. Convert"
                  + " it: %s -b BAND IN.tif OUT.tif")
              .formatted(
                  tags.label(),
                  blocks.width(),
                  blocks.height(),
                  blocks.bands(),
                  MAX_BLOCK_VALUES,
                  GeoTiffTags.CONVERT));
    }
  }

  private CoordinateReferenceSystem system() throws IOException {
    GeoKeys keys = new GeoKeys(tags.directory());
    String given = tags.options().crs();
    if (!keys.statesSystem()) {
      return RasterSystem.beside(tags.sides(), given, tags.label());
    }
    Optional<CoordinateReferenceSystem> own = ownSystem(keys);
    if (own.isEmpty() && given == null) {
      throw GeoTiffFile.unplaced(tags.label(), new IOException("no coordinate system"));
    }
    Optional<double[]> shift = keys.systemCode().isPresent() ? Optional.empty() : keys.shift();
    return RasterSystem.choose(
        own.map(crs -> shift.map(by -> ToWgs84Shift.given(crs, by)).orElse(crs)),
        given,
        tags.label());
  }

  private Optional<CoordinateReferenceSystem> ownSystem(GeoKeys keys) {
    return keys.esriText()
        .filter(text -> keys.systemCode().isEmpty())
        .flatMap(this::ofText)
        .or(() -> mended(new KeyedProjection(keys)));
  }

  private Optional<CoordinateReferenceSystem> mended(KeyedProjection projection) {
    if (projection.isMisread()) {
      return projection.wkt().flatMap(this::ofText);
    }
    return projection.changesUnit()
        ? ofKeys().map(Object::toString).flatMap(this::ofText)
        : ofKeys().map(CrsIdentifier::ofDatum);
  }

  private Optional<CoordinateReferenceSystem> ofText(String wkt) {
    try {
      return CrsText.parse(wkt, tags.label());
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  private Optional<CoordinateReferenceSystem> ofKeys() {
    try (ImageInputStream in = streams.get()) {
      GeoTiffIIOMetadataDecoder keys =
          new GeoTiffIIOMetadataDecoder(TiffImageCells.decoderOf(in).getImageMetadata(0));
      CoordinateReferenceSystem crs =
          new GeoTiffMetadata2CRSAdapter(GeoTiffFile.eastFirst()).createCoordinateSystem(keys);
      return Optional.of(Crs.horizontal(crs))
          .filter(map -> CRS.getAxisOrder(map) != CRS.AxisOrder.NORTH_EAST);
    } catch (Exception unreadable) {
      // The adapter declares no narrower exception.
      return Optional.empty();
    }
  }
}
