package org.spate.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The land-cover legends that Spate knows. Which classes count as forest or urban is Spate's. */
public enum ClassScheme {
  /** Zanaga et al. (2022), ESA WorldCover 10 m 2021 v200. */
  WORLDCOVER(
      "ESA WorldCover",
      """
      10;Tree cover;1;0
      20;Shrubland;0;0
      30;Grassland;0;0
      40;Cropland;0;0
      50;Built-up;0;1
      60;Bare or sparse vegetation;0;0
      70;Snow and ice;0;0
      80;Permanent water bodies;0;0
      90;Herbaceous wetland;0;0
      95;Mangroves;1;0
      100;Moss and lichen;0;0
      """),

  /** MRLC, National Land Cover Database Class Legend and Description: 2001 and later. */
  NLCD(
      "NLCD",
      """
      11;Open Water;0;0
      12;Perennial Ice/Snow;0;0
      21;Developed, Open Space;0;1
      22;Developed, Low Intensity;0;1
      23;Developed, Medium Intensity;0;1
      24;Developed, High Intensity;0;1
      31;Barren Land;0;0
      41;Deciduous Forest;1;0
      42;Evergreen Forest;1;0
      43;Mixed Forest;1;0
      51;Dwarf Scrub;0;0
      52;Shrub/Scrub;0;0
      71;Grassland/Herbaceous;0;0
      72;Sedge/Herbaceous;0;0
      73;Lichens;0;0
      74;Moss;0;0
      81;Pasture/Hay;0;0
      82;Cultivated Crops;0;0
      90;Woody Wetlands;0;0
      95;Emergent Herbaceous Wetlands;0;0
      """),

  /** Codes that fit neither legend, or both. */
  OTHER("", "");

  private static final Map<ClassScheme, ClassTable> TABLES = new ConcurrentHashMap<>();

  private final String title;
  private final String rows;

  ClassScheme(String title, String rows) {
    this.title = title;
    this.rows = rows;
  }

  /** The one legend that has all of these codes. */
  public static ClassScheme of(Collection<Long> codes) {
    List<ClassScheme> fitting =
        Stream.of(WORLDCOVER, NLCD)
            .filter(scheme -> scheme.table().orElseThrow().codes().containsAll(codes))
            .toList();
    return fitting.size() == 1 ? fitting.get(0) : OTHER;
  }

  public Optional<ClassTable> table() {
    return this == OTHER
        ? Optional.empty()
        : Optional.of(TABLES.computeIfAbsent(this, ClassScheme::parse));
  }

  private ClassTable parse() {
    return new ClassTable("class;meaning;forest;urban\n" + rows, title, title);
  }
}
