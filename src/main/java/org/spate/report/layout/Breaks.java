package org.spate.report.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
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

  /** The first and last piece of each stretch that stays on one page. */
  private final NavigableMap<Integer, Integer> stretches = new TreeMap<>();

  private final List<Double> piecesPt = new ArrayList<>();

  /**
   * @param blocks those of a whole report
   */
  public Breaks(List<Block> blocks) {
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
    keepOpenings(blocks);
    keepEnding(piecesPt.size() - 1);
  }

  /**
   * @param piece a table's row or an alert's line; 0 for any other block
   */
  public boolean keepsWithNext(Block block, int piece) {
    return keptWithNext.get(startOf(block) + piece);
  }

  /** Tells apart the stretches that stay on one page. Empty unless all of the block is in one. */
  public OptionalInt stretchOf(Block block) {
    int start = startOf(block);
    Map.Entry<Integer, Integer> stretch = stretches.floorEntry(start);
    return stretch != null && start <= stretch.getValue()
        ? OptionalInt.of(stretch.getKey())
        : OptionalInt.empty();
  }

  /**
   * In a batch, a catchment's floods share a page with its map, which is its first figure. That
   * mostly starts a page, so the catchment before ends as a report does.
   */
  private void keepOpenings(List<Block> blocks) {
    int heading = -1;
    boolean followsAnother = false;
    for (Block block : blocks) {
      int piece = startOf(block);
      if (block instanceof Block.Heading title && title.level() == 1) {
        heading = piece;
      } else if (block instanceof Block.Figure && heading >= 0) {
        if (followsAnother) {
          keepEnding(heading - 1);
        }
        if (heightPt(heading, piece) <= Heights.PAGE_PT) {
          keep(heading, piece);
        }
        heading = -1;
        followsAnother = true;
      }
    }
  }

  private double heightPt(int first, int last) {
    return piecesPt.subList(first, last + 1).stream().mapToDouble(pt -> pt).sum();
  }

  private void keep(int first, int last) {
    keptWithNext.set(first, last);
    stretches.tailMap(first, true).clear();
    stretches.put(first, last);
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

  /** From the permitted break that is nearest to the ending's height. */
  private void keepEnding(int last) {
    int start = last;
    double leastMissPt = Double.POSITIVE_INFINITY;
    double belowPt = 0;
    for (int i = last; i >= 0 && belowPt < Heights.PAGE_PT; i--) {
      belowPt += piecesPt.get(i);
      double missPt = Math.abs(belowPt - ENDING_PT);
      if ((i == 0 || !keptWithNext.get(i - 1)) && missPt < leastMissPt) {
        leastMissPt = missPt;
        start = i;
      }
    }
    keep(start, last);
  }
}
