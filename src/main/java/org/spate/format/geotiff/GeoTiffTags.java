package org.spate.format.geotiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.EXTRA_SAMPLES_UNSPECIFIED;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.NEW_SUBFILE_TYPE_REDUCED_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.NEW_SUBFILE_TYPE_TRANSPARENCY;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.geotiff.georeference.GeoKeys;
import org.spate.format.geotiff.georeference.KeyedProjection;
import org.spate.format.geotiff.georeference.Placement;
import org.spate.format.geotiff.georeference.RasterSystem;
import org.spate.format.geotiff.georeference.SideFiles;
import org.spate.format.geotiff.tiff.ByteArrayImageStream;
import org.spate.format.geotiff.tiff.LercBlocks;
import org.spate.format.geotiff.tiff.TiffBlocks;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.raster.CellEncoding;

/**
 * What a TIFF's tags say about its cells. GeoTools opens many a file whose cells it then gets
 * wrong, so whatever is not known to be read rightly is refused here, with its remedy.
 */
final class GeoTiffTags {
  static final String CONVERT = "gdal_translate -co TILED=YES -co COMPRESS=DEFLATE";

  static final int MAX_VALUES = 1 << 26;

  /** None, LZW, Deflate (two codes), PackBits, Zstandard and LERC. */
  private static final Set<Integer> COMPRESSIONS =
      Set.of(1, 5, 8, 32946, 32773, 50000, LercBlocks.COMPRESSION);

  private final String label;
  private final List<TiffDirectory> images;
  private final TiffDirectory tags;
  private final SideFiles sides;
  private final RasterOptions options;
  private final int bits;
  private final int sampleFormat;

  private GeoTiffTags(
      String label, List<TiffDirectory> images, SideFiles sides, RasterOptions options) {
    this.label = label;
    this.images = images;
    this.tags = images.get(0);
    this.sides = sides;
    this.options = options;
    this.bits = tags.number(TAG_BITS_PER_SAMPLE, 1);
    this.sampleFormat = tags.number(TAG_SAMPLE_FORMAT, SAMPLE_FORMAT_UNSIGNED_INTEGER);
  }

  static String label(Path file) {
    return "The raster " + Refusal.quote(file.getFileName());
  }

