package org.spate.method.regression;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.Suggestions;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catalog.equations.EquationTables;
import org.spate.catchment.ground.RasterSamples;
import org.spate.hydrology.regression.EquationSet;
import org.spate.result.LegacyProse;
import org.spate.result.ResultNames;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * The equation set that the input {@code equations} stands for: a built-in one, a served table, or
 * the table's own text.
 *
 * @param name empty for a table that came as text
 */
public record EquationSource(
    String name, EquationSet set, String citation, List<Warning> warnings) {
  public static final String INPUT = "equations";

  /** A kriged set is costly to open, and a catalog keeps a layer's object while it is unchanged. */
  private static final Cache<TableLayer, EquationSource> PARSED =
      Caffeine.newBuilder().weakKeys().build();

  public static EquationSource of(String input, ServedData served) {
    try {
      return input.strip().lines().count() > 1 || EquationTables.isFitted(input)
          ? ofText(input)
          : named(input.strip(), served);
    } catch (Refusal refusal) {
      throw refusal.about(INPUT);
    }
  }

  private static EquationSource ofText(String text) {
    EquationSet set = EquationTables.parse(text, "");
    return new EquationSource("", set, "Equations sent with the request", ifOnDemo(set, text));
  }

  private static List<Warning> ifOnDemo(EquationSet set, String text) {
    String sentence = "The equations were fitted on demo data, not fit for design.";
    return set.restsOnDemo() || LegacyProse.saysFittedToDemo(text)
        ? List.of(new Warning(WarningCode.DEMO_DATA, sentence).affecting(ResultNames.FLOODS))
        : List.of();
  }

  private static EquationSource named(String name, ServedData served) {
    Optional<BuiltInSet> builtIn = BuiltInSet.named(name, served);
    if (builtIn.isPresent()) {
      return builtIn.get().source(served);
    }
    Optional<TableLayer> table = served.find(TableLayer.class, Roles.EQUATIONS, name);
    return table
        .map(layer -> PARSED.get(layer, EquationSource::ofLayer))
        .orElseThrow(() -> unknown(name, served));
  }

  private static EquationSource ofLayer(TableLayer table) {
    String text = table.text().get();
    EquationSet set = EquationTables.parse(text, table.name());
    List<Warning> warnings = RasterSamples.warningsAbout(table);
    warnings.replaceAll(warning -> warning.affecting(ResultNames.FLOODS));
    warnings.addAll(ifOnDemo(set, text));
    return new EquationSource(
        table.name(),
        set,
        "Equations of the table " + Refusal.quote(table.name()),
        List.copyOf(warnings));
  }

  private static Refusal unknown(String name, ServedData served) {
    List<String> names = new ArrayList<>(BuiltInSet.names());
    served.withRole(TableLayer.class, Roles.EQUATIONS).forEach(table -> names.add(table.name()));
    return Refusal.ofInput(
        INPUT,
        "No equation set is called %s.%s Name one of %s, or send the table's own text, header and rows."
            .formatted(
                Refusal.quote(name), Suggestions.didYouMean(name, names), Names.list(names)));
  }
}
