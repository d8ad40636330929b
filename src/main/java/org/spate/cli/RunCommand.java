package org.spate.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.CatalogHolder;
import org.spate.datadir.UserFiles;
import org.spate.execution.OutputDescription;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.format.FeatureFormat;
import org.spate.result.ResultNames;
import org.spate.result.SavedResult;
import org.spate.spool.FeatureList;
import org.spate.spool.ListViews;
import org.spate.spool.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "run",
    customSynopsis =
        "spate run PROCESS [FILE] [name=value | name=@file ...] [-o OUT] [--save NAME=OUT ...]",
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
  private static final int MAX_SHOWN = 100_000;

  @ParentCommand private SpateCommand spate;

  @Parameters(index = "0", paramLabel = "PROCESS", description = "See: spate processes")
  private String name;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE, name=value",
      hideParamSyntax = true,
      description = {
        "FILE holds the features as GeoJSON, Esri JSON, GeoPackage, Shapefile, GML, KML, WKT or CSV; FILE#LAYER is one of several layers; - is the standard input.",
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

  @Option(
      names = "--save",
      paramLabel = "NAME=OUT",
      description =
          "Also write the output of this name, such as a table beside the result. 'spate processes PROCESS' lists them.")
  private Map<String, Path> saved = new LinkedHashMap<>();

  @Override
  public Integer call() {
    Shell shell = spate.shell();
    try (Scratch scratch = new Scratch(shell.featureMemoryBytes())) {
      return run(shell, scratch);
    }
  }

  private int run(Shell shell, Scratch scratch) {
    ProcessDescription process = ProcessRegistry.standard().find(name);
    OutputFile file = output == null ? null : new OutputFile(output);
    boolean hasText = !process.outputs().get(0).isFeatures();
    boolean wantsText = hasText && (file == null ? !shell.isTerminal() : file.isForText());
    if (file != null && !wantsText) {
      file.checkTakes(process.output(ResultNames.RESULT));
    }
    Map<OutputDescription, OutputFile> further = furtherFiles(process);

    RunInputs inputs;
    try (ProgressBar progress = new ProgressBar(shell)) {
      inputs =
          new RunInputs(process, words, spate.existingData().catalog(), shell, scratch, progress);
    }
    Map<String, Object> arguments = process.parse(inputs.values());
    boolean isShown = file == null && shell.isTerminal();
    if (isShown) {
      refuseTooManyToShow(arguments);
    }
    Stream<OutputFile> files = Stream.concat(Stream.ofNullable(file), further.values().stream());
    if (isShown || files.anyMatch(each -> each.report().isPresent())) {
      // What a person reads is made from the trace.
      arguments.replace(ResultNames.TRACE, true);
    }
    if (arguments.values().stream().anyMatch(RunCommand::isBatch)) {
      Preloader.loadClasses();
    }
    CatalogHolder.set(inputs.catalog());
    Map<String, Object> outputs;
    try (ProgressBar progress = new ProgressBar(shell)) {
      progress.setTask(new SimpleInternationalString(process.identifier()));
      outputs = process.run(arguments, progress);
    }
    SimpleFeatureCollection result =
        (SimpleFeatureCollection) Objects.requireNonNull(outputs.get(ResultNames.RESULT));
    further.forEach(
        (which, target) ->
            save(which, Objects.requireNonNull(outputs.get(which.name())), target, shell));
    Counts counts = Counts.of(result);
    OutputDescription first = process.outputs().get(0);
    if (wantsText) {
      deliver(first, String.valueOf(outputs.get(first.name())), file, shell);
    } else if (file != null) {
      save(result, counts, file, shell);
    } else if (shell.isTerminal()) {
      new ResultPage(result, arguments.values(), shell.page()).print();
      sayHowToKeep(process, outputs, further.keySet(), shell);
    } else if (!pipe(result, shell)) {
      return Main.NOTHING_DONE;
    }
    return status(counts, isShown, shell);
  }

  private static boolean isBatch(Object argument) {
    return argument instanceof SimpleFeatureCollection features && features.size() > 1;
  }

  /** Checked before the work, as that of -o is. */
  private Map<OutputDescription, OutputFile> furtherFiles(ProcessDescription process) {
    Map<OutputDescription, OutputFile> files = new LinkedHashMap<>();
    Set<Path> taken =
        new HashSet<>(
            Stream.ofNullable(output).map(path -> path.toAbsolutePath().normalize()).toList());
    saved.forEach(
        (outputName, path) -> {
          OutputDescription which = process.output(outputName);
          OutputFile file = new OutputFile(path);
          if (which.isFeatures()) {
            file.checkTakes(which);
          }
          if (!taken.add(path.toAbsolutePath().normalize())) {
            throw new Refusal(
                ErrorCode.BAD_INPUT,
                "'" + path + "' is named for two outputs. Give each a file of its own.");
          }
          files.put(which, file);
        });
    return files;
  }

  private static void sayHowToKeep(
      ProcessDescription process,
      Map<String, Object> outputs,
      Set<OutputDescription> kept,
      Shell shell) {
    for (OutputDescription other : process.outputs()) {
      if (!other.name().equals(ResultNames.RESULT)
          && !kept.contains(other)
          && !isEmpty(outputs.get(other.name()))) {
        String file = other.isFeatures() ? "FILE.csv" : "FILE";
        boolean isMain = other.equals(process.outputs().get(0));
        String how = isMain ? "-o FILE.json" : "--save " + other.name() + "=" + file;
        shell.say("To keep the " + other.name() + ", add " + how + ".");
      }
    }
  }

  private static boolean isEmpty(@Nullable Object output) {
    return output instanceof SimpleFeatureCollection rows
        ? rows.isEmpty()
        : output == null || output.toString().isEmpty();
  }

  /** Before the work, since the tables for a terminal are laid out in memory. */
  private static void refuseTooManyToShow(Map<String, Object> arguments) {
    for (Object argument : arguments.values()) {
      if (argument instanceof SimpleFeatureCollection given && given.size() > MAX_SHOWN) {
        throw new Refusal(
            ErrorCode.TOO_LARGE,
            features(given.size()) + " are too many to show. Add -o OUT, such as -o result.csv.");
      }
    }
  }

  /** How many rows a result has, and how many of them have warnings or an error. */
  private record Counts(int rows, int warned, int failed, List<String> firstFailure) {
    static Counts of(SimpleFeatureCollection result) {
      int warned = 0;
      int failed = 0;
      List<String> firstFailure = List.of();
      for (SimpleFeature row : FeatureList.of(result)) {
        warned += row.getAttribute(ResultNames.WARNINGS) == null ? 0 : 1;
        Object error = row.getAttribute(ResultNames.ERROR);
        if (error != null && failed++ == 0) {
          firstFailure = Remedies.ofFailed(error.toString(), SavedResult.of(row).calculation());
        }
      }
      return new Counts(result.size(), warned, failed, firstFailure);
    }
  }

  private static void save(
      SimpleFeatureCollection result, Counts counts, OutputFile file, Shell shell) {
    try (ProgressBar progress = new ProgressBar(shell)) {
      file.write(watched(result, progress));
    }
    shell.say(
        "Wrote %s to %s%s."
            .formatted(
                (file.report().isPresent() ? "a report of " : "") + features(counts.rows()),
                file,
                counts.warned() == 0 ? "" : "; " + counts.warned() + " with warnings"));
  }

  private static void save(OutputDescription which, Object value, OutputFile file, Shell shell) {
    if (value instanceof SimpleFeatureCollection rows) {
      file.write(rows);
    } else {
      file.write(value.toString());
    }
    shell.say("Wrote the " + which.name() + " to " + file + ".");
  }

  private static int status(Counts counts, boolean shown, Shell shell) {
    if (counts.failed() == 0) {
      return Main.DONE;
    }
    shell.say(
        "%s of %s failed.%s"
            .formatted(
                counts.failed(),
                features(counts.rows()),
                shown ? "" : " The first: " + counts.firstFailure().get(0)));
    if (!shown) {
      counts.firstFailure().stream().skip(1).forEach(line -> shell.say("skipped " + line));
    }
    return Main.SOME_FAILED;
  }

  /** The same features, which move the bar as a writer goes through them. */
  private static SimpleFeatureCollection watched(SimpleFeatureCollection result, ProgressBar bar) {
    List<SimpleFeature> rows = FeatureList.of(result);
    float percentEach = 100f / rows.size();
    String task = "Writing " + features(rows.size());
    AtomicInteger passes = new AtomicInteger();
    bar.report(task, 0);
    return new FeatureList(
        result.getSchema(),
        ListViews.byIndex(
            rows,
            index -> {
              // Most writers look through the rows for names and widths before they write them.
              if (index == 0 && passes.incrementAndGet() > 1) {
                bar.report(task + ", pass " + passes, 0);
              }
              bar.progress(index * percentEach);
              return rows.get(index);
            }));
  }

  private static void deliver(
      OutputDescription which, String text, @Nullable OutputFile file, Shell shell) {
    if (file != null) {
      save(which, text, file, shell);
      return;
    }
    try {
      shell.bytesOut().write(text.getBytes(StandardCharsets.UTF_8));
      shell.bytesOut().flush();
    } catch (IOException e) {
      throw UserFiles.failure("The " + which.name() + " cannot be written", e);
    }
  }

  /** False if the reader, such as head, has gone; that needs no message. */
  private static boolean pipe(SimpleFeatureCollection result, Shell shell) {
    try (ProgressBar progress = new ProgressBar(shell)) {
      FeatureFormat.GEOJSON.write(watched(result, progress), shell.bytesOut());
      return true;
    } catch (UncheckedIOException e) {
      if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
        return false;
      }
      throw UserFiles.failure("The result cannot be written", Objects.requireNonNull(e.getCause()));
    }
  }

  private static String features(int count) {
    return count + (count == 1 ? " feature" : " features");
  }
}
