package org.spate.country.australia.rorb;

import static org.spate.country.australia.rorb.AustralianState.NEW_SOUTH_WALES;
import static org.spate.country.australia.rorb.AustralianState.QUEENSLAND;
import static org.spate.country.australia.rorb.AustralianState.SOUTH_AUSTRALIA;
import static org.spate.country.australia.rorb.AustralianState.TASMANIA;
import static org.spate.country.australia.rorb.AustralianState.VICTORIA;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.geo.Coordinates;
import org.spate.method.Territory;
import org.spate.result.WarningCode;

/** Where each equation for kc holds, and which one a place calls for. */
final class KcTerritories {
  /** Stands for vic-wet or vic-dry, by the rainfall. */
  static final String VIC = "vic";

  private static final String NATIONAL = "rorb-default, dyer or yu";

  private static final Map<String, AustralianState> STATES =
      Map.ofEntries(
          Map.entry(VIC, VICTORIA),
          Map.entry("vic-wet", VICTORIA),
          Map.entry("vic-dry", VICTORIA),
          Map.entry("mmbw", VICTORIA),
          Map.entry("dva", VICTORIA),
          Map.entry("victorian", VICTORIA),
          Map.entry("nsw-east-1987", NEW_SOUTH_WALES),
          Map.entry("nsw-2016", NEW_SOUTH_WALES),
          Map.entry("qld", QUEENSLAND),
          Map.entry("qld-southeast", QUEENSLAND),
          Map.entry("sa-southeast", SOUTH_AUSTRALIA),
          Map.entry("sa-kemp", SOUTH_AUSTRALIA),
          Map.entry("tas-west", TASMANIA));

  /** The sources name these districts but do not map them, so the boxes only raise a warning. */
  private static final Map<String, Territory.Box> DISTRICTS =
      Map.of(
          "mmbw", district("the Yarra and Maribyrnong basins", 144.4, 146.3, -38, -37.2),
          "dva",
              district(
                  "the Dandenong Valley and south-east Melbourne", 144.95, 145.6, -38.3, -37.75),
          "nsw-east-1987", district("eastern New South Wales", 148.5, 154, -37.6, -28),
          "qld-southeast", district("coastal south-east Queensland", 151.8, 154, -28.5, -24.5),
          "sa-southeast", district("south-east South Australia", 138, 141.1, -38.2, -34),
          "tas-west", district("western Tasmania", 144.5, 146.6, -43.7, -40.6));

  private KcTerritories() {}

  private static Territory.Box district(
      String name, double west, double east, double south, double north) {
    return new Territory.Box(name, new Envelope(west, east, south, north));
  }

  /** The equation that ARR 2016 recommends for the whole of the catchment's state. */
  static String recommended(Catchment catchment) {
    Coordinate place =
        catchment
            .places()
            .roughLocation()
            .orElseThrow(
                () ->
                    mustName(
                        "The catchment has no location to choose an equation by",
                        "that of its state"));
    List<AustralianState> states = statesAround(place);
    if (states.size() > 1) {
      throw mustName(
          "The catchment lies near the border of " + either(states), "that of its state");
    }
    AustralianState state = states.get(0);
    String unsettled = "No one equation is recommended for all of " + state;
    String id =
        switch (state) {
          case VICTORIA -> VIC;
          case NEW_SOUTH_WALES -> "nsw-2016";
          case QUEENSLAND -> "qld";
          case SOUTH_AUSTRALIA -> throw mustName(unsettled, "sa-southeast or sa-kemp");
          case TASMANIA -> throw mustName(unsettled, "tas-west in the west");
          case WESTERN_AUSTRALIA, NORTHERN_TERRITORY ->
              throw mustName(
                  "Spate does not have ARR's equations for " + state,
                  "transpose a calibrated kc instead");
        };
    catchment
        .trace()
        .note("The equation was chosen as the one that ARR 2016 recommends for " + state);
    return id;
  }

  /**
   * Warns outside an equation's district. One with no location is taken on trust.
   *
   * @param isStrict whether another state is refused, rather than warned of
   */
  static void check(Catchment catchment, String id, boolean isStrict) {
    Optional<Coordinate> place = catchment.places().roughLocation();
    if (place.isEmpty()) {
      return;
    }
    List<AustralianState> states = statesAround(place.get());
    AustralianState own = STATES.get(id);
    if (own == null) {
      return;
    }
    Territory.Box district = DISTRICTS.get(id);
    Trace trace = catchment.trace();
    if (!states.contains(own)) {
      String problem =
          "The catchment lies in %s, but %s is for %s. Use its own state's equation, or %s."
              .formatted(either(states), id, own, NATIONAL);
      if (isStrict) {
        throw new Refusal(ErrorCode.OUTSIDE_TERRITORY, problem);
      }
      trace.warn(WarningCode.OUT_OF_RANGE, problem);
    } else if (district != null && !district.covers(place.get())) {
      trace.warn(
          WarningCode.OUT_OF_RANGE,
          "%s is for %s, and the catchment at %s seems to lie elsewhere."
              .formatted(id, district.name(), Coordinates.show(place.get())));
    } else if (states.size() > 1) {
      trace.warn(
          WarningCode.REGION_BOUNDARY,
          "%s is for %s. Check that the catchment, which is near the border, lies there."
              .formatted(id, own));
    }
  }

  private static List<AustralianState> statesAround(Coordinate place) {
    List<AustralianState> states = AustralianState.around(place);
    if (states.isEmpty()) {
      throw new Refusal(
          ErrorCode.OUTSIDE_TERRITORY,
          "The catchment lies at %s, but the equations for kc hold only in Australia. Check its coordinates, longitude first."
              .formatted(Coordinates.show(place)));
    }
    return states;
  }

  private static String either(List<AustralianState> states) {
    return states.stream().map(String::valueOf).collect(Collectors.joining(" or "));
  }

  private static Refusal mustName(String reason, String otherwise) {
    return new Refusal(ErrorCode.MISSING_INPUT, reason + ".")
        .advising(
            "Name one as the input equation: %s for all Australia; or %s."
                .formatted(NATIONAL, otherwise));
  }
}
