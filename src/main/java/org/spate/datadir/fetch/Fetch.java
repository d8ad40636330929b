package org.spate.datadir.fetch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.Provenance;
import org.spate.catalog.Roles;
import org.spate.catalog.Settings;
import org.spate.datadir.Addition;
import org.spate.datadir.DataDirectory;
import org.spate.datadir.Findings;
import org.spate.datadir.UserFiles;
import org.spate.format.geotiff.GeoTiffExport;
import org.spate.format.geotiff.GeoTiffStream;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.TileCache;

/** The download of one data set for a box: first planned from the files' headers, then run. */
public final class Fetch implements AutoCloseable {
  private static final double MAX_CELLS = 2e9;
  private static final double DOWNLOAD_SHARE = 0.8;
  private static final Logger LOG = Logger.getLogger(Fetch.class.getName());
  private static final String INTERPOLATED =
      ". Rows beyond a latitude where the cells change width are interpolated from east to west";

  private final OpenData data;
  private final Box box;
  private final DataDirectory directory;
  private final Path pageFolder;
  private final TileCache cache = TileCache.forHeap();
  private final List<RemoteFile> files = new ArrayList<>();
  private final List<String> absent = new ArrayList<>();
  private final Map<RemoteFile, GeoTiffStream> opened = new HashMap<>();
  private final Map<RemoteFile, BitSet> wanted = new LinkedHashMap<>();

  /** Checks the request. Nothing is asked of the server yet. */
  public Fetch(OpenData data, Box box, DataDirectory directory) {
    this(data, box, directory, directory.downloads());
  }

