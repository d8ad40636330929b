package org.spate.process.measure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.ground.OpenGround;
import org.spate.catchment.ground.RasterSamples;
import org.spate.geo.Coordinates;
import org.spate.geo.Lines;
import org.spate.geo.Reprojection;
import org.spate.geo.Wgs84;
import org.spate.terrain.Crossing;
import org.spate.terrain.CrossingSearch;

/** The streams that cross a road or a railway, on the finest DEM that holds it. */
public final class LineCrossings {
  /** The longest line, in cells of its DEM. */
  private static final int MAX_LENGTH_CELLS = 200_000;

  private static final double USUAL_MIN_KM2 = 0.1;
  private static final int MAX_OPEN_MIN_KM2 = 10;
  private static final int USUAL_MIN_CELLS = 100;
  private static final double STRETCH_CELLS = 2;

  /** So many places along a line tell how much of it a DEM holds. */
  private static final int SAMPLES = 200;

  private final List<LineString> parts;
  private final Reprojection toLonLat;
  private final double lengthM;
  private final RasterLayer dem;
  private final DescriptorSources sources;
  private final double minKm2;
  private double missedM;

  /**
   * @param line in the source system of {@code toLonLat}, in which its edges are straight
   */
  public LineCrossings(
      Geometry line,
      Reprojection toLonLat,
      DescriptorSources sources,
      OptionalDouble minKm2,
      Progress progress) {
    this.parts = Lines.partsOf(line);
    this.toLonLat = toLonLat;
    this.sources = sources;
    this.lengthM = Lines.partsOf(toLonLat.apply(line)).stream().mapToDouble(Lines::lengthM).sum();
    if (lengthM == 0) {
      throw new Refusal(
          ErrorCode.BAD_GEOMETRY,
          "The feature's geometry (%s) has no line. Send the centre line of the road or railway."
              .formatted(line.getGeometryType()));
    }
    this.dem = chooseDem(line.getFactory().buildGeometry(parts), minKm2, progress);
    double cellSizeM = dem.ground().cellSizeM();
    this.minKm2 =
        minKm2.orElse(Math.max(USUAL_MIN_KM2, USUAL_MIN_CELLS * cellSizeM * cellSizeM / 1e6));
    if (lengthM > MAX_LENGTH_CELLS * cellSizeM) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The line is %s km long, and the limit on %s is %s km. Split it."
              .formatted(
                  Numbers.show(lengthM / 1000, 4),
                  RasterSamples.describe(dem),
                  Numbers.show(MAX_LENGTH_CELLS * cellSizeM / 1000, 4)));
    }
  }

  private RasterLayer chooseDem(Geometry line, OptionalDouble askedKm2, Progress progress) {
    LengthIndexedLine along = new LengthIndexedLine(line);
    List<Coordinate> places =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> toLonLat.apply(along.extractPoint(line.getLength() * i / SAMPLES)))
            .toList();
    RasterLayer best = null;
    long bestHeld = 0;
    for (RasterLayer each : RasterSamples.inOrderOfPreference(sources.rasters(Roles.DEM))) {
      long held = places.stream().filter(place -> !Double.isNaN(each.valueAt(place))).count();
      if (held > bestHeld
          && bestHeld < RasterSamples.WELL_COVERED * places.size()
          && (best == null || best.isDemo() == each.isDemo())) {
        best = each;
        bestHeld = held;
      }
    }
    Optional<OpenGround> open = sources.openGround();
    if (best == null && open.isPresent()) {
      checkForOpenGround(askedKm2.orElse(USUAL_MIN_KM2));
      return open.get().underLine(toLonLat.apply(line).getEnvelopeInternal(), progress);
    }
    if (best == null) {
      throw new Refusal(
          ErrorCode.NO_DATA,
          "The line from %s lies outside every DEM. Check its coordinates, or serve a DEM that covers it."
              .formatted(Coordinates.show(places.get(0))));
    }
    return best;
  }

  private static void checkForOpenGround(double askedKm2) {
    if (askedKm2 > MAX_OPEN_MIN_KM2) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The smallest stream (min_km2) is %s km², and only the ground near the line is fetched, so a river could be missed. Give at most %d, or serve a DEM."
              .formatted(Numbers.show(askedKm2), MAX_OPEN_MIN_KM2));
    }
  }

  /** The area that a stream must drain to count. */
  public double minKm2() {
    return minKm2;
  }

  /** In the order of their chainage, which runs on from each part of the line to the next. */
  public List<Crossing> find(Progress progress) {
    CrossingSearch search = sources.drainage(dem).crossings(minKm2, progress);
    double chainageM = 0;
    for (LineString part : parts) {
      for (int i = 1; i < part.getNumPoints(); i++) {
        // Only so that it can be cancelled.
        progress.report("", 0);
        chainageM =
            follow(
                new LineSegment(part.getCoordinateN(i - 1), part.getCoordinateN(i)),
                chainageM,
                search);
      }
    }
    return search.crossings();
  }

  /** Gives the chainage at the edge's end. */
  private double follow(LineSegment edge, double startM, CrossingSearch search) {
    Coordinate from = toLonLat.apply(edge.p0);
    double edgeM = Wgs84.distanceM(from, toLonLat.apply(edge.p1));
    int stretches = (int) Math.ceil(edgeM / (STRETCH_CELLS * dem.ground().cellSizeM()));
    double chainageM = startM;
    for (int i = 1; i <= stretches; i++) {
      Coordinate to = toLonLat.apply(edge.pointAlong((double) i / stretches));
      double stretchM = Wgs84.distanceM(from, to);
      Optional<Coordinate> start = dem.ground().locate(from);
      Optional<Coordinate> end = dem.ground().locate(to);
      if (start.isPresent() && end.isPresent()) {
        search.add(start.get(), end.get(), chainageM, chainageM + stretchM);
      }
      missedM += start.isEmpty() || Double.isNaN(dem.valueAt(to)) ? stretchM : 0;
      chainageM += stretchM;
      from = to;
    }
    return chainageM;
  }

  /** After {@link #find}: whether streams may have been missed where the DEM has no ground. */
  public Optional<String> gap() {
    return missedM > (1 - RasterSamples.WELL_COVERED) * lengthM
        ? Optional.of(
            "The layer %s has no ground under %s of the line, so no crossing is found there. Serve a DEM that covers it, or split the line."
                .formatted(
                    Refusal.quote(dem.name()), Numbers.percent(Math.min(1, missedM / lengthM))))
        : Optional.empty();
  }
}
