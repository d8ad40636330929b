package org.spate.datadir.fetch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.NationalData;
import org.spate.catalog.NationalData.Part;
import org.spate.catalog.NationalData.PinnedFile;
import org.spate.catalog.Provenance;
import org.spate.datadir.Addition;
import org.spate.datadir.DataDirectory;
import org.spate.datadir.Findings;
import org.spate.datadir.UserFiles;

/** The download of a country's layers. None is added until every file has the right checksum. */
public final class NationalFetch {
  private final NationalData data;
  private final URI address;
  private final DataDirectory directory;
  private final boolean replace;
  private final List<Part> pending;

  /** Checks the mirror's address and the layers' names. Nothing is asked of the server yet. */
  public NationalFetch(
      NationalData data, @Nullable String mirror, DataDirectory directory, boolean replace) {
    this.data = data;
    this.address = mirror == null ? URI.create(data.address()) : Mirrors.folder("--from", mirror);
    this.directory = directory;
    this.replace = replace;
    this.pending = data.parts().stream().filter(part -> replace || !isServed(part)).toList();
    if (!replace) {
      pending.forEach(this::checkIsFree);
    }
  }

  /** The layers that an earlier fetch has not made, or all that are to be replaced. */
  public List<Part> pending() {
    return pending;
  }

  public URI address() {
    return address;
  }

  public long bytes() {
    return files().stream().mapToLong(PinnedFile::bytes).sum();
  }

  /**
   * @param added hears of each layer once it is served
   */
  public void run(Progress progress, BiConsumer<Part, Findings> added) {
    Path staging = null;
    try {
      Files.createDirectories(directory.downloads());
      staging = Files.createTempDirectory(directory.downloads(), data.name());
      long doneBytes = 0;
      for (PinnedFile file : files()) {
        progress.report("Downloading " + data.title(), (double) doneBytes / bytes());
        Path copy = staging.resolve(file.path());
        FileUtils.writeByteArrayToFile(copy.toFile(), download(file));
        doneBytes += file.bytes();
      }
      for (Part part : pending) {
        added.accept(part, directory.add(addition(part, staging)));
      }
    } catch (IOException e) {
      throw UserFiles.failure("The download cannot be kept in the data directory", e);
    } finally {
      FileUtils.deleteQuietly(staging == null ? null : staging.toFile());
    }
  }

  private List<PinnedFile> files() {
    return pending.stream().flatMap(part -> part.files().stream()).toList();
  }

  private boolean isServed(Part part) {
    return directory.list().stream()
        .filter(layer -> layer.name().equals(part.name()))
        .anyMatch(layer -> subject(part).equals(layer.settings().provenance().fetched()));
  }

  /** A table may share a layer's name, as equations and their regions do. */
  private void checkIsFree(Part part) {
    try {
      directory.checkRasterName(part.name(), false);
    } catch (Refusal taken) {
      throw new Refusal(
          taken.code(),
          "The name %s is in use by other data. Remove that layer, or give --replace."
              .formatted(Refusal.quote(part.name())),
          taken);
    }
  }

  private String subject(Part part) {
    return data.name() + " " + part.files().get(0).sha256();
  }

  private Addition addition(Part part, Path staging) {
    Provenance provenance = new Provenance(data.credit(), data.licence(), subject(part), false);
    Path file = staging.resolve(part.files().get(0).path());
    return new Addition(
        file, part.name(), part.settings().withProvenance(provenance), null, replace);
  }

  private byte[] download(PinnedFile file) throws IOException {
    URI source = address.resolve(file.path());
    try (RemoteFile remote =
            RemoteFile.open(source, directory.downloads(), Retries.WAITING)
                .orElseThrow(() -> refusal(source, "was not found"));
        ImageInputStream stream = remote.stream()) {
      if (remote.length() != file.bytes()) {
        throw refusal(source, "has %d bytes, not %d".formatted(remote.length(), file.bytes()));
      }
      byte[] bytes = new byte[Math.toIntExact(file.bytes())];
      stream.readFully(bytes);
      String sha256 = sha256(bytes);
      if (!sha256.equals(file.sha256())) {
        throw refusal(
            source, "has the SHA-256 checksum %s, not %s".formatted(sha256, file.sha256()));
      }
      return bytes;
    }
  }

  private Refusal refusal(URI source, String problem) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        "%s %s. Nothing was added. With --from, name an exact copy of %s"
            .formatted(source, problem, data.address()));
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