  /**
   * @param pageFolder where the parts of files are kept as they arrive
   */
  Fetch(OpenData data, Box box, DataDirectory directory, Path pageFolder) {
    this.pageFolder = pageFolder;
    this.data = data;
    this.box = box;
    this.directory = directory;
    double maxDeg2 = MAX_CELLS / data.cellsPerDegree() / data.cellsPerDegree();
    if (box.envelope().getArea() > maxDeg2) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The box is %s square degrees, and a layer of %s may have %s. Fetch a smaller one."
              .formatted(
                  Numbers.show(box.envelope().getArea(), 3),
                  data.title(),
                  Numbers.show(maxDeg2, 3)));
    }
  }

  public OpenData data() {
    return data;
  }

  /** The layer that an earlier fetch of the same data and box made. */
  public Optional<String> servedAs() {
    return directory.list().stream()
        .filter(layer -> subject().equals(layer.settings().provenance().fetched()))
        .map(DataDirectory.Listed::name)
        .findFirst();
  }

  /** Finds the files, and the parts of them that the box needs. It writes nothing. */
  public void plan(Progress progress) {
    List<OpenData.Sheet> sheets = data.sheets(box);
    for (int i = 0; i < sheets.size(); i++) {
      progress.report("Looking for " + data.title(), (double) i / sheets.size());
      OpenData.Sheet sheet = sheets.get(i);
      Optional<RemoteFile> file = RemoteFile.open(sheet.address(), pageFolder, Retries.WAITING);
      file.ifPresent(files::add);
      if (file.isEmpty() && isInBox(sheet)) {
        absent.add(sheet.name());
      }
    }
    if (absent.size() == sheets.stream().filter(this::isInBox).count()) {
      throw new Refusal(
          ErrorCode.NO_DATA,
          "There is no %s for the box: %s was not found. %s"
              .formatted(
                  data.title(),
                  sheets.stream().filter(this::isInBox).findFirst().orElseThrow().address(),
                  data.tileDeg() == 0
                      ? "It may have moved: give its address with --from."
                      : "Check that --bbox has longitude first, and any --from. " + whyAbsent()));
    }
    choosePages();
  }

  /** How much is still to be downloaded. */
  public long bytes() {
    return wanted.entrySet().stream()
        .mapToLong(pages -> pages.getKey().bytesFor(pages.getValue()))
        .sum();
  }

  /** What the user should know before agreeing. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (!takesRanges()) {
      cautions.add("The server sends only whole files, so more than the box must be downloaded.");
    }
    if (!absent.isEmpty()) {
      cautions.add(
          "The layer will have no data in the missing tiles %s. %s"
              .formatted(Names.list(absent), whyAbsent()));
    }
    if (data.role().equals(Roles.RAINFALL)) {
      cautions.add(
          "This global grid is not the one that any published method was calibrated on. Results"
              + " that use it warn global_rainfall.");
    }
    return cautions;
  }

  /** Downloads what was planned, and only then adds the layer, in one step. */
  public Findings run(String name, boolean replace, Progress progress) {
    Path staged = directory.downloads().resolve(name + ".tif");
    // For Ctrl-C, which skips the finally.
    staged.toFile().deleteOnExit();
    try {
      String credit = write(staged, progress);
      Settings settings =
          Settings.of(data.role(), false)
              .withProvenance(new Provenance(credit, data.licence(), subject(), true));
      progress.report("Checking the layer", 1);
      Findings findings = directory.add(new Addition(staged, name, settings, null, replace));
      for (RemoteFile file : files) {
        file.discard();
      }
      return findings;
    } catch (IOException e) {
      throw UserFiles.failure("The layer cannot be written to the data directory", e);
    } finally {
      FileUtils.deleteQuietly(staged.toFile());
    }
  }

  /** Downloads what was planned, writes the box as a GeoTIFF, and gives its credit. */
  String write(Path file, Progress progress) throws IOException {
    download(progress.part(0, DOWNLOAD_SHARE));
    ClippedMosaic cutout = cutout();
    Files.createDirectories(pageFolder);
    GeoTiffExport.Cells cells =
        data.isLandCover() ? GeoTiffExport.Cells.CODES : GeoTiffExport.Cells.MEASURES;
    GeoTiffExport.write(watched(cutout, progress.part(DOWNLOAD_SHARE, 1)), cells, file);
    return data.credit() + (cutout.isInterpolated() ? INTERPOLATED : "");
  }

  @Override
  public void close() {
    for (RemoteFile file : files) {
      try {
        file.close();
      } catch (IOException e) {
        LOG.log(Level.FINE, "A page that was lost is fetched again", e);
      }
    }
  }

  private String subject() {
    return data.name() + " " + box;
  }

  private boolean isInBox(OpenData.Sheet sheet) {
    return sheet.ground().intersection(box.envelope()).getArea() > 0;
  }

  private String whyAbsent() {
    return data.name().equals(OpenData.COPERNICUS_30.name())
        ? "The sea has none, and some countries have only --resolution 90."
        : "The sea has none.";
  }

  private boolean takesRanges() {
    return files.stream().allMatch(RemoteFile::takesRanges);
  }

  /** Without ranges, even a header may lie at a file's far end. */
  private void choosePages() {
    if (!takesRanges()) {
      files.forEach(
          file ->
              wanted.put(file, file.missing(List.of(new GeoTiffStream.Span(0, file.length())))));
      return;
    }
    ClippedMosaic cutout = cutout();
    for (RemoteFile file : files) {
      GeoTiffStream tile = tiff(file);
      wanted.put(file, file.missing(tile.blocksOf(cutout.windowOn(tile.grid().layout()))));
    }
  }

  private void download(Progress progress) {
    String task = "Downloading " + data.title();
    double pages = wanted.values().stream().mapToInt(BitSet::cardinality).sum();
    AtomicInteger arrived = new AtomicInteger();
    progress.report(task, 0);
    wanted.forEach(
        (file, missing) ->
            file.download(
                missing, page -> progress.report(task, arrived.incrementAndGet() / pages)));
  }

  private ClippedMosaic cutout() {
    ClippedMosaic cutout = new ClippedMosaic(files.stream().map(this::tiff).toList(), box);
    if (cutout.isInterpolated() && !data.isDem()) {
      throw ClippedMosaic.misfit();
    }
    return cutout;
  }

  private GeoTiffStream tiff(RemoteFile file) {
    return opened.computeIfAbsent(
        file, key -> new GeoTiffStream(key::stream, key.address().toString(), cache));
  }

  private static Grid watched(Grid grid, Progress progress) {
    return new Grid() {
      @Override
      public GridLayout layout() {
        return grid.layout();
      }

      @Override
      public void read(int row, int column, int length, double[] into, int offset) {
        if (column == 0) {
          progress.report("Writing the layer", (double) row / layout().rows());
        }
        grid.read(row, column, length, into, offset);
      }
    };
  }
}
