package org.spate.process;

import java.awt.image.RenderedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.Process;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.GeoServer;
import org.spate.catalog.GeoServerCatalog;
import org.spate.geo.Crs;

/**
 * One execution inside GeoServer, which cannot be asked to do what Spate's own hosts do: bound the
 * inputs, and hand over a catalog.
 */
final class GeoServerRun {
  private final GeoServer host;

  private enum Limit {
    FEATURES(100_000),
    VERTICES(5_000_000),
    CELLS(400_000_000);

    private final long usual;

    Limit(long usual) {
      this.usual = usual;
    }

    String property() {
      return "SPATE_MAX_" + name();
    }
  }

  GeoServerRun(GeoServer host) {
    this.host = host;
  }

  Map<String, Object> execute(
      Process process,
      Set<String> names,
      Map<String, Object> inputs,
      @Nullable ProgressListener listener) {
    // GeoServer runs a chain's earlier steps when their results are first asked for, which is here.
    Map<String, Object> bounded = new HashMap<>();
    for (String name : names) {
      Object value = inputs.get(name);
      if (value != null) {
        bounded.put(name, bounded(name, value));
      }
    }
    try (GeoServerCatalog catalog = new GeoServerCatalog(host)) {
      Map<String, Object> outputs =
          new LinkedHashMap<>(
              CatalogHolder.during(catalog, () -> process.execute(bounded, listener)));
      outputs.replaceAll(
          (name, value) ->
              value instanceof SimpleFeatureCollection features ? withCode(features) : value);
      return outputs;
    }
  }

  private Object bounded(String input, Object value) {
    if (value instanceof GridCoverage2D coverage) {
      RenderedImage image = coverage.getRenderedImage();
      check(input, (long) image.getWidth() * image.getHeight(), Limit.CELLS, most(Limit.CELLS));
    }
    return value instanceof SimpleFeatureCollection features ? bounded(input, features) : value;
  }

  /** A served layer may be of any size, so reading stops at the first feature past a limit. */
  private SimpleFeatureCollection bounded(String input, SimpleFeatureCollection source) {
    long mostFeatures = most(Limit.FEATURES);
    long mostVertices = most(Limit.VERTICES);
    List<SimpleFeature> features = new ArrayList<>();
    long vertices = 0;
    try (SimpleFeatureIterator iterator = source.features()) {
      while (iterator.hasNext()) {
        SimpleFeature feature = iterator.next();
        features.add(feature);
        for (Object value : feature.getAttributes()) {
          vertices += value instanceof Geometry geometry ? geometry.getNumPoints() : 0;
        }
        check(input, features.size(), Limit.FEATURES, mostFeatures);
        check(input, vertices, Limit.VERTICES, mostVertices);
      }
    }
    return new ListFeatureCollection(source.getSchema(), features);
  }

  private long most(Limit limit) {
    String text = host.property(limit.property()).orElse(Long.toString(limit.usual)).strip();
    if (!text.matches("[1-9]\\d{0,17}")) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "GeoServer's property %s is %s. The administrator must make it a whole number from 1."
              .formatted(limit.property(), Refusal.quote(text)));
    }
    return Long.parseLong(text);
  }

  private static void check(String input, long count, Limit limit, long most) {
    if (count > most) {
      throw new Refusal(
              ErrorCode.TOO_LARGE,
              "It has more than the limit of %d %s. Send it in parts, or ask the administrator to raise %s."
                  .formatted(most, limit.name().toLowerCase(Locale.ROOT), limit.property()))
          .about(input);
    }
  }

  /** GeoServer names a system in GML only by its code, which GeoTools' constant WGS 84 lacks. */
  private static SimpleFeatureCollection withCode(SimpleFeatureCollection result) {
    CoordinateReferenceSystem crs = result.getSchema().getCoordinateReferenceSystem();
    if (crs == null || !crs.getIdentifiers().isEmpty() || !Crs.isLonLat(crs)) {
      return result;
    }
    SimpleFeatureType type;
    try {
      type = SimpleFeatureTypeBuilder.retype(result.getSchema(), CRS.decode("EPSG:4326", true));
    } catch (FactoryException e) {
      throw new IllegalStateException("GeoServer has no EPSG database", e);
    }
    List<SimpleFeature> features = new ArrayList<>();
    for (SimpleFeature feature : DataUtilities.list(result)) {
      features.add(new SimpleFeatureImpl(feature.getAttributes(), type, feature.getIdentifier()));
    }
    return new ListFeatureCollection(type, features);
  }
}
