package org.spate.country.australia.rorb;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spate.catalog.Sampling;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.method.Arguments;
import org.spate.method.Input;
import org.spate.result.Origin;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.Unit;

/** A number of a RORB model that the request gives for all catchments, or a feature for its own. */
record ModelParameter(Input input, Quantity quantity) {

  static ModelParameter of(String name, String label, Unit unit, double max, String description) {
    return of(Input.of(name, Input.Kind.NUMBER, label, description).within(0, max, unit));
  }

  static ModelParameter of(Input input) {
    return new ModelParameter(input, Quantity.number(input.name(), input.label(), input.unit()));
  }

  String name() {
    return input.name();
  }

  private Descriptor descriptor() {
    double min = input.range().orElseThrow().min();
    double max = input.range().orElseThrow().max();
    return new Descriptor(name(), input.label(), input.unit(), min, max, Sampling.MEAN);
  }

  /** Those of one request, by name. */
  record Values(Map<String, Double> requested) {
    static Values of(Arguments arguments, List<ModelParameter> parameters) {
      Map<String, Double> requested = new HashMap<>();
      parameters.forEach(
          each -> arguments.number(each.input()).ifPresent(it -> requested.put(each.name(), it)));
      return new Values(Map.copyOf(requested));
    }

    /** It goes on the trace. What an earlier run took from its own Data Hub file does not count. */
    OptionalDouble find(ModelParameter parameter, Catchment catchment) {
      catchment.trace().dropEarlier(parameter.name()::equals);
      Optional<Sourced<Double>> found =
          Optional.ofNullable(requested.get(parameter.name()))
              .map(value -> new Sourced<>(value, Origin.REQUEST))
              .or(() -> catchment.given(parameter.descriptor()));
      found.ifPresent(reading -> catchment.trace().use(parameter.quantity(), reading));
      return found.stream().mapToDouble(Sourced::value).findFirst();
    }
  }
}
