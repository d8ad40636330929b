package org.spate.artifacts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.pool.ObjectPool;
import org.geoserver.PlugInHost;
import org.geoserver.ows.Dispatcher;
import org.geotools.api.feature.type.Name;
import org.geotools.process.Processors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.spate.Jar;
import org.spate.datadir.Samples;
import org.spate.execution.OutputFormat;
import org.spate.process.SpateProcessFactory;
import org.spate.server.wps.Programs;
import org.sqlite.JDBC;

class PlugInJarIT {
  private static final Path JAR = Path.of("target/spate-geoserver.jar").toAbsolutePath();
  private static final Map<String, byte[]> ENTRIES = new TreeMap<>();

  /** What differs between GeoServer 2.27, 2.28 and 3.0, or may be absent from one. */
  private static final Pattern UNPORTABLE =
      Pattern.compile(
          String.join(
              "|",
              "javax.media.jai",
              "com.sun.media.jai",
              "it.geosolutions.jaiext",
              "org.jaitools",
              "org.eclipse.imagen",
              "^(getNoDataProperty|getROIProperty|setROIProperty|getImageLayout|getInterpolation)$",
              "^(USE_JAI_IMAGEREAD|INTERPOLATION|JAI)$",
              "org/geotools/.*(Interpolator2D|ImageWorker|ClassificationStats)",
              "org.geotools.coverage.processing",
              "javax.xml.bind",
              "javax.servlet",
              "jakarta[./]",
              // With dollars it only names the field that javac makes for a switch.
              "com[./]fasterxml",
              "tools.jackson",
              "org/springframework"));

  /** Of a class file: its strings, the classes that it links to, and its superclass. */
  private record Pool(List<String> texts, List<String> classes, String parent) {}

