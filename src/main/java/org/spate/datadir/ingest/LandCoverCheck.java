package org.spate.datadir.ingest;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.catalog.ClassScheme;
import org.spate.catalog.ClassTable;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.datadir.Findings;

/** Says how a land-cover raster and a table of classes will be understood. */
final class LandCoverCheck {
  private LandCoverCheck() {}

  static ClassScheme ofRaster(SortedSet<Long> codes, ServedData served, Findings findings) {
    ClassScheme scheme = ClassScheme.of(codes);
    String remedy = "spate data add classes FILE --name " + findings.name();
    Optional<ClassTable> own =
        ClassTable.servedFor(findings.name(), served)
            .map(ClassTable::of)
            .filter(ClassTable::definesClasses);
    findings.fact("Classes", Names.list(codes));
    if (own.isPresent()) {
      findings.fact("Scheme", own.get().title());
      List<Long> lacking = codes.stream().filter(c -> !own.get().codes().contains(c)).toList();
      if (!lacking.isEmpty()) {
        findings.warn(
            "The codes %s are not in %s. Serve a table that has them: %s"
                .formatted(Names.list(lacking), own.get().title(), remedy));
      }
    } else if (scheme.table().isPresent()) {
      findings.fact(
          "Scheme",
          scheme.table().get().title() + ", judged by its codes. If it is another: " + remedy);
    } else {
      findings.fact("Scheme", "not recognised");
      findings.warn(
          "The codes do not single out ESA WorldCover or NLCD, so forest and urban_frac need a table"
              + " with the columns class,meaning,forest,urban: "
              + remedy);
    }
    return scheme;
  }

  static void ofTable(String text, String label, ServedData served, Findings findings) {
    ClassTable table = new ClassTable(text, label, findings.name());
    findings.fact("Classes", Names.list(table.codes()));
    findings.fact("Gives", Names.list(ClassTable.COLUMNS.stream().filter(table::has).toList()));
    List<String> rasters =
        served.withRole(RasterLayer.class, Roles.LANDCOVER).stream()
            .map(RasterLayer::name)
            .toList();
    boolean alone =
        served.withRole(TableLayer.class, Roles.CLASSES).stream()
            .allMatch(other -> other.name().equals(findings.name()));
    if (rasters.stream().anyMatch(findings.name()::equalsIgnoreCase)) {
      findings.fact("Belongs to", "the layer " + Refusal.quote(findings.name()));
    } else if (alone) {
      findings.fact("Belongs to", "all land cover, while it is the only table of classes");
    } else {
      findings.warn(
          ("Of several tables of classes, each is used only for the land cover of its own name (%s)."
                  + " Add it again with that --name.")
              .formatted(Names.list(rasters)));
    }
  }
}
