package org.spate.format;

import static org.spate.format.GeoPackageSql.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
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
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Crs;

/** Writes features as the one table of a new GeoPackage 1.2 (OGC 12-128r14), in two dimensions. */
public final class GeoPackageWriter {
  private static final int WGS84_ID = 4326;

  /** The id of a system that has no EPSG code; GDAL starts at the same number. */
  private static final int OWN_SRS_ID = 100_000;

  private static final List<String> SCHEMA =
      List.of(
          "PRAGMA application_id = 0x47504B47",
          "PRAGMA user_version = 10200",
          """
          CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
            organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)
          """,
          """
          CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
            identifier TEXT UNIQUE, description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))
          """,
          """
          CREATE TABLE gpkg_geometry_columns (
            table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
            column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
            z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))
          """,
          """
          INSERT INTO gpkg_spatial_ref_sys VALUES
            ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
            ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
            ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",\
          SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],\
          UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL)
          """);

  private final Connection database;
  private final String table;
  private final List<SimpleFeature> features;
  private final List<AttributeDescriptor> attributes;
  private final Set<String> columnNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private GeoPackageWriter(Connection database, String table, SimpleFeatureCollection collection) {
    this.database = database;
    this.table = table;
    this.features = DataUtilities.list(collection);
    this.attributes =
        collection.getSchema().getAttributeDescriptors().stream()
            .filter(attribute -> !(attribute instanceof GeometryDescriptor))
            .toList();
  }

  /** The file must not exist yet. The features' coordinates are in the given system. */
  public static void write(
      Path file, String table, SimpleFeatureCollection features, CoordinateReferenceSystem crs)
      throws IOException {
    try (Connection database = GeoPackageSql.connect(file, false)) {
      database.setAutoCommit(false);
      new GeoPackageWriter(database, table, features).writeAll(crs);
      database.commit();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void writeAll(CoordinateReferenceSystem crs) throws SQLException {
    List<String> columns = attributeColumns();
    String geometryColumn = freeName("geom");
    String geometryType = geometryType();
    columns.add(0, quote(freeName("fid")) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
    columns.add(1, quote(geometryColumn) + " " + geometryType);
    try (Statement statement = database.createStatement()) {
      for (String sql : SCHEMA) {
        statement.execute(sql);
      }
      statement.execute("CREATE TABLE " + quote(table) + " (" + String.join(", ", columns) + ")");
    }
    int srsId = register(crs);
    Envelope bounds = insertFeatures(srsId);
    update(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y,"
            + " srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?)",
        table,
        table,
        bounds.getMinX(),
        bounds.getMinY(),
        bounds.getMaxX(),
        bounds.getMaxY(),
        srsId);
    update(
        "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)",
        table,
        geometryColumn,
        geometryType,
        srsId);
  }

  private List<String> attributeColumns() {
    List<String> columns = new ArrayList<>();
    for (AttributeDescriptor attribute : attributes) {
      String name = attribute.getLocalName();
      if (!columnNames.add(name)) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            "Two attributes are both called %s but for letter case. Rename one."
                .formatted(Refusal.quote(name)));
      }
      columns.add(quote(name) + " " + GeoPackageSql.columnType(attribute.getType().getBinding()));
    }
    return columns;
  }

  private String freeName(String wanted) {
    return columnNames.add(wanted) ? wanted : freeName(wanted + "_");
  }

  private String geometryType() {
    Set<String> types = new TreeSet<>();
    for (SimpleFeature feature : features) {
      if (feature.getDefaultGeometry() instanceof Geometry geometry) {
        types.add(geometry.getGeometryType().toUpperCase(Locale.ROOT));
      }
    }
    return types.size() == 1 ? types.iterator().next() : "GEOMETRY";
  }

  private int register(CoordinateReferenceSystem crs) throws SQLException {
    OptionalInt code = Crs.epsgCode(crs);
    int id = code.orElse(OWN_SRS_ID);
    if (id != WGS84_ID) {
      update(
          "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
          crs.getName().getCode(),
          id,
          code.isPresent() ? "EPSG" : "NONE",
          id,
          crs.toString());
    }
    return id;
  }

  private Envelope insertFeatures(int srsId) throws SQLException {
    Envelope bounds = new Envelope();
    String sql =
        "INSERT INTO " + quote(table) + " VALUES (NULL, ?" + ", ?".repeat(attributes.size()) + ")";
    try (PreparedStatement insert = database.prepareStatement(sql)) {
      for (SimpleFeature feature : features) {
        Object[] row = new Object[1 + attributes.size()];
        if (feature.getDefaultGeometry() instanceof Geometry geometry) {
          row[0] = GeoPackageGeometry.encode(geometry, srsId);
          bounds.expandToInclude(geometry.getEnvelopeInternal());
        }
        for (int i = 0; i < attributes.size(); i++) {
          row[i + 1] = feature.getAttribute(attributes.get(i).getLocalName());
        }
        GeoPackageSql.bind(insert, row);
        insert.executeUpdate();
      }
    }
    return bounds;
  }

  private void update(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      GeoPackageSql.bind(statement, values);
      statement.executeUpdate();
    }
  }
}
