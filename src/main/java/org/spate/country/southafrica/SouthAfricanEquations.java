package org.spate.country.southafrica;

import java.util.Optional;
import java.util.Set;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.TableLayer;
import org.spate.catchment.RegionMap;
import org.spate.hydrology.regression.RegionEquations.Form;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodMethod;
import org.spate.method.MethodProvider;
import org.spate.method.Unavailable;
import org.spate.method.regression.BuiltInSet;
import org.spate.method.regression.EquationMethod;
import org.spate.method.regression.EquationSource;
import org.spate.method.regression.RegionChoice;

/**
 * Sets up a method of South Africa that is a table of equations.
 *
 * @param usualTable the set that is used unless the request has another
 */
record SouthAfricanEquations(String method, String usualTable, Form form, RegionMap division) {

  /** The request's equations, which must be of the method's form. */
  EquationSource source(Arguments arguments) {
    Optional<String> given = arguments.text(CommonInputs.EQUATIONS);
    if (given.isEmpty() && !hasUsualTable(arguments)) {
      throw noTable().about(EquationSource.INPUT);
    }
    EquationSource source = EquationSource.of(given.orElse(usualTable), arguments.served());
    if (source.set().regions().values().stream().anyMatch(region -> region.form() != form)) {
      String shape =
          switch (form) {
            case QUANTILE, SMOOTH -> "with the columns T and K";
            case INDEX_FLOOD -> "whose factor is MAF in every row";
            case RATIONAL -> "in which every region has a row whose factor is C10";
          };
      throw Refusal.ofInput(
          EquationSource.INPUT,
          "%s needs a table %s. Give one, or use the process Regression.".formatted(method, shape));
    }
    return source;
  }

  FloodMethod floods(EquationSource source, RegionChoice.Rule rule, Arguments arguments) {
    Optional<FeatureLayer> map =
        arguments
            .served()
            .find(FeatureLayer.class, Roles.REGIONS, source.name())
            .or(() -> division.layer(arguments.served()));
    RegionChoice choice =
        RegionChoice.of(
            source.set().regions().keySet(),
            division.descriptor().name(),
            rule,
            division.name(),
            map);
    return new EquationMethod(
        method,
        source,
        choice.forSet(source.set()).asRequested(arguments),
        Set.of(),
        source.set().periodsYears());
  }

  /** A method whose table is missing or broken says so for each catchment. */
  FloodMethod ifServed(MethodProvider provider, Arguments arguments) {
    return hasUsualTable(arguments)
        ? Unavailable.ifRefused(method, () -> provider.prepare(arguments))
        : new Unavailable(method, noTable());
  }

  private boolean hasUsualTable(Arguments arguments) {
    return BuiltInSet.named(usualTable).isPresent()
        || arguments.served().find(TableLayer.class, Roles.EQUATIONS, usualTable).isPresent();
  }

  private Refusal noTable() {
    return new Refusal(
            ErrorCode.MISSING_INPUT,
            "The coefficients of %s are not public, so Spate has none.".formatted(method))
        .advising(
            "Send your own as 'equations', from the template docs/templates/%s.csv or from Calibrate."
                .formatted(usualTable))
        .briefly("Its coefficients are not public, and none are served.")
        .remediedBy("spate data add equations FILE --name " + usualTable);
  }
}
