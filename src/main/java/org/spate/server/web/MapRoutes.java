package org.spate.server.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catchment.Descriptor;
import org.spate.report.layout.Wording;
import org.spate.server.http.Answer;
import org.spate.server.http.Routes;
import org.spate.server.http.Service;
import org.spate.server.ogcapi.Problem;

/** What a map needs beyond the processes: what is served, gauges, and tiles of each DEM. */
final class MapRoutes {
  private static final Logger LOG = Logger.getLogger(MapRoutes.class.getName());

  /** There are no overviews, so a tile may span only so many cells a side. */
  private static final int WIDEST_TILE_CELLS = 2560;

  /** Streams need routing, which on a large DEM is done anew for each part that is looked at. */
  private static final int WIDEST_ROUTED_TILE_CELLS = 640;

  private MapRoutes() {}

  static void add(Routes routes, Service service) {
    routes.get("/map", Problem.handler(service, http -> Answer.json(contents(service))));
    routes.get("/map/sets/{name}", Problem.handler(service, http -> set(service, http)));
    routes.get(
        "/map/{dem}/{kind}/{zoom}/{x}/{y}.png",
        Problem.handler(service, http -> tile(service, http)));
  }

  private static ObjectNode contents(Service service) {
    ServedData served = new ServedData(CatalogHolder.get());
    ObjectNode contents =
        JsonNodeFactory.instance
            .objectNode()
            .put("needsToken", service.access().token().isPresent())
            .put("openData", served.openDem().isPresent())
            .put("maxRequestMb", service.limits().requestMb());
    ArrayNode layers = contents.putArray("layers");
    for (Layer layer : served.all(Layer.class)) {
      layers
          .addObject()
          .put("name", layer.name())
          .put("role", layer.role())
          .put("kind", kind(layer));
    }
    ArrayNode dems = contents.putArray("dems");
    for (RasterLayer dem : served.withRole(RasterLayer.class, Roles.DEM)) {
      try {
        dems.add(describe(dem));
      } catch (Refusal unreadable) {
        LOG.log(Level.WARNING, unreadable.getMessage());
      }
    }
    GaugeSets.list(contents.putArray("sets"), served);
    ArrayNode descriptors = contents.putArray("descriptors");
    for (Descriptor each : Descriptor.known()) {
      descriptors
          .addObject()
          .put("name", each.name())
          .put("title", each.label())
          .put("unit", Wording.unit(each.unit()));
    }
    return contents;
  }

  private static Answer set(Service service, Context http) {
    service.access().require(http);
    ServedData served = new ServedData(CatalogHolder.get());
    return Answer.json(GaugeSets.describe(http.pathParam("name"), served))
        .with("Cache-Control", "private, max-age=300");
  }

  private static String kind(Layer layer) {
    if (layer instanceof RasterLayer) {
      return "raster";
    }
    return layer instanceof FeatureLayer ? "features" : "table";
  }

  private static ObjectNode describe(RasterLayer dem) {
    Envelope box = dem.ground().boundsLonLat();
    ObjectNode description =
        JsonNodeFactory.instance
            .objectNode()
            .put("name", dem.name())
            .put("demo", dem.isDemo())
            .put("cellM", dem.ground().cellSizeM())
            .put("hillshadeZoom", leastZoom(dem, false))
            .put("streamsZoom", leastZoom(dem, true));
    description
        .putArray("bbox")
        .add(box.getMinX())
        .add(box.getMinY())
        .add(box.getMaxX())
        .add(box.getMaxY());
    return description;
  }

  private static int leastZoom(RasterLayer dem, boolean streams) {
    int cells =
        streams && !dem.drainage().isRoutedWhole() ? WIDEST_ROUTED_TILE_CELLS : WIDEST_TILE_CELLS;
    return MapTile.zoomFor(
        cells * dem.ground().cellSizeM(), dem.ground().boundsLonLat().centre().y);
  }

  private static Answer tile(Service service, Context http) {
    service.access().require(http);
    ServedData served = new ServedData(CatalogHolder.get());
    RasterLayer dem = served.require(RasterLayer.class, Roles.DEM, http.pathParam("dem")).asDem();
    MapTile tile = MapTile.parse(http.pathParam("zoom"), http.pathParam("x"), http.pathParam("y"));
    String kind = http.pathParam("kind");
    boolean streams = kind.equals("streams");
    if (!streams && !kind.equals("hillshade")) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "There are no tiles of " + Refusal.quote(kind) + ". Ask for hillshade or streams.");
    }
    BufferedImage image =
        tile.zoom() < leastZoom(dem, streams)
            ? MapTile.blank()
            : service
                .admission()
                .inTurn(
                    () ->
                        streams
                            ? StreamTile.draw(
                                dem, served.withRole(FeatureLayer.class, Roles.CULVERTS), tile)
                            : HillshadeTile.draw(dem, tile));
    return Answer.of("image/png", png(image)).with("Cache-Control", "private, max-age=300");
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
