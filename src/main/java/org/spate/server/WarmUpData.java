package org.spate.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.spate.format.geotiff.GeoTiffExport;
import org.spate.geo.Crs;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;

/** A generated raster, and WPS requests for the means of generated polygons on it. */
final class WarmUpData {
  static final String LAYER = "waves";

  /** Java compiles a method after thousands of calls, and much is done only once for a feature. */
  static final int POLYGONS = 500;

  /** One polygon in so many is large. The others cost little. */
  private static final int LARGE_EVERY = 10;

  private static final int LARGE_VERTICES = 400;
  private static final int SMALL_VERTICES = 12;

  private static final String CRS = "EPSG:32631";
  private static final double WEST_M = 500_000;
  private static final double NORTH_M = 5_000_000;
  private static final double CELL_M = 30;
  private static final int SIDE_CELLS = 1300;
  private static final double SIDE_M = SIDE_CELLS * CELL_M;

  private static final String REQUEST =
      """
      <wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
          xmlns:ows="http://www.opengis.net/ows/1.1">
        <ows:Identifier>spate:ZonalStatistics</ows:Identifier>
        <wps:DataInputs>
          <wps:Input>
            <ows:Identifier>catchments</ows:Identifier>
            <wps:Data><wps:ComplexData>{"type":"FeatureCollection",
              "crs":{"type":"name","properties":{"name":"%s"}},
              "features":[%s]}</wps:ComplexData></wps:Data>
          </wps:Input>
          <wps:Input>
            <ows:Identifier>layer</ows:Identifier>
            <wps:Data><wps:LiteralData>%s</wps:LiteralData></wps:Data>
          </wps:Input>
        </wps:DataInputs>
        <wps:ResponseForm>
          <wps:RawDataOutput mimeType="application/json">
            <ows:Identifier>result</ows:Identifier>
          </wps:RawDataOutput>
        </wps:ResponseForm>
      </wps:Execute>
      """;

  private WarmUpData() {}

  /** Waves between 400 and 600. */
  private record Waves(GridLayout layout) implements Grid {
    @Override
    public void read(int row, int column, int length, double[] into, int offset) {
      for (int i = 0; i < length; i++) {
        into[offset + i] = 500 + 100 * Math.sin(row / 40.0) * Math.cos((column + i) / 55.0);
      }
    }
  }

  static void writeRaster(Path file) throws IOException {
    GridLayout layout =
        new GridLayout(Crs.decode(CRS), WEST_M, NORTH_M, CELL_M, CELL_M, SIDE_CELLS, SIDE_CELLS);
    GeoTiffExport.write(new Waves(layout), GeoTiffExport.Cells.MEASURES, file);
  }

  static byte[] request(Random random) {
    StringJoiner features = new StringJoiner(",");
    for (int i = 0; i < POLYGONS; i++) {
      String ring =
          i % LARGE_EVERY == 0
              ? ring(LARGE_VERTICES, SIDE_M * random.nextDouble(0.02, 0.23), random)
              : ring(SMALL_VERTICES, CELL_M * random.nextDouble(1, 12), random);
      features.add(
          "{\"type\":\"Feature\",\"properties\":{},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[%s]}}"
              .formatted(ring));
    }
    return REQUEST.formatted(CRS, features, LAYER).getBytes(StandardCharsets.UTF_8);
  }

  private static String ring(int vertices, double radiusM, Random random) {
    double eastM = WEST_M + SIDE_M * random.nextDouble(0.3, 0.7);
    double northM = NORTH_M - SIDE_M * random.nextDouble(0.3, 0.7);
    int lobes = random.nextInt(3, 8);
    List<String> ring = new ArrayList<>();
    for (int i = 0; i < vertices; i++) {
      double angle = 2 * Math.PI * i / vertices;
      double reachM = radiusM * (1 + 0.2 * Math.sin(lobes * angle) + 0.03 * random.nextDouble());
      double x = toCentimetres(eastM + reachM * Math.cos(angle));
      double y = toCentimetres(northM + reachM * Math.sin(angle));
      ring.add("[" + x + "," + y + "]");
    }
    ring.add(ring.get(0));
    return "[" + String.join(",", ring) + "]";
  }

  private static double toCentimetres(double metres) {
    return Math.rint(100 * metres) / 100;
  }
}
