package org.geoserver.platform;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Test double. While it holds no bean, Spate takes itself to be outside GeoServer. */
public final class GeoServerExtensions {
  public static final Map<String, Object> BEANS = new ConcurrentHashMap<>();
  public static final Map<String, String> PROPERTIES = new ConcurrentHashMap<>();

  private GeoServerExtensions() {}

  public static Object bean(String name) {
    return BEANS.get(name);
  }

  public static String getProperty(String name) {
    return PROPERTIES.get(name);
  }
}
