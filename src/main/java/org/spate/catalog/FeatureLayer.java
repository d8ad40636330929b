package org.spate.catalog;

import java.util.Optional;
import java.util.function.Supplier;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.Lazy;

/** Served features: regions, a coast, streams or catchments. */
public final class FeatureLayer implements Layer {
  private final String name;
  private final String role;
  private final boolean demo;
  private final @Nullable String idField;
  private final Lazy<SimpleFeatureCollection> features;

  /**
   * @param idField the attribute that names each feature; a layer of regions needs one
   */
  public FeatureLayer(
      String name,
      String role,
      boolean demo,
      @Nullable String idField,
      Supplier<SimpleFeatureCollection> open) {
    this.name = name;
    this.role = role;
    this.demo = demo;
    this.idField = idField;
    this.features = new Lazy<>(open);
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

  public Optional<String> idField() {
    return Optional.ofNullable(idField);
  }

  public SimpleFeatureCollection features() {
    return features.get();
  }
}
