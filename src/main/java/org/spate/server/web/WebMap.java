package org.spate.server.web;

import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.spate.server.http.Answer;
import org.spate.server.http.Routes;
import org.spate.server.http.Service;

/** Serves the web map's own files, from the jar. */
public final class WebMap {
  private static final String OWN = "/org/spate/server/web/";
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";

  /** The base map's tiles are all that the page may load from elsewhere, and only if asked to. */
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: https://tile.openstreetmap.org; base-uri 'none'; frame-ancestors 'self'";

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=UTF-8",
          "js", "text/javascript; charset=UTF-8",
          "css", "text/css; charset=UTF-8",
          "svg", "image/svg+xml");

  private WebMap() {}

  public static void addRoutes(Routes routes, Service service) {
    routes.get("/", http -> file("index.html").send(http));
    routes.get("/web/{name}", http -> file(http.pathParam("name")).send(http));
    MapRoutes.add(routes, service);
  }

  private static Answer file(String name) throws IOException {
    String type = TYPES.get(StringUtils.substringAfter(name, "."));
    String folder = name.startsWith("leaflet.") ? LEAFLET : OWN;
    if (type == null || !name.matches("[a-z]+\\.[a-z]+")) {
      throw new NotFoundResponse();
    }
    try (InputStream in = WebMap.class.getResourceAsStream(folder + name)) {
      if (in == null) {
        throw new NotFoundResponse();
      }
      return Answer.of(type, in.readAllBytes())
          .with("Content-Security-Policy", POLICY)
          .with("Cache-Control", "no-cache");
    }
  }
}
