package org.spate.result;

import java.util.List;
import java.util.regex.Pattern;

/** The attributes that results add, besides descriptors. */
public final class ResultNames {
  /** The name of a process's main output. */
  public static final String RESULT = "result";

  public static final String METHOD = "method";
  public static final String CHAINAGE = "chainage_m";
  public static final String REGION = "region";
  public static final String REGION_ALT = "region_alt";
  public static final String EQUATION = "equation";
  public static final String SOURCES = "sources";
  public static final String WARNINGS = "warnings";
  public static final String ERROR = "error";

  public static final String TRACE = "trace";

  /** The unit of a row's flows, where that is not m³/s. */
  public static final String FLOW_UNIT = "flow_unit";

  public static final String AREA_MI2 = "area_mi2";

  /** After a gauge's flood: the variance of its base-10 logarithm. */
  public static final String VARIANCE = "_var";

  /** After a gauge's flood: the regional estimate. */
  public static final String REGIONAL = "_reg";

  /** After a gauge's flood: its weighted mean with that. "lo" and "hi" follow for the limits. */
  public static final String WEIGHTED = "_w";

  /** What the methods that gave no row lack. */
  public static final String SKIPPED = "skipped";

  /** What a warning affects if it is about a method's equations, not about a descriptor. */
  public static final String FLOODS = "floods";

  /** What says how a result was reached. */
  public static final List<String> OF_TRACE = List.of(SOURCES, WARNINGS, ERROR, TRACE);

  /** A Shapefile holds no longer name. */
  public static final int LONGEST = 10;

  private static final Pattern OF_FLOODS =
      Pattern.compile(
          "(?i)Q\\d+(_\\d+)?(_lo|_hi|_alt|_var|_reg|_w|_wlo|_whi)?|method|region|region_alt|equation");

  private static final Pattern OF_FLOWS =
      Pattern.compile(
          "(?i)Q\\d+(_\\d+)?(_lo|_hi|_kclo|_kchi|_alt|_loo|_reg|_w|_wlo|_whi)?|(d_)?qmed(_cds)?|l1|l2|maf|rmf");

  private ResultNames() {}

  /** Whether an attribute of this name is in the row's {@link #FLOW_UNIT}. */
  public static boolean isFlow(String name) {
    return OF_FLOWS.matcher(name).matches();
  }

  /** What every result ends with. */
  public static List<String> closing(boolean withTrace) {
    return withTrace ? OF_TRACE : List.of(SOURCES, WARNINGS, ERROR);
  }

  /** Whether any flood method may add an attribute of this name, in any letter case. */
  public static boolean isFloodAttribute(String name) {
    return OF_FLOODS.matcher(name).matches();
  }

  /** The name under which a user's attribute is kept when a result takes its own. */
  public static String keptAs(String name) {
    String kept = "in_" + name;
    return kept.substring(0, Math.min(LONGEST, kept.length()));
  }
}
