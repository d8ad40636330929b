package org.spate.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class SimpleRingTest {
  private static final int RINGS = 2000;

  /** On whole numbers, edges often touch, overlap and turn back, as well as cross. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 7, 8, 13, 16, 33})
  void agreesWithJtsButForRepeatedVertices(int edges) {
    Random random = new Random(edges);
    int proven = 0;
    for (int i = 0; i < RINGS; i++) {
      Coordinate[] ring = raggedRing(edges, random);
      Polygon polygon = new GeometryFactory().createPolygon(ring);
      boolean isProven = SimpleRing.isProven(ring);
      assertThat(isProven)
          .as("%s", polygon)
          .isEqualTo(polygon.isValid() && !CoordinateArrays.hasRepeatedPoints(ring));
      proven += isProven ? 1 : 0;
    }
    assertThat(proven).as("both answers were tried").isBetween(RINGS / 50, RINGS - RINGS / 50);
  }

  /** A circle, with one vertex thrown anywhere within it. */
  private static Coordinate[] raggedRing(int edges, Random random) {
    double radius = 1 + edges / 3.0;
    int thrown = random.nextInt(edges);
    Coordinate[] ring = new Coordinate[edges + 1];
    for (int i = 0; i < edges; i++) {
      double angle = 2 * Math.PI * (i == thrown ? random.nextDouble() : (double) i / edges);
      double reach = radius * random.nextDouble(i == thrown ? 0 : 0.7, 1.2);
      ring[i] =
          new Coordinate(Math.round(reach * Math.cos(angle)), Math.round(reach * Math.sin(angle)));
    }
    ring[edges] = ring[0];
    return ring;
  }
}
