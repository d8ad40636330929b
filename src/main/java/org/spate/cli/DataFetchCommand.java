package org.spate.cli;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.Services;
import org.spate.Suggestions;
import org.spate.catalog.NationalData;
import org.spate.catalog.Roles;
import org.spate.datadir.DataDirectory;
import org.spate.datadir.Findings;
import org.spate.datadir.fetch.Box;
import org.spate.datadir.fetch.Fetch;
import org.spate.datadir.fetch.NationalFetch;
import org.spate.datadir.fetch.OpenData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "fetch",
    sortOptions = false,
    customSynopsis = {
      "spate data fetch dem|rainfall|landcover|all --bbox W,S,E,N [options]",
      "       spate data fetch COUNTRY [options]"
    },
    description = {
      "Download open data for a box, or a country's own layers, and serve it.",
      "Only what the box needs is read. The size is shown first, and the same command resumes a download that was interrupted."
    },
    footer = {
      "%nExamples:",
      "  spate data fetch all --bbox 146.4,-37.1,146.7,-36.8",
      "  spate data fetch dem --bbox 28,-27,30,-25 --resolution 90 --dry-run"
    })
final class DataFetchCommand implements Callable<Integer> {
  private static final List<String> FOR_BOX =
      List.of(Roles.DEM, Roles.RAINFALL, Roles.LANDCOVER, "all");

  @ParentCommand private DataCommand data;

  @Parameters(
      paramLabel = "DATA",
      completionCandidates = Countries.class,
      description =
          "dem (Copernicus), rainfall (CHELSA), landcover (ESA WorldCover), or all three; or a country: ${COMPLETION-CANDIDATES}.")
  private String kind;

  @Option(
      names = "--bbox",
      paramLabel = "W,S,E,N",
      description = "In degrees. It must hold the whole of each catchment, not just its outlet.")
  private @Nullable String bbox;

  @Option(
      names = "--resolution",
      paramLabel = "30|90",
      description = "The DEM's cells, in metres. By default 30.")
  private @Nullable String resolution;

  @Option(
      names = "--name",
      paramLabel = "N",
      description = "The layer's name; with all, N_dem and so on. By default the data set's.")
  private @Nullable String name;

  @Option(names = "--replace", description = "Replace what is served under this name.")
  private boolean replace;

  @Option(
      names = "--from",
      paramLabel = "URL",
      description = "A mirror that has the publisher's paths; for rainfall, also the file itself.")
  private @Nullable String mirror;

  @Mixin private Consent consent;

