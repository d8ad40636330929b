package org.spate.format.geotiff.georeference;

import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_TIE_POINT;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.MirroredGrid;

/**
 * Where a TIFF's cells lie. As in GDAL, a .aux.xml overrules the tags, and those a world file.
 *
 * @param toMap from a column and a row, counted from the first cell's outer corner
 */
public record Placement(AffineTransform toMap) {
  private static final int AFFINE_NUMBERS = 6;
  private static final int MATRIX_NUMBERS = 16;

  public static Placement of(TiffDirectory tags, SideFiles sides, String label) throws IOException {
    Optional<Placement> found =
        sides
            .geoTransform()
            .map(text -> numbers(text.split(",", -1), label, ".aux.xml"))
            .map(n -> new Placement(new AffineTransform(n[1], n[4], n[2], n[5], n[0], n[3])))
            .or(() -> inTags(tags));
    if (found.isEmpty()) {
      found = sides.worldFile().map(text -> ofWorldFile(text, label));
    }
    Placement placement =
        found.orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_FILE,
                    label
                        + " holds no position that Spate can read. Put its world file (.tfw) beside"
                        + " it, or convert it: gdalwarp IN.tif OUT.tif"));
    if (!placement.isAligned()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label + " is rotated, or its cells have no size. Convert it: gdalwarp IN.tif OUT.tif");
    }
    return placement;
  }

  /** Empty too for a negative pixel scale, which programs take in opposite ways. */
  public static Optional<Placement> inTags(TiffDirectory tags) {
    double[] scale = tags.decimals(TAG_MODEL_PIXEL_SCALE);
    double[] tie = tags.decimals(TAG_MODEL_TIE_POINT);
    double[] matrix = tags.decimals(TAG_MODEL_TRANSFORMATION);
    AffineTransform toMap;
    if (scale.length >= 2 && scale[1] > 0 && tie.length >= AFFINE_NUMBERS) {
      toMap = new AffineTransform(scale[0], 0, 0, -scale[1], tie[3], tie[4]);
      toMap.translate(-tie[0], -tie[1]);
    } else if (matrix.length == MATRIX_NUMBERS) {
      toMap = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
    } else {
      return Optional.empty();
    }
    if (new GeoKeys(tags).isPixelPoint()) {
      toMap.translate(-0.5, -0.5);
    }
    return Optional.of(new Placement(toMap));
  }

  /** It places the first cell's centre, and ArcGIS may write it with decimal commas. */
  private static Placement ofWorldFile(String text, String label) {
    String[] lines = text.strip().replace(',', '.').split("\\s++", -1);
    AffineTransform toMap = new AffineTransform(numbers(lines, label, "world file"));
    toMap.translate(-0.5, -0.5);
    return new Placement(toMap);
  }

  private static double[] numbers(String[] words, String label, String file) {
    double[] numbers =
        Arrays.stream(words).flatMapToDouble(word -> Numbers.parse(word).stream()).toArray();
    if (words.length != AFFINE_NUMBERS || numbers.length != AFFINE_NUMBERS) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s has the position %s in its %s, where six numbers are needed. Correct that file."
              .formatted(label, Refusal.quote(String.join(" ", words)), file));
    }
    return numbers;
  }

  private boolean isAligned() {
    return toMap.getShearX() == 0
        && toMap.getShearY() == 0
        && toMap.getDeterminant() != 0
        && Double.isFinite(toMap.getDeterminant() + toMap.getTranslateX() + toMap.getTranslateY());
  }

  public boolean isNorthUp() {
    return isAligned() && toMap.getScaleX() > 0 && toMap.getScaleY() < 0;
  }

  public GridLayout layout(CoordinateReferenceSystem crs, int columns, int rows) {
    return new GridLayout(
        crs,
        toMap.getTranslateX() + Math.min(0, columns * toMap.getScaleX()),
        toMap.getTranslateY() + Math.max(0, rows * toMap.getScaleY()),
        Math.abs(toMap.getScaleX()),
        Math.abs(toMap.getScaleY()),
        columns,
        rows);
  }

  /** The file's cells, from the north-west. */
  public Grid northUp(Grid stored) {
    return isNorthUp()
        ? stored
        : new MirroredGrid(stored, toMap.getScaleY() > 0, toMap.getScaleX() < 0);
  }
}
