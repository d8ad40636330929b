package org.spate.country.uk.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Descriptor;
import org.spate.country.uk.FehCatchment;
import org.spate.country.uk.NationalGrid;
import org.spate.country.uk.statistical.Edition;
import org.spate.format.feature.FeatureCollector;
import org.spate.format.feature.RawFeature;
import org.spate.table.Texts;

/**
 * One catchment's FEH descriptors, from an .xml or a .cd3 file.
 *
 * <p>As a feature it has no geometry: the file holds two points, and either would pass for the
 * other in some process. They become attributes, each under its own name.
 */
public final class DescriptorFile {
  public static final String STATION = "station";

  /** The descriptors that any edition uses. */
  static final List<String> NAMES =
      Stream.concat(
              Stream.of(FehCatchment.AREA, FehCatchment.FPEXT),
              Edition.all().stream().flatMap(edition -> edition.terms().names().stream()))
          .toList();

  /** Those that only ReFH uses. */
  static final List<String> OF_REFH = List.of("PROPWET", "DPLBAR", "DPSBAR", "URBEXT1990");

  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, Double> numbers = new LinkedHashMap<>();
  private final Map<String, Boolean> suitability = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  DescriptorFile() {}

  /** Whether a text is one of the FEH's files, well formed or not. */
  static boolean recognises(String text) {
    return FehSections.starts(text) || DescriptorXml.recognises(text);
  }

  /**
   * A fault is refused with its line and column.
   *
   * @param label starts any message, such as "The file '10002.CD3'"
   */
  public static DescriptorFile read(String text, String label) {
    return Texts.withoutMarks(text).stripLeading().startsWith("<")
        ? new DescriptorXml(text, label).read()
        : readCd3(new FehSections(text, label), label);
  }

  private static DescriptorFile readCd3(FehSections sections, String label) {
    String section = "DESCRIPTORS";
    if (!sections.has(section)) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label + " has no section [DESCRIPTORS]. Give the catchment's .cd3 or .xml file.");
    }
    DescriptorFile file = new DescriptorFile();
    sections.station().ifPresent(id -> file.putText(STATION, id));
    for (String name : List.of("name", "location")) {
      sections.row("CDS DETAILS", name).ifPresent(row -> file.putText(name, afterName(row)));
    }
    for (String name : NAMES) {
      sections
          .row(section, name.equals(FehCatchment.AREA) ? "DTM AREA" : name)
          .filter(row -> row.fields().size() > 1)
          .ifPresent(
              row -> file.putDescriptor(name, row.expect(2, 2, "FARL,0.992").fields().get(1)));
    }
    for (String name : OF_REFH) {
      sections
          .row(section, name)
          .filter(row -> row.fields().size() == 2)
          .ifPresent(row -> file.putUnchecked(name, row.fields().get(1)));
    }
    sections.row(section, "CENTROID NGR").map(DescriptorFile::place).ifPresent(file::putCentroid);
    sections.row(section, "IHDTM NGR").map(DescriptorFile::place).ifPresent(file::putOutlet);
    sections.rows("SUITABILITY").forEach(row -> file.putUse(row.first().text(), afterName(row)));
    return file;
  }

  private static String afterName(FehSections.Row row) {
    return row.fields().stream().skip(1).map(FehValue::text).collect(Collectors.joining(", "));
  }

  private static Place place(FehSections.Row row) {
    List<FehValue> fields = row.expect(4, 4, "CENTROID NGR,GB,396184,850658").fields();
    return new Place(fields.get(1), fields.get(2), fields.get(3));
  }

  /** A point as a file gives it. */
  record Place(FehValue grid, FehValue x, FehValue y) {

    NationalGrid system() {
      return switch (grid.text().toLowerCase(Locale.ROOT)) {
        case "gb" -> NationalGrid.BRITISH;
        case "ireland" -> NationalGrid.IRISH;
        default -> throw grid.refusal("is not a grid. Give GB or Ireland.");
      };
    }

    Optional<Coordinate> metres() {
      Optional<Double> north = checked(FehCatchment.NORTHING, y);
      return checked(FehCatchment.EASTING, x).flatMap(e -> north.map(n -> new Coordinate(e, n)));
    }
  }

  private static Optional<Double> checked(String name, FehValue value) {
    Descriptor descriptor = Descriptor.named(name);
    Optional<Double> number = value.number().stream().boxed().findFirst();
    if (number.isPresent() && !descriptor.isPossible(number.get())) {
      throw value.refusal(
          "is not possible for %s. Give it in %s.".formatted(name, descriptor.possibleValues()));
    }
    return number;
  }

  void putText(String name, String text) {
    if (!text.isEmpty()) {
      texts.put(name, text);
    }
  }

  void putDescriptor(String name, FehValue value) {
    checked(name, value).ifPresent(number -> numbers.put(name, number));
  }

  /** A fault in it is left to the method that uses it, so that it stops no other. */
  void putUnchecked(String name, FehValue value) {
    if (Numbers.parse(value.text()).isPresent()) {
      value.number().ifPresent(number -> numbers.put(name, number));
    }
  }

  void putCentroid(Place place) {
    place.metres().ifPresent(metres -> putCentroid(place.system(), metres));
  }

  private void putCentroid(NationalGrid grid, Coordinate metres) {
    Coordinate lonLat = grid.toLonLat(metres);
    Coordinate british =
        grid == NationalGrid.BRITISH ? metres : NationalGrid.BRITISH.fromLonLat(lonLat);
    numbers.put(FehCatchment.EASTING, british.x);
    numbers.put(FehCatchment.NORTHING, british.y);
    putLonLat("cent", lonLat);
  }

  /** After the descriptors: an outlet with no area beside it would be delineated. */
  void putOutlet(Place place) {
    place
        .metres()
        .filter(metres -> numbers.containsKey(FehCatchment.AREA))
        .ifPresent(metres -> putLonLat("out", place.system().toLonLat(metres)));
  }

  private void putLonLat(String prefix, Coordinate lonLat) {
    numbers.put(prefix + "_lon", lonLat.x);
    numbers.put(prefix + "_lat", lonLat.y);
  }

  void putUse(String use, String answer) {
    suitability.put(use, answer.equalsIgnoreCase("yes"));
  }

  public Optional<String> station() {
    return Optional.ofNullable(texts.get(STATION));
  }

  /** A descriptor by the FEH's name; easting and northing are the centroid's, in EPSG:27700. */
  public Optional<Double> number(String name) {
    return Optional.ofNullable(numbers.get(name));
  }

  /** Whether the file marks its gauge as suitable for a use: "QMED" or "pooling". */
  public boolean isSuitableFor(String use) {
    return suitability.getOrDefault(use, false);
  }

  SimpleFeatureCollection toFeatures(String label) {
    RawFeature raw = new RawFeature();
    raw.attributes.putAll(texts);
    raw.attributes.putAll(numbers);
    number(FehCatchment.AREA).ifPresent(area -> raw.attributes.put(Descriptor.AREA, area));
    FeatureCollector collector = new FeatureCollector(label);
    collector.add(raw);
    return collector.finish(null);
  }
}
