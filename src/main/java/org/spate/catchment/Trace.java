package org.spate.catchment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spate.Refusal;
import org.spate.Version;
import org.spate.result.Calculation;
import org.spate.result.Figures;
import org.spate.result.FlowUnit;
import org.spate.result.InputValue;
import org.spate.result.Problem;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Sourced;
import org.spate.result.Step;
import org.spate.result.Table;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * Records what goes into one row of a result, until it becomes a {@link Calculation}: the
 * descriptors used and their origins, the working, citations and warnings. Not thread-safe.
 */
public final class Trace {
  private final EarlierResult earlier;
  private final Map<String, Quantity> quantities = new HashMap<>();
  private final Map<String, Sourced<?>> used = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<String> dropped = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Quantity> outputs = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Figures.Figure> figures = new ArrayList<>();
  private final List<Calculation.SkippedMethod> skipped = new ArrayList<>();
  private Calculation.Probabilities probabilities = Calculation.Probabilities.USUAL;
  private FlowUnit flowUnit = FlowUnit.M3_PER_S;
  private Optional<Problem> error = Optional.empty();

  public Trace(EarlierResult earlier) {
    this.earlier = earlier;
    warnings.addAll(earlier.warningsAboutCatchment());
  }

  /** The descriptors, notes and warnings so far, for one of several rows that go on differently. */
  public Trace copy() {
    Trace copy = new Trace(earlier);
    copy.used.putAll(used);
    copy.quantities.putAll(quantities);
    copy.notes.addAll(notes);
    copy.warnings.clear();
    copy.warnings.addAll(warnings);
    copy.dropped.addAll(dropped);
    return copy;
  }

  /** Records a descriptor that the result rests on, and the warnings about it. */
  public void use(String name, Sourced<?> reading) {
    used.put(name, reading);
    reading.warnings().forEach(warning -> warnings.add(warning.affecting(name)));
  }

  /** The same for a value that is no descriptor by name. */
  public void use(Quantity quantity, Sourced<?> reading) {
    quantities.put(quantity.name(), quantity);
    use(quantity.name(), reading);
  }

  /** Says what the row's answers other than floods are. */
  public void declare(List<Quantity> answers) {
    outputs.addAll(answers);
  }

  public void work(List<Step> lines) {
    steps.addAll(lines);
  }

  /** Adds this row's part of a further output. */
  public void tabulate(Table table) {
    tables.add(table);
  }

  /** None once the row has failed. */
  public List<Table> tables() {
    return error.isPresent() ? List.of() : Collections.unmodifiableList(tables);
  }

  /** Keeps something for a report to draw. */
  public void illustrate(Figures.Figure figure) {
    figures.add(figure);
  }

  public Figures figures() {
    return new Figures(error.isPresent() ? List.of() : List.copyOf(figures));
  }

  public void limitsAt(double level) {
    probabilities =
        new Calculation.Probabilities(
            OptionalDouble.of(level), probabilities.areRecurrenceIntervals());
  }

  /** Says that the periods count every flood, and not only each year's largest. */
  public void useRecurrenceIntervals() {
    probabilities = new Calculation.Probabilities(probabilities.level(), true);
  }

  /** Says that the floods, and the other flows declared so far, have been converted. */
  public void giveFlowsIn(FlowUnit unit) {
    flowUnit = unit;
    outputs.replaceAll(
        output -> ResultNames.isFlow(output.name()) ? output.in(unit.flow()) : output);
  }

  public void skip(String method, Refusal why) {
    skipped.add(new Calculation.SkippedMethod(method, Problem.of(why)));
  }

  public void fail(Refusal why) {
    error = Optional.of(Problem.of(why));
  }

  public Optional<Problem> error() {
    return error;
  }

  public boolean warnsOf(WarningCode code) {
    return warnings.stream().anyMatch(warning -> warning.code() == code);
  }

