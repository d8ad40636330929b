package org.spate.process.flood;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.runoff.Ensemble;
import org.spate.process.batch.Batch;
import org.spate.process.batch.InputFeatures;
import org.spate.process.definition.ProcessDeclaration;
import org.spate.process.definition.ProcessDefinition;
import org.spate.result.TableType;
import org.spate.result.Warning;

/** The process of one flood method. */
public record MethodProcess(MethodProvider provider) implements ProcessDefinition {
  static final String FLOODS =
      "The same features with the peak discharge in m3/s, or in flow_unit, for each return period (Q2, Q100, ...), the descriptors used, the equation, sources, warnings and any error.";

  private static final List<Input> LAST =
      List.of(
          CommonInputs.PERIODS,
          CommonInputs.LEVEL,
          CommonInputs.FLOW_UNIT,
          CommonInputs.VALUES,
          CommonInputs.DEM,
          CommonInputs.RAINFALL);

  /**
   * A flood process's own inputs, amid those that all have. It may describe those in its own words.
   */
  static List<Input> inputs(List<Input> own) {
    Stream<Input> others =
        own.stream()
            .filter(input -> LAST.stream().noneMatch(last -> last.name().equals(input.name())));
    return Stream.of(List.of(CommonInputs.CATCHMENTS), others.toList(), LAST, own)
        .flatMap(List::stream)
        .toList();
  }

  static Map<String, Object> run(
      FloodMethod method,
      List<TableType> tables,
      Arguments arguments,
      @Nullable ProgressListener listener) {
    FloodOptions options =
        new FloodOptions(
            arguments.periodsYears(method.name(), method.periodsYears()),
            arguments.confidence(),
            arguments.isOn(CommonInputs.DUAL));
    List<Warning> unused =
        arguments.sources().unusedValues(method.name(), method.descriptorNames());
    InputFeatures input =
        InputFeatures.of(CommonInputs.CATCHMENTS, arguments, method.hasOwnCatchment());
    return new Batch(input, arguments, new FloodCalculator(method, options, unused, tables))
        .run(listener);
  }

  @Override
  public ProcessDeclaration declaration() {
    MethodDeclaration method = provider.declaration();
    ProcessDeclaration process =
        ProcessDeclaration.of(
                method.name(), method.title(), method.summary(), inputs(method.inputs()), FLOODS)
            .withTables(method.tables())
            .withReport();
    // An ensemble's hydrographs can be 100 MB, which no client should get unasked.
    return method.tables().contains(Ensemble.TABLE) ? process.withOnlyResultUnlessNamed() : process;
  }

  @Override
  public Map<String, Object> run(Arguments arguments, @Nullable ProgressListener listener) {
    MethodDeclaration method = provider.declaration();
    return run(
        method.territory().confine(provider.prepare(arguments)),
        method.tables(),
        arguments,
        listener);
  }
}
