package org.spate.method;

import java.util.Optional;
import org.spate.catalog.EquationTables;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;

/**
 * The divisions of South Africa: the descriptor that names a region of each, and its served map.
 */
public enum SouthAfricanRegions {
  CLUSTERS("cluster", EquationTables.ZA_INDEX_FLOOD_NAME),
  QRT("qrt_region", "za-qrt"),
  RMF("rmf_region", "za-rmf"),
  SDF("sdf_basin", "za-sdf"),
  VELD("veld_zone", "za-midgley-pitman");

  private final String descriptor;
  private final String mapName;

  SouthAfricanRegions(String descriptor, String mapName) {
    this.descriptor = descriptor;
    this.mapName = mapName;
  }

  public String descriptor() {
    return descriptor;
  }

  public String mapName() {
    return mapName;
  }

  /**
   * The layer of the map's name, or else one that no table claims and whose id field is the
   * descriptor.
   */
  public Optional<FeatureLayer> map(ServedData served) {
    return served
        .find(FeatureLayer.class, Roles.REGIONS, mapName)
        .or(
            () ->
                served.withRole(FeatureLayer.class, Roles.REGIONS).stream()
                    .filter(
                        layer -> layer.idField().filter(descriptor::equalsIgnoreCase).isPresent())
                    .filter(layer -> isUnclaimed(layer, served))
                    .findFirst());
  }

  private static boolean isUnclaimed(FeatureLayer layer, ServedData served) {
    return layer.name().equalsIgnoreCase(SouthAfricanMethods.PRM_TABLE)
        || served.find(TableLayer.class, Roles.EQUATIONS, layer.name()).isEmpty();
  }
}
