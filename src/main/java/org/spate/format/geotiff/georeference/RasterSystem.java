package org.spate.format.geotiff.georeference;

import java.io.IOException;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.feature.CrsText;
import org.spate.geo.Crs;
import org.spate.geo.HeightUnit;

/** The coordinate system of a raster, where a user or a file beside it has to say. */
public final class RasterSystem {
  public static final String ADD_WITH_SYSTEM = "spate data add ROLE FILE --crs EPSG:CODE";

  private RasterSystem() {}

  /**
   * @param given by the user
   * @param label starts a sentence about the raster
   */
  public static CoordinateReferenceSystem beside(
      SideFiles sides, @Nullable String given, String label) throws IOException {
    Optional<CoordinateReferenceSystem> own;
    try {
      own = sides.system().flatMap(text -> parse(text, label));
    } catch (Refusal unreadable) {
      if (given == null) {
        throw new Refusal(
                unreadable.code(),
                unreadable.getMessage() + " Or have it added with its system named.",
                unreadable)
            .remediedBy(ADD_WITH_SYSTEM);
      }
      own = Optional.empty();
    }
    return choose(own, given, label);
  }

  private static Optional<CoordinateReferenceSystem> parse(String text, String label) {
    return ArcInfoProjection.recognises(text)
        ? Optional.of(new ArcInfoProjection(text).system(label))
        : CrsText.parse(text, label);
  }

  /** The user may overrule a system that EPSG does not know, and may confirm any other. */
  public static CoordinateReferenceSystem choose(
      Optional<CoordinateReferenceSystem> own, @Nullable String given, String label) {
    if (given == null) {
      return own.orElseThrow(
          () ->
              new Refusal(
                      ErrorCode.BAD_FILE,
                      label
                          + " states no coordinate system. Put its .prj beside it, or have it added with one named (EPSG:4326 for longitude and latitude).")
                  .remediedBy(ADD_WITH_SYSTEM));
    }
    CoordinateReferenceSystem named = Crs.decode(given);
    if (own.isPresent()
        && Crs.epsgCode(own.get()).isPresent()
        && !Crs.epsgCode(own.get()).equals(Crs.epsgCode(named))) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s says that it is in %s, not %s. Leave out --crs, or correct the file."
              .formatted(label, Crs.label(own.get()), Crs.label(named)));
    }
    return named;
  }

  /** The unit of heights that the user's system states, or else the file beside the raster. */
  public static Optional<HeightUnit> heightUnit(SideFiles sides, @Nullable String given)
      throws IOException {
    Optional<HeightUnit> named = Optional.ofNullable(given).flatMap(Crs::heightUnit);
    return named.isPresent() ? named : sides.system().flatMap(RasterSystem::heightUnit);
  }

  private static Optional<HeightUnit> heightUnit(String text) {
    return ArcInfoProjection.recognises(text)
        ? new ArcInfoProjection(text).heightUnit()
        : CrsText.heightUnit(text);
  }
}
