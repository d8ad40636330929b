package org.spate.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.shapefile.ShapefileReader;
import org.spate.format.xlsx.Workbook;
import org.spate.format.xml.XmlParser;

/** Finds the features in a zip or KMZ. Members are read into memory; their names are only names. */
public final class ZipArchive {
  private static final int MAX_MEMBERS = 10_000;
  private static final int MAX_NESTING = 3;
  private static final int CHUNK_BYTES = 1 << 16;

  /** A table beside a map is taken for notes on it. */
  private static final List<String> OF_TABLES = List.of("json", "csv", "xlsx", "wkt");

  /** What macOS and editors add. */
  private static final Pattern LITTER = Pattern.compile("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)");

  private final ZipFile zip;
  private final ReadCounter counter;
  private final Map<String, ZipEntry> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private ZipArchive(ZipFile zip, ReadCounter counter) {
    this.zip = zip;
    this.counter = counter;
    counter.check(zip.size(), MAX_MEMBERS, "files in a zip", "Zip only the features.");
    long statedBytes = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      // A stated size can refuse an archive early, but never lets one pass.
      counter.checkUnzippedBytes(entry.getSize());
      statedBytes += Math.max(0, entry.getSize());
      counter.checkUnzippedBytes(statedBytes);
      String name = entry.getName().replace('\\', '/');
      if (!entry.isDirectory()
          && !LITTER.matcher(name).matches()
          && members.put(name, entry) != null) {
        throw refusal("holds two files called " + Refusal.quote(name) + ". Remove one.");
      }
    }
  }

  /**
   * @param depth how many archives lie around this one
   */
  public static SimpleFeatureCollection read(
      Path file, @Nullable String layer, ReadCounter counter, int depth) throws IOException {
    counter.check(depth + 1L, MAX_NESTING, "zips within one another", "Unpack it.");
    return open(file, counter, archive -> archive.features(layer, depth));
  }

  /** What is done with an open zip. */
  interface Action<T> {
    T from(ZipArchive archive) throws IOException;
  }

  static <T> T open(Path file, ReadCounter counter, Action<T> reading) throws IOException {
    // This is the encoding of names that are not marked as UTF-8, and it takes any bytes.
    try (ZipFile zip = new ZipFile(file.toFile(), Charset.forName("IBM437"))) {
      return reading.from(new ZipArchive(zip, counter));
    } catch (ZipException | EOFException e) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s is a zip that is damaged, encrypted or packed in an unusual way: %s. Zip it again."
              .formatted(counter.label(), Refusal.quote(e.getMessage())),
          e);
    }
  }

  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
  }

  List<String> names() {
    return List.copyOf(members.keySet());
  }

  boolean isWorkbook() {
    return members.containsKey("[Content_Types].xml") || members.containsKey("content.xml");
  }

  /** A workbook's sheet as CSV. */
  String sheet(@Nullable String name) throws IOException {
    if (!members.containsKey(Workbook.MAIN_PART)) {
      throw refusal(
          isWorkbook()
              ? "is an office document, but not .xlsx. Save the sheet as .xlsx or CSV."
              : "is a zip, not a table. Unpack it.");
    }
    return Workbook.text(this, name, counter);
  }

  private SimpleFeatureCollection features(@Nullable String layer, int depth) throws IOException {
    if (isWorkbook()) {
      String text = sheet(layer);
      return InputFormats.ofSheet(text, counter.label()).read(text, counter);
    }
    List<String> names = candidates(layer != null);
    // The layer of a lone GeoPackage is chosen within it.
    List<String> usual = candidates(false);
    boolean choosesWithin = usual.size() == 1 && usual.get(0).matches("(?is).*\\.(gpkg|xlsx|zip)");
    String name = choosesWithin ? usual.get(0) : LayerChoice.of(names, layer, counter.label());
    if (name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
      return ShapefileReader.read(extension -> bytes(stem(name) + "." + extension), counter);
    }
    return FeatureReader.read(
        bytes(name).orElseThrow(), choosesWithin ? layer : null, counter, depth + 1);
  }

  private List<String> candidates(boolean ofEveryKind) throws IOException {
    List<String> names =
        endingIn(InputFormats.extensionsInZip().filter(end -> !OF_TABLES.contains(end)));
    if (ofEveryKind || names.isEmpty()) {
      names.addAll(endingIn(OF_TABLES.stream()));
    }
    if (names.isEmpty()) {
      throw refusal(
          "is a zip with no .shp, .gpkg, .kml, .geojson, .gml or .csv in it. Zip a Shapefile's"
              + " .shp, .shx, .dbf and .prj together.");
    }
    // GDAL's KMZ has only links in doc.kml, and the places in a file for each layer.
    if (names.size() > 1 && names.contains("doc.kml") && !hasPlacemarks("doc.kml")) {
      names.remove("doc.kml");
    }
    return names;
  }

  private List<String> endingIn(Stream<String> extensions) {
    Pattern wanted =
        Pattern.compile(extensions.collect(Collectors.joining("|", "(?is).*\\.(", ")")));
    return new ArrayList<>(members.keySet().stream().filter(wanted.asMatchPredicate()).toList());
  }

  private boolean hasPlacemarks(String name) throws IOException {
    byte[] kml = bytes(name, new ReadCounter(counter.limits(), counter.label())).orElseThrow();
    return XmlParser.decode(kml, counter.label()).contains("Placemark");
  }

  public Optional<byte[]> bytes(String name) throws IOException {
    return bytes(name, counter);
  }

  private Optional<byte[]> bytes(String name, ReadCounter unzipped) throws IOException {
    ZipEntry entry = members.get(name);
    if (entry == null) {
      return Optional.empty();
    }
    // Inflating twice is quick, and lets a bomb be refused before it takes any memory.
    long size = 0;
    CRC32 checksum = new CRC32();
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] chunk = new byte[CHUNK_BYTES];
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        unzipped.addUnzippedBytes(count);
        checksum.update(chunk, 0, count);
        size += count;
      }
    }
    if (checksum.getValue() != entry.getCrc() || size > Integer.MAX_VALUE) {
      throw new ZipException("the checksum of " + name + " is wrong");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = new byte[(int) size];
      IOUtils.readFully(in, bytes);
      return Optional.of(bytes);
    }
  }

  private Refusal refusal(String problem) {
    return new Refusal(ErrorCode.BAD_FILE, counter.label() + " " + problem);
  }
}
