package org.geoserver.catalog;

/** Test double: the part of GeoServer's interface that Spate calls. */
public interface ResourceInfo {
  String getName();

  String prefixedName();

  boolean enabled();

  StoreInfo getStore();
}
