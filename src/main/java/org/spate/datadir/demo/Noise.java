package org.spate.datadir.demo;

/** Random fields that depend on nothing but their arguments, and so are the same on any machine. */
final class Noise {
  private Noise() {}

  /** From 0 to 1, unrelated from one pair to the next. The mixing is that of SplitMix64. */
  static double white(long field, long index) {
    long bits = (field * 0x632BE59BD9B4E019L + index) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
  }

  /** From -1 to 1, with hills about one unit apart and two sizes of smaller ones upon them. */
  static double smooth(int field, double x, double y) {
    return (4 * lattice(field, x, y)
            + 2 * lattice(field + 1000, 2.1 * x + 0.3, 2.1 * y + 0.7)
            + lattice(field + 2000, 4.3 * x + 0.6, 4.3 * y + 0.2))
        / 7;
  }

  private static double lattice(int field, double x, double y) {
    long column = (long) StrictMath.floor(x);
    long row = (long) StrictMath.floor(y);
    double east = ease(x - (double) column);
    long corner = (row << 20) + column;
    double top = between(white(field, corner), white(field, corner + 1), east);
    corner += 1 << 20;
    double bottom = between(white(field, corner), white(field, corner + 1), east);
    return 2 * between(top, bottom, ease(y - (double) row)) - 1;
  }

  static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  private static double ease(double share) {
    return share * share * (3 - 2 * share);
  }
}
