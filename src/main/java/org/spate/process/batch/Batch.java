package org.spate.process.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.LayerNotOpenException;
import org.spate.Parallel;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.Trace;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.result.Calculation;
import org.spate.result.FlowUnit;
import org.spate.spool.ListViews;

/**
 * The one loop that turns features into results. A bad feature fails alone.
 *
 * @param withTrace whether the result has the attribute {@code trace}
 */
public record Batch(
    InputFeatures input,
    DescriptorSources sources,
    Calculator calculator,
    boolean withTrace,
    FlowUnit flowUnit) {
  private static final Logger LOG = Logger.getLogger(Batch.class.getName());

  public Batch(InputFeatures input, Arguments arguments, Calculator calculator) {
    this(
        input,
        arguments.sources(),
        calculator,
        arguments.isOn(CommonInputs.TRACE),
        arguments.flowUnit());
  }

  public Batch(
      InputFeatures input, DescriptorSources sources, Calculator calculator, boolean withTrace) {
    this(input, sources, calculator, withTrace, FlowUnit.M3_PER_S);
  }

  /**
   * Works on every feature before it returns, so that nothing can fail while a host writes.
   *
   * @return {@code result} and any further tables, by name
   */
  public Map<String, Object> run(@Nullable ProgressListener listener) {
    return run(listener, Runtime.getRuntime().availableProcessors());
  }

  public Map<String, Object> run(@Nullable ProgressListener given, int threads) {
    ProgressListener listener = given == null ? new NullProgressListener() : given;
    listener.started();
    List<SimpleFeature> all = input.features();
    Progress progress = new ListenerProgress(listener, all.size());
    ResultRows rows = new ResultRows(input, calculator);
    TableFeatures tables = new TableFeatures(calculator.tables(), input);
    int done = 0;
    do {
      // A trace takes far more memory than its row, so only a page of them is held at a time.
      List<SimpleFeature> page =
          finishes() || all.isEmpty() ? List.copyOf(all) : ListViews.pageFrom(all, done);
      double total = Math.max(1, all.size());
      MappedCatchments mapped = new MappedCatchments(page, done, sources);
      for (Outcome outcome :
          work(page, mapped, threads, progress.part(done / total, (done + page.size()) / total))) {
        String method = calculator.methodOf(outcome.answer());
        rows.add(outcome, row -> mapped.attach(outcome, method, row));
        tables.add(outcome.feature(), method, outcome.trace().tables());
      }
      done += page.size();
    } while (done < all.size());
    Map<String, Object> outputs =
        tables.beside(new ResultFeatures(input, calculator, rows, withTrace, flowUnit).build());
    listener.complete();
    return outputs;
  }

  private boolean finishes() {
    return calculator.finishingShare() > 0;
  }

  private List<Outcome> work(
      List<SimpleFeature> page, MappedCatchments mapped, int threads, Progress progress) {
    double split = 1 - calculator.finishingShare();
    List<Outcome> outcomes =
        Parallel.map(
                page,
                (feature, part) -> outcomesOf(feature, mapped, part),
                threads,
                progress.part(0, split))
            .stream()
            .flatMap(List::stream)
            .toList();
    if (finishes()) {
      // As a batch of one, so that the step may report its progress from any thread.
      Parallel.map(List.of(outcomes), this::finish, 1, progress.part(split, 1));
    }
    return outcomes;
  }

  private List<Outcome> outcomesOf(
      SimpleFeature feature, MappedCatchments mapped, Progress progress) {
    BatchItem item =
        new BatchItem(
            feature, input.attributesOf(feature), own -> catchmentOf(own, mapped, progress));
    List<Outcome> outcomes =
        answers(item).stream()
            .map(
                answer ->
                    new Outcome(
                        feature, item.attributes(), answer.trace(), new HashMap<>(answer.values())))
            .toList();
    if (!finishes()) {
      outcomes.forEach(this::sign);
    }
    return outcomes;
  }

  private Catchment catchmentOf(BatchItem item, MappedCatchments mapped, Progress progress) {
    Catchment catchment =
        new Catchment(
            input.siteOf(item.feature()), item.attributes(), sources, item.trace(), progress);
    if (calculator.givesFloods()) {
      mapped.watch(item.feature(), catchment);
    }
    return catchment;
  }

  private List<Outcome> finish(List<Outcome> outcomes, Progress progress) {
    calculator.finish(outcomes, progress);
    outcomes.forEach(this::sign);
    return outcomes;
  }

  private void sign(Outcome outcome) {
    new FlowConversion(flowUnit).apply(outcome, calculator.outputsOf(outcome.answer()));
    Calculation calculation =
        outcome
            .trace()
            .toCalculation(
                calculator.name(), calculator.methodOf(outcome.answer()), calculator.givesFloods());
    outcome.answer().putAll(calculation.attributes(withTrace));
  }

  private List<Answer> answers(BatchItem item) {
    try {
      List<Answer> answers = calculator.answers(item);
      for (Answer answer : answers) {
        Trace trace = answer.trace();
        trace
            .error()
            .ifPresent(why -> trace.fail(input.withAdvice(why.toRefusal(), item.feature())));
      }
      return answers;
    } catch (Refusal refusal) {
      boolean mayLackPlace = refusal.isAbsence() && item.attributes().earlier().error().isEmpty();
      return failed(item, mayLackPlace ? input.withAdvice(refusal, item.feature()) : refusal);
    } catch (CancellationException | LayerNotOpenException notItsFault) {
      throw notItsFault;
    } catch (RuntimeException fault) {
      // Some geometry that breaks a library must not take the rest of the batch with it.
      LOG.log(
          Level.SEVERE,
          fault,
          () -> "Feature " + Refusal.quote(item.feature().getID()) + " failed");
      String message =
          "Spate failed on this feature. Please report it, with the feature and the log.";
      return failed(item, new Refusal(ErrorCode.INTERNAL, message));
    }
  }

  private List<Answer> failed(BatchItem item, Refusal why) {
    item.trace().fail(why);
    return List.of(new Answer(item.trace(), calculator.onFailure(item.feature())));
  }
}
