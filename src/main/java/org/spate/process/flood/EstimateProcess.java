package org.spate.process.flood;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.Methods;
import org.spate.process.batch.Batch;
import org.spate.process.batch.Calculator;
import org.spate.process.batch.InputFeatures;
import org.spate.process.definition.ProcessDeclaration;
import org.spate.process.definition.ProcessDefinition;
import org.spate.result.TableType;
import org.spate.result.Warning;

/** Runs each method that can answer, and compares them. */
public final class EstimateProcess implements ProcessDefinition {
  private static final Input METHODS =
      Input.of(
          MethodChoice.INPUT,
          Input.Kind.NAMES,
          "Methods",
          "The methods or served equation sets to run, in order of preference, such as SouthAfricaSdf,SouthAfricaRmf. By default, all.");

  @Override
  public ProcessDeclaration declaration() {
    return ProcessDeclaration.of(
            "Estimate",
            "Floods by every method that applies",
            "Runs every method that holds where each catchment is and has its inputs, compares their floods, and says what the other methods lack.",
            MethodProcess.inputs(ownInputs()),
            "A feature for each catchment and method that can answer, the preferred first. The attribute skipped says what the others lack.")
        .withTables(tables())
        .withOnlyResultUnlessNamed()
        .withReport();
  }

  @Override
  public Map<String, Object> run(Arguments arguments, @Nullable ProgressListener listener) {
    MethodChoice choice = new MethodChoice(arguments);
    Optional<String> listed = arguments.text(METHODS);
    List<FloodMethod> methods = listed.map(choice::listed).orElseGet(choice::all);
    SortedSet<Double> available = new TreeSet<>();
    Set<String> usable = new TreeSet<>();
    for (FloodMethod method : methods) {
      available.addAll(method.periodsYears());
      usable.addAll(method.descriptorNames());
    }
    SortedSet<Double> wanted = arguments.periodsYears("any of the methods", available);
    List<Warning> unused = arguments.sources().unusedValues("Estimate", usable);
    List<FloodCalculator> calculators = new ArrayList<>();
    for (FloodMethod method : methods) {
      SortedSet<Double> own = new TreeSet<>(method.periodsYears());
      own.retainAll(wanted);
      calculators.add(
          new FloodCalculator(
              method, new FloodOptions(own, arguments.confidence(), false), unused, List.of()));
    }
    Calculator calculator =
        new EstimateCalculator(
            calculators, wanted, listed.isPresent(), tables(), arguments.flowUnit());
    boolean isDescribed = methods.stream().anyMatch(FloodMethod::hasOwnCatchment);
    InputFeatures input = InputFeatures.of(CommonInputs.CATCHMENTS, arguments, isDescribed);
    return new Batch(input, arguments, calculator).run(listener);
  }

  private static List<Input> ownInputs() {
    List<Input> inputs = new ArrayList<>(List.of(METHODS));
    Methods.all().forEach(method -> inputs.addAll(method.declaration().estimateInputs()));
    inputs.add(CommonInputs.AREA);
    return inputs;
  }

  private static List<TableType> tables() {
    return Methods.all().stream()
        .flatMap(method -> method.declaration().tables().stream())
        .distinct()
        .toList();
  }
}
