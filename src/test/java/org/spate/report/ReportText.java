package org.spate.report;

/** An HTML report for a check of order, whose time grows with the square of a text's length. */
public final class ReportText {
  private ReportText() {}

  /** Without its drawings, which are most of it. */
  public static String of(String html) {
    return html.replaceAll("(?s)<svg .*?</svg>", "");
  }
}
