package org.spate.format.peaks;

import java.util.regex.Pattern;

/** A file of peaks that one pattern among its first lines tells from any other. */
public abstract class MarkedPeakFormat implements PeakFormat {
  private final Pattern mark;

  protected MarkedPeakFormat(Pattern mark) {
    this.mark = mark;
  }

  @Override
  public final boolean recognises(String text, String label) {
    return mark.matcher(PeakFormat.start(text)).find();
  }
}
