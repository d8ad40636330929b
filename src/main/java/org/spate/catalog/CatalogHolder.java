package org.spate.catalog;

import java.util.List;

/**
 * Where the host leaves its catalog for the processes, which GeoTools builds with no arguments.
 * This is Spate's only global state.
 */
public final class CatalogHolder {
  private static volatile Catalog current = List::of;

  private CatalogHolder() {}

  /** The host's catalog; an empty one until the host has set it. */
  public static Catalog get() {
    return current;
  }

  public static void set(Catalog catalog) {
    current = catalog;
  }
}
