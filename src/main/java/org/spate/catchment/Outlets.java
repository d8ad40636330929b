package org.spate.catchment;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catchment.ground.Site;
import org.spate.result.Origin;

/** Decides whether a feature is an outlet, and where that is. */
final class Outlets {
  private final Site drawn;
  private final Attributes attributes;
  private final DescriptorSources sources;

  Outlets(Site drawn, Attributes attributes, DescriptorSources sources) {
    this.drawn = drawn;
    this.attributes = attributes;
    this.sources = sources;
  }

  /** A point with no area of its own is an outlet; so are out_lon and out_lat with nothing else. */
  boolean isOutlet() {
    boolean hasPoint =
        drawn.point().isPresent() || (drawn.isNowhere() && raw("out_lon").isPresent());
    return hasPoint && !hasOwnArea();
  }

  private boolean hasOwnArea() {
    return sources.value(Descriptor.AREA).isPresent()
        || attributes
            .find(Descriptor.AREA)
            .filter(
                area ->
                    attributes.reading(Descriptor.AREA, area).origin().kind()
                        != Origin.Kind.DELINEATED)
            .isPresent();
  }

  Delineator delineator() {
    Optional<Double> snapM = number("snap_m");
    if (drawn.point().isPresent()) {
      boolean isSnapped = snapM.isEmpty() && attributes.earlier().isOwnFinding("out_lon");
      return new Delineator(sources, drawn.point().get(), drawn::swappedPoint, snapM, isSnapped);
    }
    Optional<Double> lon = number("out_lon");
    Optional<Double> lat = number("out_lat");
    if (lon.isEmpty() || lat.isEmpty()) {
      throw new Refusal(
          ErrorCode.BAD_GEOMETRY,
          "The feature has "
              + drawn.kind()
              + ", where an outlet is needed. Send a point, or give out_lon and out_lat.");
    }
    // An outlet that was snapped before would creep downstream each time.
    boolean isSnapped =
        sources.value("out_lon").isEmpty() && attributes.earlier().isOwnFinding("out_lon");
    return new Delineator(
        sources,
        new Coordinate(lon.get(), lat.get()),
        () -> Optional.of(new Coordinate(lat.get(), lon.get())),
        snapM,
        isSnapped);
  }

  private Optional<Double> number(String name) {
    return raw(name).map(value -> GivenValue.read(Descriptor.named(name), value));
  }

  private Optional<Object> raw(String name) {
    return sources.value(name).<Object>map(text -> text).or(() -> attributes.find(name));
  }
}
