package org.spate.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Shapes.box;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.spate.RegionId;
import org.spate.geo.RegionMap.Share;

class RegionMapTest {
  private static final Reprojections DEGREES = new Reprojections(Crs.LON_LAT);

  /** 10 and 9 meet at 21; 9 and 2 overlap from 22 to 22.1; a gap runs from 23 to 23.01. */
  private final RegionMap map =
      new RegionMap(
          Map.of(
              RegionId.of(10), List.of(box(20, -31, 21, -29)),
              RegionId.of(9), List.of(box(21, -31, 22.1, -29)),
              RegionId.of(2), List.of(box(22, -31, 23, -29)),
              RegionId.of(4), List.of(box(23.01, -31, 24, -29))),
          DEGREES);

  @Test
  void sharesComeLargestFirst() {
    List<Share> shares = map.shares(Outline.of(box(20.7, -30, 21.1, -29.5), DEGREES));
    assertThat(shares).extracting(Share::region).containsExactly(RegionId.of(10), RegionId.of(9));
    assertAbsolute("share", shares.get(0).share(), 0.75, 1e-7);
  }

  @Test
  void aTieGoesToTheLowestNumber() {
    List<Share> shares = map.shares(Outline.of(box(20.8, -30, 21.2, -29.5), DEGREES));
    assertThat(shares.get(0).region()).isEqualTo(RegionId.of(9));
  }

  @Test
  void aRegionThatIsMerelyTouchedHasNoShare() {
    assertThat(map.shares(Outline.of(box(20.8, -30, 21, -29.5), DEGREES))).hasSize(1);
  }

  @Test
  void aPointInAnOverlapTakesTheLowestAndInAGapTheNearest() {
    assertThat(map.at(new Coordinate(22.05, -30))).hasValue(RegionId.of(2));
    assertThat(map.at(new Coordinate(23.008, -30))).hasValue(RegionId.of(4));
    assertThat(map.at(new Coordinate(24.03, -30))).isEmpty();
  }
}
