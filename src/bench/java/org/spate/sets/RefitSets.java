package org.spate.sets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.hydrology.frequency.CurveFits;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.hydrology.frequency.LMoments;
import org.spate.hydrology.smooth.DailyMeans;
import org.spate.hydrology.smooth.SmoothModel;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/**
 * Screens the gauges of the built-in sets, fits each set again with Calibrate, and stores it among
 * the sources. It leaves the screened gauges in target/sets, for Evaluate. See
 * docs/methods/built-in-sets.md.
 */
public final class RefitSets {
  private static final int MIN_YEARS = 20;
  private static final double MAX_KM2 = 10_000;
  private static final int MIN_VALID_DAYS = 292;

  private static final String AUSTRALIA =
      "Gauges and annual maxima compiled by Julien Lerat, CSIRO (github.com/jlerat/rethinkfloodrisk, MIT licence), from state agency and Bureau of Meteorology records";
  private static final String USGS =
      "Streamflow and basin data: U.S. Geological Survey (NWIS, HCDN-2009, GAGES-II), as compiled by C. J. Tinant, J. Erickson, J. R. M. Hosking, S. D. Peckham and the authors of SPQR-for-spatial-extremes. Floods by GEV; outside the Plains, the Northwest and Appalachia, converted by Spate from daily means";
  private static final String PRISM =
      "Rainfall: PRISM Group, Oregon State University, https://prism.oregonstate.edu, 1991-2020 normals (M4), created 29 November 2022; rounded to millimetres";
  private static final String NVE =
      "Contains data under the Norwegian Licence for Open Government Data (NLOD, https://data.norge.no/nlod/en/1.0) distributed by NVE; floods derived from them by Spate, by GEV";
  private static final String HYDAT =
      "Contains information licensed under the Open Government Licence - Canada (Water Survey of Canada, HYDAT); L-moments by Martin Durocher; converted to peaks by Spate; floods by GEV";

  /** The columns of a folder's gauges.csv that may be shipped. */
  private record Columns(String lon, String lat, String area, boolean hasRain) {}

  private static final Columns AT_CENTROID =
      new Columns("centroid_lon", "centroid_lat", "area_km2", false);
  private static final Columns OF_USGS = new Columns("lon", "lat", "area_km2", true);
  private static final Columns AT_OUTLET =
      new Columns("outlet_lon", "outlet_lat", "area_km2", false);
  private static final Columns OF_HYDAT =
      new Columns("outlet_lon", "outlet_lat", "hydat_km2", false);

  private RefitSets() {}

  /** Takes the folder that holds gauges/ and calibration/australia/. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    Path australia = data.resolve("calibration/australia");
    Path gauges = data.resolve("gauges");

    refit(
        "australia/au",
        "area_km2",
        AUSTRALIA + "; floods by GEV",
        screened(
            australia,
            AT_CENTROID,
            Distribution.GEV,
            false,
            row -> row.text("dams_mm3").isEmpty()));
    refit(
        "australia/au-east",
        "area_km2",
        AUSTRALIA + "; floods by LP3",
        screened(
            australia, AT_CENTROID, Distribution.LP3, false, row -> !row.text("set").isEmpty()));
    refit(
        "norway/norway",
        "area_km2",
        NVE,
        screened(gauges.resolve("norway"), AT_OUTLET, Distribution.GEV, false, row -> true));
    refit(
        "canada/canada",
        "area_km2",
        HYDAT,
        screened(gauges.resolve("canada"), OF_HYDAT, Distribution.GEV, true, row -> true));

    Map<String, String> us = new LinkedHashMap<>();
    for (String part : List.of("us-plains", "us-northwest", "us-appalachia", "us-daily")) {
      screened(
              gauges.resolve(part), OF_USGS, Distribution.GEV, part.equals("us-daily"), row -> true)
          .forEach(us::putIfAbsent);
    }
    refit("usa/us", "area_km2", USGS, us);
    refit("usa/us-rain", "area_km2,map_mm", USGS + ". " + PRISM, us);
  }

  /** A line of the table for each gauge that passes, by id. */
  private static Map<String, String> screened(
      Path folder,
      Columns columns,
      Distribution distribution,
      boolean isDaily,
      Predicate<Row> isChosen)
      throws IOException {
    Map<String, List<Double>> peaks = peaksOf(folder.resolve("annual-maxima.csv"));
    Map<String, String> lines = new LinkedHashMap<>();
    for (Row row : read(folder.resolve("gauges.csv"))) {
      double[] own =
          peaks.getOrDefault(row.text("id"), List.of()).stream()
              .mapToDouble(Double::doubleValue)
              .toArray();
      double years = peaks.isEmpty() ? number(row, "n_years") : own.length;
      double areaKm2 = number(row, columns.area());
      if (isChosen.test(row)
          && years >= MIN_YEARS
          && areaKm2 <= MAX_KM2
          && number(row, "rain_mm") > 0) {
        FrequencyCurve curve =
            peaks.isEmpty() ? CurveFits.extremeValue(momentsOf(row)) : distribution.fit(own);
        floodsOf(curve, areaKm2, isDaily)
            .ifPresent(
                floods ->
                    lines.put(
                        row.text("id"),
                        String.join(
                            ",",
                            row.text("id"),
                            row.text(columns.lon()),
                            row.text(columns.lat()),
                            row.text(columns.area()),
                            columns.hasRain() ? row.text("rain_mm") : "",
                            Long.toString(Math.round(years)),
                            Boolean.toString(isDaily),
                            floods)));
      }
    }
    return lines;
  }

