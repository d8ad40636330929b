package org.spate.execution;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.FeatureCollection;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.Suggestions;
import org.spate.format.ReadLimits;
import org.spate.method.Input;
import org.spate.process.SpateProcessFactory;
import org.spate.result.ResultNames;

/** A process as its factory describes it, for any protocol to show and run. Thread-safe. */
public final class ProcessDescription {
  private final ProcessFactory factory;
  private final Name name;

  /** Read on demand, since the command line needs those of only one process. */
  private final Lazy<List<InputDescription>> inputs;

  private final Lazy<List<OutputDescription>> outputs;

  ProcessDescription(ProcessFactory factory, Name name) {
    this.factory = factory;
    this.name = name;
    this.inputs =
        new Lazy<>(
            () ->
                factory.getParameterInfo(name).values().stream()
                    .map(input -> new InputDescription(input, declared(input.getName())))
                    .toList());
    boolean hasReport = factory instanceof SpateProcessFactory own && own.givesFloods(name);
    this.outputs =
        new Lazy<>(
            () ->
                factory.getResultInfo(name, null).values().stream()
                    .map(result -> describeOutput(result, hasReport))
                    .toList());
  }

  private Optional<Input> declared(String input) {
    return factory instanceof SpateProcessFactory own
        ? own.declaration(name).inputs().stream().filter(it -> it.name().equals(input)).findFirst()
        : Optional.empty();
  }

  private static OutputDescription describeOutput(Parameter<?> result, boolean hasReport) {
    List<OutputFormat> ofFeatures =
        hasReport && result.getName().equals(ResultNames.RESULT)
            ? OutputFormat.OF_FLOODS
            : OutputFormat.OF_FEATURES;
    return new OutputDescription(
        result.getName(),
        String.valueOf(result.getDescription()),
        FeatureCollection.class.isAssignableFrom(result.getType())
            ? ofFeatures
            : List.of(OutputFormat.TEXT));
  }

  /** For example {@code spate:Regression}. */
  public String identifier() {
    return name.getURI();
  }

  public String title() {
    return String.valueOf(factory.getTitle(name));
  }

  public String summary() {
    return String.valueOf(factory.getDescription(name));
  }

  public String version() {
    return factory.getVersion(name);
  }

  /** In the order declared. */
  public List<InputDescription> inputs() {
    return inputs.get();
  }

  /** The main result first. */
  public List<OutputDescription> outputs() {
    return outputs.get();
  }

  /** Those that a request gets if it names none. */
  public List<OutputDescription> usualOutputs() {
    if (!(factory instanceof SpateProcessFactory own)) {
      return outputs();
    }
    return own.declaration(name).outputs().stream()
        .filter(each -> each.isUsual())
        .map(each -> output(each.name()))
        .toList();
  }

  /** The input of this name in any letter case, or a refusal that lists the inputs. */
  public InputDescription input(String inputName) {
    return inputs().stream()
        .filter(input -> input.name().equalsIgnoreCase(inputName))
        .findFirst()
        .orElseThrow(() -> unknownInput(inputName));
  }

  /** The output of this name in any letter case, or a refusal that lists the outputs. */
  public OutputDescription output(String outputName) {
    List<String> names = outputs().stream().map(OutputDescription::name).toList();
    return outputs().stream()
        .filter(output -> output.name().equalsIgnoreCase(outputName))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_INPUT,
                    "%s has no output %s. Ask for: %s."
                        .formatted(
                            identifier(), Refusal.quote(outputName), String.join(", ", names))));
  }

  private Refusal unknownInput(String inputName) {
    List<String> names = inputs().stream().map(InputDescription::name).toList();
    return Refusal.ofInput(
        inputName,
        "%s has no such input.%s Its inputs are %s."
            .formatted(
                identifier(), Suggestions.didYouMean(inputName, names), String.join(", ", names)));
  }

  /**
   * Checks a request without running it.
   *
   * @param values by input name: a String (a literal, or features as text), bytes (features, or the
   *     text of a literal), or a value of the declared type. Blank text counts as absent.
   * @return the arguments for {@link #run}, by the names and of the types that the process declares
   * @throws Refusal if an input is unknown, missing or unreadable
   */
  public Map<String, Object> parse(Map<String, ?> values) {
    checkNames(values.keySet());
    Step step = new Step(this, ReadLimits.NONE);
    values.forEach((given, value) -> step.give(input(given), value));
    step.checkComplete();
    return step.arguments();
  }

  public void checkNames(Set<String> names) {
    Set<String> seen = new HashSet<>();
    for (String given : names) {
      if (!seen.add(input(given).name())) {
        throw Refusal.ofInput(given, "It is given twice. Give it once.");
      }
    }
  }

  public void checkRequired(Set<String> present) {
    for (InputDescription input : inputs()) {
      if (input.isRequired() && !present.contains(input.name())) {
        throw new Refusal(
                ErrorCode.MISSING_INPUT,
                "It is required by %s. %s".formatted(identifier(), input.description()))
            .about(input.name());
      }
    }
  }

  /** Runs the process on arguments that have been parsed, and gives the results by output name. */
  public Map<String, Object> run(
      Map<String, Object> arguments, @Nullable ProgressListener progress) {
    Process process = factory.create(name);
    if (VectorProcesses.ALLOWED.contains(identifier())) {
      return VectorProcesses.run(
          process, arguments, progress == null ? new NullProgressListener() : progress);
    }
    try {
      return process.execute(arguments, progress);
    } catch (ProcessException failure) {
      CancellationException stopped =
          ExceptionUtils.throwableOfType(failure, CancellationException.class);
      if (stopped != null) {
        throw stopped;
      }
      throw Refusal.behind(failure).map(RuntimeException.class::cast).orElse(failure);
    }
  }
}
