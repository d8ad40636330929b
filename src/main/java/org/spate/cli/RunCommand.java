package org.spate.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.spate.catalog.CatalogHolder;
import org.spate.catchment.ResultNames;
import org.spate.datadir.UserFiles;
import org.spate.format.FeatureFormat;
import org.spate.server.execution.ProcessDescription;
import org.spate.server.execution.ProcessRegistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "run",
    customSynopsis = "spate run PROCESS [FILE] [name=value | name=@file ...] [-o OUT]",
    description = {
      "Run a process. It prints a table on a terminal, and GeoJSON into a pipe.",
      "Exit status: 0 all done; 1 some features failed; 2 nothing could be done."
    },
    footer = {
      "%nExamples:",
      "  spate run AustraliaQrt catchments.geojson -o floods.csv",
      "  spate run Regression catchments.gml equations=mine.csv dem=lidar.tif"
    })
final class RunCommand implements Callable<Integer> {
  @ParentCommand private SpateCommand spate;

  @Parameters(index = "0", paramLabel = "PROCESS", description = "See: spate processes")
  private String name;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE, name=value",
      hideParamSyntax = true,
      description = {
        "FILE holds the features as GeoJSON, GeoPackage, Shapefile, GML, KML, WKT or CSV; FILE#LAYER is one of several layers; - is the standard input.",
        "name=@file reads an input from a file. dem, rainfall, layer, regions and equations take"
            + " a served name or a path; a raster's may be a folder of tiles."
      })
  private List<String> words = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Write to this file, in the format of its extension: geojson, csv, gpkg, shp, zip (a Shapefile), kml or gml; html, docx or xlsx for a report of floods. For Calibrate, json gets the equations.")
  private @Nullable Path output;

  @Override
  public Integer call() {
    Shell shell = spate.shell();
    ProcessDescription process = ProcessRegistry.standard().find(name);
    OutputFile file = output == null ? null : new OutputFile(output);
    boolean hasText = process.outputs().size() > 1;
    boolean wantsText = hasText && (file == null ? !shell.isTerminal() : file.isForText());
    if (file != null && !wantsText) {
      file.checkTakes(process.output("result"));
    }
    RunInputs inputs;
    try (ProgressBar progress = new ProgressBar(shell)) {
      inputs = new RunInputs(process, words, spate.existingData().catalog(), shell, progress);
    }
    Map<String, Object> arguments = process.parse(inputs.values());
    CatalogHolder.set(inputs.catalog());
    Map<String, Object> outputs;
    try (ProgressBar progress = new ProgressBar(shell)) {
      progress.setTask(new SimpleInternationalString(process.identifier()));
      outputs = process.execute(arguments, progress);
    }
    SimpleFeatureCollection result =
        (SimpleFeatureCollection) Objects.requireNonNull(outputs.get("result"));
    String first = process.outputs().get(0).name();
    if (wantsText) {
      deliver(first, String.valueOf(outputs.get(first)), file, shell);
    } else if (file != null) {
      file.write(result);
      int warned = texts(result, ResultNames.WARNINGS).size();
      shell.say(
          "Wrote %s to %s%s."
              .formatted(
                  (file.report().isPresent() ? "a report of " : "") + features(result.size()),
                  file,
                  warned == 0 ? "" : "; " + warned + " with warnings"));
    } else if (shell.isTerminal()) {
      new ResultPage(result, arguments.values(), shell.page()).print();
      if (hasText) {
        shell.say("To keep the " + first + ", add -o FILE.json.");
      }
    } else if (!pipe(result, shell)) {
      return Main.NOTHING_DONE;
    }
    return status(result, file == null && shell.isTerminal(), shell);
  }

  private static int status(SimpleFeatureCollection result, boolean shown, Shell shell) {
    List<String> errors = texts(result, ResultNames.ERROR);
    if (errors.isEmpty()) {
      return Main.DONE;
    }

    shell.say(
        "%s of %s failed.%s"
            .formatted(
                errors.size(),
                features(result.size()),
                shown ? "" : " The first: " + errors.get(0)));
    return Main.SOME_FAILED;
  }

  private static void deliver(String name, String text, @Nullable OutputFile file, Shell shell) {
    if (file != null) {
      file.write(text);
      shell.say("Wrote the " + name + " to " + file + ".");
      return;
    }
    try {
      shell.bytesOut().write(text.getBytes(StandardCharsets.UTF_8));
      shell.bytesOut().flush();
    } catch (IOException e) {
      throw UserFiles.failure("The " + name + " cannot be written", e);
    }
  }

  /** False if the reader, such as head, has gone; that needs no message. */
  private static boolean pipe(SimpleFeatureCollection result, Shell shell) {
    try {
      FeatureFormat.GEOJSON.write(result, shell.bytesOut());
      return true;
    } catch (UncheckedIOException e) {
      if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
        return false;
      }
      throw UserFiles.failure("The result cannot be written", Objects.requireNonNull(e.getCause()));
    }
  }

  private static List<String> texts(SimpleFeatureCollection result, String attribute) {
    return DataUtilities.list(result).stream()
        .map(feature -> feature.getAttribute(attribute))
        .filter(Objects::nonNull)
        .map(Object::toString)
        .toList();
  }

  private static String features(int count) {
    return count + (count == 1 ? " feature" : " features");
  }
}
