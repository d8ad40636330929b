package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.process.Call;

/** Calls of Rorb on generated files, and their outputs. */
final class RorbCalls {
  private RorbCalls() {}

  static Call withStorms(Call call) {
    return call.with("ifd", GeneratedArr.IFD)
        .with("datahub", GeneratedArr.HUB)
        .with("patterns", GeneratedArr.POINT)
        .with("areal_patterns", GeneratedArr.AREAL);
  }

  static Call ensemble() {
    return withStorms(Call.of("Rorb")).with("catg", GeneratedArr.CATG).with("kc", "5");
  }

  static Call storm() {
    return Call.of("Rorb")
        .with("catg", GeneratedArr.CATG)
        .with("stm", GeneratedArr.STM)
        .with("kc", "5")
        .with("il_mm", "10")
        .with("cl_mmh", "2");
  }

  static List<SimpleFeature> rows(Map<String, Object> outputs, String name) {
    return DataUtilities.list((SimpleFeatureCollection) outputs.get(name));
  }

  static double value(SimpleFeature feature, String attribute) {
    return (Double) feature.getAttribute(attribute);
  }
}
