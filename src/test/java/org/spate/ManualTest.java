package org.spate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.spate.execution.InputDescription;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.result.WarningCode;

/**
 * The pages of the manual that are generated from the code. To bring them up to date: {@code mvn
 * test -Dtest=ManualTest -Dmanual=write}
 */
class ManualTest {
  private static final String NOTICE =
      "<!-- Generated from the code by ManualTest. Do not edit. -->\n";
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  private static void assertCurrent(String page, CharSequence text) throws IOException {
    Path file = Path.of("docs", "reference", page);
    if ("write".equals(System.getProperty("manual"))) {
      Files.writeString(file, NOTICE + text);
    }
    assertThat(file)
        .as("Run: mvn test -Dtest=ManualTest -Dmanual=write")
        .content(StandardCharsets.UTF_8)
        .isEqualToNormalizingNewlines(NOTICE + text);
  }

  private static String row(String name, String text) {
    return "| `" + name + "` | " + text.replace("|", "\\|").replace("*", "\\*") + " |\n";
  }

  @Test
  void theCodesAreCurrent() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Warning and error codes\n\nEach entry of a [result's](results.md) `warnings` and `error` starts with its code. The codes are stable.\n");
    page.append("\n## Warnings\n\n| Code | Meaning |\n|---|---|\n");
    Arrays.stream(WarningCode.values())
        .forEach(code -> page.append(row(code.code(), code.meaning())));
    page.append("\n## Errors\n\n| Code | Meaning |\n|---|---|\n");
    Arrays.stream(ErrorCode.values())
        .forEach(code -> page.append(row(code.code(), code.meaning())));

    assertCurrent("codes.md", page);
  }

  @Test
  void theProcessReferenceIsCurrent() throws IOException {
    List<ProcessDescription> processes =
        ProcessRegistry.standard().all().stream()
            .filter(each -> each.identifier().startsWith("spate:"))
            .toList();
    Map<String, Long> uses =
        processes.stream()
            .flatMap(each -> each.inputs().stream())
            .collect(
                Collectors.groupingBy(ManualTest::row, LinkedHashMap::new, Collectors.counting()));
    List<String> common =
        uses.keySet().stream().filter(row -> uses.get(row) > processes.size() / 3).toList();
    StringBuilder page =
        new StringBuilder(
            "# Processes\n\n`./spate processes NAME` prints the same. GeoTools' own processes are under [Chaining](../how-to/chaining.md).\n");
    page.append("\n## Common inputs\n\n| Input | |\n|---|---|\n").append(String.join("", common));
    for (ProcessDescription process : processes) {
      page.append(
          "\n## "
              + process.identifier().replace("spate:", "")
              + "\n\n"
              + process.summary()
              + "\n\n| Input | |\n|---|---|\n");
      List<String> shared = new ArrayList<>();
      for (InputDescription input : process.inputs()) {
        if (common.contains(row(input))) {
          shared.add(input.name());
        } else {
          page.append(row(input));
        }
      }
      if (!shared.isEmpty()) {
        page.append(
            "| `" + String.join("`, `", shared) + "` | [Common inputs](#common-inputs) |\n");
      }
      process
          .outputs()
          .forEach(
              output ->
                  page.append("\nOutput `" + output.name() + "`: " + output.description() + "\n"));
    }

    assertCurrent("processes.md", page);
  }

  private static String row(InputDescription input) {
    return row(input.name(), input.explanation());
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : Manual.pages()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(ManualTest::anchor))
              .as("%s in %s", link.group(), page)
              .contains(link.group(2));
        }
      }
    }
  }

  private static String anchor(String heading) {
    return heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT);
  }
}
