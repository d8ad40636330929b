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
    Table table =
        new Table(
            List.of(24),
            List.of(Cell.text("Reach")),
            Collections.nCopies(200, List.of(Cell.exact(1))));
    Breaks breaks = new Breaks(List.of(table));
    List<Integer> free =
        IntStream.range(0, 199).filter(row -> !breaks.keepsWithNext(table, row)).boxed().toList();

    // A page holds 50 such rows.
    assertThat(free.get(0)).isEqualTo(1);
    assertThat(199 - free.get(free.size() - 1)).isBetween(26, 30);
  }
}
