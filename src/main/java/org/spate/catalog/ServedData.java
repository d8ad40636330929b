package org.spate.catalog;

import java.util.List;
import java.util.Optional;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.Suggestions;

/** The layers as one request sees them, by role and by name. A name is never a path. */
public final class ServedData {
  private static final String WORKSPACE = SpateFolder.WORKSPACE + ":";

  private final Catalog catalog;
  private final List<Layer> layers;

  public ServedData(Catalog catalog) {
    this.catalog = catalog;
    this.layers = List.copyOf(catalog.layers());
  }

  public Optional<OpenDem> openDem() {
    return catalog.openDem();
  }

  public <T extends Layer> List<T> all(Class<T> kind) {
    return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public <T extends Layer> List<T> withRole(Class<T> kind, String role) {
    return all(kind).stream().filter(layer -> layer.role().equalsIgnoreCase(role)).toList();
  }

  /** The layer of this name, if it has the role or no role. */
  public <T extends Layer> Optional<T> find(Class<T> kind, String role, String name) {
    return named(fitFor(kind, role), name);
  }

  /** As {@link #find}, but a name that is not served is refused with those that are. */
  public <T extends Layer> T require(Class<T> kind, String role, String name) {
    List<T> candidates = fitFor(kind, role);
    return named(candidates, name)
        .or(() -> unlisted(kind, name))
        .orElseThrow(() -> unknown(name, role + " layer", role, candidates));
  }

  /** The raster of this name, whatever its role; or else the rasters whose role it is. */
  public List<RasterLayer> requireRasters(String nameOrRole) {
    List<RasterLayer> rasters = all(RasterLayer.class);
    List<RasterLayer> found =
        named(rasters, nameOrRole)
            .or(() -> unlisted(RasterLayer.class, nameOrRole))
            .map(List::of)
            .orElseGet(() -> withRole(RasterLayer.class, nameOrRole));
    if (found.isEmpty()) {
      throw unknown(nameOrRole, "raster", "ROLE", rasters);
    }
    return found;
  }

  /** A listed layer of another role must not come back without its role and its corrections. */
  private <T extends Layer> Optional<T> unlisted(Class<T> kind, String name) {
    return kind == RasterLayer.class && named(all(kind), name).isEmpty()
        ? catalog.unlisted(name).map(kind::cast)
        : Optional.empty();
  }

  private <T extends Layer> List<T> fitFor(Class<T> kind, String role) {
    return all(kind).stream()
        .filter(layer -> layer.role().equalsIgnoreCase(role) || layer.role().equals(Roles.NONE))
        .toList();
  }

  private static <T extends Layer> Optional<T> named(List<T> candidates, String name) {
    String bare = name.startsWith(WORKSPACE) ? name.substring(WORKSPACE.length()) : name;
    return candidates.stream()
        .filter(layer -> layer.name().equals(bare))
        .findFirst()
        .or(() -> candidates.stream().filter(l -> l.name().equalsIgnoreCase(bare)).findFirst());
  }

  private static Refusal unknown(
      String name, String what, String role, List<? extends Layer> candidates) {
    List<String> names = candidates.stream().map(Layer::name).toList();
    return new Refusal(
            ErrorCode.BAD_INPUT,
            "No %s is served as %s.%s Those served: %s. Name one that is, or have it added."
                .formatted(
                    what,
                    Refusal.quote(name),
                    Suggestions.didYouMean(name, names),
                    Names.list(names)))
        .remediedBy("spate data add " + role + " FILE");
  }
}
