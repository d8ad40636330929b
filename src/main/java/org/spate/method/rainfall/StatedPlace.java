package org.spate.method.rainfall;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Coordinates;
import org.spate.method.Territory;

/** The place that a table's titles state, in lines such as "Latitude: 39.0". */
final class StatedPlace {
  private static final Pattern LATITUDE = caption("lat(?:itude)?");
  private static final Pattern LONGITUDE = caption("lon(?:g|gitude)?");

  private StatedPlace() {}

  private static Pattern caption(String name) {
    return Pattern.compile(
        "(?i)\\b"
            + name
            + "\\b[ :=]*+([-\u2212]?\\d{1,3}(?:[.,]\\d++)?)(?:°| ?deg(?:rees?)?)? ?(?:([NSEW])\\b)?");
  }

  /** In longitude and latitude. Refuses one that is not on the globe. */
  static Optional<Coordinate> in(List<String> titles, String label) {
    String text = String.join("\n", titles);
    Optional<Coordinate> place =
        degrees(LONGITUDE, text)
            .flatMap(lon -> degrees(LATITUDE, text).map(lat -> new Coordinate(lon, lat)));
    if (place.isPresent() && !Territory.ANYWHERE.covers(place.get())) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s states the place %s, which is not on the globe. Correct its latitude and longitude."
              .formatted(label, Coordinates.show(place.get())));
    }
    return place;
  }

  private static Optional<Double> degrees(Pattern caption, String text) {
    Matcher parts = caption.matcher(text);
    if (!parts.find()) {
      return Optional.empty();
    }
    double degrees = Double.parseDouble(parts.group(1).replace(',', '.').replace('\u2212', '-'));
    boolean isSouthOrWest = parts.group(2) != null && "SWsw".contains(parts.group(2));
    return Optional.of(isSouthOrWest ? -Math.abs(degrees) : degrees);
  }
}
