package org.spate.catalog;

import java.util.function.Supplier;
import org.spate.Lazy;
import org.spate.raster.Grid;

/** A served raster. */
public final class RasterLayer implements Layer {
  private final String name;
  private final String role;
  private final boolean demo;
  private final Sampling sampling;
  private final Lazy<Grid> grid;

  public RasterLayer(
      String name, String role, boolean demo, Sampling sampling, Supplier<Grid> open) {
    this.name = name;
    this.role = role;
    this.demo = demo;
    this.sampling = sampling;
    this.grid = new Lazy<>(open);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String role() {
    return role;
  }

  @Override
  public boolean isDemo() {
    return demo;
  }

  public Sampling sampling() {
    return sampling;
  }

  public Grid grid() {
    return grid.get();
  }
}
