package org.spate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spate.execution.InputDescription;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.result.WarningCode;

/**
 * The manual's links, length and generated pages. To bring those up to date: {@code mvn test
 * -Dtest=ManualTest -Dmanual=write}
 */
class ManualTest {
  private static final int MAX_WORDS = 35_000;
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

  private static String entry(String name, String text) {
    return "- `" + name + "`: " + text.replace("*", "\\*") + "\n";
  }

  private static String entry(InputDescription input) {
    return entry(input.name(), input.explanation());
  }

  private static String names(Stream<String> names) {
    return names.collect(Collectors.joining("`, `", "`", "`"));
  }

  @Test
  void theCodesAreCurrent() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Warning and error codes\n\nEach entry of a [result's](results.md) `warnings` and `error` starts with its code. The codes are stable.\n");
    page.append("\n## Warnings\n\n");
    Arrays.stream(WarningCode.values())
        .forEach(code -> page.append(entry(code.code(), code.meaning())));
    page.append("\n## Errors\n\n");
    Arrays.stream(ErrorCode.values())
        .forEach(code -> page.append(entry(code.code(), code.meaning())));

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
                Collectors.groupingBy(
                    ManualTest::entry, LinkedHashMap::new, Collectors.counting()));
    List<String> common =
        uses.keySet().stream().filter(entry -> uses.get(entry) > processes.size() / 3).toList();
    StringBuilder page =
        new StringBuilder(
            """
            # Processes

            `./spate processes NAME` explains each input and output, with its default. Where no outputs are named,
            the only one is [`result`](results.md). GeoTools' own processes are under [Chaining](../how-to/chaining.md).

            ## Common inputs

            """);
    common.forEach(page::append);
    for (ProcessDescription process : processes) {
      page.append(section(process));
    }

    assertCurrent("processes.md", page);
  }

  private static String section(ProcessDescription process) {
    String section =
        "\n## %s\n\n%s\n\nInputs: %s.\n"
            .formatted(
                process.identifier().replace("spate:", ""),
                process.summary(),
                names(process.inputs().stream().map(InputDescription::name)));
    String outputs = names(process.outputs().stream().map(each -> each.name()));
    return outputs.equals("`result`") ? section : section + "\nOutputs: " + outputs + ".\n";
  }

  @Test
  void theManualKeepsToItsLength() throws IOException {
    int words = 0;
    for (Path page : Manual.pages()) {
      words += new StringTokenizer(Files.readString(page)).countTokens();
    }
    assertThat(words).as("words, as wc -w counts them").isBetween(1, MAX_WORDS);
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    Path index = Path.of("docs", "README.md");
    List<Path> listed =
        LINK.matcher(Files.readString(index))
            .results()
            .map(link -> index.resolveSibling(link.group(1)))
            .toList();
    assertThat(Manual.pages())
        .filteredOn(page -> !page.endsWith("README.md"))
        .isNotEmpty()
        .isSubsetOf(listed);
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
