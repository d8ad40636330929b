package org.spate.format.grid;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.format.geotiff.georeference.RasterSystem;
import org.spate.format.geotiff.georeference.SideFiles;
import org.spate.raster.GridLayout;

/** An ESRI ASCII grid: a header of keywords, then the cells from the north-west, in any lines. */
final class AsciiGrid {
  private static final int MAX_CELLS_A_SIDE = 100_000;
  private static final String NO_DATA = "nodata_value";

  private static final Set<String> KEYWORDS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          NO_DATA);

  /** As C, Windows and GRASS write what is no finite number. */
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan(\\(ind\\))?|inf(inity)?|1\\.#(ind|inf|qnan)0*)|null|\\*");

  private final Words words;
  private final String label;
  private final Map<String, Double> header = new HashMap<>();

  /** The word that has been read, but not yet used. */
  private String word;

  private long cellsRead;
  private boolean hasPoints;
  private boolean hasCommas;

  private AsciiGrid(Words words, String label) throws IOException {
    this.words = words;
    this.label = label;
    this.word = words.next();
  }

  /** By content, since such files are called .asc, .txt, .grd and more. */
  static boolean recognises(Path file) throws IOException {
    try (Words words = new Words(file)) {
      return KEYWORDS.contains(keyword(words.next()));
    }
  }

  static void convert(Path file, @Nullable String crs, String label, Path geoTiff)
      throws IOException {
    SideFiles sides = SideFiles.of(file);
    try (Words words = new Words(file)) {
      AsciiGrid grid = new AsciiGrid(words, label);
      grid.readHeader();
      GridLayout layout = grid.layout(RasterSystem.beside(sides, crs, label));
      // Each cell takes a digit and a space at least.
      if (2L * layout.columns() * layout.rows() > Files.size(file)) {
        throw grid.miscounted("is too short for");
      }
      RowStream.write(layout, grid::readRow, RasterSystem.heightUnit(sides, crs), geoTiff);
      grid.checkEnd();
    }
  }

  private static String keyword(String word) {
    String name = word.toLowerCase(Locale.ROOT).replace("centre", "center");
    return name.equals("nodata") ? NO_DATA : name;
  }

  private void readHeader() throws IOException {
    while (KEYWORDS.contains(keyword(word))) {
      String name = keyword(word);
      word = words.next();
      if (header.put(name, takeNumber()) != null) {
        throw refusal("states " + name + " twice. Remove one.");
      }
    }
    // ArcGIS may write its header with points, and its cells with commas.
    hasPoints = false;
    hasCommas = false;
  }

  private GridLayout layout(CoordinateReferenceSystem crs) {
    int columns = count("ncols");
    int rows = count("nrows");
    double width = cellSize(header.containsKey("dx") ? "dx" : "cellsize");
    double height = cellSize(header.containsKey("dx") ? "dy" : "cellsize");
    double west = edge("xllcorner", "xllcenter", width);
    double south = edge("yllcorner", "yllcenter", height);
    return new GridLayout(crs, west, south + rows * height, width, height, columns, rows);
  }

  private int count(String name) {
    double count = require(name);
    if (count > MAX_CELLS_A_SIDE) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "%s has %s %s, and the limit is %d. Cut it into tiles, or save it as a GeoTIFF."
              .formatted(label, name, Numbers.exact(count), MAX_CELLS_A_SIDE));
    }
    if (count < 1 || count != Math.rint(count)) {
      throw refusal("has %s %s. Give a whole number from 1.".formatted(name, Numbers.show(count)));
    }
    return (int) count;
  }

  private double cellSize(String name) {
    double size = require(name);
    if (size <= 0) {
      throw refusal("has %s %s. Give a size above 0.".formatted(name, Numbers.show(size)));
    }
    return size;
  }

  private double edge(String corner, String centre, double cellSize) {
    if (header.containsKey(corner) && header.containsKey(centre)) {
      throw refusal("states both %s and %s. Remove one.".formatted(corner, centre));
    }
    return header.containsKey(centre) ? require(centre) - cellSize / 2 : require(corner);
  }

  private double require(String name) {
    return Optional.ofNullable(header.get(name))
        .filter(Double::isFinite)
        .orElseThrow(
            () ->
                refusal(
                    "has no number for %s in its header, which ends at %s on line %d. Correct it."
                        .formatted(name, Refusal.quote(word), words.line())));
  }

  private void readRow(float[] cells) throws IOException {
    float noData = header.getOrDefault(NO_DATA, Double.NaN).floatValue();
    for (int i = 0; i < cells.length; i++) {
      if (word.isEmpty()) {
        throw miscounted("ends after " + cellsRead + " of");
      }
      float value = (float) takeNumber();
      cells[i] = value == noData ? Float.NaN : value;
      cellsRead++;
    }
  }

  private double takeNumber() throws IOException {
    double value = number(word).orElseThrow(() -> misplaced("where a number is needed"));
    hasPoints |= word.indexOf('.') >= 0;
    hasCommas |= word.indexOf(',') >= 0;
    if (hasPoints && hasCommas && cellsRead > 0) {
      throw misplaced("among numbers with the other decimal mark");
    }
    word = words.next();
    return value;
  }

  /** A comma is a decimal mark, as ArcGIS writes it in much of Europe. */
  private static OptionalDouble number(String word) {
    String text = word.replace(',', '.').replace('\u2212', '-');
    if (Numbers.isPlain(text.startsWith("-") ? text.substring(1) : text)) {
      return OptionalDouble.of(NumberInput.parseDouble(text, true));
    }
    return NOT_FINITE.matcher(text).matches() ? OptionalDouble.of(Double.NaN) : Numbers.parse(text);
  }

  /** Some agencies put notes after the cells, and those are passed over. */
  private void checkEnd() {
    if (number(word).isPresent()) {
      throw miscounted("goes on, at line " + words.line() + ", past");
    }
  }

  private Refusal misplaced(String problem) {
    return refusal(
        "has %s on line %d, %s. Correct it, or export the grid again."
            .formatted(Refusal.quote(word), words.line(), problem));
  }

  private Refusal miscounted(String problem) {
    return refusal(
        "%s the %d by %d cells that its header states. Download or export it again."
            .formatted(problem, count("ncols"), count("nrows")));
  }

  private Refusal refusal(String problem) {
    return new Refusal(ErrorCode.BAD_FILE, label + " " + problem);
  }
}
