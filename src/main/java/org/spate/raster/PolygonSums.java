package org.spate.raster;

/** Sums one polygon: the blocks that it covers whole as such, and the others cell by cell. */
record PolygonSums(CellReader cells, BlockSums blocks, WeightedSums total)
    implements CellCoverage.Visitor {

  static Zone.Summary of(CellCoverage coverage, CellReader cells, BlockSums blocks) {
    WeightedSums total = new WeightedSums();
    coverage.forEachBlock(new PolygonSums(cells, blocks, total));
    return total.toSummary(coverage.areaCells());
  }

  @Override
  public void whole(int blockRow, int from, int to) {
    blocks.addTo(total, cells, blockRow, from, to);
  }

  @Override
  public void part(CellBlock block, double[] fractions) {
    cells.addTo(total, block, fractions);
  }
}
