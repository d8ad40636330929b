package org.spate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.spate.format.geotiff.GeoTiffExport;
import org.spate.raster.FormulaGrid;
import org.spate.raster.GridLayout;

/**
 * Generated ground under the Copernicus DEM's file names, with coarser cells, from 20 to 22° E and
 * 10 to 11° N. Straight valleys, 0.1° wide and centred on each tenth of a degree, run west from a
 * ridge at 21.3° E to the sea at 20.1° E.
 */
public final class GeneratedValleys {
  private static final int CELLS_PER_DEGREE = 250;

  private GeneratedValleys() {}

  public static void publish(Path folder) throws IOException {
    for (int west = 20; west < 22; west++) {
      String name = "Copernicus_DSM_COG_10_N10_00_E0" + west + "_00_DEM";
      write(west, Files.createDirectories(folder.resolve(name)).resolve(name + ".tif"));
    }
  }

  /** As the publisher's, a tile's cells are centred on whole degrees. */
  public static void write(int westDeg, Path file) throws IOException {
    double cellDeg = 1.0 / CELLS_PER_DEGREE;
    GridLayout layout =
        new GridLayout(
            DefaultGeographicCRS.WGS84,
            westDeg - cellDeg / 2,
            11 + cellDeg / 2,
            cellDeg,
            cellDeg,
            CELLS_PER_DEGREE,
            CELLS_PER_DEGREE);
    GeoTiffExport.write(
        new FormulaGrid(layout, GeneratedValleys::heightM), GeoTiffExport.Cells.MEASURES, file);
  }

  /** The valley at 10.2° N has a bar 20 m high, which ponds it back for 0.2°. */
  private static double heightM(double lon, double lat) {
    if (lon < 20.1) {
      return 0;
    }
    double floorM = 130 - 100 * Math.abs(lon - 21.3);
    double sideM = 4000 * Math.abs(lat - Math.rint(lat * 10) / 10);
    boolean isBar = lon > 20.455 && lon < 20.485 && Math.abs(lat - 10.2) < 0.05;
    return floorM + sideM + (isBar ? 20 : 0);
  }
}
