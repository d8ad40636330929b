package org.spate.method.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Lazy;
import org.spate.catalog.Resources;
import org.spate.catalog.ServedData;
import org.spate.catalog.equations.EquationTables;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.smooth.SmoothModel;
import org.spate.method.Arguments;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.LimitsOfUse;
import org.spate.method.MethodDeclaration;
import org.spate.method.Methods;
import org.spate.method.Territory;
import org.spate.result.ResultNames;

/**
 * A smooth model of Spate's own, which holds near its gauges. It is read only when a catchment in
 * its territory needs it.
 */
public abstract class SmoothSet implements BuiltInSet {
  private final String name;
  private final Territory territory;
  private final Supplier<EquationSet> stored;

  /**
   * @param territory a box around all the places that it may answer for
   */
  protected SmoothSet(String name, Territory territory) {
    this.name = name;
    this.territory = territory;
    this.stored =
        new Lazy<>(() -> EquationTables.parse(Resources.text(getClass(), name + ".json"), name));
  }

  /** The method that it must not be taken for. */
  protected abstract String nationalMethod();

  /** By default, that stored beside its class. */
  protected EquationSet equations(ServedData served) {
    return stored.get();
  }

  /** The descriptors that it needs besides the area. */
  protected List<String> furtherDescriptors() {
    return List.of();
  }

  /** Whether Estimate may choose it for a catchment in its territory. */
  protected boolean suits(Catchment catchment) {
    return furtherDescriptors().stream().allMatch(catchment::canCheck);
  }

  /** How much farther its nearest gauge may be than another set's, for it still to be preferred. */
  protected double headStartKm() {
    return 0;
  }

  @Override
  public boolean mayBeReplaced() {
    return true;
  }

  @Override
  public final MethodDeclaration declaration() {
    return MethodDeclaration.ofSet(name, territory);
  }

  @Override
  public EquationSource source(ServedData served) {
    return new EquationSource(
        name,
        equations(served),
        "The set '%s' is Spate's own fit, not %s".formatted(name, nationalMethod()),
        List.of());
  }

  @Override
  public final FloodMethod prepare(Arguments arguments) {
    return new Prepared(arguments);
  }

  /**
   * The set that suits a catchment best: that with the nearest gauge, of those that suit it. Of
   * equals, the first listed.
   */
  public static Optional<SmoothSet> bestFor(Catchment catchment, ServedData served) {
    Optional<Coordinate> location = catchment.places().roughLocation();
    List<SmoothSet> sets =
        all().stream()
            .filter(set -> location.map(set.territory::covers).orElse(true))
            .filter(set -> !set.isReplacedIn(served) && set.suits(catchment.afresh()))
            .toList();
    if (sets.size() < 2 || location.isEmpty()) {
      return sets.stream().findFirst();
    }
    Place place = new Place(location.get().x, location.get().y);
    return sets.stream().min(Comparator.comparingDouble(set -> set.handicapKm(place, served)));
  }

  public static List<SmoothSet> all() {
    return Methods.all().stream()
        .filter(SmoothSet.class::isInstance)
        .map(SmoothSet.class::cast)
        .toList();
  }

  private double handicapKm(Place place, ServedData served) {
    double nearestKm = new GaugeNetwork(equations(served), name).nearestKm(place);
    return nearestKm > GaugeNetwork.FARTHEST_KM ? nearestKm : nearestKm - headStartKm();
  }

  /** It knows what it gives and takes without reading the set. */
  private final class Prepared implements FloodMethod {
    private final SortedSet<Double> periodsYears;
    private final Supplier<FloodMethod> opened;

    Prepared(Arguments arguments) {
      this.periodsYears =
          arguments.withRequestedPeriods(SmoothModel.USUAL_YEARS, SmoothModel.MAX_YEARS);
      this.opened =
          new Lazy<>(
              () -> EquationMethod.of(name, source(arguments.served()), Set.of(), arguments));
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public SortedSet<Double> periodsYears() {
      return periodsYears;
    }

    @Override
    public Set<String> descriptorNames() {
      Set<String> names = new TreeSet<>(furtherDescriptors());
      names.addAll(List.of(Descriptor.AREA, ResultNames.REGION, LimitsOfUse.URBAN));
      return names;
    }

    @Override
    public boolean hasLimits() {
      return true;
    }

    @Override
    public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
      FloodEstimate estimate = opened.get().estimate(catchment, options);
      catchment.trace().note(LimitsOfUse.UNGAUGED_AND_STATIONARY);
      LimitsOfUse.warnIfUrban(catchment, name);
      return estimate;
    }
  }
}
