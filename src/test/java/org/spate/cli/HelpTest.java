package org.spate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spate.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Help, suggestions and completion. */
class HelpTest {
  private static final Path DEMO = Path.of("geoserver-data");

  static Stream<String> commands() {
    return under(parser().getCommandSpec()).map(CommandSpec::qualifiedName);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasExamplesOfItselfThatParse(String command) {
    String help = run((command + " --help").substring("spate ".length())).out();
    assertThat(run("help" + command.substring("spate".length())).out()).isEqualTo(help);
    List<String> examples =
        StringUtils.substringAfter(help, "\nExamples")
            .lines()
            .skip(1)
            .map(
                line ->
                    line.substring(line.indexOf("spate "))
                        .replaceAll("'.*'", "text")
                        .replace(")", ""))
            .toList();
    assertThat(examples)
        .isNotEmpty()
        .allMatch(example -> example.startsWith(command + " ") || example.equals(command));
    examples.forEach(
        example -> parser().parseArgs(example.substring("spate ".length()).split(" ")));
  }

  @Test
  void theVersionIsTheBuilds() {
    assertThat(run("--version").out()).isEqualToIgnoringNewLines("Spate " + Version.NUMBER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sevre                                        | serve
          data lsit                                    | list
          help data ad                                 | add
          list                                         | spate data list
          estimate x.geojson                           | spate run Estimate
          --verison                                    | --version
          serve --prot=80                              | --port
          serve -port 80                               | --port
          data add dem x.tif --no-data 0               | --nodata
          data fetch dem --box 1,2,3,4                 | --bbox
          processes Deliniate                          | Delineate
          run Estimate period=10                       | periods
          run Estimate area_km2=9 dem=demo_dme         | demo_dem
          data remove demo_rainfal                     | demo_rainfall
          """)
  void aMistypedNameGetsTheOneThatWasMeant(String words, String meant) {
    Ran ran = run(words);
    assertThat(ran.err()).contains("Did you mean '" + meant + "'?");
    assertThat(ran.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          co                                     | completion
          data f                                 | fetch
          data fetch l                           | landcover
          data fetch dem --res                   | --resolution
          data fetch dem --resolution 9          | 90
          data add --sample=c                    | --sample=centroid
          data add --name x ra                   | rainfall
          data add dem x                         | <files>
          data remove demo_r                     | demo_rainfall
          run del                                | Delineate
          processes spate:Est                    | spate:Estimate
          run Regression region=1 re             | regions= <files>
          run Regression dual=t                  | dual=true
          run Regression dem=                    | dem=demo_dem <files>
          run Regression --data-dir absent dem=  | <files>
          """)
  void completes(String words, String expected) {
    assertThat(run("complete -- " + words).out().lines()).containsExactly(expected.split(" "));
  }

  private static Stream<CommandSpec> under(CommandSpec parent) {
    return Stream.concat(
        Stream.of(parent),
        Completions.commandsOf(parent).stream()
            .flatMap(name -> under(parent.subcommands().get(name).getCommandSpec())));
  }

  private static CommandLine parser() {
    return SpateCommand.parser(Shell.ofProcess(), List.of());
  }

  private static Ran run(String words) {
    return Ran.piped(DEMO, (Object[]) words.split(" +"));
  }
}
