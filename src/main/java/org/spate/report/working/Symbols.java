package org.spate.report.working;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.report.layout.Run;

/** The symbols of one working. No two names share one. */
final class Symbols {
  /** An underscore starts the subscript. */
  private static final Map<String, String> CUSTOMARY =
      Map.ofEntries(
          Map.entry("area_km2", "A"),
          Map.entry("lfp_km", "L"),
          Map.entry("lc_km", "L_c"),
          Map.entry("dav_km", "d_av"),
          Map.entry("slope", "S"),
          Map.entry("s1085", "S_1085"),
          Map.entry("sden", "D_s"),
          Map.entry("map_mm", "MAP"),
          Map.entry("evap_mm", "E"),
          Map.entry("tc_h", "t_c"),
          Map.entry("tp_h", "t_p"),
          Map.entry("step_h", "Δt"),
          Map.entry("rmf", "RMF"),
          Map.entry("maf", "MAF"),
          Map.entry("arf", "ARF"),
          Map.entry("arf_pct", "ARF"),
          Map.entry("scf", "SCF"),
          Map.entry("uaf", "UAF"),
          Map.entry("cn", "CN"),
          Map.entry("retain_mm", "S_r"),
          Map.entry("kc", "k_c"),
          Map.entry("kc_lo", "k_c_lo"),
          Map.entry("kc_hi", "k_c_hi"),
          Map.entry("kc_alt", "k_c_alt"),
          Map.entry("kc_median", "k_c_median"),
          Map.entry("kc_mean", "k_c_mean"),
          Map.entry("kc_cox", "k_c_Cox"),
          Map.entry("qp_m3s", "Q_p"),
          Map.entry("qmed_cds", "QMED_cds"),
          Map.entry("index_m3s", "Q_index"),
          Map.entry("ratio_2_10", "r"),
          Map.entry("lcv", "t_2"),
          Map.entry("lskew", "t_3"),
          Map.entry("dist_loc", "ξ"),
          Map.entry("dist_scale", "α"),
          Map.entry("dist_shape", "κ"),
          Map.entry("cmax_mm", "C_max"),
          Map.entry("cini_mm", "C_ini"),
          Map.entry("bl_h", "BL"),
          Map.entry("br", "BR"),
          Map.entry("bf0_m3s", "BF_0"),
          Map.entry("gev_shape", "k"));

  private static final Pattern UNIT = Pattern.compile("_(km2|km|m3s|m3|mmh|mm|m|h|pct|deg)$");
  private static final Pattern INTENSITY = Pattern.compile("^int(?=\\d|_T)");
  private static final Pattern NUMBERED = Pattern.compile("([A-Za-z]+)_?(\\d+(?:_\\d+)?)(_\\w+)?");

  /** T is the return period, and e and f have their own meanings. */
  private static final String COEFFICIENTS = "abcdghjmnpqsuvwxyz";

  private final Map<String, String> byName = new HashMap<>(Map.of("T", "T"));

  private boolean hasCoefficients;

  /** Gives a name its symbol, if it has none yet. */
  void add(String name) {
    if (!byName.containsKey(name)) {
      String symbol = usual(name);
      while (byName.containsValue(symbol)) {
        symbol += "′";
      }
      byName.put(name, symbol);
    }
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** The name of a quantity that has a value for each return period, such as Q of T. */
  String addByPeriod(String stem, String suffix) {
    String name = stem + "_T" + suffix;
    add(name);
    return name;
  }

  /** A letter that stands for nothing else. */
  String addCoefficient() {
    hasCoefficients = true;
    for (int i = 0; ; i++) {
      int round = i / COEFFICIENTS.length();
      String name =
          COEFFICIENTS.charAt(i % COEFFICIENTS.length()) + (round == 0 ? "" : "_" + round);
      if (!byName.containsKey(name) && !byName.containsValue(name)) {
        add(name);
        return name;
      }
    }
  }

  boolean hasCoefficients() {
    return hasCoefficients;
  }

  List<Run> of(String name) {
    String[] parts = byName.getOrDefault(name, name).split("_", 2);
    Run stem = new Run(parts[0], parts[0].length() == 1 ? Run.Kind.ITALIC : Run.Kind.UPRIGHT);
    return parts.length == 1
        ? List.of(stem)
        : List.of(stem, new Run(parts[1].replace('_', ','), Run.Kind.SUBSCRIPT));
  }

  private static String usual(String name) {
    String customary = CUSTOMARY.get(name.toLowerCase(Locale.ROOT));
    if (customary != null) {
      return customary;
    }
    String bare = INTENSITY.matcher(UNIT.matcher(name).replaceFirst("")).replaceFirst("i");
    Matcher numbered = NUMBERED.matcher(bare);
    if (!numbered.matches()) {
      return bare.isEmpty() ? name : bare;
    }
    String suffix = numbered.group(3) == null ? "" : numbered.group(3);
    return numbered.group(1) + "_" + numbered.group(2).replace('_', '.') + suffix;
  }
}
