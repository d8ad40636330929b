package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spate.Numbers;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.hydrology.runoff.ReachNetwork.Action;
import org.spate.hydrology.runoff.ReachNetwork.Operation;
import org.spate.hydrology.runoff.ReachNetwork.SubArea;

/** Writes a network as a RORB catchment file, with every digit and no drawing. */
public final class CatgWriter {
  private static final int NUMBERS_IN_LINE = 5;

  private CatgWriter() {}

  /**
   * @param comments a line each
   */
  public static String text(ReachNetwork network, String title, List<String> comments) {
    List<String> lines = new ArrayList<>(List.of(title));
    comments.forEach(comment -> lines.add("C " + comment));
    lines.add("C Reach type flag: all natural");
    lines.add("1");
    boolean isRunning = false;
    for (Operation operation : network.vector()) {
      String reach = ", " + Numbers.exact(operation.lengthKm()) + ", -99";
      lines.add(
          switch (operation.action()) {
            case INFLOW -> (isRunning ? "2" : "1") + reach;
            case STORE -> "3";
            case JOIN -> "4";
            case ROUTE -> "5" + reach;
          });
      isRunning = operation.action() != Action.STORE;
    }
    lines.addAll(List.of("7", "Outlet", "0", "C Areas of the sub-areas, km2"));
    addList(network.subAreas().stream().map(SubArea::areaKm2).toList(), lines);
    lines.add("C Impervious fractions");
    List<Double> fractions = network.subAreas().stream().map(SubArea::imperviousFraction).toList();
    if (fractions.stream().allMatch(fraction -> fraction == 0)) {
      lines.add("0, -99");
    } else {
      lines.add("1,");
      addList(fractions, lines);
    }
    // RORB is a Windows program.
    return String.join("\r\n", lines) + "\r\n";
  }

  private static void addList(List<Double> numbers, List<String> lines) {
    for (int first = 0; first < numbers.size(); first += NUMBERS_IN_LINE) {
      lines.add(
          numbers.subList(first, Math.min(numbers.size(), first + NUMBERS_IN_LINE)).stream()
              .map(Numbers::exact)
              .collect(Collectors.joining(", ", "", ",")));
    }
    lines.add("-99");
  }
}
