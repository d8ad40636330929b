package org.spate.cli;

import java.io.File;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;
import org.hsqldb.jdbc.JDBCDataSource;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;

/**
 * Starts the slowest libraries on another core while the command is read: the imaging library,
 * which GeoTools starts with its first logger, and then the EPSG database. GeoTools finds that
 * open, and a command that needs no coordinate system does not wait for it.
 *
 * <p>GeoTools' classes can deadlock if two threads load them, so nothing may use one before {@link
 * #awaitGeoTools} returns. Those that are loaded after that are the database's own.
 */
final class Preloader {
  private static final List<String> WORKING_COMMANDS = List.of("run", "serve");

  private static final String ANY_PROJECTION = "EPSG:32631";

  /** What GeoTools leaves once it has unpacked the database. */
  private static final List<String> FILES =
      List.of("EPSG_creation_marker.txt", "EPSG.data", "EPSG.properties", "EPSG.script");

  private final CompletableFuture<Void> geoToolsIsFree = new CompletableFuture<>();

  private Preloader() {}

  static Preloader startFor(List<String> words) {
    Preloader preloader = new Preloader();
    boolean willWork =
        !words.isEmpty()
            && WORKING_COMMANDS.contains(words.get(0))
            && Collections.disjoint(words, List.of("-h", "--help"));
    if (willWork) {
      Thread thread = new Thread(preloader::load, "preloader");
      thread.setDaemon(true);
      thread.start();
    } else {
      preloader.geoToolsIsFree.complete(null);
    }
    return preloader;
  }

  void awaitGeoTools() {
    geoToolsIsFree.join();
  }

  private void load() {
    try {
      Logging.getLogger(Preloader.class);
    } finally {
      geoToolsIsFree.complete(null);
    }
    if (System.getProperty("EPSG-HSQL.directory") == null) {
      folder().ifPresent(Preloader::open);
    }
  }

  /** Where GeoTools has unpacked it; empty if it has not, or if there are several versions. */
  private static Optional<File> folder() {
    File all = new File(System.getProperty("java.io.tmpdir"), "GeoTools/Databases/HSQL");
    File[] versions =
        all.listFiles(folder -> FILES.stream().allMatch(name -> new File(folder, name).exists()));
    return versions != null && versions.length == 1 ? Optional.of(versions[0]) : Optional.empty();
  }

  /** It is only read, so the connection is left open, and the program may end at any time. */
  private static void open(File folder) {
    String path = folder.getAbsolutePath().replace(File.separatorChar, '/');
    JDBCDataSource source = new JDBCDataSource();
    source.setDatabase(
        "jdbc:hsqldb:file:"
            + (path.startsWith("/") ? "" : "/")
            + path
            + "/EPSG;shutdown=true;readonly=true");
    source.setUser("SA");
    try {
      source.getConnection().setReadOnly(true);
    } catch (SQLException | RuntimeException e) {
      passOver(e);
    }
  }

  /** Call this before several threads may each use their first coordinate system. */
  static void loadClasses() {
    try {
      Reprojection.between(Crs.decode(ANY_PROJECTION), Crs.LON_LAT);
    } catch (RuntimeException e) {
      passOver(e);
    }
  }

  /** A command that needs the database will meet this again, and report it. */
  private static void passOver(Exception failure) {
    Logger.getLogger(Preloader.class.getName()).log(Level.FINE, "No EPSG database", failure);
  }
}
