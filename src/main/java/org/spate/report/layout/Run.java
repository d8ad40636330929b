package org.spate.report.layout;

import java.util.List;
import java.util.stream.Collectors;

/** A stretch of mathematics in one lettering. Its text is never markup. */
public record Run(String text, Kind kind) {
  public enum Kind {
    UPRIGHT,
    ITALIC,
    SUBSCRIPT,
    SUPERSCRIPT
  }

  public static Run upright(String text) {
    return new Run(text, Kind.UPRIGHT);
  }

  public static String textOf(List<Run> runs) {
    return runs.stream().map(Run::text).collect(Collectors.joining());
  }
}