  @BeforeAll
  static void unpack() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory()) {
          ENTRIES.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  @Test
  void holdsOnlyTheProcessesAndRelocatedLibraries() {
    String packages =
        "hydrology|geo|raster|terrain|spool|table|catalog|result|catchment|method|process"
            + "|format|report|country|datadir|execution|wps|plugin|shaded";
    String own = "org/spate/([^/]+|(" + packages + ")/.*)|META-INF/.*(?<!\\.class)";
    assertThat(ENTRIES.keySet().stream().filter(name -> !name.matches(own)))
        .containsExactly("applicationContext.xml");
    assertThat(ENTRIES.keySet().stream().filter(name -> name.startsWith("META-INF/services/")))
        .containsExactly(
            "META-INF/services/org.geotools.process.ProcessFactory",
            "META-INF/services/org.spate.catalog.DatasetReader",
            "META-INF/services/org.spate.catalog.NationalData",
            "META-INF/services/org.spate.catalog.TableCheck",
            "META-INF/services/org.spate.catchment.NationalDescriptors",
            "META-INF/services/org.spate.format.TextFormat",
            "META-INF/services/org.spate.format.ZippedTable",
            "META-INF/services/org.spate.method.MethodProvider",
            "META-INF/services/org.spate.method.rainfall.RainfallFormat",
            "META-INF/services/org.spate.process.ProcessHost",
            "META-INF/services/org.spate.process.definition.ProcessDefinition");
    assertThat(Path.of("LICENSE")).hasBinaryContent(ENTRIES.get("META-INF/spate/LICENSE"));
    assertThat(Path.of("NOTICE.md")).hasBinaryContent(ENTRIES.get("META-INF/spate/NOTICE.md"));
    assertThat(new String(ENTRIES.get("META-INF/NOTICE.txt"), UTF_8))
        .contains("Commons CSV", "Commons Math");
  }

  @Test
  void namesNothingThatDiffersBetweenGeoServersAndNothingThatItLacks() throws IOException {
    List<String> files = ENTRIES.keySet().stream().filter(name -> name.endsWith(".class")).toList();
    assertThat(files).contains("org/spate/raster/CoverageGrid.class");
    for (String file : files) {
      Pool pool = poolOf(ENTRIES.get(file));
      assertThat(pool.texts()).as(file).noneMatch(text -> UNPORTABLE.matcher(text).find());
      // This enum is loaded a second time with the reports, and only that copy writes.
      if (!file.startsWith("org/spate/report/ReportFormat")) {
        assertThat(pool.classes().stream().filter(linked -> !isAtHand(linked))).as(file).isEmpty();
      }
      assertThat(pool.parent()).as(file).doesNotMatch("org/geotools/(coverage|gce)/.*");
    }
  }

  private static boolean isAtHand(String linked) {
    String name = linked.replaceAll("^\\[+L|;$", "");
    return name.matches(
            "\\[+.|(java|javax/measure|si/uom|org/(geoserver|geotools|locationtech/jts|sqlite))/.*")
        // GeoTools' TIFF reader, and the Zstandard that it brings.
        || name.matches("(it/geosolutions/imageioimpl/plugins/tiff|io/airlift/compress/zstd)/.*")
        || ENTRIES.containsKey(name + ".class")
        || ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null;
  }

  @Test
  void besideGeoToolsAloneItGivesWhatTheCommandLineGives(@TempDir Path folder) throws Exception {
    Path data = folder.resolve("geoserver-data");
    FileUtils.copyDirectory(new File("geoserver-data"), data.toFile());
    Files.writeString(data.resolve("spate/layers/zones.properties"), "role=regions\nid-field=zone");
    Files.writeString(data.resolve("spate/tables/zones.properties"), "role=equations\nfile=z.csv");
    Files.writeString(data.resolve("spate/tables/z.csv"), Samples.EQUATIONS);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> said =
        Programs.run(
                folder, java, "-cp", classPath(folder), PlugInHost.class.getName(), data.toString())
            .lines()
            .toList();
    assertThat(values(said, "process"))
        .containsExactlyInAnyOrderElementsOf(
            new SpateProcessFactory().getNames().stream().map(Name::getLocalPart).toList());
    JsonNode alone =
        new ObjectMapper()
            .readTree(
                Jar.run(
                    folder,
                    "run",
                    "Estimate",
                    "methods=au-east",
                    "values=out_lon=146.6211,out_lat=-36.90495"))
            .at("/features/0/properties");
    assertRelative("area", number(said, "area_km2"), alone.get("area_km2").asDouble(), 1e-9);
    assertRelative("Q100", number(said, "Q100"), alone.get("Q100").asDouble(), 1e-6);
    assertRelative("the east's equation", number(said, "Q10"), 3 * number(said, "mean"), 1e-6);
    assertThat(values(said, "refusal").get(0)).contains("Input 'methods'", "au-east");
    assertThat(values(said, "read")).hasSize(OutputFormat.OF_FEATURES.size()).containsOnly("true");
    List<String> reports = values(said, "report");
    assertThat(Path.of(reports.get(0))).content(UTF_8).contains("<html");
    try (ZipFile word = new ZipFile(reports.get(1));
        ZipFile excel = new ZipFile(reports.get(2))) {
      assertThat(word.getEntry("word/document.xml")).isNotNull();
      assertThat(excel.getEntry("xl/workbook.xml")).isNotNull();
    }
  }

  /** The plug-in, the double, JTS, SQLite, and GeoTools with what it needs itself. */
  private static String classPath(Path folder) throws Exception {
    Path doubles = folder.resolve("double");
    copy("org/geoserver", home(Dispatcher.class), doubles);
    copy("org/geoserver", home(PlugInHost.class), doubles);
    copy("org/springframework", home(PlugInHost.class), doubles);
    List<String> path = new ArrayList<>(List.of(JAR.toString(), doubles.toString()));
    for (Class<?> of :
        List.of(
            Processors.class,
            Geometry.class,
            ObjectPool.class,
            StringUtils.class,
            FileUtils.class,
            Geodesic.class,
            JDBC.class)) {
      path.add(home(of).toString());
    }
    return String.join(File.pathSeparator, path);
  }

  private static void copy(String packagePath, Path from, Path to) throws IOException {
    FileUtils.copyDirectory(from.resolve(packagePath).toFile(), to.resolve(packagePath).toFile());
  }

  private static Path home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static List<String> values(List<String> lines, String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key + "="))
        .map(line -> line.substring(key.length() + 1))
        .toList();
  }

  private static double number(List<String> lines, String key) {
    return Double.parseDouble(values(lines, key).get(0));
  }

  /** The Java Virtual Machine Specification, sections 4.1 and 4.4. */
  private static Pool poolOf(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(6);
    assertThat(in.readUnsignedShort()).as("class version of Java 17").isLessThanOrEqualTo(61);
    Map<Integer, String> texts = new TreeMap<>();
    Map<Integer, Integer> classes = new TreeMap<>();
    int count = in.readUnsignedShort();
    for (int i = 1; i < count; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts.put(i, in.readUTF());
        case 7 -> classes.put(i, in.readUnsignedShort());
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++;
        }
        default -> in.skipNBytes(4);
      }
    }
    in.skipNBytes(4);
    return new Pool(
        List.copyOf(texts.values()),
        classes.values().stream().map(texts::get).toList(),
        texts.get(classes.get(in.readUnsignedShort())));
  }
}
