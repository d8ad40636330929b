package org.spate.catalog;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spate.Numbers;

/**
 * What Spate knows about a layer beyond what GeoServer does.
 *
 * @param demo the data is generated
 * @param noData a stored number of a raster that means no data, besides any that it declares
 * @param scale what a raster's stored numbers are multiplied by, in place of its own scale
 * @param idField the attribute that names each feature
 * @param scheme the legend that the codes of a land-cover raster fit
 */
public record Settings(
    String role,
    boolean demo,
    @Nullable Double noData,
    @Nullable Double scale,
    Sampling sampling,
    @Nullable String idField,
    @Nullable ClassScheme scheme,
    Provenance provenance) {

  /** Those of a layer that Spate was not told about. */
  public static final Settings NONE = of(Roles.NONE, false);

  /** A role, with nothing corrected. */
  public static Settings of(String role, boolean demo) {
    return new Settings(role, demo, null, null, Sampling.DEFAULT, null, null, Provenance.NONE);
  }

  public Settings withRole(String newRole) {
    return new Settings(newRole, demo, noData, scale, sampling, idField, scheme, provenance);
  }

  public Settings withIdField(@Nullable String field) {
    return new Settings(role, demo, noData, scale, sampling, field, scheme, provenance);
  }

  public Settings withScheme(ClassScheme found) {
    return new Settings(role, demo, noData, scale, sampling, idField, found, provenance);
  }

  public Settings withProvenance(Provenance known) {
    return new Settings(role, demo, noData, scale, sampling, idField, scheme, known);
  }

  /** Keys that are not known are ignored; a known key with a bad value is refused. */
  public static Settings read(PropertiesFile file) {
    Sampling sampling =
        switch (file.text("sample").orElse("").toLowerCase(Locale.ROOT)) {
          case "" -> Sampling.DEFAULT;
          case "mean" -> Sampling.MEAN;
          case "centroid" -> Sampling.CENTROID;
          default -> throw file.refusal("sample", "mean or centroid");
        };
    ClassScheme scheme =
        switch (file.text("scheme").orElse("").toLowerCase(Locale.ROOT)) {
          case "" -> null;
          case "worldcover" -> ClassScheme.WORLDCOVER;
          case "nlcd" -> ClassScheme.NLCD;
          default -> ClassScheme.OTHER;
        };
    return new Settings(
        file.text("role").orElseThrow(() -> file.refusal("role", "a role")),
        file.isTrue("demo"),
        file.number("nodata"),
        file.number("scale"),
        sampling,
        file.text("id-field").orElse(null),
        scheme,
        Provenance.read(file));
  }

  /**
   * The settings other than the role and the provenance that are not at their defaults, by stored
   * key.
   */
  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>();
    if (demo) {
      details.put("demo", "true");
    }
    if (noData != null) {
      details.put("nodata", Numbers.exact(noData));
    }
    if (scale != null) {
      details.put("scale", Numbers.exact(scale));
    }
    if (sampling != Sampling.DEFAULT) {
      details.put("sample", sampling.name().toLowerCase(Locale.ROOT));
    }
    if (idField != null) {
      details.put("id-field", idField);
    }
    if (scheme != null) {
      details.put("scheme", scheme.name().toLowerCase(Locale.ROOT));
    }
    return details;
  }

  public Map<String, String> entries() {
    Map<String, String> entries = details();
    entries.put("role", role);
    entries.putAll(provenance.entries());
    return entries;
  }
}
