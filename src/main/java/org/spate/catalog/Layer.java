package org.spate.catalog;

/** One served data set. It is opened when first used. */
public sealed interface Layer permits RasterLayer, FeatureLayer, TableLayer {
  /** The name by which requests refer to it, with no workspace. */
  String name();

  /** One of {@link Roles}, a descriptor's name, or {@link Roles#NONE}. */
  String role();

  /** The command that serves it afresh, with other options. */
  default String commandToReplace(String options) {
    return role().equals(Roles.NONE)
        ? "spate data add ROLE FILE " + options
        : "spate data add %s FILE --name %s --replace %s".formatted(role(), name(), options);
  }

  /** Whether the data is generated, and so unfit for design. */
  boolean isDemo();

  Provenance provenance();
}
