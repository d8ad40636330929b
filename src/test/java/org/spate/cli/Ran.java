package org.spate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.spate.catalog.Catalog;
import org.spate.catalog.CatalogHolder;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;

/** A command that was run in this process, and what came of it. */
public record Ran(int status, String out, String err) {
  public static Ran piped(Path dataDirectory, Object... words) {
    return of(dataDirectory, false, "", words);
  }

  public static Ran of(Path dataDirectory, boolean terminal, String input, Object... words) {
    return with(Map.of(), dataDirectory, terminal, input, words);
  }

  static Ran with(
      Map<String, String> variables,
      Path dataDirectory,
      boolean terminal,
      String input,
      Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("SPATE_DATA_DIR", dataDirectory.toString());
    Shell shell =
        new Shell(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err,
            terminal,
            false,
            environment);
    Catalog before = CatalogHolder.get();
    try {
      int status =
          Main.run(shell, Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
      return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      CatalogHolder.set(before);
    }
  }

  public List<SimpleFeature> features() {
    return DataUtilities.list(
        FeatureReader.read(out, "The output of a run that said " + err, ReadLimits.NONE));
  }
}
