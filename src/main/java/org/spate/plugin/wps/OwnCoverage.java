package org.spate.plugin.wps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.Settings;
import org.spate.catalog.SpateFolder;
import org.spate.execution.Value;
import org.spate.plugin.GeoServer;
import org.spate.wps.KvpRequest;
import org.spate.wps.OwsException;
import org.spate.wps.WcsReference;
import org.spate.wps.XmlRequest;

/**
 * A WCS reference to a raster that Spate added. GeoServer's WCS knows nothing of its corrections
 * and may resample it, so Spate reads it, as its own server does.
 */
final class OwnCoverage {
  private static final String LABEL = "The body of its reference";

  private OwnCoverage() {}

  /** The request as text for {@link #read}; empty if it is left to GeoServer. */
  static Optional<String> requestOf(InternalReference reference) {
    Optional<String> posted = reference.posted().map(Dom::text);
    Settings settings =
        posted
            .map(text -> WcsReference.layer(XmlRequest.parse(text, LABEL)))
            .orElseGet(() -> WcsReference.layer(reference.query()))
            .map(OwnCoverage::settingsOf)
            .orElse(Settings.NONE);
    if (settings.equals(Settings.NONE)) {
      return Optional.empty();
    }
    String request = posted.orElse(reference.queryText());
    try {
      read(request);
      return Optional.of(request);
    } catch (OwsException notOffered) {
      if (settings.noData() == null && settings.scale() == null) {
        return Optional.empty();
      }
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "GeoServer's WCS would leave out the no-data value or scale that this layer was added with. "
              + notOffered.getMessage());
    }
  }

  static Value.ServedRaster read(String request) {
    return request.startsWith("<")
        ? WcsReference.read(XmlRequest.parse(request, LABEL))
        : WcsReference.read(new KvpRequest(request));
  }

  /** WCS 2.0 joins a workspace and a name with two underscores. */
  private static Settings settingsOf(String layer) {
    try {
      return new SpateFolder(GeoServer.dataDirectory())
          .ofStore(layer.replaceFirst("^spate(:|__)", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