  /** The names of the countries whose data can be fetched. */
  static final class Countries implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return countries().iterator();
    }
  }

  static List<String> kinds() {
    return Stream.concat(FOR_BOX.stream(), countries()).toList();
  }

  private static Stream<String> countries() {
    return Services.of(NationalData.class).stream().map(NationalData::name);
  }

  @Override
  public Integer call() {
    DataDirectory directory = new DataDirectory(data.spate().dataPath());
    Optional<NationalData> national =
        Services.of(NationalData.class).stream()
            .filter(country -> country.name().equalsIgnoreCase(kind))
            .findFirst();
    return national.isPresent() ? fetchCountry(national.get(), directory) : fetchBox(directory);
  }

  private int fetchCountry(NationalData country, DataDirectory directory) {
    if (bbox != null || resolution != null || name != null) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s is fetched whole, under the names that its methods look for. Leave out --bbox, --resolution and --name."
              .formatted(country.name()));
    }
    NationalFetch fetch = new NationalFetch(country, mirror, directory, replace);
    TextPage page = shell().page();
    if (fetch.pending().isEmpty()) {
      page.line("Already served: " + country.title() + ".");
      return Main.DONE;
    }
    page.line(country.title());
    page.paragraph(
        "  Layers   ", Names.list(fetch.pending().stream().map(NationalData.Part::name).toList()));
    page.line("  From     " + fetch.address());
    page.paragraph("  Licence  ", country.licence());
    country.cautions().forEach(caution -> page.paragraph("  Note     ", caution));
    return consent.toDownload(fetch.bytes(), shell(), () -> download(fetch));
  }

  private void download(NationalFetch fetch) {
    Map<NationalData.Part, Findings> added = new LinkedHashMap<>();
    try (ProgressBar bar = new ProgressBar(shell())) {
      fetch.run(bar, added::put);
    } finally {
      added.forEach((part, found) -> data.showAdded(found, part.settings().role()));
    }
  }

  private int fetchBox(DataDirectory directory) {
    List<OpenData> sets = dataSets();
    if (bbox == null) {
      throw new Refusal(
          ErrorCode.MISSING_INPUT,
          "--bbox is missing. Give west,south,east,north, such as --bbox 146.4,-37.1,146.7,-36.8.");
    }
    Box box = Box.parse(bbox);
    List<Fetch> fetches =
        sets.stream()
            .map(
                set -> new Fetch(mirror == null ? set : set.from("--from", mirror), box, directory))
            .toList();
    try {
      Map<Fetch, String> pending = named(fetches, directory);
      if (pending.isEmpty()) {
        return Main.DONE;
      }
      showPlan(pending);
      long bytes = pending.keySet().stream().mapToLong(Fetch::bytes).sum();
      return consent.toDownload(bytes, shell(), () -> pending.forEach(this::download));
    } finally {
      fetches.forEach(Fetch::close);
    }
  }

  private Shell shell() {
    return data.spate().shell();
  }

  private List<OpenData> dataSets() {
    List<OpenData> sets =
        Stream.of(dem(), OpenData.CHELSA, OpenData.WORLDCOVER)
            .filter(set -> isAll() || set.role().equalsIgnoreCase(kind))
            .toList();
    if (sets.isEmpty()) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s cannot be fetched.%s Give one of %s."
              .formatted(
                  Refusal.quote(kind), Suggestions.didYouMean(kind, kinds()), Names.list(kinds())));
    }
    if (resolution != null && !sets.contains(dem())) {
      throw new Refusal(ErrorCode.BAD_INPUT, "--resolution is only for the DEM. Leave it out.");
    }
    return sets;
  }

  private boolean isAll() {
    return kind.equalsIgnoreCase("all");
  }

  private OpenData dem() {
    return switch (resolution == null ? "30" : resolution) {
      case "30", "30m" -> OpenData.COPERNICUS_30;
      case "90", "90m" -> OpenData.COPERNICUS_90;
      default ->
          throw new Refusal(
              ErrorCode.BAD_INPUT,
              "--resolution is 30 or 90, not " + Refusal.quote(resolution) + ".");
    };
  }

  /** What is already served is passed over, so that an interrupted "all" goes on where it was. */
  private Map<Fetch, String> named(List<Fetch> fetches, DataDirectory directory) {
    Map<Fetch, String> pending = new LinkedHashMap<>();
    for (Fetch fetch : fetches) {
      String layer = layerName(fetch, directory);
      if (!replace && fetch.servedAs().filter(layer::equals).isPresent()) {
        shell()
            .page()
            .line(
                "%s for this box is already served as %s.".formatted(fetch.data().title(), layer));
      } else {
        directory.checkRasterName(layer, replace);
        pending.put(fetch, layer);
      }
    }
    return pending;
  }

  private String layerName(Fetch fetch, DataDirectory directory) {
    if (name != null) {
      return isAll() ? name + "_" + fetch.data().role() : name;
    }
    List<String> taken = directory.list().stream().map(DataDirectory.Listed::name).toList();
    String usual = fetch.data().name();
    String free = usual;
    for (int number = 2; !replace && taken.contains(free); number++) {
      free = usual + "_" + number;
    }
    return fetch.servedAs().orElse(free);
  }

  private void showPlan(Map<Fetch, String> pending) {
    try (ProgressBar bar = new ProgressBar(shell())) {
      pending.keySet().forEach(fetch -> fetch.plan(bar));
    }
    TextPage page = shell().page();
    pending.forEach(
        (fetch, layer) -> {
          page.line(
              "%s, as %s: %s"
                  .formatted(fetch.data().title(), layer, Consent.megabytes(fetch.bytes())));
          page.paragraph("  Licence  ", fetch.data().licence());
          fetch.cautions().forEach(caution -> page.paragraph("  Note     ", caution));
        });
  }

  private void download(Fetch fetch, String layer) {
    Findings found;
    try (ProgressBar bar = new ProgressBar(shell())) {
      found = fetch.run(layer, replace, bar);
    }
    data.showAdded(found, fetch.data().role());
    if (!found.warnings().isEmpty()) {
      shell()
          .say(
              "For a fetched layer, set nodata or scale in spate/layers/"
                  + layer
                  + ".properties instead.");
    }
    shell().out().flush();
  }
}
