package org.geoserver.platform;

import java.io.File;

/** Test double: the part of GeoServer's class that Spate calls. */
public record GeoServerResourceLoader(File base) {
  public File getBaseDirectory() {
    return base;
  }
}
