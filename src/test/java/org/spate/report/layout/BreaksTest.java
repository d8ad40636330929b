package org.spate.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spate.report.layout.Table.Cell;

class BreaksTest {
  @Test
  void aLongTableKeepsItsFirstTwoRowsAndTheLastHalfPageTogether() {
    Table table = rows(200);
    Breaks breaks = new Breaks(List.of(table));
    List<Integer> free =
        IntStream.range(0, 199).filter(row -> !breaks.keepsWithNext(table, row)).boxed().toList();

    // A page holds 50 such rows.
    assertThat(free.get(0)).isEqualTo(1);
    assertThat(199 - free.get(free.size() - 1)).isBetween(26, 30);
  }

  @Test
  void aCatchmentOfABatchKeepsItsFloodsWithItsMap() {
    Block heading = new Block.Heading(1, "1. Upper");
    Table floods = rows(8);
    Block map = new Block.Figure(new Drawing(290), "Site");
    Breaks breaks = new Breaks(List.of(rows(20), heading, floods, map, rows(100)));

    assertThat(breaks.keepsWithNext(floods, 7)).isTrue();
    assertThat(breaks.stretchOf(map)).isPresent().isEqualTo(breaks.stretchOf(heading));
    assertThat(breaks.keepsWithNext(map, 0)).isFalse();
  }

  @Test
  void floodsThatFillAPageLetTheirMapGo() {
    Table floods = rows(45);
    Block map = new Block.Figure(new Drawing(290), "Site");
    Breaks breaks = new Breaks(List.of(new Block.Heading(1, "1. Upper"), floods, map, rows(100)));

    assertThat(breaks.keepsWithNext(floods, 44)).isFalse();
  }

  private static Table rows(int count) {
    return new Table(
        List.of(24),
        List.of(Cell.text("Reach")),
        Collections.nCopies(count, List.of(Cell.exact(1))));
  }
}
