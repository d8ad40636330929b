package org.spate.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.spate.RegionId;

/** Named regions, which may have gaps and overlaps as digitised maps do. Thread-safe. */
public final class RegionMap {
  /** A point in a sliver between regions belongs to the nearest one within this distance. */
  private static final double WIDEST_GAP_DEG = 0.02;

  /** Shares closer than this are a tie. */
  private static final double SHARE_RESOLUTION = 1e-6;

  private final GeometryFactory geometries = new GeometryFactory();
  private final STRtree index = new STRtree();

  /** The part of a catchment's true area, from 0 to 1, that lies in a region. */
  public record Share(RegionId region, double share) {}

  private record Region(RegionId id, PreparedGeometry lonLat) {}

  /** The regions' polygons are in the source system of the given reprojections. */
  public RegionMap(Map<RegionId, List<Geometry>> polygons, Reprojections reprojections) {
    Reprojection toLonLat = reprojections.toLonLat();
    polygons.forEach(
        (id, parts) -> {
          Geometry whole = geometries.buildGeometry(parts);
          Geometry moved =
              toLonLat.isIdentity()
                  ? whole
                  : toLonLat.apply(Edges.split(whole, reprojections.source()));
          Geometry lonLat = RepairedPolygon.of(moved).polygon();
          index.insert(
              lonLat.getEnvelopeInternal(),
              new Region(id, PreparedGeometryFactory.prepare(lonLat)));
        });
    index.build();
  }

  /** The regions that a catchment lies in, the largest share first; ties go to the lowest id. */
  public List<Share> shares(Outline catchment) {
    Geometry polygon = catchment.lonLat();
    List<Share> shares = new ArrayList<>();
    for (Region region : near(polygon.getEnvelopeInternal())) {
      double share = share(region, catchment);
      if (share >= SHARE_RESOLUTION) {
        shares.add(new Share(region.id(), share));
      }
    }
    shares.sort(Comparator.comparingLong(share -> -Math.round(share.share() / SHARE_RESOLUTION)));
    return shares;
  }

  private static double share(Region region, Outline catchment) {
    Geometry polygon = catchment.lonLat();
    if (region.lonLat().containsProperly(polygon)) {
      return 1;
    }
    if (!region.lonLat().intersects(polygon)) {
      return 0;
    }
    Geometry inside =
        OverlayNGRobust.overlay(polygon, region.lonLat().getGeometry(), OverlayNG.INTERSECTION);
    if (inside.getArea() == 0) {
      return 0;
    }
    double insideKm2 = Measures.of(Edges.split(inside, Crs.LON_LAT)).areaKm2();
    return Math.min(1, insideKm2 / catchment.measures().areaKm2());
  }

  /** The region at a longitude and latitude: in an overlap the lowest id, in a gap the nearest. */
  public Optional<RegionId> at(Coordinate lonLat) {
    Point point = geometries.createPoint(lonLat);
    Envelope reach = new Envelope(lonLat);
    reach.expandBy(WIDEST_GAP_DEG);
    List<Region> candidates = near(reach);
    for (Region region : candidates) {
      if (region.lonLat().covers(point)) {
        return Optional.of(region.id());
      }
    }
    TreeMap<Double, RegionId> byDistance = new TreeMap<>();
    for (Region region : candidates) {
      byDistance.putIfAbsent(region.lonLat().getGeometry().distance(point), region.id());
    }
    return byDistance.headMap(WIDEST_GAP_DEG, true).values().stream().findFirst();
  }

  /** The lowest other region that is no farther from a catchment than a gap may be wide. */
  public Optional<RegionId> closeTo(Outline catchment, RegionId own) {
    Envelope reach = catchment.lonLat().getEnvelopeInternal();
    reach.expandBy(WIDEST_GAP_DEG);
    return near(reach).stream()
        .filter(region -> !region.id().equals(own))
        .filter(
            region ->
                IndexedFacetDistance.isWithinDistance(
                    region.lonLat().getGeometry(), catchment.lonLat(), WIDEST_GAP_DEG))
        .map(Region::id)
        .findFirst();
  }

  /** The regions whose boxes meet this one, lowest id first. */
  private List<Region> near(Envelope box) {
    List<Region> regions = new ArrayList<>();
    index.query(box, item -> regions.add((Region) item));
    regions.sort(Comparator.comparing(Region::id));
    return regions;
  }
}
