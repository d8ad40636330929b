package org.spate.country.australia.rorb;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.hydrology.regression.Confidence;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.Input;

/** The routing parameter kc of a RORB model, as one request wants it. Immutable. */
public final class RorbKc {
  public static final String NAME = "RorbKc";
  public static final String PEAK = "qp_m3s";

  /** Every descriptor that it may ask for. */
  public static final List<String> DESCRIPTORS =
      List.of(Descriptor.AREA, KcEquations.DAV, KcEquations.RAINFALL, PEAK);

  public static final Input EQUATION =
      Input.of(
              KcEquations.INPUT,
              Input.Kind.TEXT,
              "Equation",
              "By area: rorb-default, vic (vic-wet or vic-dry, by rainfall), mmbw, dva, nsw-2016, nsw-east-1987, qld, sa-southeast, sa-kemp, tas-west. By dav: victorian, yu, dyer, qld-southeast. By default, the one that ARR 2016 recommends for the state.")
          .oneOf(KcEquations.ids().stream());
  public static final Input EXPONENT =
      Input.of("m", Input.Kind.NUMBER, "Exponent m", "The exponent of RORB's storage relation.")
          .within(0.1, 1.5)
          .byDefault(Numbers.show(KcByArea.USUAL_M));

  private static final Input PEAK_INPUT =
      Input.descriptor(PEAK, "The hydrograph's peak in m3/s, which an m other than 0.8 needs.");

  /** The inputs that choose, convert or transpose a kc, in RorbKc and in Rorb alike. */
  private static final List<Input> SHARED_INPUTS =
      List.of(
          CommonInputs.MEAN_RAINFALL,
          EXPONENT,
          PEAK_INPUT,
          KcTransposition.FROM_KC,
          KcTransposition.FROM_DAV,
          KcTransposition.FROM_AREA);

  private final Optional<String> id;
  private final double m;
  private final Optional<KcTransposition> transposition;

  public RorbKc(Arguments arguments) {
    this.transposition = KcTransposition.of(arguments);
    this.id = arguments.text(EQUATION).map(KcEquations::require);
    this.m = arguments.number(EXPONENT).orElseThrow();
    if (id.isPresent() && transposition.isPresent()) {
      throw Refusal.ofInput(
          KcEquations.INPUT,
          "A transposed kc needs no equation. Leave out either equation or from_kc.");
    }
  }

  /** A process's own inputs, around the shared ones. */
  static List<Input> inputsBetween(List<Input> before, List<Input> after) {
    return Stream.of(before, SHARED_INPUTS, after).flatMap(List::stream).toList();
  }

  /** Whether the request says how kc is to be found. */
  boolean isChosen() {
    return id.isPresent() || transposition.isPresent();
  }

  public KcEstimate estimate(Catchment catchment, Confidence confidence) {
    catchment
        .trace()
        .note(
            "kc belongs to one catchment and channel network, so use the same in fit and design runs. It may not suit an interstation area or another point inside the model. Calibration to gauged floods is better than any equation");
    return transposition
        .map(from -> from.estimate(catchment))
        .orElseGet(() -> predict(catchment, confidence))
        .withExponent(m);
  }

  private KcEstimate predict(Catchment catchment, Confidence confidence) {
    String chosen = id.orElseGet(() -> KcTerritories.recommended(catchment));
    KcEstimate usual = KcEquations.estimate(chosen, catchment, confidence);
    if (m == KcByArea.USUAL_M) {
      return usual;
    }
    if (!catchment.isGiven(PEAK)) {
      throw new Refusal(
              ErrorCode.MISSING_DESCRIPTOR,
              "The equations are for m = 0.8, and converting to m = %s takes the hydrograph's peak (qp_m3s)."
                  .formatted(Numbers.show(m)))
          .advising("Give it in m³/s, as an input or an attribute.")
          .lacking(PEAK);
    }
    catchment.trace().note("Converted to another m by ARR 1987, book V, eq. 3.19");
    return usual.converted(
        KcByArea.conversion(m, catchment.positive(PEAK)),
        "(qp_m3s / 2)^(0.8 - " + Numbers.exact(m) + ")");
  }
}