  static GeoTiffTags read(Path file, RasterOptions options) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new Refusal(ErrorCode.BAD_FILE, label(file) + " is missing or unreadable.");
    }
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      List<TiffDirectory> images = TiffDirectory.readAll(in, MAX_VALUES);
      return new GeoTiffTags(label(file), images, SideFiles.of(file), options).checked(in);
    } catch (IOException | IndexOutOfBoundsException e) {
      throw unreadable(label(file), "The file " + Refusal.quote(file.getFileName()), e);
    }
  }

  /** Of a file that came with a request, and so may claim any size. */
  static GeoTiffTags read(byte[] bytes, String label) {
    try (ImageInputStream in = new ByteArrayImageStream(bytes)) {
      List<TiffDirectory> images = TiffDirectory.readAll(in, GeoTiffLimits.MAX_TAG_VALUES);
      GeoTiffLimits.check(images.get(0), label);
      GeoTiffTags found = new GeoTiffTags(label, images, SideFiles.NONE, RasterOptions.NONE);
      if (found.maskImage() > 0) {
        GeoTiffLimits.check(images.get(found.maskImage()), label);
      }
      return found.checked(in);
    } catch (IOException | IndexOutOfBoundsException e) {
      throw unreadable(label, label, e);
    }
  }

  /** Of a file that is read from afar, which only GeoTools decodes. */
  static GeoTiffTags read(ImageInputStream in, String label) {
    try {
      List<TiffDirectory> images = TiffDirectory.readAll(in, MAX_VALUES);
      GeoTiffTags found =
          new GeoTiffTags(label, images, SideFiles.NONE, RasterOptions.NONE).checked(in);
      if (!found.hasPlainCells()) {
        throw found.refusal("has a mask or LERC compression, which is not fetched", CONVERT);
      }
      return found;
    } catch (IOException | IndexOutOfBoundsException e) {
      throw unreadable(label, label, e);
    }
  }

  private GeoTiffTags checked(ImageInputStream in) throws IOException {
    checkBand();
    checkCells();
    new TiffBlocks(tags).checkWithin(in.length());
    if (maskImage() > 0) {
      checkMask(images.get(maskImage()), in.length());
    }
    if (isLerc() && bits > Byte.SIZE && in.getByteOrder() == ByteOrder.BIG_ENDIAN) {
      throw refusal("is big-endian with LERC compression, which Spate does not read", CONVERT);
    }
    return this;
  }

  static Refusal unreadable(String raster, String file, Exception cause) {
    String problem =
        cause instanceof EOFException
            ? raster + " is cut short. Copy or download it again."
            : "%s is not a GeoTIFF, or is damaged. Convert another format: %s IN OUT.tif"
                .formatted(file, CONVERT);
    return new Refusal(ErrorCode.BAD_FILE, problem, cause);
  }

  String label() {
    return label;
  }

  TiffDirectory directory() {
    return tags;
  }

  List<TiffDirectory> images() {
    return images;
  }

  SideFiles sides() {
    return sides;
  }

  RasterOptions options() {
    return options;
  }

  /** From 0. */
  int band() {
    return Objects.requireNonNullElse(options.band(), 1) - 1;
  }

  BandMetadata metadata() {
    return new BandMetadata(tags, sides, band(), label);
  }

  CellEncoding encoding() {
    BandMetadata band = metadata();
    return new CellEncoding(band.noData(), band.scale(), band.offset(), isSignMisread());
  }

  GeoTiffHeights heights() {
    try {
      // A .prj beside a file that has a system of its own may be a Shapefile's.
      SideFiles counted = new GeoKeys(tags).statesSystem() ? SideFiles.NONE : sides;
      return new GeoTiffHeights(metadata(), RasterSystem.heightUnit(counted, options.crs()));
    } catch (IOException e) {
      throw unreadable(label, label, e);
    }
  }

  /** Whether GeoTools, and so GeoServer, reads the file rightly with nothing beside it. */
  boolean isPlain() {
    GeoKeys keys = new GeoKeys(tags);
    KeyedProjection projection = new KeyedProjection(keys);
    return hasPlainCells()
        && !metadata().isOverruled()
        && !metadata().isScaledByModel()
        && Placement.inTags(tags).filter(Placement::isNorthUp).isPresent()
        && sides.geoTransform().isEmpty()
        && options.crs() == null
        && keys.statesSystem()
        && (keys.systemCode().isPresent() || keys.esriText().isEmpty())
        && !projection.isMisread()
        && !projection.changesUnit();
  }

  private boolean hasPlainCells() {
    TiffBlocks blocks = new TiffBlocks(tags);
    // The library fills a block that was left out with the no-data value of the wrong sign.
    boolean badlyFilled = isSignMisread() && Arrays.stream(blocks.lengths()).anyMatch(n -> n == 0);
    return blocks.bands() == 1
        && maskImage() == 0
        && sides.mask().isEmpty()
        && !isLerc()
        && !badlyFilled;
  }

  /** As GDAL names it, such as Float32. */
  String cellType() {
    return switch (sampleFormat) {
      case SAMPLE_FORMAT_FLOATING_POINT -> "Float" + bits;
      case SAMPLE_FORMAT_SIGNED_INTEGER -> "Int" + bits;
      default -> bits == Byte.SIZE ? "Byte" : "UInt" + bits;
    };
  }

  /** Whether a 32-bit float holds every number of its type. */
  boolean fitsFloat() {
    return bits <= Short.SIZE
        || (bits == Float.SIZE && sampleFormat == SAMPLE_FORMAT_FLOATING_POINT);
  }

  boolean isSignMisread() {
    return (bits == 8 && sampleFormat == SAMPLE_FORMAT_SIGNED_INTEGER)
        || (bits == 32 && sampleFormat == SAMPLE_FORMAT_UNSIGNED_INTEGER);
  }

  /** From 0. Empty if it is the band that was chosen. */
  OptionalInt alphaBand() {
    long[] extras = tags.numbers(TAG_EXTRA_SAMPLES);
    int last = new TiffBlocks(tags).bands() - 1;
    boolean isAlpha = extras.length > 0 && extras[extras.length - 1] != EXTRA_SAMPLES_UNSPECIFIED;
    return isAlpha && last > band() ? OptionalInt.of(last) : OptionalInt.empty();
  }

  /** The place in the file of the mask at full resolution; 0 if there is none. */
  int maskImage() {
    return IntStream.range(1, images.size())
        .filter(i -> isFullMask(images.get(i).number(TAG_NEW_SUBFILE_TYPE, 0)))
        .findFirst()
        .orElse(0);
  }

  private static boolean isFullMask(int subfileType) {
    return (subfileType & NEW_SUBFILE_TYPE_TRANSPARENCY) != 0
        && (subfileType & NEW_SUBFILE_TYPE_REDUCED_RESOLUTION) == 0;
  }

  void checkMask(TiffDirectory image, long fileBytes) throws IOException {
    TiffBlocks mask = new TiffBlocks(image);
    TiffBlocks own = new TiffBlocks(tags);
    mask.checkWithin(fileBytes);
    if (mask.columns() != own.columns() || mask.rows() != own.rows()) {
      throw refusal("has a mask of another size", CONVERT + " -mask none");
    }
  }

  private boolean isLerc() {
    return tags.number(TAG_COMPRESSION, 1) == LercBlocks.COMPRESSION;
  }

  private void checkBand() {
    int bands = new TiffBlocks(tags).bands();
    if (band() < 0 || band() >= bands) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s has no band %d. Choose one from 1 to %d.".formatted(label, band() + 1, bands));
    }
    if (options.band() == null && bands > (alphaBand().isPresent() ? 2 : 1)) {
      throw new Refusal(
              ErrorCode.BAD_FILE,
              "%s has %d bands, and Spate needs one. Choose it, or save it as a raster of its own."
                  .formatted(label, bands))
          .remediedBy("spate data add ROLE FILE --band 1, or spate run with FILE#1");
    }
  }

  private void checkCells() {
    if (!COMPRESSIONS.contains(tags.number(TAG_COMPRESSION, 1))) {
      throw refusal("has a compression (such as JPEG or LZMA) that Spate does not read", CONVERT);
    }
    Set<Integer> knownBits =
        switch (sampleFormat) {
          case SAMPLE_FORMAT_FLOATING_POINT -> Set.of(32, 64);
          case SAMPLE_FORMAT_SIGNED_INTEGER, SAMPLE_FORMAT_UNSIGNED_INTEGER -> Set.of(8, 16, 32);
          default -> Set.of();
        };
    if (!knownBits.contains(bits)) {
      throw refusal(
          "has " + bits + "-bit cells of a type that Spate does not read",
          CONVERT + " -ot Float64");
    }
    if (bits == 64 && tags.number(TAG_PREDICTOR, 1) == PREDICTOR_HORIZONTAL_DIFFERENCING) {
      throw refusal("has 64-bit cells with predictor 2, which Spate does not read", CONVERT);
    }
    if (tags.number(TAG_PHOTOMETRIC_INTERPRETATION, 1)
        == PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO) {
      throw refusal("is stored as an inverted picture", CONVERT + " -co PHOTOMETRIC=MINISBLACK");
    }
  }

  private Refusal refusal(String problem, String command) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        "%s %s. Convert it: %s IN.tif OUT.tif".formatted(label, problem, command));
  }
}