  private static Optional<String> floodsOf(FrequencyCurve curve, double areaKm2, boolean isDaily) {
    double[] floods = SmoothModel.GAUGED_YEARS.stream().mapToDouble(curve::floodM3s).toArray();
    if (!(floods[0] > 0 && floods[1] > floods[0] && floods[2] > floods[1])) {
      return Optional.empty();
    }
    double[] peaks = isDaily ? DailyMeans.toPeaks(floods, areaKm2) : floods;
    return Optional.of(String.format(Locale.ROOT, "%.5g,%.5g,%.5g", peaks[0], peaks[1], peaks[2]));
  }

  private static LMoments momentsOf(Row row) {
    double l2 = number(row, "l1") * number(row, "lcv");
    return new LMoments(number(row, "l1"), l2, l2 * number(row, "t3"));
  }

  /** None where the folder has only L-moments. */
  private static Map<String, List<Double>> peaksOf(Path file) throws IOException {
    Map<String, List<Double>> peaks = new HashMap<>();
    for (Row row : Files.exists(file) ? read(file) : List.<Row>of()) {
      if (number(row, "peak_m3s") >= 0
          && row.number("valid_days").orElse(MIN_VALID_DAYS) >= MIN_VALID_DAYS) {
        peaks.computeIfAbsent(row.text("id"), id -> new ArrayList<>()).add(number(row, "peak_m3s"));
      }
    }
    return peaks;
  }

  private static void refit(
      String set, String predictors, String credit, Map<String, String> gauges) throws IOException {
    String table =
        gauges.values().stream()
            .collect(
                Collectors.joining(
                    "\n",
                    "id,cent_lon,cent_lat,area_km2,map_mm,n_years,converted,Q2,Q10,Q100\n",
                    "\n"));
    String name = Path.of(set).getFileName().toString();
    Files.writeString(
        Files.createDirectories(Path.of("target/sets")).resolve(name + ".csv"), table);
    Map<String, Object> inputs =
        Map.of(
            "gauges",
            FeatureReader.read(table, name, ReadLimits.NONE),
            "form",
            "smooth",
            "predictors",
            predictors,
            "source",
            credit);
    Object equations =
        Processors.createProcess(new NameImpl("spate", "Calibrate"))
            .execute(inputs, null)
            .get("equations");
    Path file = Path.of("src/main/resources/org/spate/country", set + ".json");
    Files.createDirectories(file.getParent());
    Files.writeString(file, String.valueOf(equations));
    System.out.printf("%s: %d gauges%n", name, gauges.size());
  }

  private static List<Row> read(Path file) throws IOException {
    return TextTable.parse(Files.readString(file), file.toString()).rows();
  }

  private static double number(Row row, String column) {
    return row.number(column).orElse(Double.NaN);
  }
}
