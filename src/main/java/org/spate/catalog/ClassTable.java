package org.spate.catalog;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.regression.Range;
import org.spate.table.Dimension;
import org.spate.table.Field;
import org.spate.table.Fields;
import org.spate.table.Measured;
import org.spate.table.Spelling;
import org.spate.table.TextTable;

/** What the codes of a land-cover raster mean. Immutable. */
public final class ClassTable {
  public static final String FOREST = "forest";
  public static final String URBAN = "urban";
  public static final String LCOEF = "lcoef";
  public static final String CN = "cn";
  public static final String C = "c";

  /** The columns that only a user's table has. */
  public static final List<String> COEFFICIENTS = List.of(LCOEF, CN, C);

  /** Those of them whose descriptor is the mean over the catchment. */
  public static final List<String> AVERAGED = List.of(CN, C);

  public static final List<String> COLUMNS = List.of(FOREST, URBAN, LCOEF, CN, C);

  /** The largest code that a raster of classes may hold. */
  public static final int LARGEST_CODE = 9999;

  private static final List<String> CODE_COLUMNS = List.of("class", "code", "value");
  private static final Field FOREST_SHARE = Fields.calledOnly(FOREST, Dimension.SHARE, "fraction");
  private static final Field URBAN_SHARE = Fields.calledOnly(URBAN, Dimension.SHARE, "fraction");
  private static final Map<String, Double> ANSWERS =
      Map.of("yes", 1.0, "y", 1.0, "true", 1.0, "no", 0.0, "n", 0.0, "false", 0.0);
  private static final Cache<TableLayer, ClassTable> SERVED =
      Caffeine.newBuilder().weakKeys().build();

  private final String title;
  private final SortedMap<Long, String> meanings = new TreeMap<>();
  private final Map<String, Map<Long, Double>> columns = new HashMap<>();

  /**
   * @param label starts a refusal, such as "The file 'a.csv'"
   * @param title names the table within a sentence
   */
  public ClassTable(String text, String label, String title) {
    this.title = title;
    TextTable table = TextTable.parse(text, label, ClassTable::isHeader);
    Optional<String> codeColumn = firstColumn(table, CODE_COLUMNS);
    Map<String, Measured> shares = new TreeMap<>();
    table.column(FOREST_SHARE).ifPresent(column -> shares.put(FOREST, column));
    table.column(URBAN_SHARE).ifPresent(column -> shares.put(URBAN, column));
    List<String> coefficients =
        COEFFICIENTS.stream().filter(name -> table.column(name).isPresent()).toList();
    // A, B, C and D are soil groups, whose curve numbers are no runoff coefficients.
    if (Stream.of("a", "b", "c", "d").allMatch(group -> table.column(group).isPresent())) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label + " has a column for each soil group. Keep the catchment's, and head it cn.");
    }
    boolean saysNothing = shares.isEmpty() && coefficients.isEmpty();
    if (codeColumn.isEmpty() || saysNothing || table.rows().isEmpty()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          ("%s needs a row for each class, with the column class and any of forest, urban,"
                  + " lcoef, cn and c. It has %d rows and the columns %s.")
              .formatted(label, table.rows().size(), Names.list(table.columns())));
    }
    for (TextTable.Row row : table.rows()) {
      long code = code(row, codeColumn.get());
      meanings.put(code, row.text("meaning"));
      shares.forEach((name, column) -> put(name, code, share(row, column)));
      for (String name : coefficients) {
        coefficient(row, name).ifPresent(value -> put(name, code, value));
      }
    }
  }

  private void put(String column, long code, double value) {
    columns.computeIfAbsent(column, name -> new HashMap<>()).put(code, value);
  }

  /** A served table, which is read once. */
  public static ClassTable of(TableLayer layer) {
    String name = "classes table " + Refusal.quote(layer.name());
    return SERVED.get(layer, t -> new ClassTable(t.text().get(), "The " + name, "the " + name));
  }

  /** The table of a raster's own name; or else the only one, unless that is another raster's. */
  public static Optional<TableLayer> servedFor(String raster, ServedData served) {
    List<TableLayer> tables = served.withRole(TableLayer.class, Roles.CLASSES);
    List<RasterLayer> rasters = served.withRole(RasterLayer.class, Roles.LANDCOVER);
    Optional<TableLayer> own =
        tables.stream().filter(table -> table.name().equalsIgnoreCase(raster)).findFirst();
    if (own.isPresent() || tables.size() != 1) {
      return own;
    }
    return Optional.of(tables.get(0))
        .filter(only -> rasters.stream().noneMatch(r -> r.name().equalsIgnoreCase(only.name())));
  }

  public String title() {
    return title;
  }

  public SortedSet<Long> codes() {
    return Collections.unmodifiableSortedSet(new TreeSet<>(meanings.keySet()));
  }

  /** Whether any class has a value in a column. */
  public boolean has(String column) {
    return columns.containsKey(column);
  }

  /** Whether the table takes the place of a built-in scheme, rather than adding to one. */
  public boolean definesClasses() {
    return has(FOREST) || has(URBAN);
  }

  public Optional<Double> value(String column, long code) {
    return Optional.ofNullable(columns.getOrDefault(column, Map.of()).get(code));
  }

  public Optional<String> meaning(long code) {
    return Optional.ofNullable(meanings.get(code)).filter(text -> !text.isEmpty());
  }

  private static boolean isHeader(List<String> cells) {
    return cells.stream().anyMatch(cell -> CODE_COLUMNS.contains(cell.toLowerCase(Locale.ROOT)))
        && COLUMNS.stream()
            .anyMatch(column -> cells.stream().map(Spelling::nameKey).anyMatch(column::equals));
  }

  private static Optional<String> firstColumn(TextTable table, List<String> names) {
    return names.stream().flatMap(name -> table.column(name).stream()).findFirst();
  }

  private long code(TextTable.Row row, String column) {
    double code = row.number(column).orElse(-1);
    String shown = Refusal.quote(row.text(column));
    if (code != Math.rint(code) || code < 0 || code > LARGEST_CODE) {
      throw row.refusal(
          column, shown + " is not a class code. Give a whole number from 0 to 9999.");
    }
    if (meanings.containsKey((long) code)) {
      throw row.refusal(column, "the class " + shown + " has a row already. Keep one.");
    }
    return (long) code;
  }

  private static double share(TextTable.Row row, Measured measured) {
    String column = measured.name();
    Double answer = ANSWERS.get(row.text(column).toLowerCase(Locale.ROOT));
    if (answer != null) {
      return answer;
    }
    double share = row.isNumeric(column) ? measured.number(row).orElseThrow() : -1;
    if (share < 0 || share > 1) {
      throw row.refusal(
          column,
          Refusal.quote(row.text(column))
              + " does not say how much of the class counts. Give 1 or yes, 0 or no, or a fraction.");
    }
    return share;
  }

  private static OptionalDouble coefficient(TextTable.Row row, String column) {
    Range range =
        switch (column) {
          case CN -> new Range(1, 100);
          case C -> new Range(0, 1);
          default -> new Range(0, 1000);
        };
    OptionalDouble value = row.number(column);
    if (value.isPresent() && !range.contains(value.getAsDouble())) {
      throw row.refusal(
          column,
          "%s is not from %s to %s. Correct it or leave it blank."
              .formatted(
                  Refusal.quote(row.text(column)),
                  Numbers.show(range.min()),
                  Numbers.show(range.max())));
    }
    return value;
  }
}
