package org.spate.hydrology.regression;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An equation as publications give it: a power law, with at most a standard error. */
public record PowerEquation(
    PowerLaw law, Optional<ErrorModel> error, Map<String, Range> ranges, String source)
    implements Equation {

  @Override
  public List<String> descriptors() {
    return List.copyOf(law.exponents().keySet());
  }

  @Override
  public boolean hasLimits() {
    return error.isPresent();
  }

  @Override
  public Prediction predict(Subject subject) {
    return new Prediction(law.at(subject::positive), error, law.text());
  }
}
