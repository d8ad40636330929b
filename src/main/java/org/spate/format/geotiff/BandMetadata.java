package org.spate.format.geotiff;

import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_TIE_POINT;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.format.geotiff.georeference.GeoKeys;
import org.spate.format.geotiff.georeference.SideFiles;
import org.spate.format.geotiff.tiff.TiffBlocks;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.geo.HeightUnit;
import org.spate.raster.CellEncoding;

/**
 * What the stored numbers of a band mean, as GDAL's tags say. GDAL and ArcGIS let a .aux.xml
 * overrule the tags.
 *
 * @param band from 0
 */
record BandMetadata(TiffDirectory tags, SideFiles sides, int band, String label) {
  static final int GDAL_METADATA = 42112;
  static final int GDAL_NODATA = 42113;

  private static final Pattern ITEM = Pattern.compile("<Item\\b([^<>]*+)>([^<]*+)");

  /** The tag's and the side file's, since neither is ever a true value. */
  List<Double> noData() {
    return noDataTexts()
        .filter(text -> !text.contains("nan") && !text.contains("inf"))
        .map(text -> decimal(text, "no-data value"))
        .distinct()
        .toList();
  }

  /** True also where that value is NaN. */
  boolean declaresNoData() {
    return noDataTexts().findAny().isPresent();
  }

  private Stream<String> noDataTexts() {
    return Stream.concat(
            Stream.of(tags.text(GDAL_NODATA)), sides.ofBand(band, "NoDataValue").stream())
        .map(text -> text.strip().toLowerCase(Locale.ROOT))
        .filter(text -> !text.isEmpty());
  }

  double scale() {
    return setting("Scale", "scale").map(text -> decimal(text, "scale")).orElse(ofModel().scale());
  }

  double offset() {
    return setting("Offset", "offset")
        .map(text -> decimal(text, "offset"))
        .orElse(ofModel().offset());
  }

  /**
   * With a vertical system, GDAL keeps scale and offset in the third axis of the position's tags.
   */
  private CellEncoding ofModel() {
    double[] scale = tags.decimals(TAG_MODEL_PIXEL_SCALE);
    double[] tie = tags.decimals(TAG_MODEL_TIE_POINT);
    boolean stated =
        scale.length >= 3
            && scale[2] != 0
            && tie.length >= 6
            && new TiffBlocks(tags).bands() == 1
            && new GeoKeys(tags).scalesHeights();
    return stated
        ? new CellEncoding(List.of(), scale[2], tie[5] - tie[2] * scale[2])
        : CellEncoding.PLAIN;
  }

  /** GeoTools does not look there. */
  boolean isScaledByModel() {
    return ofModel().scale() != 1 || ofModel().offset() != 0;
  }

  /** Files made from NetCDF have it only as the item "units". */
  Optional<HeightUnit> unit() {
    return setting("UnitType", "unittype")
        .or(() -> item("(?i)name=\"units?\""))
        .flatMap(HeightUnit::named);
  }

  /** Whether a copy of the file alone would lose something. */
  boolean isOverruled() {
    BandMetadata own = new BandMetadata(tags, SideFiles.NONE, band, label);
    return !asFloats(noData()).equals(asFloats(own.noData()))
        || scale() != own.scale()
        || offset() != own.offset()
        || !unit().equals(own.unit());
  }

  private static List<Float> asFloats(List<Double> values) {
    return values.stream().map(Double::floatValue).distinct().toList();
  }

  private Optional<String> setting(String inSideFile, String role) {
    return sides.ofBand(band, inSideFile).or(() -> item("role=\"" + role + "\""));
  }

  private Optional<String> item(String attribute) {
    Pattern wanted = Pattern.compile("\\b" + attribute);
    for (Matcher item = ITEM.matcher(tags.text(GDAL_METADATA)); item.find(); ) {
      String attributes = item.group(1);
      boolean ofBand =
          !attributes.contains("sample=") || attributes.contains("sample=\"" + band + "\"");
      if (ofBand && wanted.matcher(attributes).find()) {
        return Optional.of(item.group(2));
      }
    }
    return Optional.empty();
  }

  private double decimal(String text, String what) {
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_FILE,
                    "%s has the unreadable %s %s. Convert it: %s IN.tif OUT.tif"
                        .formatted(label, what, Refusal.quote(text), GeoTiffTags.CONVERT)));
  }
}
