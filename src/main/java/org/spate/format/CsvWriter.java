package org.spate.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** CSV (RFC 4180): the ids, the attributes, and last the geometry in longitude and latitude. */
final class CsvWriter {
  static final String GEOMETRY_COLUMN = "wkt";

  private CsvWriter() {}

  static void write(SimpleFeatureCollection features, Writer out) throws IOException {
    Export export = Export.inLonLat(features);
    boolean withIds = needsIdColumn(export);
    CSVFormat.RFC4180.printRecord(out, header(export, withIds).toArray());
    for (Export.Row row : export.rows()) {
      List<@Nullable String> cells = new ArrayList<>();
      if (withIds) {
        cells.add(cell(row.id().map(GivenId::text).orElse(null)));
      }
      row.values().forEach(value -> cells.add(cell(value)));
      if (export.hasGeometry()) {
        cells.add(row.geometry().map(WktGeometry::write).orElse(null));
      }
      CSVFormat.RFC4180.printRecord(out, cells.toArray());
    }
  }

  private static List<String> header(Export export, boolean withIds) {
    UniqueNames names = new UniqueNames();
    names.claim(GEOMETRY_COLUMN);
    List<String> header = new ArrayList<>();
    export.columns().forEach(column -> header.add(Formulas.neutralise(names.claim(column))));
    if (withIds) {
      header.add(0, names.claim(header.stream().anyMatch("id"::equalsIgnoreCase) ? "fid" : "id"));
    }
    if (export.hasGeometry()) {
      header.add(GEOMETRY_COLUMN);
    }
    return header;
  }

  /** Not if there are no ids, or if they came from a column that is written anyway. */
  private static boolean needsIdColumn(Export export) {
    List<Optional<String>> ids =
        export.rows().stream().map(row -> row.id().map(GivenId::text)).toList();
    return ids.stream().anyMatch(Optional::isPresent)
        && IntStream.range(0, export.columns().size())
            .filter(column -> export.columns().get(column).matches("(?i)f?id"))
            .noneMatch(column -> ids.equals(texts(export, column)));
  }

  private static List<Optional<String>> texts(Export export, int column) {
    return export.rows().stream()
        .map(row -> Optional.ofNullable(row.values().get(column)).map(Export::text))
        .toList();
  }

  private static @Nullable String cell(@Nullable Object value) {
    return value == null ? null : Formulas.neutralise(Export.text(value));
  }
}
