package org.spate.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.geo.Coastline;
import org.spate.geo.Crs;
import org.spate.geo.CrsIdentifier;
import org.spate.geo.Lines;
import org.spate.geo.RegionMap;
import org.spate.geo.Reprojection;
import org.spate.geo.Reprojections;
import org.spate.geo.StreamNetwork;

/** Served features: regions, a coast, streams or catchments. */
public final class FeatureLayer implements Layer {
  private final String name;
  private final Settings settings;
  private final Lazy<SimpleFeatureCollection> features;
  private final Lazy<RegionMap> regions = new Lazy<>(this::indexRegions);
  private final Lazy<Coastline> coastline = new Lazy<>(this::indexCoastline);
  private final Lazy<StreamNetwork> streams = new Lazy<>(this::indexStreams);
  private final Lazy<List<LineString>> lines = new Lazy<>(this::linesInLonLat);
  private final Lazy<Double> datumErrorM = new Lazy<>(this::findDatumErrorM);

  /**
   * @param idField the attribute that names each feature; a layer of regions needs one
   */
  public FeatureLayer(
      String name,
      String role,
      boolean demo,
      @Nullable String idField,
      Supplier<SimpleFeatureCollection> open) {
    this(name, Settings.of(role, demo).withIdField(idField), open);
  }

  public FeatureLayer(String name, Settings settings, Supplier<SimpleFeatureCollection> open) {
    this.name = name;
    this.settings = settings;
    this.features = new Lazy<>(open);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String role() {
    return settings.role();
  }

  @Override
  public boolean isDemo() {
    return settings.demo();
  }

  @Override
  public Provenance provenance() {
    return settings.provenance();
  }

  public Optional<String> idField() {
    return Optional.ofNullable(settings.idField());
  }

  public SimpleFeatureCollection features() {
    return features.get();
  }

  /** The features as regions, named by the id field. */
  public RegionMap regions() {
    return regions.get();
  }

  /** The features as a coast. */
  public Coastline coastline() {
    return coastline.get();
  }

  /** The features as streams. */
  public StreamNetwork streams() {
    return streams.get();
  }

  /** The lines among the features, in longitude and latitude. */
  public List<LineString> lines() {
    return lines.get();
  }

  /** How far out its datum shift may put any part of the layer. Infinite if none is known. */
  public double datumErrorM() {
    return datumErrorM.get();
  }

  private double findDatumErrorM() {
    Reprojection toLonLat = reprojections().toLonLat();
    return toLonLat.isIdentity() ? 0 : toLonLat.datumErrorM(features().getBounds());
  }

  private RegionMap indexRegions() {
    String idField = settings.idField();
    if (idField == null || features().getSchema().indexOf(idField) < 0) {
      throw new Refusal(
              ErrorCode.BAD_INPUT,
              "The layer %s has no attribute that names its regions. Have it added again with that attribute named."
                  .formatted(Refusal.quote(name)))
          .remediedBy(commandToReplace("--id-field ATTRIBUTE"));
    }
    Map<RegionId, List<Geometry>> polygons = new HashMap<>();
    for (SimpleFeature feature : DataUtilities.list(features())) {
      Object id = feature.getAttribute(idField);
      if (id != null && feature.getDefaultGeometry() instanceof Geometry polygon) {
        polygons.computeIfAbsent(RegionId.of(id), key -> new ArrayList<>()).add(polygon);
      }
    }
    return new RegionMap(polygons, reprojections());
  }

  private Coastline indexCoastline() {
    return new Coastline(geometries(), reprojections());
  }

  private StreamNetwork indexStreams() {
    return new StreamNetwork(geometries(), reprojections());
  }

  private List<LineString> linesInLonLat() {
    Reprojection toLonLat = reprojections().toLonLat();
    return geometries().stream()
        .flatMap(geometry -> Lines.partsOf(toLonLat.apply(geometry)).stream())
        .toList();
  }

  private List<Geometry> geometries() {
    List<Geometry> geometries = new ArrayList<>();
    for (SimpleFeature feature : DataUtilities.list(features())) {
      if (feature.getDefaultGeometry() instanceof Geometry geometry) {
        geometries.add(geometry);
      }
    }
    return geometries;
  }

  private Reprojections reprojections() {
    CoordinateReferenceSystem crs = features().getSchema().getCoordinateReferenceSystem();
    return new Reprojections(crs == null ? Crs.LON_LAT : CrsIdentifier.ofDatum(crs));
  }
}
