package org.spate.format.geotiff;

import java.util.Optional;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.format.geotiff.georeference.GeoKeys;
import org.spate.geo.HeightUnit;
import org.spate.raster.Grid;
import org.spate.raster.LabelledGrid;

/**
 * The unit of a GeoTIFF's heights, which its band or its coordinate system may state.
 *
 * @param beside that of a system which is not in the file itself
 */
record GeoTiffHeights(BandMetadata band, Optional<HeightUnit> beside) {

  Grid labelled(Grid cells) {
    boolean stated = beside.isPresent() || band.unit().isPresent() || keys().statesHeights();
    return stated ? new LabelledGrid(cells, new Lazy<>(this::unit)) : cells;
  }

  /** Of the values, once the file's scale and offset are applied. */
  Optional<HeightUnit> unit() {
    Optional<HeightUnit> ofSystem = ofSystem();
    Optional<HeightUnit> ofBand = band.unit();
    Optional<HeightUnit> unit = ofBand.or(() -> ofSystem);
    // A scale of 0.3048 was put there to make metres of feet, whatever the labels still say.
    if (unit.filter(stated -> stated.isFoot() && stated.isAbout(band.scale())).isPresent()) {
      return Optional.of(HeightUnit.METRE);
    }
    if (ofBand.isPresent()
        && ofSystem.isPresent()
        && ofBand.get().isFoot() != ofSystem.get().isFoot()) {
      throw new Refusal(
              ErrorCode.BAD_FILE,
              "%s has heights in %s by its band, but in %s by its vertical system. Correct the file, or have it added with a scale: 1 for metres, 0.3048 for feet."
                  .formatted(band.label(), ofBand.get().plural(), ofSystem.get().plural()))
          .remediedBy("spate data add dem FILE --scale SCALE");
    }
    return unit;
  }

  Optional<HeightUnit> ofSystem() {
    return keys().heightUnit().or(() -> beside);
  }

  private GeoKeys keys() {
    return new GeoKeys(band.tags());
  }
}
