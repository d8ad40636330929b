package org.spate.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Parallel;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.WrongThread;
import org.spate.catchment.Attributes;
import org.spate.catchment.Catchment;
import org.spate.catchment.ResultNames;
import org.spate.catchment.Survey;
import org.spate.catchment.Trace;
import org.spate.spool.Views;

/** The one loop that turns features into results. A bad feature fails alone. */
record Batch(InputFeatures input, Survey survey, Job job) {
  private static final Logger LOG = Logger.getLogger(Batch.class.getName());

  /** Works on every feature before it returns, so that nothing can fail while a host writes. */
  SimpleFeatureCollection run(@Nullable ProgressListener listener) {
    return run(listener, Runtime.getRuntime().availableProcessors());
  }

  SimpleFeatureCollection run(@Nullable ProgressListener given, int threads) {
    ProgressListener listener = given == null ? new NullProgressListener() : given;
    listener.started();
    List<SimpleFeature> all = input.features();
    Progress progress = new ListenerProgress(listener, all.size());
    ResultRows rows = new ResultRows(input);
    int done = 0;
    do {
      // A trace takes far more memory than its row, so only a page of them is held at a time.
      List<SimpleFeature> page =
          finishes() || all.isEmpty() ? List.copyOf(all) : Views.pageFrom(all, done);
      double total = Math.max(1, all.size());
      work(page, done, rows, threads, progress.part(done / total, (done + page.size()) / total));
      done += page.size();
    } while (done < all.size());
    SimpleFeatureCollection result = new ResultFeatures(input, job, rows).build();
    listener.complete();
    return result;
  }

  private boolean finishes() {
    return job.finishingShare() > 0;
  }

  private void work(
      List<SimpleFeature> page, int earlier, ResultRows rows, int threads, Progress progress) {
    double split = 1 - job.finishingShare();
    Sketches sketches = new Sketches(job.givesFloods() ? page : List.of(), earlier);
    List<Outcome> outcomes =
        Parallel.map(
                page,
                (feature, part) -> outcomesOf(feature, sketches, part),
                threads,
                progress.part(0, split))
            .stream()
            .flatMap(List::stream)
            .toList();
    if (finishes()) {
      // As a batch of one, so that the step may report its progress from any thread.
      Parallel.map(List.of(outcomes), this::finish, 1, progress.part(split, 1));
    }
    outcomes.forEach(outcome -> rows.add(outcome, row -> sketches.attach(outcome.feature(), row)));
  }

  private List<Outcome> outcomesOf(SimpleFeature feature, Sketches sketches, Progress progress) {
    Attributes attributes = input.attributesOf(feature);
    List<Outcome> outcomes =
        answers(feature, attributes, sketches, progress).stream()
            .map(
                answer ->
                    new Outcome(
                        feature, attributes, answer.trace(), new HashMap<>(answer.values())))
            .toList();
    if (!finishes()) {
      outcomes.forEach(this::sign);
    }
    return outcomes;
  }

  private List<Outcome> finish(List<Outcome> outcomes, Progress progress) {
    job.finish(outcomes, progress);
    outcomes.forEach(this::sign);
    return outcomes;
  }

  private void sign(Outcome outcome) {
    Trace trace = outcome.trace();
    Map<String, Object> values = outcome.answer();
    values.put(
        ResultNames.SOURCES, trace.sourcesText(job.name(), job.givesFloods(), extraNames(values)));
    trace.warningsText().ifPresent(warnings -> values.put(ResultNames.WARNINGS, warnings));
  }

  /** The columns of a method's answer that the next process would not know for Spate's by name. */
  private List<String> extraNames(Map<String, Object> values) {
    Set<String> names = new TreeSet<>(job.extraNames());
    if (job.givesFloods()) {
      names.addAll(values.keySet());
    }
    names.removeIf(
        name ->
            (job.givesFloods() && ResultNames.isFloodAttribute(name))
                || name.equals(ResultNames.ERROR)
                || name.equals(Job.GEOMETRY));
    return List.copyOf(names);
  }

  private List<Answer> answers(
      SimpleFeature feature, Attributes attributes, Sketches sketches, Progress progress) {
    Trace trace = new Trace(attributes.earlier());
    Optional<String> earlierError = attributes.earlier().error();
    if (earlierError.isPresent()) {
      return failed(trace, earlierError.get());
    }
    try {
      Catchment catchment =
          new Catchment(input.siteOf(feature), attributes, survey, trace, progress);
      sketches.watch(feature, catchment);
      return job.answers(catchment);
    } catch (Refusal refusal) {
      return failed(trace, refusal.coded());
    } catch (CancellationException | WrongThread notItsFault) {
      throw notItsFault;
    } catch (RuntimeException fault) {
      // Some geometry that breaks a library must not take the rest of the batch with it.
      LOG.log(Level.SEVERE, fault, () -> "Feature " + Refusal.quote(feature.getID()) + " failed");
      String message =
          "Spate failed on this feature. Please report it, with the feature and the log.";
      return failed(trace, new Refusal(ErrorCode.INTERNAL, message).coded());
    }
  }

  private List<Answer> failed(Trace trace, String error) {
    Map<String, Object> values = new HashMap<>(job.onFailure());
    values.put(ResultNames.ERROR, error);
    return List.of(new Answer(trace, values));
  }
}
