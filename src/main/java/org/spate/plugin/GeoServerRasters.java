package org.spate.plugin;

import java.awt.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.StructuredGridCoverage2DReader;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.catalog.Settings;
import org.spate.format.geotiff.GeoTiffFile;
import org.spate.format.geotiff.GeoTiffFiles;
import org.spate.geo.HeightUnit;
import org.spate.raster.CellEncoding;
import org.spate.raster.CoverageGrid;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.LabelledGrid;
import org.spate.raster.TileCache;

/** Rasters as GeoServer's own readers give them, cropped to what the user may see. */
final class GeoServerRasters {
  /** GeoTools sets this only where the files declare a no-data value. */
  private static final String NO_DATA_PROPERTY = "GC_NODATA";

  private GeoServerRasters() {}

  /**
   * Releasing the grid closes its files. The reader is GeoServer's.
   *
   * @param store its file or folder, if that is on this machine
   */
  static Grid open(
      GridCoverage2DReader reader,
      Optional<Path> store,
      Settings settings,
      String label,
      TileCache tiles)
      throws IOException {
    Optional<Path> tiff =
        store.filter(
            path -> Files.isRegularFile(path) && path.toString().matches("(?i).*\\.tiff?"));
    Grid cells = cells(reader, tiff, settings, label, tiles);
    // GeoServer's readers drop the unit of heights.
    return new LabelledGrid(
        cells,
        new Lazy<>(
            () ->
                tiff.isPresent()
                    ? GeoTiffFile.heightUnit(tiff.get())
                    : store
                        .filter(Files::isDirectory)
                        .flatMap(folder -> unitOfTiles(folder, label))));
  }

  private static Optional<HeightUnit> unitOfTiles(Path folder, String label) {
    List<Optional<HeightUnit>> units;
    try {
      units =
          GeoTiffFiles.in(folder).keySet().stream()
              .map(name -> GeoTiffFile.heightUnit(folder.resolve(name)))
              .distinct()
              .toList();
    } catch (IOException e) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label
              + " has a folder that cannot be listed. Ask the administrator to check its permissions.");
    }
    if (units.stream().map(unit -> unit.orElse(HeightUnit.METRE)).distinct().count() > 1) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label
              + " has tiles whose heights are in different units, which GeoServer mixes. Serve each unit as a layer of its own.");
    }
    return units.stream().flatMap(Optional::stream).findFirst();
  }

  private static Grid cells(
      GridCoverage2DReader reader,
      Optional<Path> file,
      Settings settings,
      String label,
      TileCache tiles)
      throws IOException {
    checkIsOneRaster(reader, label);
    GridCoverage2D values =
        read(reader, new GeneralParameterValue[] {CoverageGrid.fullResolution()});
    try {
      CellEncoding declared = CoverageGrid.declaredEncoding(values);
      if (reader instanceof StructuredGridCoverage2DReader) {
        declared = ofMosaic(values, declared, settings, label);
      }
      CellEncoding corrected = declared.corrected(settings.noData(), settings.scale());
      Grid grid = gridOf(values, file, corrected, tiles);
      return corrected.equals(declared)
          ? grid
          : new Unscaled(
              grid,
              gridOf(read(reader, CoverageGrid.readAsStored()), file, corrected, tiles),
              label);
    } catch (IOException | RuntimeException e) {
      values.dispose(true);
      throw e;
    }
  }

  private static Grid gridOf(
      GridCoverage2D coverage, Optional<Path> tiff, CellEncoding encoding, TileCache tiles)
      throws IOException {
    GridCoverage2D placed =
        tiff.isPresent() ? GeoTiffFile.withOwnShift(coverage, tiff.get()) : coverage;
    return new CoverageGrid(placed, encoding, tiles, () -> coverage.dispose(true));
  }

  /** Where its tiles declare none, a mosaic invents its band's no-data value but not its gaps'. */
  private static CellEncoding ofMosaic(
      GridCoverage2D mosaic, CellEncoding band, Settings settings, String label) {
    Object noData = mosaic.getProperty(NO_DATA_PROPERTY);
    if (noData != null && !Image.UndefinedProperty.equals(noData) && !band.noData().isEmpty()) {
      return band;
    }
    if (settings.noData() == null || settings.noData() != 0) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label
              + " is a mosaic with no no-data value, so GeoServer would fill its gaps with 0."
              + " Give its tiles one: gdal_edit -a_nodata VALUE TILE.tif");
    }
    return new CellEncoding(List.of(0.0), band.scale(), band.offset(), band.signMisread());
  }

  private static GridCoverage2D read(GridCoverage2DReader reader, GeneralParameterValue[] how)
      throws IOException {
    GridCoverage2D coverage = reader.read(how);
    if (coverage == null) {
      throw new IOException("The reader gave no coverage; the user's area may miss it.");
    }
    return coverage;
  }

  /** Read with no time, such a layer is all its times laid over each other. */
  private static void checkIsOneRaster(GridCoverage2DReader reader, String label)
      throws IOException {
    if (Boolean.parseBoolean(reader.getMetadataValue(GridCoverage2DReader.HAS_TIME_DOMAIN))
        || Boolean.parseBoolean(
            reader.getMetadataValue(GridCoverage2DReader.HAS_ELEVATION_DOMAIN))) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label
              + " has several times or elevations. Give CoverageStatistics a WCS reference to one.");
    }
  }

  /**
   * Spate's corrections are to the stored numbers. GeoServer's readers apply a file's own scale and
   * offset without saying what they are, so the corrections hold only where there are none.
   */
  private record Unscaled(Grid values, Grid stored, String label) implements Grid {
    @Override
    public GridLayout layout() {
      return values.layout();
    }

    @Override
    public void release() {
      values.release();
      stored.release();
    }

    @Override
    public void read(int row, int column, int length, double[] into, int offset) {
      double[] asStored = new double[length];
      stored.read(row, column, length, asStored, 0);
      values.read(row, column, length, into, offset);
      if (!Arrays.equals(asStored, 0, length, into, offset, offset + length)) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            label
                + " has a scale or offset of its own, which GeoServer cannot combine with the no-data value or scale that it was added with. Put them all in the file with gdal_edit, and have it added without them.");
      }
    }
  }
}
