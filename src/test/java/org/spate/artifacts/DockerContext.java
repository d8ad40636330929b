package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What docker/Dockerfile says, and which of the project's files .dockerignore lets it see. */
final class DockerContext {
  private final List<String> rules;

  private final List<Instruction> instructions = new ArrayList<>();

  /**
   * @param words without the options that precede them
   */
  record Instruction(String stage, String verb, boolean isFromStage, List<String> words) {
    List<String> sources() {
      return words.subList(0, words.size() - 1);
    }

    String target() {
      return words.get(words.size() - 1);
    }
  }

  DockerContext() throws IOException {
    rules = lines(Files.readString(Path.of(".dockerignore")));
    String stage = "";
    for (String line : lines(Files.readString(Path.of("docker/Dockerfile")).replace("\\\n", " "))) {
      List<String> words = List.of(line.split("\\s+", -1));
      if (words.get(0).equals("FROM")) {
        stage = words.get(words.size() - 1);
      }
      List<String> rest = words.stream().skip(1).dropWhile(word -> word.startsWith("--")).toList();
      instructions.add(new Instruction(stage, words.get(0), line.contains("--from="), rest));
    }
  }

  private static List<String> lines(String text) {
    return text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
  }

  List<Instruction> all(String verb) {
    return instructions.stream().filter(each -> each.verb().equals(verb)).toList();
  }

  /** The admitted files at or under a path, of which Docker needs at least one. */
  List<Path> filesOf(String source) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(source))) {
      List<Path> files = all.filter(Files::isRegularFile).filter(this::admits).toList();
      assertThat(files).as("what .dockerignore admits of " + source).isNotEmpty();
      return files;
    }
  }

  /** As Docker does it: a folder's content goes into the target, and a file keeps its name. */
  void copy(Instruction copy, Path workFolder) throws IOException {
    for (String source : copy.sources()) {
      Path from = Path.of(source);
      for (Path file : filesOf(source)) {
        Path to = workFolder.resolve(copy.target());
        if (Files.isDirectory(from)) {
          to = to.resolve(from.relativize(file));
        } else if (copy.target().endsWith("/")) {
          to = to.resolve(file.getFileName());
        }
        Files.createDirectories(to.getParent());
        Files.copy(file, to);
      }
    }
  }

  /** The last rule that matches the file, or a folder above it, decides. */
  private boolean admits(Path file) {
    boolean admitted = true;
    for (String rule : rules) {
      String glob = "glob:" + rule.replaceFirst("^!", "") + "{,/**}";
      if (FileSystems.getDefault().getPathMatcher(glob).matches(file)) {
        admitted = rule.startsWith("!");
      }
    }
    return admitted;
  }
}
