package org.spate.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Provenance;
import org.spate.catalog.Sampling;
import org.spate.catalog.Settings;
import org.spate.datadir.Addition;
import org.spate.datadir.DataDirectory;
import org.spate.datadir.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "add",
    description = "Check a file, and copy it into the data directory.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  spate data add dem lidar-tiles/",
      "  spate data add rainfall rain.tif --nodata 0 --credit 'Weather Service'",
      "  spate data add equations highveld.csv",
      "  spate data add regions zones.gpkg --name highveld --id-field zone"
    })
final class DataAddCommand implements Runnable {

  @ParentCommand private DataCommand data;

  @Parameters(
      index = "0",
      paramLabel = "ROLE",
      description = {
        "A raster: dem, rainfall, landcover, or a descriptor's name such as evap_mm.",
        "Features: regions, coast, streams, culverts, catchments.",
        "A table: equations, gauges, ifd, classes."
      })
  private String role;

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description =
          "The file. A raster is a GeoTIFF, ASCII grid or .hgt, or a zip or folder of them.")
  private Path file;

  @Option(
      names = "--name",
      paramLabel = "N",
      description = "By default the file's stem. Regions and their equations share a name.")
  private @Nullable String name;

  @Option(
      names = "--nodata",
      paramLabel = "V",
      description = "A stored number that means no data, besides any that the raster declares.")
  private @Nullable String noData;

  @Option(
      names = "--scale",
      paramLabel = "S",
      description =
          "Multiply the stored numbers by this, in place of the raster's own scale and unit.")
  private @Nullable String scale;

  @Option(
      names = "--sample",
      paramLabel = "mean|centroid",
      description = "How a descriptor's raster is read. By default, as the descriptor is defined.")
  private @Nullable String sample;

  @Option(
      names = "--id-field",
      paramLabel = "F",
      description = "The attribute that names each region or feature.")
  private @Nullable String idField;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The coordinate system of data that names none, such as EPSG:28355.")
  private @Nullable String crs;

  @Option(names = "--band", paramLabel = "N", description = "Which of a raster's bands, from 1.")
  private @Nullable Integer band;

  @Option(
      names = "--credit",
      paramLabel = "TEXT",
      description = "Whose data it is. Every result drawn from it repeats this.")
  private @Nullable String credit;

  @Option(
      names = {"--licence", "--license"},
      paramLabel = "TEXT",
      description = "Its licence, such as 'CC BY 4.0', repeated with the credit.")
  private @Nullable String licence;

  @Option(names = "--replace", description = "Replace what is served under this name.")
  private boolean replace;

  @Override
  public void run() {
    Double factor = number("--scale", scale);
    if (factor != null && factor == 0) {
      throw new Refusal(ErrorCode.BAD_INPUT, "--scale cannot be 0. Give a factor, such as 0.1.");
    }
    Settings settings =
        new Settings(
            role,
            false,
            number("--nodata", noData),
            factor,
            sampling(),
            idField,
            null,
            new Provenance(credit, licence, null, false));
    Path directory = data.spate().dataPath();
    Shell shell = data.spate().shell();
    Findings found;
    try (ProgressBar progress = new ProgressBar(shell)) {
      found =
          new DataDirectory(directory)
              .add(new Addition(file, name, settings, crs, band, replace), progress);
    }
    data.showAdded(found, role);
  }

  private Sampling sampling() {
    if (sample == null) {
      return Sampling.DEFAULT;
    }
    return switch (sample.toLowerCase(Locale.ROOT)) {
      case "mean" -> Sampling.MEAN;
      case "centroid" -> Sampling.CENTROID;
      default ->
          throw new Refusal(
              ErrorCode.BAD_INPUT,
              "--sample is mean or centroid, not " + Refusal.quote(sample) + ".");
    };
  }

  private static @Nullable Double number(String option, @Nullable String text) {
    if (text == null) {
      return null;
    }
    OptionalDouble value = Numbers.parse(text);
    if (value.isEmpty()) {
      String advice =
          text.equalsIgnoreCase("nan")
              ? "NaN is always no data."
              : "Give one such as -9999 or 0.1.";
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s needs a number, not %s. %s".formatted(option, Refusal.quote(text), advice));
    }
    return value.getAsDouble();
  }
}
