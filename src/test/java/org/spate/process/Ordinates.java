package org.spate.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The output {@code hydrographs} of a call. */
public record Ordinates(List<SimpleFeature> rows) {
  public static Ordinates of(Call call) {
    return new Ordinates(
        DataUtilities.list((SimpleFeatureCollection) call.outputs().get("hydrographs")));
  }

  public double[] column(String name) {
    return rows.stream().mapToDouble(row -> (Double) row.getAttribute(name)).toArray();
  }

  /** Numbers with spaces between, as the reference files hold them. */
  public static double[] parse(String list) {
    return Stream.of(list.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** Each expected ordinate, within a share of the largest. */
  public void assertColumn(String name, double[] expected, double share) {
    double[] actual = Arrays.copyOf(column(name), expected.length);
    assertThat(actual).as(name).containsExactly(expected, within(share * StatUtils.max(expected)));
  }
}
