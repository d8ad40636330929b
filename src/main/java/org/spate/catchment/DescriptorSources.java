package org.spate.catchment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catchment.ground.OpenGround;
import org.spate.geo.Reprojections;
import org.spate.result.ResultNames;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.terrain.Drainage;

/**
 * What one request says about all its catchments: descriptor values, and the layers to measure on.
 * It is filled in first, and then only read, by any number of threads.
 */
public final class DescriptorSources {

  /** Any method may need to know where a catchment is. */
  private static final Set<String> PLACES =
      Set.of("cent_lon", "cent_lat", "out_lon", "out_lat", "snap_m", "breach_m");

  private final ServedData served;
  private final Optional<OpenGround> openGround;
  private final Map<String, RasterLayer> namedRasters = new HashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();

  private final Map<RasterLayer, Reprojections> reprojections = new ConcurrentHashMap<>();

  public DescriptorSources(ServedData served) {
    this.served = served;
    this.openGround = served.openDem().map(OpenGround::new);
  }

  public ServedData served() {
    return served;
  }

  /** Takes the input that is called after a role, and names the raster to use for it. */
  public DescriptorSources withLayer(String role, @Nullable String layerName) {
    if (layerName != null && !layerName.isBlank()) {
      try {
        RasterLayer named = served.require(RasterLayer.class, role, layerName.strip());
        namedRasters.put(role, role.equals(Roles.DEM) ? named.asDem() : named);
      } catch (Refusal refusal) {
        throw refusal.about(role);
      }
    }
    return this;
  }

  /** Takes the input that is called after a descriptor. */
  public DescriptorSources withValue(String descriptor, @Nullable String value) {
    return withValue(descriptor, descriptor, value);
  }

  /** Takes an input that sets a descriptor of another name. */
  public DescriptorSources withValue(String input, String descriptor, @Nullable String value) {
    if (value == null || value.isBlank()) {
      return this;
    }
    String name = descriptor.toLowerCase(Locale.ROOT);
    try {
      if (Descriptors.region(name).isEmpty()) {
        // In another spelling it may be a fitted set's own quantity; each feature checks the rest.
        Descriptor known = Descriptor.named(descriptor);
        boolean mayBeOwn =
            !known.name().equals(descriptor)
                || (Descriptor.isSymbol(name) && !input.equals(descriptor));
        GivenValue.read(mayBeOwn ? Descriptor.unbounded(descriptor) : known, value);
      }
    } catch (Refusal refusal) {
      throw refusal.about(input);
    }
    String earlier = values.put(name, value.strip());
    if (earlier != null && !earlier.equals(value.strip())) {
      throw Refusal.ofInput(
          input,
          "%s is given twice, as %s and as %s. Give it once."
              .formatted(name, Refusal.quote(earlier), Refusal.quote(value)));
    }
    return this;
  }

  /** Takes the input {@code values}: "name=value,name=value". */
  public DescriptorSources withValues(@Nullable String list) {
    for (String pair : list == null ? new String[0] : list.split("[,;\\n]", -1)) {
      String[] parts = pair.split("=", -1);
      if (parts.length == 2 && Names.isAttribute(parts[0].strip())) {
        withValue("values", parts[0].strip(), parts[1]);
      } else if (!pair.isBlank()) {
        throw Refusal.ofInput(
            "values",
            Refusal.quote(pair)
                + " is not name=value. Write like map_mm=850,slope=0.12, with a decimal point.");
      }
    }
    return this;
  }

  /**
   * A value that a method has no use for is worth a warning; a mistyped name, a refusal.
   *
   * @param usable its descriptors, in lower case
   */
  public List<Warning> unusedValues(String method, Set<String> usable) {
    List<Warning> warnings = new ArrayList<>();
    for (String name : values.keySet()) {
      if (usable.contains(name) || PLACES.contains(name)) {
        continue;
      }
      String uses = "%s takes %s.".formatted(method, Names.list(usable));
      if (Descriptor.find(name).isEmpty()
          && (Descriptors.region(name).isEmpty() || name.equals(ResultNames.REGION))) {
        throw Refusal.ofInput("values", Refusal.quote(name) + " is not a descriptor here. " + uses);
      }
      warnings.add(
          new Warning(WarningCode.UNUSED_INPUT, name + " is given, but plays no part. " + uses));
    }
    return warnings;
  }

  /** Refuses a request that can do nothing without a DEM, if none is served. */
  public DescriptorSources requireDem() {
    if (rasters(Roles.DEM).isEmpty() && openGround().isEmpty()) {
      throw Refusal.ofInput(Roles.DEM, "No DEM is served. Have one added to the server's data.")
          .remediedBy("spate data add dem FILE");
    }
    return this;
  }

  /** The ground beyond the served DEMs. A request that names its DEM gets no other. */
  public Optional<OpenGround> openGround() {
    return namesLayer(Roles.DEM) ? Optional.empty() : openGround;
  }

  /** A DEM as this request routes it: through the served culverts, and with its breach_m. */
  public Drainage drainage(RasterLayer dem) {
    OptionalDouble breachM =
        value("breach_m").stream()
            .mapToDouble(text -> GivenValue.read(Descriptor.named("breach_m"), text))
            .findFirst();
    return dem.drainage(culvertLayers(), breachM);
  }

  List<FeatureLayer> culvertLayers() {
    return served.withRole(FeatureLayer.class, Roles.CULVERTS);
  }

  /** For polygons that are found on a raster. */
  Reprojections reprojectionsFrom(RasterLayer layer) {
    return reprojections.computeIfAbsent(
        layer, key -> new Reprojections(key.grid().layout().crs()));
  }

  /** The value that the request gives a descriptor. */
  public Optional<String> value(String descriptor) {
    return Optional.ofNullable(values.get(descriptor.toLowerCase(Locale.ROOT)));
  }

  /** The descriptors that the request gives, in lower case. */
  public Set<String> givenNames() {
    return values.keySet();
  }

  public boolean namesLayer(String role) {
    return namedRasters.containsKey(role);
  }

  /** The raster that the request names for a role, or else all that are served in it. */
  public List<RasterLayer> rasters(String role) {
    RasterLayer named = namedRasters.get(role);
    return named != null ? List.of(named) : served.withRole(RasterLayer.class, role);
  }
}
