package org.spate.report.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.spate.report.layout.Block.Paragraph;

/**
 * Where a printed page may not end. No break is ever forced, so a document can be edited, and a
 * wrong estimate of a height costs little.
 */
public final class Breaks {
  /**
   * So much of the end is kept together. Either it fits on the page before, or it makes a last page
   * that is half full and leaves the one before about as full.
   */
  private static final double ENDING_PT = 0.56 * Heights.PAGE_PT;

  private static final int FEWEST_ALERT_LINES = 3;

  /** The position of each block's first piece. Two blocks of a report may well be equal. */
  private final IdentityHashMap<Block, Integer> starts = new IdentityHashMap<>();

  private final BitSet keptWithNext = new BitSet();
  private final int endingStart;

  /**
   * @param blocks those of a whole report
   */
  public Breaks(List<Block> blocks) {
    List<Double> piecesPt = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      int first = piecesPt.size();
      starts.put(block, first);
      piecesPt.addAll(Heights.ofPieces(block));
      int last = piecesPt.size() - 1;
      if (block instanceof Table table) {
        keepRows(table, first);
      } else if (block instanceof Block.Alert) {
        keptWithNext.set(first, Math.min(last, first + FEWEST_ALERT_LINES - 1));
      }
      keptWithNext.set(last, i + 1 < blocks.size() && belongTogether(block, blocks.get(i + 1)));
    }
    endingStart = startOfEnding(piecesPt);
    keptWithNext.set(endingStart, piecesPt.size() - 1);
  }

  /**
   * @param piece a table's row or an alert's line; 0 for any other block
   */
  public boolean keepsWithNext(Block block, int piece) {
    return keptWithNext.get(startOf(block) + piece);
  }

  /** Whether all of it is in the report's ending, which stays on one page. */
  public boolean isInEnding(Block block) {
    return startOf(block) >= endingStart;
  }

  private int startOf(Block block) {
    return Objects.requireNonNull(starts.get(block));
  }

  /** No row is left alone on a page, nor parted from the remark under it. */
  private void keepRows(Table table, int first) {
    List<List<Table.Cell>> rows = table.rows();
    boolean isShort = table.isShort();
    for (int i = 0; i + 1 < rows.size(); i++) {
      boolean hasRemark = rows.get(i).size() > 1 && rows.get(i + 1).size() == 1;
      keptWithNext.set(first + i, isShort || hasRemark || i == 0 || i + 2 == rows.size());
    }
  }

  private static boolean belongTogether(Block block, Block next) {
    boolean introduces =
        block instanceof Paragraph words
            && words.kind() == Paragraph.Kind.PLAIN
            && (next instanceof Table || next instanceof Block.Figure);
    boolean isFootnote = next instanceof Paragraph note && note.kind() == Paragraph.Kind.SMALL;
    boolean isBanner = block instanceof Block.Alert alert && alert.lines().isEmpty();
    return block instanceof Block.Heading || isBanner || introduces || isFootnote;
  }

  /** The permitted break that is nearest to the ending's height. */
  private int startOfEnding(List<Double> piecesPt) {
    int start = piecesPt.size() - 1;
    double leastMissPt = Double.POSITIVE_INFINITY;
    double belowPt = 0;
    for (int i = piecesPt.size() - 1; i >= 0 && belowPt < Heights.PAGE_PT; i--) {
      belowPt += piecesPt.get(i);
      double missPt = Math.abs(belowPt - ENDING_PT);
      if ((i == 0 || !keptWithNext.get(i - 1)) && missPt < leastMissPt) {
        leastMissPt = missPt;
        start = i;
      }
    }
    return start;
  }
}
