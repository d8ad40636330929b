package org.spate.process.frequency;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.table.Spelling;

/** The columns that say whether a peak belongs to the systematic record, and what is odd in it. */
public final class PeakFlags {
  /** True for a peak that is not to be fitted. */
  public static final String REJECTED = "rejected";

  /** True for a peak that is known only because it was large. */
  public static final String HISTORIC = "historic";

  /** Words for a doubt about a peak that is fitted, which a warning repeats. */
  public static final String CAUTION = "caution";

  /** True for a peak that dams, diversions or towns have changed. */
  public static final String REGULATED = "regulated";

  /** The sign of a {@link Qualifier}. */
  public static final String QUALIFIER = "qualifier";

  /** How a peak stands to the value that is given for it. */
  public enum Qualifier {
    EQUAL("="),
    LESS("<"),
    GREATER(">");

    private final String sign;

    Qualifier(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }
  }

  private static final Predicate<String> YES = matching("true|t|yes|y|1|x|r|h|rejected|excluded");
  private static final Predicate<String> NO = matching("false|f|no|n|0");
  private static final Predicate<String> REJECTING =
      matching("(?:rejected|reject|excluded|exclude|invalid|discarded)(?![\\p{L}?]).*");

  private final List<String> rejecting;
  private final List<String> accepting;
  private final List<String> describing;
  private final List<String> historic;
  private final List<String> cautions;
  private final List<String> regulated;
  private final List<String> qualifiers;

  PeakFlags(SimpleFeatureType type) {
    rejecting = columns(type, "(?:is)?(?:reject(?:ed)?|excluded?|omit(?:ted)?)(?:year|flag)?");
    accepting = columns(type, "(?:is)?(?:accept(?:ed)?|included?|used?|valid)");
    describing =
        columns(type, "status|flags?|qual(?:ity)?(?:flag|code)?|comments?|remarks?|notes?");
    historic = columns(type, "(?:is)?historic(?:al)?");
    cautions = columns(type, CAUTION);
    regulated = columns(type, "(?:is)?" + REGULATED);
    qualifiers = columns(type, QUALIFIER);
  }

  boolean isRejected(SimpleFeature row) {
    return rejecting.stream().anyMatch(column -> isSet(row, column))
        || accepting.stream().anyMatch(column -> NO.test(PeakColumns.text(row, column)))
        || describing.stream().anyMatch(column -> REJECTING.test(PeakColumns.text(row, column)));
  }

  boolean isHistoric(SimpleFeature row) {
    return historic.stream().anyMatch(column -> isSet(row, column));
  }

  boolean isRegulated(SimpleFeature row) {
    return regulated.stream().anyMatch(column -> isSet(row, column));
  }

  Qualifier qualifier(SimpleFeature row) {
    List<String> signs = qualifiers.stream().map(column -> PeakColumns.text(row, column)).toList();
    return Stream.of(Qualifier.values())
        .filter(each -> signs.contains(each.sign()))
        .findFirst()
        .orElse(Qualifier.EQUAL);
  }

  Optional<String> caution(SimpleFeature row) {
    return cautions.stream()
        .map(column -> PeakColumns.text(row, column))
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private static boolean isSet(SimpleFeature row, String column) {
    String text = PeakColumns.text(row, column);
    if (text.isEmpty() || NO.test(text) || text.equalsIgnoreCase("accepted")) {
      return false;
    }
    if (!YES.test(text)) {
      throw new Refusal(
          ErrorCode.BAD_RECORD,
          "The column %s has %s. Write true or false, or leave it blank."
              .formatted(Refusal.quote(column), Refusal.quote(text)));
    }
    return true;
  }

  private static List<String> columns(SimpleFeatureType type, String keys) {
    return List.of(DataUtilities.attributeNames(type)).stream()
        .filter(name -> Spelling.nameKey(name).matches(keys))
        .toList();
  }

  private static Predicate<String> matching(String words) {
    return Pattern.compile("(?is)" + words).asMatchPredicate();
  }
}
