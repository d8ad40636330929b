package org.spate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spate.server.wps.Programs;

/** Saves documents in another format, as an office suite does. */
public final class LibreOffice {
  private LibreOffice() {}

  /** The new files appear in the folder, which also takes the program's settings. */
  public static void convert(Path folder, String format, List<String> files) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Needs.program("soffice"));
    command.add("-env:UserInstallation=" + folder.resolve("profile").toUri());
    command.addAll(List.of("--headless", "--convert-to", format));
    command.addAll(files);
    Programs.run(folder, command.toArray(String[]::new));
  }
}
