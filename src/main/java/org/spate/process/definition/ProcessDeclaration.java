package org.spate.process.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.method.CommonInputs;
import org.spate.method.Input;
import org.spate.result.ResultNames;
import org.spate.result.TableType;

/**
 * What a process is called, takes and gives.
 *
 * @param hasReport whether a calculation report can be made of its result
 */
public record ProcessDeclaration(
    String name,
    String title,
    String summary,
    List<Input> inputs,
    List<Output> outputs,
    boolean hasReport) {

  /**
   * @param type that of features or of text
   * @param isUsual whether a request that names no output gets it
   */
  public record Output(String name, String description, Class<?> type, boolean isUsual) {
    public Output(String name, String description, Class<?> type) {
      this(name, description, type, true);
    }

    public static Output result(String description) {
      return new Output(ResultNames.RESULT, description, SimpleFeatureCollection.class);
    }
  }

  /**
   * One with the output {@code result}. The inputs that every process has follow its own.
   *
   * @param inputs a later one of the same name takes the earlier one's place
   */
  public static ProcessDeclaration of(
      String name, String title, String summary, List<Input> inputs, String result) {
    Map<String, Input> all = new LinkedHashMap<>();
    inputs.forEach(input -> all.put(input.name(), input));
    all.put(CommonInputs.CRS.name(), CommonInputs.CRS);
    all.putIfAbsent(CommonInputs.UNITS.name(), CommonInputs.UNITS);
    all.put(CommonInputs.TRACE.name(), CommonInputs.TRACE);
    return new ProcessDeclaration(
        name, title, summary, List.copyOf(all.values()), List.of(Output.result(result)), false);
  }

  public ProcessDeclaration withReport() {
    return new ProcessDeclaration(name, title, summary, inputs, outputs, true);
  }

  public ProcessDeclaration withFirstOutput(Output first) {
    return withOutputs(Stream.concat(Stream.of(first), outputs.stream()));
  }

  public ProcessDeclaration withTables(List<TableType> tables) {
    return withOutputs(
        Stream.concat(
            outputs.stream(),
            tables.stream()
                .map(table -> new Output(table.name(), table.description(), typeOf(table)))));
  }

  private static Class<?> typeOf(TableType table) {
    return table.form() == TableType.Form.TEXT ? String.class : SimpleFeatureCollection.class;
  }

  /** For a process whose clients expect one output, and would not know what to do with more. */
  public ProcessDeclaration withOnlyResultUnlessNamed() {
    return withOutputs(
        outputs.stream()
            .map(
                each ->
                    new Output(
                        each.name(),
                        each.description(),
                        each.type(),
                        each.name().equals(ResultNames.RESULT))));
  }

  private ProcessDeclaration withOutputs(Stream<Output> all) {
    return new ProcessDeclaration(name, title, summary, inputs, all.toList(), hasReport);
  }
}
