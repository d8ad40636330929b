package org.spate.datadir.demo;

/** A square grid of heights, in rows from the north. */
record Heights(int size, double cellM, double[] metres) {
  Heights(int size, double cellM) {
    this(size, cellM, new double[size * size]);
  }

  boolean isBorder(int cell) {
    return cellsFromBorder(cell) == 0;
  }

  int cellsFromBorder(int cell) {
    int row = cell / size;
    int column = cell % size;
    return Math.min(Math.min(row, size - 1 - row), Math.min(column, size - 1 - column));
  }

  double eastKm(int cell) {
    return (cell % size + 0.5) * cellM / 1000;
  }

  double southKm(int cell) {
    return (Math.floorDiv(cell, size) + 0.5) * cellM / 1000;
  }

  /** Bilinear, between cell centres; beyond the grid, its edge continues. */
  double at(double row, double column) {
    double y = Math.max(0, Math.min(size - 1.001, row));
    double x = Math.max(0, Math.min(size - 1.001, column));
    int corner = ((int) y) * size + (int) x;
    double top = Noise.between(metres[corner], metres[corner + 1], x - (int) x);
    double bottom = Noise.between(metres[corner + size], metres[corner + size + 1], x - (int) x);
    return Noise.between(top, bottom, y - (int) y);
  }

  /** Cells of half the size. They are sampled a little askew, which gives valleys their bends. */
  Heights refined() {
    Heights fine = new Heights(2 * size, cellM / 2);
    for (int cell = 0; cell < fine.metres.length; cell++) {
      double row = Math.floorDiv(cell, fine.size) / 2.0 - 0.25;
      double column = (cell % fine.size) / 2.0 - 0.25;
      fine.metres[cell] =
          at(
              row + 1.3 * Noise.smooth(size, column / 5 + 1, row / 5 + 1),
              column + 1.3 * Noise.smooth(size + 1, column / 5 + 1, row / 5 + 1));
    }
    return fine;
  }

  /** Moves each inner cell halfway to the mean of its four neighbours, as soil creep does. */
  void creep() {
    double[] before = metres.clone();
    for (int row = 1; row < size - 1; row++) {
      for (int cell = row * size + 1; cell < (row + 1) * size - 1; cell++) {
        double around =
            before[cell - 1] + before[cell + 1] + before[cell - size] + before[cell + size];
        metres[cell] = (before[cell] + around / 4) / 2;
      }
    }
  }

  Heights cropped(int margin) {
    Heights inner = new Heights(size - 2 * margin, cellM);
    for (int row = 0; row < inner.size; row++) {
      System.arraycopy(
          metres, (row + margin) * size + margin, inner.metres, row * inner.size, inner.size);
    }
    return inner;
  }
}
