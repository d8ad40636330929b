package org.spate.catalog;

/** How a descriptor is read from a raster of its name. */
public enum Sampling {
  /** As the descriptor is defined. */
  DEFAULT,
  /** The mean over the catchment, by true area. */
  MEAN,
  /** The cell that holds the centroid. */
  CENTROID
}
