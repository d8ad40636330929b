package org.spate.format;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Gathers long text in pieces. A StringBuilder needs up to three times the text's memory. */
public final class TextBuffer extends Writer {
  private static final int PIECE_CHARS = 1 << 16;

  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();
  private final LongConsumer onGrowth;

  /**
   * @param onGrowth is told of each addition's length beforehand, and may refuse it
   */
  public TextBuffer(LongConsumer onGrowth) {
    this.onGrowth = onGrowth;
  }

  @Override
  public void write(char[] characters, int start, int length) {
    // A StringBuilder would take them one at a time.
    write(new String(characters, start, length));
  }

  @Override
  public void write(String text) {
    onGrowth.accept(text.length());
    last.append(text);
    cutPiece();
  }

  private void cutPiece() {
    if (last.length() >= PIECE_CHARS) {
      pieces.add(last.toString());
      last.setLength(0);
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  @Override
  public String toString() {
    if (pieces.isEmpty()) {
      return last.toString();
    }
    pieces.add(last.toString());
    last.setLength(0);
    return String.join("", pieces);
  }
}
