package org.spate.geo;

import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.star;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class CoastlineTest {
  private static final Reprojections DEGREES = new Reprojections(Crs.LON_LAT);

  @Test
  void theNearestShoreOnTheGroundNeedNotBeTheNearestInDegrees() {
    Coastline island = new Coastline(List.of(box(0, 59, 10, 65)), DEGREES);
    Coordinate inland = new Coordinate(1.5, 60);
    assertRelative("degrees, to the south", island.distanceDeg(inland), 1, 1e-12);
    // 1.5 degrees along the 60th parallel are 83.70 km, and one along the meridian 111.4 km.
    assertRelative("km, to the west", island.distanceKm(inland), 83.69, 2e-4);
  }

  @Test
  void agreesWithTryingEveryPointOfTheShore() {
    Random random = new Random(3);
    Geometry island = star(random, 25, -48, 1, 25);
    Coordinate[] shore = Densifier.densify(island.getBoundary(), 0.002).getCoordinates();
    Coastline coast = new Coastline(List.of(island), DEGREES);
    for (int trial = 0; trial < 10; trial++) {
      Coordinate at = new Coordinate(26.2 + 2 * random.nextDouble(), -50 + 4 * random.nextDouble());
      double nearestM =
          Arrays.stream(shore)
              .mapToDouble(point -> Geodesic.WGS84.Inverse(at.y, at.x, point.y, point.x).s12)
              .min()
              .orElseThrow();
      assertRelative("km", coast.distanceKm(at), nearestM / 1000, 1e-4);
    }
  }
}
