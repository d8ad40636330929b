package org.spate.report.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.spate.report.content.CatchmentResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Alert;
import org.spate.report.layout.Heights;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * The preferred method's warnings, shared between the first page and a box after it.
 *
 * @param first those for the first page, the gravest first
 * @param further those for which it has no room
 */
record WarningBoxes(CatchmentResult catchment, List<Warning> first, List<Warning> further) {
  private static final String FURTHER = "Further warnings";

  /** The catchment may be the wrong one, or the floods may be far out. */
  private static final Set<WarningCode> GRAVE =
      Set.of(
          WarningCode.OUT_OF_RANGE,
          WarningCode.UNLIKELY_VALUE,
          WarningCode.URBAN_CATCHMENT,
          WarningCode.TOUCHES_EDGE,
          WarningCode.LARGER_STREAM,
          WarningCode.SNAP_JUMPED,
          WarningCode.DRAINAGE_MISMATCH,
          WarningCode.RECORD_CONTRADICTS,
          WarningCode.FALLING_FLOODS,
          WarningCode.ABOVE_RMF,
          WarningCode.METHODS_DISAGREE,
          WarningCode.RUNOFF_ABOVE_RAIN,
          WarningCode.CUT_SHORT);

  /** These tell what was done, and cast little doubt on the floods. */
  private static final Set<WarningCode> SLIGHT =
      Set.of(
          WarningCode.DELINEATED,
          WarningCode.REPAIRED_POLYGON,
          WarningCode.LINE_AS_OUTLINE,
          WarningCode.DATUM_SHIFT_COARSE,
          WarningCode.NOT_MEASURED,
          WarningCode.NO_SECOND_REGION);

  /** All on the first page, but for those of demo data, which has a box of its own. */
  static WarningBoxes of(CatchmentResult catchment) {
    List<Warning> gravestFirst =
        catchment.preferred().warnings().stream()
            .filter(warning -> warning.code() != WarningCode.DEMO_DATA)
            .sorted(
                Comparator.comparingInt(
                    warning ->
                        GRAVE.contains(warning.code())
                            ? 0
                            : SLIGHT.contains(warning.code()) ? 2 : 1))
            .toList();
    return new WarningBoxes(catchment, gravestFirst, List.of());
  }

  /** With no more on the first page than fit in a height, but always the gravest. */
  WarningBoxes within(double roomPt) {
    WarningBoxes boxes = this;
    while (boxes.first.size() > 1 && Heights.of(boxes.firstBox()) > roomPt) {
      List<Warning> kept = new ArrayList<>(boxes.first);
      List<Warning> moved = new ArrayList<>(boxes.further);
      moved.add(0, kept.remove(boxes.leastNeeded()));
      boxes = new WarningBoxes(catchment, kept, moved);
    }
    return boxes;
  }

  /**
   * A slight one; or one that repeats a code, so that many of a kind hide no other; or the last.
   */
  private int leastNeeded() {
    List<WarningCode> codes = first.stream().map(Warning::code).toList();
    for (int i = codes.size() - 1; i > 0; i--) {
      if (SLIGHT.contains(codes.get(i)) || codes.indexOf(codes.get(i)) < i) {
        return i;
      }
    }
    return codes.size() - 1;
  }

  /** None if there are no warnings. */
  List<Block> firstBox() {
    List<String> lines = new ArrayList<>(first.stream().map(catchment::describe).toList());
    if (!further.isEmpty()) {
      String codes =
          further.stream()
              .map(warning -> warning.code().code())
              .distinct()
              .collect(Collectors.joining(", "));
      lines.add("And %d more, under '%s' below. [%s]".formatted(further.size(), FURTHER, codes));
    }
    return box("Warnings", lines);
  }

  List<Block> furtherBox() {
    return box(FURTHER, further.stream().map(catchment::describe).toList());
  }

  private static List<Block> box(String title, List<String> lines) {
    return lines.isEmpty() ? List.of() : List.of(new Alert(false, title, lines));
  }
}
