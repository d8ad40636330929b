package org.spate.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.geo.Crs;
import org.spate.table.TextTable;

/** A feature for each row of a table, placed by a column of WKT or by two of coordinates. */
final class CsvReader {
  private static final List<String> LONGITUDES = List.of("lon", "longitude", "lng", "long");
  private static final List<String> LATITUDES = List.of("lat", "latitude");
  private static final int MAX_BRACKET_DEPTH = 20;
  private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d+);");
  private static final Pattern WKT_START =
      Pattern.compile(
          "(?i)(SRID=\\d+;)?\\s*((MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)"
              + "|GEOMETRYCOLLECTION|CURVEPOLYGON)\\s*Z?M?\\s*(\\(\\s*[-+.(\\dA-Z]|EMPTY$)");

  private final TextTable table;
  private final Drafts drafts;
  private final WKTReader wktReader = new WKTReader(Shapes.FACTORY);

  private CsvReader(TextTable table, String label) {
    this.table = table;
    this.drafts = new Drafts(label);
    wktReader.setFixStructure(true);
  }

  static SimpleFeatureCollection read(String text, String label) {
    TextTable table = TextTable.parse(text, label, CsvReader::namesGeometry);
    if (table.rows().isEmpty()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s holds no features, only %s. Give GeoJSON, GML, or CSV with a header and a line for each."
              .formatted(label, Refusal.quote(text.strip())));
    }
    return new CsvReader(table, label).readRows();
  }

  private static boolean namesGeometry(List<String> cells) {
    List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    return names.contains(CsvWriter.GEOMETRY_COLUMN)
        || (names.stream().anyMatch(LONGITUDES::contains)
            && names.stream().anyMatch(LATITUDES::contains));
  }

  private SimpleFeatureCollection readRows() {
    OddRows oddRows = new OddRows(table);
    oddRows.refuseUnits();
    Optional<String> wkt = wktColumn();
    Optional<String> ids = firstColumn(List.of("fid", "id"));
    Optional<List<String>> lonLat = pair(LONGITUDES, LATITUDES);
    Optional<List<String>> axes = lonLat.or(() -> pair(List.of("x"), List.of("y")));
    List<Draft> features = table.rows().stream().map(row -> new Draft()).toList();
    for (String column : table.columns()) {
      if (!wkt.equals(Optional.of(column))) {
        readColumn(column, features);
      }
    }
    for (int i = 0; i < features.size(); i++) {
      TextTable.Row row = table.rows().get(i);
      Draft draft = features.get(i);
      draft.id =
          ids.map(row::text)
              .filter(text -> !text.isEmpty())
              .map(text -> GivenId.guess(Formulas.restore(text)))
              .orElse(null);
      // A sum may fill the columns of coordinates, but never one of WKT.
      boolean hasWkt = wkt.filter(column -> !row.text(column).isEmpty()).isPresent();
      Optional<Refusal> summary = hasWkt ? Optional.empty() : oddRows.asSummary(row);
      if (summary.isPresent()) {
        draft.refusal = summary.get();
      } else if (wkt.isPresent()) {
        readWkt(row.text(wkt.get()), draft);
      } else if (axes.isPresent()) {
        draft.readGeometry(() -> point(row, axes.get().get(0), axes.get().get(1)));
      }
      drafts.add(draft);
    }
    drafts.inferTypes();
    return drafts.finish(wkt.isEmpty() && lonLat.isPresent() ? Crs.LON_LAT : null);
  }

  private Optional<String> firstColumn(List<String> names) {
    return names.stream().flatMap(name -> table.column(name).stream()).findFirst();
  }

  private Optional<List<String>> pair(List<String> eastNames, List<String> northNames) {
    return firstColumn(eastNames)
        .flatMap(east -> firstColumn(northNames).map(north -> List.of(east, north)));
  }

  private Optional<String> wktColumn() {
    return table
        .column(CsvWriter.GEOMETRY_COLUMN)
        .or(() -> table.columns().stream().filter(this::holdsWkt).findFirst());
  }

  private boolean holdsWkt(String column) {
    return table.rows().stream()
        .map(row -> row.text(column))
        .anyMatch(
            text -> WKT_START.matcher(text).lookingAt() && text.matches("(?s).*\\d\\s*\\).*"));
  }

  /** Numbers are respelled with a plain point, since what reads them later knows no other way. */
  private void readColumn(String column, List<Draft> features) {
    List<TextTable.Row> rows = table.rows();
    long filled = rows.stream().filter(row -> !row.text(column).isEmpty()).count();
    long numeric = rows.stream().filter(row -> row.isNumeric(column)).count();
    String name = Formulas.restore(column);
    for (int i = 0; i < rows.size(); i++) {
      TextTable.Row row = rows.get(i);
      String text = row.text(column);
      if (row.isNumeric(column)) {
        OptionalDouble plain = Numbers.parse(text);
        // Among words, "2,10" is more likely a list than a number.
        boolean isNumber = plain.isPresent() || numeric * 2 >= filled;
        if (isNumber && !row.number(column).equals(plain)) {
          text = Numbers.exact(row.number(column).orElseThrow());
        }
      }
      features.get(i).attributes.put(name, text.isEmpty() ? null : Formulas.restore(text));
    }
  }

  private static @Nullable Geometry point(
      TextTable.Row row, String eastColumn, String northColumn) {
    OptionalDouble east = row.number(eastColumn);
    OptionalDouble north = row.number(northColumn);
    if (east.isEmpty() && north.isEmpty()) {
      return null;
    }
    if (east.isEmpty() || north.isEmpty()) {
      throw Shapes.unreadable(
          Refusal.quote(east.isEmpty() ? eastColumn : northColumn)
              + " is blank on line "
              + row.line());
    }
    return Shapes.point(List.of(new Coordinate(east.getAsDouble(), north.getAsDouble())));
  }

  private void readWkt(String text, Draft draft) {
    Matcher srid = SRID.matcher(text);
    boolean hasSrid = srid.lookingAt();
    if (hasSrid) {
      draft.crs = drafts.crs("EPSG:" + srid.group(1));
    }
    if (!text.isEmpty()) {
      draft.readGeometry(() -> parseWkt(text.substring(hasSrid ? srid.end() : 0)));
    }
  }

  private Geometry parseWkt(String text) {
    String invalid = Refusal.quote(text) + " is not complete WKT of points, lines or polygons";
    try {
      Geometry geometry = isOneBracketedText(text) ? wktReader.read(text) : null;
      if (geometry == null || !Shapes.isFinite(geometry)) {
        throw Shapes.unreadable(invalid);
      }
      return geometry;
    } catch (ParseException | IllegalArgumentException e) {
      throw Shapes.unreadable(invalid);
    }
  }

  /** JTS ignores whatever follows the geometry, and recurses as deep as the brackets go. */
  private static boolean isOneBracketedText(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : 0;
      depth -= c == ')' ? 1 : 0;
      if (depth > MAX_BRACKET_DEPTH || (c == ')' && depth == 0 && i < text.length() - 1)) {
        return false;
      }
    }
    return depth == 0;
  }
}
