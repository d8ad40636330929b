package org.spate.datadir;

import org.spate.catalog.Roles;

/** What a layer holds. */
enum Kind {
  RASTER,
  FEATURES,
  TABLE;

  static Kind ofRole(String role) {
    if (Roles.OF_TABLES.contains(role)) {
      return TABLE;
    }
    return Roles.OF_FEATURES.contains(role) ? FEATURES : RASTER;
  }
}
