package org.spate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.catalog.Catalog;
import org.spate.catalog.Layer;
import org.spate.catalog.Roles;
import org.spate.datadir.FileLayers;
import org.spate.datadir.UserFiles;
import org.spate.execution.InputDescription;
import org.spate.execution.ProcessDescription;
import org.spate.format.FeatureReader;
import org.spate.method.CommonInputs;
import org.spate.raster.TileCache;
import org.spate.spool.Scratch;

/** The words of a {@code run} command, as a process's inputs and the layers that it sees. */
final class RunInputs {
  private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+)=(.*)", Pattern.DOTALL);
  private static final Pattern PATH = Pattern.compile("(?=.*[./\\\\]).*");
  private static final String STANDARD_INPUT = "-";

  /** The inputs that name a layer, each with a role that says what its file holds. */
  static final Map<String, String> LAYER_INPUTS =
      Map.of(
          "dem", Roles.DEM,
          "rainfall", Roles.RAINFALL,
          "layer", Roles.NONE,
          "regions", Roles.REGIONS,
          "ifd", Roles.IFD,
          "gauge_table", Roles.GAUGES,
          "equations", Roles.EQUATIONS);

  private final ProcessDescription process;
  private final Shell shell;
  private final ProgressBar progress;
  private final Scratch scratch;
  private final List<Layer> layers;
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Supplier<TileCache> tiles = new Lazy<>(TileCache::forHeap);

  RunInputs(
      ProcessDescription process,
      List<String> words,
      Catalog served,
      Shell shell,
      Scratch scratch,
      ProgressBar progress) {
    this.scratch = scratch;
    this.process = process;
    this.shell = shell;
    this.progress = progress;
    this.layers = new ArrayList<>(served.layers());
    for (String word : words) {
      Matcher assignment = ASSIGNMENT.matcher(word);
      if (assignment.matches()) {
        put(process.input(assignment.group(1)), assignment.group(2));
      } else {
        put(fileInput(word), "@" + word);
      }
    }
  }

  Map<String, Object> values() {
    return values;
  }

  /** What is served, and the files that were named as layers. */
  Catalog catalog() {
    List<Layer> all = List.copyOf(layers);
    return () -> all;
  }

  private InputDescription fileInput(String word) {
    return process.inputs().stream()
        .filter(InputDescription::isFeatures)
        .findFirst()
        .filter(input -> !values.containsKey(input.name()))
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_INPUT,
                    Refusal.quote(word)
                        + " is one file too many. Give other inputs as name=value or name=@file,"
                        + " with no spaces around the sign."));
  }

  private void put(InputDescription input, String text) {
    // Spate's own advice is to add values=NAME=VALUE, also to a command that has some.
    if (input.name().equals(CommonInputs.VALUES.name())
        && values.get(input.name()) instanceof String earlier
        && !text.startsWith("@")) {
      values.put(input.name(), earlier + "," + text);
      return;
    }
    if (values.containsKey(input.name())) {
      throw Refusal.ofInput(input.name(), "It is given twice. Give it once.");
    }
    try {
      values.put(input.name(), value(input, text));
    } catch (Refusal refusal) {
      throw refusal.about(input.name());
    }
  }

  private Object value(InputDescription input, String text) {
    boolean marked = text.startsWith("@");
    String name = marked ? text.substring(1) : text;
    String role = LAYER_INPUTS.get(input.name());
    // The text of an equation table is itself a value of its input.
    boolean sentAsText = marked && Roles.EQUATIONS.equals(role);
    if (role != null && !sentAsText && (marked || isPath(name) || isFolder(name))) {
      layers.add(0, FileLayers.open(Path.of(name), name, role, tiles, progress));
      return name;
    }
    if (input.isFeatures() && (marked || (!FeatureReader.isInline(name) && isPath(name)))) {
      return name.equals(STANDARD_INPUT)
          ? pipedFeatures()
          : UserFiles.features(Path.of(name), scratch, progress);
    }
    return marked ? bytes(name) : text;
  }

  /** Spate's layer names have no dot or slash, but one given in GeoServer may. */
  private boolean isPath(String text) {
    return PATH.matcher(text).matches()
        && (layers.stream().noneMatch(layer -> layer.name().equals(text))
            || Files.exists(Path.of(text)));
  }

  /** A bare word is a folder's name only if nothing is served by that name or in that role. */
  private boolean isFolder(String text) {
    return text.matches("[\\w -]+")
        && layers.stream()
            .noneMatch(l -> l.name().equalsIgnoreCase(text) || l.role().equalsIgnoreCase(text))
        && Files.isDirectory(Path.of(text));
  }

  private SimpleFeatureCollection pipedFeatures() {
    try {
      return FeatureReader.read(shell.in(), "The standard input", scratch);
    } catch (IOException e) {
      throw UserFiles.failure("The standard input cannot be read", e);
    }
  }

  private byte[] bytes(String file) {
    try {
      return file.equals(STANDARD_INPUT)
          ? shell.in().readAllBytes()
          : UserFiles.bytes(Path.of(file));
    } catch (IOException e) {
      throw UserFiles.failure("The standard input cannot be read", e);
    }
  }
}
