package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.country.australia.Australia;
import org.spate.country.australia.IfdChoice;
import org.spate.country.australia.files.DataHub;
import org.spate.country.australia.files.StormFile;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.runoff.Ensemble;
import org.spate.method.runoff.Storage;
import org.spate.method.runoff.StormHydrograph;

/** Declares {@link Rorb}, and sets it up. */
public final class RorbProvider implements MethodProvider {
  @Override
  public MethodDeclaration declaration() {
    return MethodDeclaration.of(
            Rorb.NAME,
            "Australia: runoff routing as in RORB, with the ARR ensemble",
            "Design floods and hydrographs from ARR 2019's ensemble of storms, or from one storm, routed through sub-areas that are found on the DEM or read from a .catg file. It follows RORB's routing, and is not RORB.",
            Australia.TERRITORY,
            RorbKc.inputsBetween(
                List.of(
                    IfdChoice.INPUT.describedAs(
                        "The Bureau of Meteorology's design rainfall (IFD) file of 2016 for the centroid: the name of a served table, or the table's text. By default, the nearest served table within 25 km."),
                    ArrEnsemble.DATA_HUB,
                    PatternChoice.POINT,
                    PatternChoice.AREAL,
                    ArrEnsemble.DURATIONS,
                    Warming.INPUT,
                    GivenStorm.INPUT,
                    NetworkChoice.CATG,
                    NetworkChoice.SUB_AREAS,
                    Rorb.KC.input(),
                    RorbKc.EQUATION),
                List.of(
                    StormLosses.INITIAL.input(),
                    StormLosses.CONTINUING.input(),
                    Storage.INPUT,
                    Storage.INITIAL_DEPTH,
                    CommonInputs.PERIODS.describedAs(
                        "Return periods from 2 to 2000 years, each 1 over the AEP, such as 5,20,100. By default, 2 to 200."),
                    CommonInputs.LEVEL.describedAs(
                        "The probability between kc's limits, where its equation has any, below 1. The floods have no limits."))))
        .withEstimateInputs(
            IfdChoice.OF_ESTIMATE,
            ArrEnsemble.DATA_HUB,
            PatternChoice.POINT,
            PatternChoice.AREAL,
            ArrEnsemble.DURATIONS,
            NetworkChoice.CATG,
            Rorb.KC.input(),
            RorbKc.EQUATION.describedAs("For Rorb's kc. " + RorbKc.EQUATION.description()),
            StormLosses.INITIAL.input(),
            StormLosses.CONTINUING.input())
        .withTables(
            StormHydrograph.TABLE,
            Ensemble.TABLE,
            Burst.TABLE,
            MappedNetwork.SUB_AREAS,
            MappedNetwork.REACHES,
            MappedNetwork.CATG);
  }

  @Override
  public FloodMethod prepare(Arguments arguments) {
    ModelParameter.Values given =
        ModelParameter.Values.of(
            arguments, List.of(Rorb.KC, StormLosses.INITIAL, StormLosses.CONTINUING));
    if (arguments.text(Rorb.KC.input()).isPresent()
        || arguments.sources().value(Rorb.KC.name()).isPresent()) {
      refuseBeside(Rorb.KC.input(), arguments, List.of(RorbKc.EQUATION, KcTransposition.FROM_KC));
    }
    return new Rorb(
        NetworkChoice.of(arguments),
        storms(arguments, given),
        given,
        new RorbKc(arguments),
        arguments.number(RorbKc.EXPONENT).orElseThrow(),
        Storage.of(arguments));
  }

  @Override
  public FloodMethod prepareForEstimate(Arguments arguments) {
    if (arguments.text(ArrEnsemble.DATA_HUB).isPresent()) {
      return prepare(arguments);
    }
    // Whoever gives one of its files wants to hear what else it lacks.
    return new WithoutStorms(
        Stream.of(PatternChoice.POINT, PatternChoice.AREAL, NetworkChoice.CATG)
            .anyMatch(input -> arguments.text(input).isPresent()));
  }

  private static StormSource storms(Arguments arguments, ModelParameter.Values given) {
    Optional<StormFile> storm = file(arguments, GivenStorm.INPUT, StormFile::parse);
    if (storm.isPresent()) {
      refuseBeside(
          GivenStorm.INPUT,
          arguments,
          List.of(
              IfdChoice.INPUT,
              ArrEnsemble.DATA_HUB,
              PatternChoice.POINT,
              PatternChoice.AREAL,
              ArrEnsemble.DURATIONS,
              Warming.INPUT,
              CommonInputs.PERIODS));
      return new GivenStorm(storm.get(), given);
    }
    DataHub hub =
        file(arguments, ArrEnsemble.DATA_HUB, DataHub::parse).orElseThrow(RorbProvider::noHub);
    return new ArrEnsemble(arguments, hub, given);
  }

  private static Refusal noHub() {
    return new Refusal(ErrorCode.MISSING_INPUT, "The ARR Data Hub's text file is needed.")
        .advising(
            "Give that of the centroid, with ifd and patterns; or run Rorb with one storm as stm.")
        .briefly("The ARR Data Hub's text file (datahub) is not given.")
        .wanting(ArrEnsemble.DATA_HUB.name())
        .about(ArrEnsemble.DATA_HUB.name());
  }

  /** What an input's text holds; empty if it is left out. */
  static <T> Optional<T> file(Arguments arguments, Input input, Function<String, T> reader) {
    try {
      return arguments.text(input).map(reader);
    } catch (Refusal refusal) {
      throw refusal.about(input.name());
    }
  }

  /** An input that would play no part must not seem to have played one. */
  static void refuseBeside(Input used, Arguments arguments, List<Input> others) {
    for (Input other : others) {
      if (arguments.text(other).isPresent()) {
        throw Refusal.ofInput(
            other.name(),
            "It plays no part when %s is given. Leave out one of the two.".formatted(used.name()));
      }
    }
  }

  /** Rorb among other methods, when the request has no Data Hub file. */
  private record WithoutStorms(boolean isWanted) implements FloodMethod {
    @Override
    public String name() {
      return Rorb.NAME;
    }

    @Override
    public SortedSet<Double> periodsYears() {
      return new TreeSet<>(ArrEnsemble.USUAL_YEARS);
    }

    @Override
    public Set<String> descriptorNames() {
      return Set.of();
    }

    @Override
    public boolean isAtHand(Catchment catchment) {
      return isWanted;
    }

    @Override
    public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
      throw noHub();
    }
  }
}
