package org.spate.datadir.fetch;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.geo.Wgs84;

/** An area to fetch, in degrees of WGS 84. */
public record Box(double west, double south, double east, double north) {
  private static final int MAX_SIDE_DEG = 10;
  private static final double STEPS_PER_DEGREE = 10;

  /** Reads "W,S,E,N". */
  public static Box parse(String text) {
    double[] sides =
        Arrays.stream(text.replace('\u2212', '-').strip().split("\\s*,\\s*|\\s+", -1))
            .mapToDouble(side -> Numbers.parse(side).orElse(Double.NaN))
            .toArray();
    if (sides.length != 4 || Arrays.stream(sides).anyMatch(Double::isNaN)) {
      throw refusal(text, "is not four numbers with decimal points");
    }
    Box box = new Box(sides[0], sides[1], sides[2], sides[3]);
    if (Math.max(Math.abs(box.west), Math.abs(box.east)) > 180
        || Math.max(Math.abs(box.south), Math.abs(box.north)) > 90) {
      throw refusal(text, "is not in degrees, or has latitude first");
    }
    if (box.west >= box.east || box.south >= box.north) {
      throw refusal(text, "is empty or back to front (a box cannot cross 180°)");
    }
    if (Math.max(box.east - box.west, box.north - box.south) > MAX_SIDE_DEG) {
      throw refusal(text, "is over " + MAX_SIDE_DEG + " degrees a side, or is in another order");
    }
    return box;
  }

  /** Rounded outwards to tenths of a degree, so that near places share it, and cut at 180°. */
  static Box around(Envelope area) {
    return new Box(
        Math.max(-180, roundedDown(area.getMinX())),
        Math.max(-90, roundedDown(area.getMinY())),
        Math.min(180, roundedUp(area.getMaxX())),
        Math.min(90, roundedUp(area.getMaxY())));
  }

  private static double roundedDown(double degrees) {
    return (long) Math.floor(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  }

  private static double roundedUp(double degrees) {
    return (long) Math.ceil(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  }

  /** Roughly, by the width at its middle. */
  double areaKm2() {
    double latDeg = (south + north) / 2;
    double widthM = (east - west) * Wgs84.metresPerDegreeEast(latDeg);
    double heightM = (north - south) * Wgs84.metresPerDegreeNorth(latDeg);
    return widthM * heightM / 1e6;
  }

  Envelope envelope() {
    return new Envelope(west, east, south, north);
  }

  @Override
  public String toString() {
    return DoubleStream.of(west, south, east, north)
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(","));
  }

  private static Refusal refusal(String text, String problem) {
    return new Refusal(
        ErrorCode.BAD_INPUT,
        "--bbox %s %s. Give west,south,east,north, such as 146.4,-37.1,146.7,-36.8."
            .formatted(Refusal.quote(text), problem));
  }
}
