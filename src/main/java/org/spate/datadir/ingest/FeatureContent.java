package org.spate.datadir.ingest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catalog.Roles;
import org.spate.catalog.Settings;
import org.spate.datadir.Findings;
import org.spate.datadir.UserFiles;
import org.spate.datadir.store.DirectoryLayout;
import org.spate.datadir.store.Extents;
import org.spate.datadir.store.StoreFiles;
import org.spate.datadir.store.Transaction;
import org.spate.datadir.store.Workspace;
import org.spate.format.geopackage.GeoPackageWriter;
import org.spate.geo.Coordinates;
import org.spate.geo.Crs;
import org.spate.geo.Lines;
import org.spate.geo.Reprojection;
import org.spate.terrain.routing.Culverts;

/** Features, which are stored as a GeoPackage. One bad feature refuses the file. */
public final class FeatureContent implements Content {
  /** Attributes that name a region without being told to. */
  private static final Set<String> REGION_FIELDS =
      Set.of("region", "cluster", "qrt_region", "rmf_region", "sdf_basin", "veld_zone");

  private final String label;
  private final SimpleFeatureCollection features;
  private final CoordinateReferenceSystem crs;
  private final Settings settings;
  private final Envelope bounds = new Envelope();
  private final SortedSet<RegionId> regions = new TreeSet<>();

  public FeatureContent(Path file, Settings given, @Nullable String crsName) {
    label = UserFiles.label(file);
    features = UserFiles.features(file);
    if (features.isEmpty()) {
      throw new Refusal(ErrorCode.BAD_FILE, label + " has no features. Check the file.");
    }
    crs = crs(crsName);
    settings = given.withIdField(idField(given));
    int number = 0;
    for (SimpleFeature feature : DataUtilities.list(features)) {
      number++;
      try {
        check(feature);
      } catch (Refusal fault) {
        throw new Refusal(
            fault.code(), label + ", feature " + number + ": " + fault.getMessage(), fault);
      }
    }
  }

  public SimpleFeatureCollection features() {
    return features;
  }

  public Settings settings() {
    return settings;
  }

  /** None unless the role is that of regions. */
  SortedSet<RegionId> regions() {
    return regions;
  }

  public void describe(Findings findings) {
    Extents.describe(crs, bounds, findings);
    findings.fact("Features", Integer.toString(features.size()));
    if (!regions.isEmpty()) {
      findings.fact(
          "Regions",
          "%s, named by %s: %s"
              .formatted(regions.size(), Refusal.quote(settings.idField()), Names.list(regions)));
    }
  }

  @Override
  public void store(
      Transaction transaction, DirectoryLayout layout, Workspace workspace, String name)
      throws IOException {
    Path data = transaction.stagingPath();
    GeoPackageWriter.write(data, StoreFiles.TABLE, features, crs);
    StoreFiles layer = new StoreFiles(workspace, name, settings);
    Content.placeLayer(transaction, layout, layer, data, layer.ofFeatures(crs, bounds));
  }

  private CoordinateReferenceSystem crs(@Nullable String name) {
    CoordinateReferenceSystem own = features.getSchema().getCoordinateReferenceSystem();
    if (name == null) {
      return own == null ? Crs.LON_LAT : own;
    }
    CoordinateReferenceSystem given = Crs.decode(name);
    // Projected GeoJSON is often saved with no label, and so arrives as degrees.
    if (own != null && !Crs.isLonLat(own) && !Crs.label(own).equals(Crs.label(given))) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s says that it is in %s, not %s. Leave out --crs, or correct the file."
              .formatted(label, Crs.label(own), Crs.label(given)));
    }
    return given;
  }

  private @Nullable String idField(Settings given) {
    String wanted = given.idField();
    if (wanted == null && !given.role().equals(Roles.REGIONS)) {
      return null;
    }
    List<String> all =
        features.getSchema().getAttributeDescriptors().stream()
            .filter(attribute -> !(attribute instanceof GeometryDescriptor))
            .map(AttributeDescriptor::getLocalName)
            .toList();
    List<String> fitting =
        all.stream()
            .filter(
                name ->
                    wanted != null
                        ? name.equalsIgnoreCase(wanted)
                        : all.size() == 1 || REGION_FIELDS.contains(name.toLowerCase(Locale.ROOT)))
            .toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    String problem =
        wanted == null
            ? "does not show which attribute names its regions"
            : "has no one attribute called " + Refusal.quote(wanted);
    throw new Refusal(
        ErrorCode.BAD_INPUT,
        "%s %s. Its attributes: %s. Name one: spate data add %s FILE --id-field ATTRIBUTE"
            .formatted(label, problem, Names.list(all), given.role()));
  }

  private void check(SimpleFeature feature) {
    if (feature.getUserData().get(Refusal.class) instanceof Refusal unreadable) {
      throw unreadable;
    }
    if (!(feature.getDefaultGeometry() instanceof Geometry geometry) || geometry.isEmpty()) {
      throw new Refusal(ErrorCode.BAD_GEOMETRY, "It has no geometry. Give it one, or remove it.");
    }
    checkShape(geometry);
    Coordinates.check(geometry, crs, "with --crs");
    bounds.expandToInclude(geometry.getEnvelopeInternal());
    if (settings.role().equals(Roles.CULVERTS)) {
      Lines.partsOf(Reprojection.between(crs, Crs.LON_LAT).apply(geometry))
          .forEach(Culverts::checkLength);
    }
    if (settings.role().equals(Roles.REGIONS)) {
      Object id = feature.getAttribute(settings.idField());
      if (id == null || id.toString().isBlank()) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            "Its %s is empty. Name its region, or remove it."
                .formatted(Refusal.quote(settings.idField())));
      }
      regions.add(RegionId.of(id));
    }
  }

  private void checkShape(Geometry geometry) {
    List<String> wanted =
        switch (settings.role()) {
          case Roles.REGIONS -> List.of(Geometry.TYPENAME_POLYGON);
          case Roles.STREAMS, Roles.CULVERTS -> List.of(Geometry.TYPENAME_LINESTRING);
          case Roles.COAST -> List.of(Geometry.TYPENAME_LINESTRING, Geometry.TYPENAME_POLYGON);
          default -> List.of(Geometry.TYPENAME_POLYGON, Geometry.TYPENAME_POINT);
        };
    GeometryFilter check =
        part -> {
          if (!(part instanceof GeometryCollection) && !wanted.contains(part.getGeometryType())) {
            throw new Refusal(
                ErrorCode.BAD_GEOMETRY,
                "It is a %s, and the role %s needs a %s. Check the role, or remove the feature."
                    .formatted(
                        part.getGeometryType(), settings.role(), String.join(" or a ", wanted)));
          }
        };
    geometry.apply(check);
  }
}
