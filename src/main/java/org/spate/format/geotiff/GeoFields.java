package org.spate.format.geotiff;

import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE;
import static javax.imageio.plugins.tiff.GeoTIFFTagSet.TAG_MODEL_TIE_POINT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.feature.CrsText;
import org.spate.format.geotiff.georeference.GeoKeys;
import org.spate.format.geotiff.georeference.RasterSystem;
import org.spate.format.geotiff.tiff.TiffFields;
import org.spate.geo.Crs;
import org.spate.geo.HeightUnit;
import org.spate.geo.Reprojection;
import org.spate.geo.Wgs84;
import org.spate.raster.GridLayout;

/** Writes the tags that make a TIFF a GeoTIFF, and GDAL's for what its numbers mean. */
final class GeoFields {
  private static final int METRE_CODE = 9001;
  private static final int FOOT_CODE = 9002;

  private final TiffFields fields;
  private final List<Integer> keys = new ArrayList<>();

  private GeoFields(TiffFields fields) {
    this.fields = fields;
  }

  static void add(TiffFields fields, GridLayout at, GeoTiffExport.Meaning meaning) {
    fields.doubles(TAG_MODEL_PIXEL_SCALE, at.cellWidth(), at.cellHeight(), 0);
    fields.doubles(TAG_MODEL_TIE_POINT, 0, 0, 0, at.west(), at.north(), 0);
    GeoFields geo = new GeoFields(fields);
    geo.addSystem(at);
    geo.addMeaning(meaning);
    // The directory's version is 1.1.0.
    geo.keys.addAll(0, List.of(1, 1, 0, geo.keys.size() / GeoKeys.KEY_WORDS));
    fields.shorts(TAG_GEO_KEY_DIRECTORY, geo.keys.stream().mapToInt(word -> word).toArray());
  }

  /** WKT in ArcGIS's place for it holds any system whole, and GeoTools and GDAL both read it. */
  private void addSystem(GridLayout at) {
    CoordinateReferenceSystem crs = at.crs();
    int code = Crs.epsgCode(crs).orElse(GeoKeys.USER_DEFINED);
    boolean coded = code < GeoKeys.USER_DEFINED;
    boolean geographic = Crs.isGeographic(crs);
    int model = geographic ? GeoKeys.GEOGRAPHIC_MODEL : GeoKeys.PROJECTED_MODEL;
    addKey(GeoKeys.MODEL_TYPE, coded ? model : GeoKeys.USER_DEFINED);
    addKey(GeoKeys.RASTER_TYPE, GeoKeys.PIXEL_IS_AREA);
    if (coded) {
      addKey(geographic ? GeoKeys.GEOGRAPHIC_SYSTEM : GeoKeys.PROJECTED_SYSTEM, code);
      return;
    }
    // A bar ends a citation, which must be ASCII.
    String wkt = crs.toString().replaceAll("\\R\\s*", "").replaceAll("[^ -~]|\\|", " ");
    checkReadsBack(wkt, at);
    String citation = GeoKeys.ESRI_TEXT + wkt + "|";
    keys.addAll(List.of(GeoKeys.PROJECTED_CITATION, TAG_GEO_ASCII_PARAMS, citation.length(), 0));
    fields.text(TAG_GEO_ASCII_PARAMS, citation);
  }

  /** GeoTools writes some systems as text that it then reads as another. */
  private static void checkReadsBack(String wkt, GridLayout at) {
    CoordinateReferenceSystem again = CrsText.parse(wkt, "The raster").orElse(Crs.LON_LAT);
    Coordinate middle = at.bounds().centre();
    Coordinate meant = Reprojection.between(at.crs(), Crs.LON_LAT).apply(middle);
    if (Wgs84.distanceM(meant, Reprojection.between(again, Crs.LON_LAT).apply(middle))
        > Reprojection.CLOSE_M) {
      throw new Refusal(
              ErrorCode.BAD_FILE,
              "The raster's coordinate system %s cannot be stored. Reproject it, or name one of EPSG's."
                  .formatted(Refusal.quote(Crs.label(at.crs()))))
          .remediedBy(RasterSystem.ADD_WITH_SYSTEM);
    }
  }

  private void addMeaning(GeoTiffExport.Meaning meaning) {
    StringBuilder items = new StringBuilder();
    if (meaning.scale() != 1 || meaning.offset() != 0) {
      items.append(item("OFFSET", "offset", meaning.offset()));
      items.append(item("SCALE", "scale", meaning.scale()));
    }
    Optional<HeightUnit> unit = meaning.bandUnit().or(meaning::systemUnit);
    unit.ifPresent(stated -> items.append(item("UNITTYPE", "unittype", stated.symbol())));
    if (!items.isEmpty()) {
      fields.text(BandMetadata.GDAL_METADATA, "<GDALMetadata>\n" + items + "</GDALMetadata>\n");
    }
    // A copy must not settle what its original leaves in doubt.
    meaning
        .systemUnit()
        .filter(ofSystem -> ofSystem.isFoot() != unit.orElseThrow().isFoot())
        .ifPresent(other -> addKey(GeoKeys.VERTICAL_UNIT, other.isFoot() ? FOOT_CODE : METRE_CODE));
  }

  private static String item(String name, String role, Object value) {
    return "  <Item name=\"%s\" sample=\"0\" role=\"%s\">%s</Item>\n".formatted(name, role, value);
  }

  private void addKey(int id, int value) {
    keys.addAll(List.of(id, 0, 1, value));
  }
}
