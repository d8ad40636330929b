package org.spate.report.layout;

import java.util.List;

/** A piece of a report, which each writer lays out in its own way. */
public sealed interface Block
    permits Block.Heading, Block.Paragraph, Block.Alert, Block.Figure, Table {

  /** Level 0 is the report's title. */
  record Heading(int level, String text) implements Block {}

  record Paragraph(Kind kind, String text) implements Block {
    public enum Kind {
      PLAIN,
      SMALL,
      BULLET
    }

    public static Paragraph plain(String text) {
      return new Paragraph(Kind.PLAIN, text);
    }

    public static Paragraph small(String text) {
      return new Paragraph(Kind.SMALL, text);
    }

    public static Paragraph bullet(String text) {
      return new Paragraph(Kind.BULLET, text);
    }
  }

  /**
   * A box that cannot be overlooked.
   *
   * @param isGrave whether it says that there is nothing to design with
   */
  record Alert(boolean isGrave, String title, List<String> lines) implements Block {}

  /**
   * @param kind a word by which a program finds it in a page; empty if none need
   */
  record Figure(Drawing drawing, String caption, String kind) implements Block {
    public Figure(Drawing drawing, String caption) {
      this(drawing, caption, "");
    }
  }
}
