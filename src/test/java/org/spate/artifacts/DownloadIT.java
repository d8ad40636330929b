package org.spate.artifacts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Jar;
import org.spate.Needs;

/** The zip that users download, unpacked in an empty folder with no Java on the path. */
class DownloadIT {
  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    Path zip = Path.of("target", "spate-download.zip");
    Needs.require(
        Files.exists(zip) && !SystemUtils.IS_OS_WINDOWS,
        "the download (a JDK with jmods, on Unix, without -Dquick)");
    try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        Path file = folder.resolve(entry.getName());
        if (!entry.isDirectory()) {
          FileUtils.copyInputStreamToFile(archive.getInputStream(entry), file.toFile());
          assertThat(file.toFile().setExecutable((entry.getUnixMode() & 1) != 0)).isTrue();
        }
      }
    }
  }

  private static ProcessBuilder launcher(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("spate/spate").toString()).directory(folder.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().put("PATH", folder.resolve("nothing").toString());
    return builder;
  }

  @Test
  void itServesTheMapAndAWordReport() throws Exception {
    try (Jar.Server server =
        Jar.serve(launcher("serve", "--port", "0"), folder.resolve("server.log"))) {
      assertThat(IOUtils.toString(URI.create(server.address() + "/"), UTF_8))
          .contains("id=\"map\"");
      String request =
          "/geoserver/wps?service=WPS&version=1.0.0&request=Execute&identifier=spate:Estimate"
              + "&DataInputs=values=out_lon%3D146.6211,out_lat%3D-36.90495"
              + "&RawDataOutput=result@mimeType=application/vnd.openxmlformats-officedocument.wordprocessingml.document";
      try (XWPFDocument report =
          new XWPFDocument(URI.create(server.address() + request).toURL().openStream())) {
        assertThat(report.getAllPictures()).isNotEmpty();
      }
    }
  }

  @Test
  void itHoldsThePlugInsAndPassesOnTheExitStatus() throws Exception {
    assertThat(folder.resolve("spate/plug-ins").toFile().list())
        .containsExactlyInAnyOrder("spate-geoserver.jar", "spate-qgis.zip");
    assertThat(folder.resolve("spate/spate.bat")).content().endsWith("\r\n");
    Process mistyped = launcher("run", "No such process").start();
    assertThat(new String(mistyped.getErrorStream().readAllBytes(), UTF_8))
        .contains("'No such process'");
    assertThat(mistyped.waitFor()).isEqualTo(2);
  }
}
