package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.spate.Numbers;
import org.spate.process.frequency.FrequencyAnalysisProcess;
import org.spate.process.frequency.GaugeFigure;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Alert;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Heights;
import org.spate.report.maps.CatchmentMap;
import org.spate.report.maps.LocatorMap;
import org.spate.report.maps.MapSheet;
import org.spate.result.ResultNames;
import org.spate.result.WarningCode;

/** A catchment's first page, which stands alone: floods, method, warnings and site. */
final class OpeningPage {
  private static final int LOWEST_MAP_PIXELS = 200;
  private static final int HIGHEST_MAP_PIXELS = 290;

  /** What is left free, in case the heights are underestimated. */
  private static final double SPARE_PT = 10;

  private OpeningPage() {}

  /**
   * The map shrinks to make room for warnings; those that still do not fit come after it.
   *
   * @param roomPt what is left of the page
   */
  static List<Block> of(CatchmentResult catchment, double roomPt) {
    MethodResult preferred = catchment.preferred();
    List<Block> blocks = answer(catchment);
    WarningBoxes warnings = WarningBoxes.of(catchment);
    double leftPt = roomPt - SPARE_PT - Heights.of(blocks);
    List<Block> site = site(preferred, leftPt - Heights.of(warnings.firstBox()));
    warnings = warnings.within(leftPt - Heights.of(site));
    blocks.addAll(warnings.firstBox());
    // Last, so that it is the map that a very long table of floods pushes on to the next page.
    blocks.addAll(site);
    blocks.addAll(warnings.furtherBox());
    return blocks;
  }

  private static List<Block> answer(CatchmentResult catchment) {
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

  private static List<Block> site(MethodResult row, double roomPt) {
    List<String> facts = new ArrayList<>();
    row.areaKm2()
        .ifPresent(
            km2 ->
                facts.add(
                    "the catchment's area is %s %s"
                        .formatted(
                            Numbers.show(row.flowUnit().fromKm2(km2), 4), row.areaSymbol())));
    row.centroid().ifPresent(at -> facts.add("its centroid is at " + MapSheet.place(at)));
    List<Block> blocks = new ArrayList<>(List.of(new Heading(2, "Site")));
    if (!facts.isEmpty()) {
      blocks.add(Paragraph.plain(StringUtils.capitalize(String.join(", and ", facts)) + "."));
    }
    double fitting = Heights.drawingPixels(roomPt - Heights.of(blocks));
    int pixels = (int) Math.max(LOWEST_MAP_PIXELS, Math.min(HIGHEST_MAP_PIXELS, fitting));
    row.mapShapes()
        .flatMap(shapes -> CatchmentMap.of(shapes, pixels))
        .or(() -> LocatorMap.of(row, pixels))
        .ifPresent(blocks::add);
    return blocks.size() > 1 ? blocks : List.of();
  }

  private static String method(CatchmentResult catchment) {
    MethodResult preferred = catchment.preferred();
    int count = catchment.answers().size();
    String region = preferred.region().map(id -> ", region " + id).orElse("");
    String rank =
        count > 1 ? " It is the preferred of the %d methods compared below.".formatted(count) : "";
    String title =
        preferred
            .figure(GaugeFigure.class)
            .map(GaugePages::titleOf)
            .orElseGet(() -> Labels.titleOfMethod(preferred.method()));
    String weighted =
        preferred.has(ResultNames.WEIGHTED)
            ? " These are the gauge's own floods; those weighted with the region follow."
            : "";
    return "Method: %s%s.%s%s".formatted(title, region, rank, weighted);
  }

  private static String keyTo(MethodResult answer) {
    boolean isGauge =
        answer.calculation().signature().process().equals(FrequencyAnalysisProcess.NAME);
    return "AEP is the annual exceedance probability."
        + (answer.has("_lo")
            ? " The %s bound the %s interval of the true flood."
                .formatted(answer.limitsName(), isGauge ? "confidence" : "prediction")
            : " The method gives no limits for its floods.")
        + MethodPages.periodsNote(answer);
  }
}
