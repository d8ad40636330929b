package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.country.australia.files.StormFile;
import org.spate.hydrology.runoff.NetworkRouting.Storm;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.method.Input;
import org.spate.result.Quantity;

/** The one storm of a .stm file, which holds neither a return period nor losses. */
record GivenStorm(StormFile file, ModelParameter.Values given) implements StormSource {
  static final Input INPUT =
      Input.of(
          "stm",
          Input.Kind.TABLE,
          "RORB storm file",
          "The text of a RORB design storm (.stm) to run instead of an ensemble. It needs il_mm and cl_mmh, and gives peak_m3s.");

  @Override
  public SortedSet<Double> periodsYears() {
    return new TreeSet<>();
  }

  @Override
  public List<Quantity> outputs() {
    return List.of();
  }

  @Override
  public Storms of(Catchment catchment, ReachNetwork network, SortedSet<Double> periodsYears) {
    if (file.depthsMm().length != network.subAreas().size()) {
      throw Refusal.ofInput(
          INPUT.name(),
          "It has depths for %d sub-areas, but the network has %d. Give the .catg that it was made for."
              .formatted(file.depthsMm().length, network.subAreas().size()));
    }
    Storm storm =
        new Storm(
            file.stepH(),
            file.shares(),
            file.depthsMm(),
            loss(StormLosses.INITIAL, catchment),
            loss(StormLosses.CONTINUING, catchment));
    catchment
        .trace()
        .note(
            "The storm is that of the .stm file sent with the request: %d steps of %s h, with any pre-burst rain"
                .formatted(file.shares().length, Numbers.show(file.stepH())));
    return new Storms(
        List.of(new Trial(Double.NaN, file.durationH(), 0, storm)), List.of(), Map.of());
  }

  private double loss(ModelParameter loss, Catchment catchment) {
    return given
        .find(loss, catchment)
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.MISSING_INPUT,
                    "A .stm file holds no losses. Give the %s (%s) as an input or an attribute."
                        .formatted(
                            StringUtils.uncapitalize(loss.quantity().label()), loss.name())));
  }
}
