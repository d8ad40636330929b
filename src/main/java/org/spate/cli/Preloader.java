package org.spate.cli;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;

/**
 * Loads GeoTools' classes ahead of their use. They can deadlock if two threads load them at once.
 */
final class Preloader {
  private static final List<String> WORKING_COMMANDS = List.of("run", "serve");

  private static final String ANY_PROJECTION = "EPSG:32631";

  private Preloader() {}

  /**
   * GeoTools' first logger starts the imaging library, which another core can do while the command
   * is read. Nothing may use GeoTools until this is done.
   */
  static CompletableFuture<?> startFor(List<String> words) {
    boolean willWork =
        !words.isEmpty()
            && WORKING_COMMANDS.contains(words.get(0))
            && Collections.disjoint(words, List.of("-h", "--help"));
    return willWork
        ? CompletableFuture.runAsync(
            () -> Logging.getLogger(Preloader.class), work -> new Thread(work, "preloader").start())
        : CompletableFuture.completedFuture(null);
  }

  /** Call this before several threads may each use their first coordinate system. */
  static void loadClasses() {
    try {
      Reprojection.between(Crs.decode(ANY_PROJECTION), Crs.LON_LAT);
    } catch (RuntimeException e) {
      // A command that needs the database will meet this again, and report it.
      Logger.getLogger(Preloader.class.getName()).log(Level.FINE, "No EPSG database", e);
    }
  }
}
