package org.spate.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catchment.Attributes;
import org.spate.catchment.Catchment;
import org.spate.catchment.ResultNames;
import org.spate.catchment.Survey;
import org.spate.catchment.Trace;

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
    List<Outcome> outcomes =
        Parallel.map(
            input.features(),
            this::outcomeOf,
            threads,
            new ListenerProgress(listener, input.features().size()));
    SimpleFeatureCollection result = new ResultFeatures(input, job, outcomes).build();
    listener.complete();
    return result;
  }

  private Outcome outcomeOf(SimpleFeature feature, Progress progress) {
    Attributes attributes = input.attributesOf(feature);
    Trace trace = new Trace(attributes.earlier());
    Map<String, Object> answer = new HashMap<>();
    attributes
        .earlier()
        .error()
        .or(() -> attempt(feature, attributes, trace, answer, progress))
        .ifPresent(error -> answer.put(ResultNames.ERROR, error));
    answer.put(ResultNames.SOURCES, trace.sourcesText(job.name(), job.givesFloods()));
    trace.warningsText().ifPresent(warnings -> answer.put(ResultNames.WARNINGS, warnings));
    return new Outcome(feature, attributes, trace, answer);
  }

  /** Runs the job on a feature, and gives its error if it fails. */
  private Optional<String> attempt(
      SimpleFeature feature,
      Attributes attributes,
      Trace trace,
      Map<String, Object> answer,
      Progress progress) {
    try {
      job.answer(new Catchment(input.siteOf(feature), attributes, survey, trace, progress), answer);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(refusal.code().code() + ": " + refusal.getMessage());
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException fault) {
      // Some geometry that breaks a library must not take the rest of the batch with it.
      LOG.log(Level.SEVERE, fault, () -> "Feature " + Refusal.quote(feature.getID()) + " failed");
      answer.clear();
      return Optional.of(
          ErrorCode.INTERNAL.code()
              + ": Spate failed on this feature. Please report it, with the feature and the log.");
    }
  }
}
