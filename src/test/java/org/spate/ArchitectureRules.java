package org.spate;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.List;
import java.util.stream.IntStream;

/** The rules that {@link ArchitectureTest} applies, to the sources and to offenders. */
final class ArchitectureRules {
  /** Each package may use only those before it. The root package is open to all. */
  private static final List<String> ORDER =
      List.of(
          "hydrology",
          "spool",
          "geo",
          "raster",
          "terrain",
          "table",
          "catalog",
          "result",
          "catchment",
          "method",
          "process",
          "format",
          "report",
          "country",
          "execution",
          "wps",
          "datadir",
          "plugin",
          "server",
          "cli");

  /** The packages up to here are all that a Java program needs to run the processes. */
  private static final int PROCESSES_END = ORDER.indexOf("process") + 1;

  static final ArchRule EVERY_CLASS_HAS_ITS_PLACE =
      classes()
          .should()
          .resideInAnyPackage(packages(0, ORDER.size()))
          .orShould()
          .resideInAPackage("org.spate");

  static final ArchRule DEPENDENCIES_RUN_ONE_WAY =
      CompositeArchRule.of(
          IntStream.range(0, ORDER.size()).mapToObj(ArchitectureRules::nothingBeforeUses).toList());

  static final ArchRule HYDROLOGY_KNOWS_NO_GEOMETRY_FILE_OR_PROTOCOL =
      classes()
          .that()
          .resideInAPackage("org.spate.hydrology..")
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(
              "org.spate",
              "org.spate.hydrology..",
              "java.lang..",
              "java.math..",
              "java.util..",
              "org.apache.commons.numbers..",
              "org.apache.commons.math3..",
              "org.jspecify..");

  static final ArchRule PROCESSES_NEED_NOTHING_OF_THE_STANDALONE_HOST =
      noClasses()
          .that(resideInAnyPackage(packages(0, PROCESSES_END)).or(resideInAnyPackage("org.spate")))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              "com.fasterxml..",
              "io.javalin..",
              "jakarta..",
              "javax.servlet..",
              "javax.xml.bind..",
              "picocli..",
              "org.sqlite..",
              "java.net..");

  /** They have given wrong sums, and GeoTools 34 replaces the library. */
  static final ArchRule PROCESSES_USE_NO_IMAGING_OPERATION =
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, PROCESSES_END))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              "javax.media.jai..",
              "com.sun.media.jai..",
              "it.geosolutions.jaiext..",
              "org.jaitools..",
              "org.geotools.coverage.processing..",
              "org.geotools.image..");

  static final ArchRule ONLY_THE_PLUG_IN_KNOWS_GEOSERVER =
      noClasses()
          .that()
          .resideOutsideOfPackage("org.spate.plugin..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("org.geoserver..", "org.spate.plugin..");

  static final ArchRule PARTS_OF_THE_SERVER_FORM_NO_CYCLE =
      slices().matching("org.spate.server.(*)..").should().beFreeOfCycles();

  static final ArchRule NO_COUNTRY_KNOWS_ANOTHER =
      slices().matching("org.spate.country.(*)..").should().notDependOnEachOther();

  /** They are found by ServiceLoader. */
  static final ArchRule NOTHING_ELSE_KNOWS_A_COUNTRY =
      noClasses()
          .that()
          .resideOutsideOfPackage("org.spate.country.*..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("org.spate.country.*..");

  static final ArchRule GLOBAL_STATE_IS_A_CACHE_OR_IS_LISTED =
      fields().that().areStatic().should(new GlobalState());

  private ArchitectureRules() {}

  private static ArchRule nothingBeforeUses(int first) {
    return noClasses()
        .that(resideInAnyPackage(packages(0, first)).or(resideInAnyPackage("org.spate")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(first, ORDER.size()));
  }

  private static String[] packages(int from, int to) {
    return ORDER.subList(from, to).stream()
        .map(name -> "org.spate." + name + "..")
        .toArray(String[]::new);
  }
}
