package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.spate.Numbers;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.Methods;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Alert;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.maps.CatchmentMap;
import org.spate.report.maps.LocatorMap;
import org.spate.report.maps.MapSheet;
import org.spate.result.WarningCode;

/** A catchment's first page, which stands alone: floods, method, warnings and site. */
final class OpeningPage {
  private OpeningPage() {}

  static List<Block> of(CatchmentResult catchment) {
    MethodResult preferred = catchment.preferred();
    List<Block> blocks = new ArrayList<>(graveAlerts(catchment));
    if (catchment.periodsYears().isEmpty()) {
      List<Block> results = new ArrayList<>();
      catchment.answers().forEach(answer -> MethodPages.extras(answer).ifPresent(results::add));
      if (!results.isEmpty()) {
        blocks.add(new Heading(2, "Result"));
        blocks.addAll(results);
      }
    } else {
      blocks.add(new Heading(2, "Design floods"));
      blocks.add(Paragraph.plain(method(catchment)));
      blocks.add(MethodPages.floods(preferred));
      blocks.add(Paragraph.small(keyTo(preferred)));
    }
    List<String> warnings =
        preferred.warnings().stream()
            .filter(warning -> warning.code() != WarningCode.DEMO_DATA)
            .map(Labels::of)
            .toList();
    if (!warnings.isEmpty()) {
      blocks.add(new Alert(false, "Warnings", warnings));
    }
    // Last, so that it is the map and never a warning that a full page pushes on to the next.
    blocks.addAll(site(preferred));
    return blocks;
  }

  private static List<Block> graveAlerts(CatchmentResult catchment) {
    boolean isDemo =
        catchment.merged(MethodResult::warnings).keySet().stream()
            .anyMatch(warning -> warning.code() == WarningCode.DEMO_DATA);
    List<String> errors =
        catchment.rows().stream().flatMap(row -> row.error().stream()).map(Labels::of).toList();
    List<Block> alerts = new ArrayList<>();
    if (isDemo) {
      alerts.add(new Alert(true, Report.DEMO, List.of()));
    }
    if (!errors.isEmpty()) {
      alerts.add(new Alert(true, "No result", errors));
    }
    return alerts;
  }

  private static List<Block> site(MethodResult row) {
    List<String> facts = new ArrayList<>();
    row.areaKm2()
        .ifPresent(
            km2 ->
                facts.add(
                    "the catchment's area is %s %s"
                        .formatted(
                            Numbers.show(row.flowUnit().fromKm2(km2), 4), row.areaSymbol())));
    row.centroid().ifPresent(at -> facts.add("its centroid is at " + MapSheet.place(at)));
    List<Block> blocks = new ArrayList<>();
    if (!facts.isEmpty()) {
      blocks.add(Paragraph.plain(StringUtils.capitalize(String.join(", and ", facts)) + "."));
    }
    row.mapShapes().flatMap(CatchmentMap::of).or(() -> LocatorMap.of(row)).ifPresent(blocks::add);
    if (!blocks.isEmpty()) {
      blocks.add(0, new Heading(2, "Site"));
    }
    return blocks;
  }

  private static String method(CatchmentResult catchment) {
    MethodResult preferred = catchment.preferred();
    int count = catchment.answers().size();
    String region = preferred.region().map(id -> ", region " + id).orElse("");
    String rank =
        count > 1 ? ", the preferred of the %d methods compared below".formatted(count) : "";
    return "Method: %s%s%s. Its sources are listed with its calculation."
        .formatted(titleOf(preferred.method()), region, rank);
  }

  private static String titleOf(String method) {
    return Methods.all().stream()
        .map(MethodProvider::declaration)
        .filter(declaration -> declaration.name().equals(method))
        .findFirst()
        .map(MethodDeclaration::title)
        .map(
            title ->
                title.isEmpty()
                    ? "the regional equations '" + method + "'"
                    : method + " (" + title + ")")
        .orElse(method);
  }

  private static String keyTo(MethodResult answer) {
    return "AEP is the annual exceedance probability."
        + (answer.has("_lo")
            ? " The true flood is expected to lie between the " + answer.limitsName() + "."
            : " The method gives no limits for its floods.")
        + MethodPages.periodsNote(answer);
  }
}
