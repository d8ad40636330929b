package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.hydrology.runoff.ReachNetwork.Action;
import org.spate.hydrology.runoff.ReachNetwork.Operation;
import org.spate.hydrology.runoff.ReachNetwork.SubArea;

/** Reads a RORB catchment file of natural reaches. Whatever else it may hold is refused by name. */
public final class CatgReader {
  private static final int MAX_OPERATIONS = 10 * ReachNetwork.MAX_SUB_AREAS;

  /** These catch metres, and hectares or square metres. */
  private static final double LONGEST_REACH_KM = 500;

  private static final double LARGEST_SUB_AREA_KM2 = 100_000;

  private final RorbText text;
  private final List<Operation> vector = new ArrayList<>();
  private boolean statesReachTypes;
  private int stored;

  private CatgReader(String content) {
    this.text = new RorbText(content, "The .catg file");
  }

  public static ReachNetwork parse(String content) {
    return new CatgReader(content).read();
  }

  private ReachNetwork read() {
    String flag = text.line("the reach type flag").get(0);
    if (!flag.equals("0") && !flag.equals("1")) {
      throw text.refusal(
          "the reach type flag is %s. Only natural reaches are supported: after a line of title, give 1, or 0 with each reach of type 1."
              .formatted(Refusal.quote(flag)));
    }
    statesReachTypes = flag.equals("0");
    readVector();
    List<Double> areasKm2 = areasKm2();
    List<Double> fractions = imperviousFractions(areasKm2.size());
    if (text.hasMore()) {
      throw text.refusal(
          "%s follows the impervious fractions, and would be ignored. Give one catchment, with nothing after them."
              .formatted(Refusal.quote(String.join(" ", text.line("its end")))));
    }
    ReachNetwork network =
        new ReachNetwork(
            vector,
            IntStream.range(0, areasKm2.size())
                .mapToObj(i -> new SubArea(areasKm2.get(i), fractions.get(i)))
                .toList());
    if (!(network.davKm() > 0)) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "The .catg file's mean flow distance dav is 0, so kc cannot be shared among its reaches. Give the sub-areas their areas, and the reaches their lengths.");
    }
    return network;
  }

  private void readVector() {
    while (true) {
      List<String> items = text.line("the 0 that ends the control vector");
      if (items.get(0).equals("0")) {
        break;
      }
      readOperation(items.get(0), items.subList(1, items.size()));
      if (vector.size() > MAX_OPERATIONS) {
        throw tooLarge(MAX_OPERATIONS + " control codes");
      }
    }
    if (stored > 0) {
      throw text.refusal(
          "the control vector is unbalanced: it ends with %d stored by code 3 and never added. Give each 3 its 4."
              .formatted(stored));
    }
  }

  private void readOperation(String code, List<String> rest) {
    switch (code) {
      case "1", "2" -> vector.add(new Operation(Action.INFLOW, lengthKm(rest)));
      case "3" -> {
        stored++;
        vector.add(Operation.STORE);
      }
      case "4" -> {
        if (--stored < 0) {
          throw text.refusal(
              "the control vector is unbalanced: code 4 adds a hydrograph, but none is stored. Give each 4 its 3.");
        }
        vector.add(Operation.JOIN);
      }
      case "5" -> vector.add(new Operation(Action.ROUTE, lengthKm(rest)));
      case "7" -> text.skipLabel();
      default ->
          throw text.refusal(
              "the control code %s is not supported. Use only 1 to 5, 7 and 0, and give a storage at the outlet as the input storage; or run the model in RORB."
                  .formatted(Refusal.quote(code)));
    }
  }

  private double lengthKm(List<String> items) {
    List<Double> numbers = text.list(items, "a reach");
    if (statesReachTypes && numbers.size() > 1 && numbers.get(0) != 1) {
      throw text.refusal(
          "the reach type %s is not supported. Use only type 1, natural, or run the model in RORB."
              .formatted(Numbers.show(numbers.get(0))));
    }
    if (numbers.size() != (statesReachTypes ? 2 : 1)) {
      throw text.refusal(
          "a reach has %d numbers after its code. Write: code, %slength, -99."
              .formatted(numbers.size(), statesReachTypes ? "type, " : ""));
    }
    double lengthKm = numbers.get(numbers.size() - 1);
    if (lengthKm > LONGEST_REACH_KM) {
      throw text.refusal(
          "a reach's length is %s, above %s. Give it in km."
              .formatted(Numbers.show(lengthKm), Numbers.show(LONGEST_REACH_KM)));
    }
    return lengthKm;
  }

  private List<Double> areasKm2() {
    List<Double> areasKm2 = text.list("the areas");
    long inflows = vector.stream().filter(each -> each.action() == Action.INFLOW).count();
    if (areasKm2.size() != inflows || inflows == 0) {
      throw text.refusal(
          "there are %d areas, and the control vector takes %d sub-areas. Give one area for each code 1 or 2."
              .formatted(areasKm2.size(), inflows));
    }
    if (inflows > ReachNetwork.MAX_SUB_AREAS) {
      throw tooLarge(ReachNetwork.MAX_SUB_AREAS + " sub-areas");
    }
    if (Collections.max(areasKm2) > LARGEST_SUB_AREA_KM2) {
      throw text.refusal(
          "a sub-area is %s. Give it in km².".formatted(Numbers.show(Collections.max(areasKm2))));
    }
    return areasKm2;
  }

  private List<Double> imperviousFractions(int subAreas) {
    List<Double> numbers = text.list("the impervious fractions");
    if (numbers.equals(List.of(0.0))) {
      return Collections.nCopies(subAreas, 0.0);
    }
    if (numbers.size() != subAreas + 1 || numbers.get(0) != 1 || Collections.max(numbers) > 1) {
      throw text.refusal(
          "the impervious fractions are %s. Write 0, -99 for none; or 1, then %d fractions from 0 to 1, and -99."
              .formatted(Refusal.quote(numbers), subAreas));
    }
    return numbers.subList(1, numbers.size());
  }

  private static Refusal tooLarge(String limit) {
    return new Refusal(
        ErrorCode.TOO_LARGE, "The .catg file has more than " + limit + ". Merge some sub-areas.");
  }
}