  /** Records a citation, or another fact that a checker needs. */
  public void note(String text) {
    if (!text.isBlank()) {
      notes.add(text);
    }
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public void warn(WarningCode code, String sentence) {
    warn(new Warning(code, sentence));
  }

  /** Discards the descriptors of these names that an earlier result had found. */
  public void dropEarlier(Predicate<String> names) {
    earlier.descriptorNames().stream()
        .filter(name -> names.test(name) && earlier.isOwnFinding(name))
        .forEach(dropped::add);
  }

  /**
   * Whether an attribute holds an earlier result's descriptor that is now replaced or discarded.
   */
  public boolean supersedes(String name) {
    return dropped.contains(name) || (used(name).isPresent() && earlier.isOwnFinding(name));
  }

  /** Discards an earlier result's warnings about a delineation that is being done again. */
  void dropEarlierDelineation() {
    warnings.removeIf(warning -> warning.code().scope() == WarningCode.Scope.DELINEATION);
  }

  public boolean wasDropped(String name) {
    return dropped.contains(name);
  }

  /** Whether an attribute's value is one that {@link #dropEarlier} has discarded. */
  boolean isDropped(String name, Object value) {
    return dropped.contains(name) && !earlier.isEdited(name, value);
  }

  /** Tries to find a descriptor that the result can do without, and warns if that is refused. */
  public void attempt(String name, Runnable measurement) {
    try {
      measurement.run();
    } catch (Refusal refusal) {
      warn(Warning.because(WarningCode.NOT_MEASURED, "", refusal).affecting(name));
    }
  }

  /**
   * Goes on without something that was refused, and warns unless it is merely absent.
   *
   * @param affected the descriptor or result that suffers
   * @param consequence a sentence that says how
   */
  public void goWithout(Refusal refusal, String affected, String consequence) {
    if (!refusal.isAbsence()) {
      warn(Warning.because(WarningCode.UNUSABLE_DATA, consequence, refusal).affecting(affected));
    }
  }

  /** The descriptors used, in the order of their first use. */
  public Map<String, Sourced<?>> used() {
    return Collections.unmodifiableMap(used);
  }

  /** The descriptor of this name, in any letter case, if it was used. */
  public Optional<Sourced<?>> used(String name) {
    for (Map.Entry<String, Sourced<?>> entry : used.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name)) {
        return Optional.of(entry.getValue());
      }
    }
    return Optional.empty();
  }

  /**
   * It also keeps the origins of, and the warnings about, an earlier result's descriptors that are
   * passed on unused, so that a later process still finds them.
   *
   * @param method what gave this row; empty if nothing did
   */
  public Calculation toCalculation(String process, String method, boolean hasFloods) {
    List<InputValue> unused = new ArrayList<>();
    List<Warning> aboutUnused = new ArrayList<>();
    for (String name : earlier.descriptorNames()) {
      if (used(name).isEmpty() && !dropped.contains(name)) {
        earlier.recorded(name).ifPresent(unused::add);
        earlier.warningsAbout(name).forEach(warning -> aboutUnused.add(warning.affecting(name)));
      }
    }
    List<InputValue> inputs = new ArrayList<>();
    used.forEach((name, reading) -> inputs.add(input(name, reading)));
    // A descriptor that is only passed on is still in the result, so its credit is still due.
    List<Warning> credits =
        Stream.concat(warnings.stream(), aboutUnused.stream()).filter(Warning::isCredit).toList();
    return new Calculation(
        new Calculation.Signature(Version.NUMBER, process, method, hasFloods),
        probabilities,
        flowUnit,
        outputs,
        inputs,
        steps,
        List.copyOf(notes),
        withoutCredits(warnings),
        Warning.merged(credits),
        new Calculation.Unused(List.copyOf(unused), withoutCredits(aboutUnused)),
        error,
        skipped,
        tables());
  }

  private InputValue input(String name, Sourced<?> reading) {
    Quantity own = quantities.get(name);
    return new InputValue(
        own != null ? own : quantityOf(name, reading.value()),
        reading.value() instanceof Number number
            ? number.doubleValue()
            : reading.value().toString(),
        reading.origin());
  }

  private static Quantity quantityOf(String name, Object value) {
    return value instanceof Number
        ? Descriptor.quantityOf(name)
        : Descriptors.region(name).orElseGet(() -> Quantity.text(name, ""));
  }

  private static List<Warning> withoutCredits(List<Warning> all) {
    return Warning.merged(all.stream().filter(warning -> !warning.isCredit()).toList());
  }
}
