import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Random;

/**
 * Writes gauges.csv and maxima.csv for the tutorial own-equations.md. Every number is generated:
 * these are not real gauges, and not for design.
 */
public class MakeRecords {
  private static final int GAUGES = 24;
  private static final int FIRST_YEAR = 1981;
  private static final int LAST_YEAR = 2020;
  private static final String TITLE = "# Generated for a tutorial. Not real data.";
  private static final String WARNING = "demo_data: The gauge and its record are generated.";

  public static void main(String[] arguments) throws IOException {
    Random random = new Random(1);
    try (PrintWriter gauges = new PrintWriter("gauges.csv");
        PrintWriter maxima = new PrintWriter("maxima.csv")) {
      gauges.println(TITLE);
      gauges.println("id,lon,lat,area_km2,map_mm,warnings");
      maxima.println(TITLE);
      maxima.println("id,year,peak_m3s");

      for (int id = 1; id <= GAUGES; id++) {
        // Around the demo's terrain.
        double lon = 146.2 + 0.7 * random.nextDouble();
        double lat = -37.3 + 0.7 * random.nextDouble();
        double areaKm2 = 3 * Math.pow(100, random.nextDouble());
        double rainMm = 700 + 1000 * random.nextDouble();
        gauges.printf(
            Locale.ROOT, "G%d,%.3f,%.3f,%.1f,%.0f,%s%n", id, lon, lat, areaKm2, rainMm, WARNING);

        // The made-up law that the tutorial finds again. Each gauge departs from it a little.
        double law = 0.8 * Math.pow(areaKm2, 0.7) * Math.pow(rainMm / 1000, 1.5);
        double medianM3s = law * Math.exp(0.2 * random.nextGaussian());
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
          double peakM3s = medianM3s * Math.exp(0.6 * random.nextGaussian());
          maxima.printf(Locale.ROOT, "G%d,%d,%.2f%n", id, year, peakM3s);
        }
      }
    }
  }
}
