package org.spate.format;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.raster.CellEncoding;

/**
 * What a TIFF's tags say about its cells. GeoTools opens many a file whose cells it then gets
 * wrong, so whatever is not known to be read rightly is refused here, with its remedy.
 */
final class GeoTiffTags {
  private static final String CONVERT = "gdal_translate -co TILED=YES -co COMPRESS=DEFLATE";
  private static final String UNMASK = "gdalwarp -ot Float32 -dstnodata nan";

  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NODATA = 42113;

  /** None, LZW, Deflate (two codes), PackBits and Zstandard. */
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32946, 32773, 50000);

  private static final int UNSIGNED = BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER;
  private static final int SIGNED = BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER;
  private static final int FLOATING = BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
  private static final Pattern SIDECAR_SETTING =
      Pattern.compile("<(NoDataValue|Scale|Offset|GeoTransform)\\b[^<>]*+>([^<]*+)");

  private final Path file;
  private final TIFFImageMetadata tags;
  private final boolean hasMask;

  private GeoTiffTags(Path file, TIFFImageMetadata tags, boolean hasMask) {
    this.file = file;
    this.tags = tags;
    this.hasMask = hasMask;
  }

  static GeoTiffTags read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new Refusal(
          ErrorCode.BAD_FILE, "There is no raster file " + Refusal.quote(file.getFileName()) + ".");
    }
    ImageReader reader = new TIFFImageReader(new TIFFImageReaderSpi());
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in);
      TIFFImageMetadata first = (TIFFImageMetadata) reader.getImageMetadata(0);
      GeoTiffTags found = new GeoTiffTags(file, first, hasMask(reader));
      found.checkCells();
      found.checkWhole();
      found.checkSidecars();
      return found;
    } catch (Refusal e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged directory as any of several unchecked exceptions.
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "The file %s is not a GeoTIFF, or is damaged. Convert another format: %s IN OUT.tif"
              .formatted(Refusal.quote(file.getFileName()), CONVERT),
          e);
    } finally {
      reader.dispose();
    }
  }

  CellEncoding encoding() {
    int bits = number(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1);
    int format = number(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, UNSIGNED);
    boolean signMisread = (bits == 8 && format == SIGNED) || (bits == 32 && format == UNSIGNED);
    return new CellEncoding(noData(), gdalItem("scale", 1), gdalItem("offset", 0), signMisread);
  }

  private static boolean hasMask(ImageReader reader) throws IOException {
    // A mask comes among the overviews. The bound also ends a chain of directories that loops.
    for (int image = 1; image < 64; image++) {
      TIFFImageMetadata next;
      try {
        next = (TIFFImageMetadata) reader.getImageMetadata(image);
      } catch (IndexOutOfBoundsException noMore) {
        return false;
      }
      TIFFField kind = next.getTIFFField(BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE);
      if (kind != null
          && (kind.getAsInt(0) & BaselineTIFFTagSet.NEW_SUBFILE_TYPE_TRANSPARENCY) != 0) {
        return true;
      }
    }
    return false;
  }

  private void checkCells() {
    int bands = number(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1);
    int extra = number(BaselineTIFFTagSet.TAG_EXTRA_SAMPLES, 0);
    if (bands == 2 && extra != BaselineTIFFTagSet.EXTRA_SAMPLES_UNSPECIFIED) {
      throw refusal("marks its missing cells with an alpha band", UNMASK + " -nodstalpha");
    }
    if (bands > 1) {
      throw refusal("has " + bands + " bands, and Spate needs one", CONVERT + " -b 1");
    }
    if (hasMask || Files.exists(sidecar(".msk"))) {
      throw refusal("marks its missing cells with a mask", UNMASK);
    }
    if (!COMPRESSIONS.contains(number(BaselineTIFFTagSet.TAG_COMPRESSION, 1))) {
      throw refusal("has a compression (such as LERC or JPEG) that Spate does not read", CONVERT);
    }
    checkType();
  }

  private void checkType() {
    int bits = number(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1);
    int format = number(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, UNSIGNED);
    boolean known =
        format == FLOATING
            ? bits == 32 || bits == 64
            : (format == SIGNED || format == UNSIGNED) && (bits == 8 || bits == 16 || bits == 32);
    if (!known) {
      throw refusal(
          "has " + bits + "-bit cells of a type that Spate does not read",
          CONVERT + " -ot Float64");
    }
    if (number(BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION, 1)
        == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO) {
      throw refusal("is stored as an inverted picture", CONVERT + " -co PHOTOMETRIC=MINISBLACK");
    }
  }

  private void checkWhole() throws IOException {
    boolean tiled = tags.getTIFFField(BaselineTIFFTagSet.TAG_TILE_OFFSETS) != null;
    TIFFField starts =
        tags.getTIFFField(
            tiled ? BaselineTIFFTagSet.TAG_TILE_OFFSETS : BaselineTIFFTagSet.TAG_STRIP_OFFSETS);
    TIFFField lengths =
        tags.getTIFFField(
            tiled
                ? BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS
                : BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS);
    if (starts == null || lengths == null) {
      throw new IOException("no blocks of cells");
    }
    long size = Files.size(file);
    for (int block = 0; block < starts.getCount(); block++) {
      if (starts.getAsLong(block) + lengths.getAsLong(block) > size) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            "The raster %s is cut short at %d bytes. Copy or download it again."
                .formatted(Refusal.quote(file.getFileName()), size));
      }
    }
  }

  /** GDAL and ArcGIS let a side file overrule the tags; ignoring it would change the values. */
  private void checkSidecars() throws IOException {
    Path sidecar = sidecar(".aux.xml");
    if (!Files.isRegularFile(sidecar)) {
      return;
    }
    CellEncoding own = encoding();
    Matcher setting =
        SIDECAR_SETTING.matcher(Files.readString(sidecar, StandardCharsets.ISO_8859_1));
    while (setting.find()) {
      OptionalDouble value = Numbers.parse(setting.group(2));
      boolean agrees =
          switch (setting.group(1)) {
            case "NoDataValue" ->
                value.isEmpty()
                    || own.noData().stream()
                        .anyMatch(known -> known.floatValue() == (float) value.getAsDouble());
            case "Scale" -> value.orElse(1) == own.scale();
            case "Offset" -> value.orElse(0) == own.offset();
            default -> false;
          };
      if (!agrees) {
        throw refusal("keeps its " + setting.group(1) + " in a .aux.xml file beside it", CONVERT);
      }
    }
  }

  private List<Double> noData() {
    String text = text(GDAL_NODATA).orElse("").strip();
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.isEmpty() || lower.contains("nan") || lower.contains("inf")) {
      return List.of();
    }
    return List.of(decimal(text, "no-data value"));
  }

  private double gdalItem(String role, double otherwise) {
    Matcher item =
        Pattern.compile("<Item\\b[^<>]*\\brole=\"" + role + "\"[^<>]*+>([^<]*+)")
            .matcher(text(GDAL_METADATA).orElse(""));
    return item.find() ? decimal(item.group(1), role) : otherwise;
  }

  private double decimal(String text, String what) {
    return Numbers.parse(text)
        .orElseThrow(
            () -> refusal("has the unreadable " + what + " " + Refusal.quote(text), CONVERT));
  }

  private int number(int tag, int otherwise) {
    TIFFField field = tags.getTIFFField(tag);
    return field == null ? otherwise : field.getAsInt(0);
  }

  private Optional<String> text(int tag) {
    return Optional.ofNullable(tags.getTIFFField(tag))
        .filter(field -> field.getCount() > 0)
        .map(field -> field.getAsString(0));
  }

  private Path sidecar(String ending) {
    return file.resolveSibling(file.getFileName() + ending);
  }

  private Refusal refusal(String problem, String command) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        "The raster %s %s. Convert it: %s IN.tif OUT.tif"
            .formatted(Refusal.quote(file.getFileName()), problem, command));
  }
}
