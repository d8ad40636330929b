package org.spate.catalog;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.data.FeatureSource;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/**
 * The GeoServer in which Spate runs. This is all that Spate calls of it, by reflection, so that one
 * jar suits several versions. Its objects come wrapped, so methods are taken from its interfaces.
 */
public final class GeoServer {
  private static final String EXTENSIONS = "platform.GeoServerExtensions";
  private static final String CATALOG = "catalog.Catalog";
  private static final String RESOURCE = "catalog.ResourceInfo";
  private static final String COVERAGE = "catalog.CoverageInfo";
  private static final String FEATURE_TYPE = "catalog.FeatureTypeInfo";
  private static final List<Class<?>> OPENING = List.of(ProgressListener.class, Hints.class);

  /** The bean that applies the user's rights. Any other way to a layer would skip them. */
  private final Object catalog;

  private GeoServer(Object catalog) {
    this.catalog = catalog;
  }

  /** Empty in any other host. */
  public static Optional<GeoServer> running() {
    try {
      type(EXTENSIONS);
    } catch (ClassNotFoundException otherHost) {
      return Optional.empty();
    }
    return Optional.ofNullable(extension("bean", "catalog")).map(GeoServer::new);
  }

  /** A system property, a parameter of web.xml or an environment variable, in that order. */
  public Optional<String> property(String name) {
    return Optional.ofNullable((String) extension("getProperty", name)).filter(v -> !v.isBlank());
  }

  Path dataDirectory() throws IOException {
    Object loader = extension("bean", "resourceLoader");
    return ((File) get(loader, "platform.GeoServerResourceLoader", "getBaseDirectory")).toPath();
  }

  /** The enabled rasters of a workspace that the user may see. */
  List<Resource> rasters(String workspace) throws IOException {
    return resources(workspace, COVERAGE);
  }

  List<Resource> featureTypes(String workspace) throws IOException {
    return resources(workspace, FEATURE_TYPE);
  }

  /** Takes "workspace:name" or a bare name. */
  Optional<Resource> raster(String name) throws IOException {
    Object info = call(catalog, CATALOG, "getCoverageByName", List.of(String.class), name);
    return info == null || !isEnabled(info) ? Optional.empty() : Optional.of(Resource.of(info));
  }

  /** A layer's description, which says nothing of whether the user may read its data. */
  record Resource(Object info, String name, String prefixedName, String store) {
    private static Resource of(Object info) throws IOException {
      return new Resource(
          info,
          (String) get(info, RESOURCE, "getName"),
          (String) get(info, RESOURCE, "prefixedName"),
          (String) get(get(info, RESOURCE, "getStore"), "catalog.StoreInfo", "getName"));
    }

    /** It belongs to GeoServer's pool, and so is never disposed of. */
    GridCoverage2DReader reader() throws IOException {
      return (GridCoverage2DReader) open(COVERAGE, "getGridCoverageReader");
    }

    FeatureSource<?, ?> source() throws IOException {
      return (FeatureSource<?, ?>) open(FEATURE_TYPE, "getFeatureSource");
    }

    private Object open(String type, String method) throws IOException {
      return required(call(info, type, method, OPENING, null, null), method);
    }
  }

  private List<Resource> resources(String workspace, String kind) throws IOException {
    Object infos;
    try {
      List<Class<?>> parameters = List.of(String.class, Class.class);
      infos = call(catalog, CATALOG, "getResourcesByNamespace", parameters, workspace, type(kind));
    } catch (ClassNotFoundException e) {
      throw unfit(kind, e);
    }
    List<Resource> resources = new ArrayList<>();
    for (Object info : (List<?>) required(infos, "getResourcesByNamespace")) {
      if (isEnabled(info)) {
        resources.add(Resource.of(info));
      }
    }
    return resources;
  }

  /** Unlike isEnabled, this takes the store into account. */
  private static boolean isEnabled(Object info) throws IOException {
    return (Boolean) get(info, RESOURCE, "enabled");
  }

  private static @Nullable Object extension(String method, String name) {
    try {
      return call(null, EXTENSIONS, method, List.of(String.class), name);
    } catch (IOException e) {
      throw new IllegalStateException("GeoServer gives no " + name, e);
    }
  }

  private static Object get(@Nullable Object target, String type, String method)
      throws IOException {
    return required(call(target, type, method, List.of()), method);
  }

  private static Object required(@Nullable Object answer, String method) throws IOException {
    if (answer == null) {
      throw new IOException(method + " gave nothing");
    }
    return answer;
  }

  /**
   * @throws IOException around any exception of GeoServer's, such as a denial of access
   */
  private static @Nullable Object call(
      @Nullable Object target,
      String type,
      String method,
      List<Class<?>> parameters,
      @Nullable Object... arguments)
      throws IOException {
    try {
      return type(type)
          .getMethod(method, parameters.toArray(Class<?>[]::new))
          .invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw unfit(type + "." + method, e);
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("org.geoserver." + name, false, GeoServer.class.getClassLoader());
  }

  private static IllegalStateException unfit(String missing, Exception cause) {
    return new IllegalStateException(
        "Spate does not suit this version of GeoServer, which lacks org.geoserver." + missing,
        cause);
  }
}
