package org.spate.raster;

import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;

/** Accumulates the cells of a polygon into the area of each class. */
final class ClassSums implements CellCoverage.Visitor {
  private static final int MAX_CLASSES = 256;

  /** So that "class_N" stays within the ten characters of an attribute's name. */
  private static final int LARGEST_CODE = 9999;

  private final CellReader cells;
  private final SortedMap<Long, Double> classAreasM2 = new TreeMap<>();
  private double validCells;

  ClassSums(CellReader cells) {
    this.cells = cells;
  }

  @Override
  public void whole(int blockRow, int from, int to) {
    for (int block = from; block < to; block++) {
      part(CellReader.block(blockRow, block), CellReader.WHOLE);
    }
  }

  @Override
  public void part(CellBlock block, double[] fractions) {
    cells.read(block);
    double[] values = cells.values();
    double[] areasM2 = cells.areasM2();
    int next = 0;
    while (next < block.cells()) {
      double value = values[next];
      double covered = 0;
      double areaM2 = 0;
      do {
        covered += fractions[next];
        areaM2 += fractions[next] * areasM2[next];
        next++;
      } while (next < block.cells() && values[next] == value);
      if (covered > 0 && !Double.isNaN(value)) {
        add(value, areaM2);
        validCells += covered;
      }
    }
  }

  private void add(double value, double areaM2) {
    if (value != Math.rint(value) || value < 0 || value > LARGEST_CODE) {
      throw notClasses(
          "the value %s, which is not a whole number from 0 to %d"
              .formatted(Numbers.show(value), LARGEST_CODE));
    }
    classAreasM2.merge((long) value, areaM2, Double::sum);
    if (classAreasM2.size() > MAX_CLASSES) {
      throw notClasses("more than " + MAX_CLASSES + " different values");
    }
  }

  private static Refusal notClasses(String found) {
    return new Refusal(
        ErrorCode.BAD_INPUT,
        "The raster is not one of class codes: here it has "
            + found
            + ". Use a land-cover raster, or ask for its mean instead.");
  }

  Zone.Classes toClasses(double areaCells) {
    double totalM2 = classAreasM2.values().stream().mapToDouble(Double::doubleValue).sum();
    SortedMap<Long, Double> shares = new TreeMap<>();
    classAreasM2.forEach((code, areaM2) -> shares.put(code, areaM2 / totalM2));
    return new Zone.Classes(shares, Zone.validFraction(validCells, areaCells));
  }
}
