package org.spate.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.WrongThread;
import org.spate.catalog.GeoServer.Resource;
import org.spate.raster.Grid;
import org.spate.table.Texts;

/**
 * GeoServer's layers as one request's user may see them. GeoServer may crop or filter a layer for
 * each user, so nothing that is opened, decoded or routed outlives the request. It is made and
 * closed on the request's thread, and no other thread ever calls GeoServer.
 */
public final class GeoServerCatalog implements Catalog, AutoCloseable {
  private static final Logger LOG = Logger.getLogger(GeoServerCatalog.class.getName());

  private final GeoServer host;
  private final Thread caller = Thread.currentThread();
  private final GeoServerRasters rasters = new GeoServerRasters();
  private final Lazy<List<Layer>> layers =
      new Lazy<>(onCaller("GeoServer's catalog or data directory", this::list));

  @FunctionalInterface
  private interface Opening<T> {
    T open() throws IOException;
  }

  public GeoServerCatalog(GeoServer host) {
    this.host = host;
  }

  /** Those of the workspace spate, and the tables. */
  @Override
  public List<Layer> layers() {
    return layers.get();
  }

  @Override
  public Optional<RasterLayer> unlisted(String name) {
    return onCaller(label(name), () -> host.raster(name))
        .get()
        .filter(found -> !found.prefixedName().startsWith(SpateFolder.WORKSPACE + ":"))
        .map(found -> raster(found, found.prefixedName(), Settings.NONE));
  }

  @Override
  public void close() {
    rasters.close();
  }

  private List<Layer> list() throws IOException {
    SpateFolder folder = new SpateFolder(host.dataDirectory());
    folder.checkVersion();
    List<Layer> found = new ArrayList<>();
    for (Resource raster : host.rasters(SpateFolder.WORKSPACE)) {
      found.add(raster(raster, raster.name(), folder.ofStore(raster.store())));
    }
    for (Resource type : host.featureTypes(SpateFolder.WORKSPACE)) {
      Settings is = folder.ofStore(type.store());
      Supplier<SimpleFeatureCollection> open = onCaller(label(type.name()), () -> features(type));
      found.add(new FeatureLayer(type.name(), is, open));
    }
    found.sort(Comparator.comparing(Layer::name));
    for (String name : SpateFolder.namesIn(folder.tables())) {
      folder.table(name).ifPresent(table -> found.add(table(name, table)));
    }
    return found;
  }

  private RasterLayer raster(Resource resource, String name, Settings is) {
    Supplier<Grid> open =
        onCaller(label(name), () -> rasters.open(resource.reader(), is, label(name)));
    return new RasterLayer(name, is, open, null);
  }

  /** Read whole, since a store's iterator needs the user's thread too. */
  private static SimpleFeatureCollection features(Resource type) throws IOException {
    SimpleFeatureCollection stored = DataUtilities.simple(type.source()).getFeatures();
    CoordinateReferenceSystem crs = stored.getSchema().getCoordinateReferenceSystem();
    if (crs != null && CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label(type.name()) + " has its northings first. Declare it with a plain EPSG code.");
    }
    return new ListFeatureCollection(stored.getSchema(), DataUtilities.list(stored));
  }

  private static TableLayer table(String name, SpateFolder.Table table) {
    String label = "The table " + Refusal.quote(name);
    Opening<String> text = () -> Texts.decode(Files.readAllBytes(table.file()), label);
    Settings is = table.settings();
    return new TableLayer(
        name, is.role(), is.demo(), is.provenance(), new Lazy<>(() -> opened(label, text)));
  }

  private <T> Supplier<T> onCaller(String label, Opening<T> opening) {
    return () -> {
      if (!Thread.currentThread().equals(caller)) {
        throw new WrongThread();
      }
      return opened(label, opening);
    };
  }

  /** The cause goes only to the log: GeoServer would show the user the paths in its message. */
  private static <T> T opened(String label, Opening<T> opening) {
    try {
      return opening.open();
    } catch (IOException e) {
      LOG.log(Level.WARNING, e, () -> label + " cannot be read");
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label
              + " cannot be read, or not by you. Log in, or ask the administrator to look at GeoServer's log.");
    }
  }

  private static String label(String name) {
    return "The layer " + Refusal.quote(name);
  }
}
