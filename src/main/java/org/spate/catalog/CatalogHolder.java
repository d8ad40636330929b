package org.spate.catalog;

import java.util.List;
import java.util.function.Supplier;

/**
 * Where the host leaves its catalog for the processes, which GeoTools builds with no arguments.
 * This is Spate's only global state.
 */
public final class CatalogHolder {
  private static final ThreadLocal<Catalog> OF_REQUEST = new ThreadLocal<>();
  private static volatile Catalog current = List::of;

  private CatalogHolder() {}

  /** The catalog of this thread's request, or else the host's, which is empty until it is set. */
  public static Catalog get() {
    Catalog own = OF_REQUEST.get();
    return own == null ? current : own;
  }

  public static void set(Catalog catalog) {
    current = catalog;
  }

  /** Runs a request that sees a catalog of its own. Requests do not nest. */
  public static <T> T during(Catalog catalog, Supplier<T> request) {
    OF_REQUEST.set(catalog);
    try {
      return request.get();
    } finally {
      OF_REQUEST.remove();
    }
  }
}
