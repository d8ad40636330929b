package org.spate.format.geotiff.georeference;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.table.Texts;

/** The files that GDAL and ArcGIS keep beside a raster: world file, .prj, .aux.xml and .msk. */
public final class SideFiles {
  /** Of a raster that is no file. */
  public static final SideFiles NONE = new SideFiles(null, "");

  private static final int MAX_TEXT_BYTES = 1 << 16;

  private final @Nullable Path raster;
  private final String auxXml;

  private SideFiles(@Nullable Path raster, String auxXml) {
    this.raster = raster;
    this.auxXml = auxXml;
  }

  public static SideFiles of(Path raster) throws IOException {
    Path aux = raster.resolveSibling(raster.getFileName() + ".aux.xml");
    return new SideFiles(
        raster, Files.isRegularFile(aux) ? Files.readString(aux, StandardCharsets.ISO_8859_1) : "");
  }

  /** The text of the .prj, or else of the system in the .aux.xml. */
  public Optional<String> system() throws IOException {
    Optional<String> prj = text("prj").filter(text -> !text.isBlank());
    return prj.or(() -> element(auxXml, "SRS")).or(() -> element(auxXml, "WKT"));
  }

  Optional<String> worldFile() throws IOException {
    return text("tfw", "tifw", "tiffw", "wld");
  }

  public Optional<String> geoTransform() {
    return element(auxXml, "GeoTransform");
  }

  /**
   * What the .aux.xml says of a band.
   *
   * @param band from 0
   */
  public Optional<String> ofBand(int band, String setting) {
    Matcher start =
        Pattern.compile("<PAMRasterBand\\s++band=[\"']" + (band + 1) + "[\"']").matcher(auxXml);
    if (!start.find()) {
      return Optional.empty();
    }
    int next = auxXml.indexOf("<PAMRasterBand", start.end());
    return element(auxXml.substring(start.end(), next < 0 ? auxXml.length() : next), setting);
  }

  public Optional<Path> mask() {
    return Optional.ofNullable(raster)
        .map(file -> file.resolveSibling(file.getFileName() + ".msk"))
        .filter(Files::exists);
  }

  private static Optional<String> element(String xml, String name) {
    Matcher found = Pattern.compile("<" + name + "\\b[^<>]*+>([^<]*+)").matcher(xml);
    return found.find()
        ? Optional.of(found.group(1).strip().replace("&quot;", "\"")).filter(t -> !t.isEmpty())
        : Optional.empty();
  }

  /** Of the first file that has the raster's stem, or its whole name, and one of the extensions. */
  private Optional<String> text(String... extensions) throws IOException {
    if (raster == null) {
      return Optional.empty();
    }
    String name = String.valueOf(raster.getFileName());
    Optional<Path> found =
        Stream.of(extensions)
            .flatMap(end -> Stream.of("." + end, "." + end.toUpperCase(Locale.ROOT)))
            .flatMap(end -> Stream.of(FilenameUtils.removeExtension(name) + end, name + end))
            .map(raster::resolveSibling)
            .filter(Files::isRegularFile)
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    String label = "The file " + Refusal.quote(found.get().getFileName());
    if (Files.size(found.get()) > MAX_TEXT_BYTES) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "%s is over the limit of %d bytes for a raster's side file. Move it away."
              .formatted(label, MAX_TEXT_BYTES));
    }
    return Optional.of(Texts.withoutMarks(Texts.decode(Files.readAllBytes(found.get()), label)));
  }
}
