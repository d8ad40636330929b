package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.spate.Refusal;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * What to tell the user of a descriptor that a feature does not give.
 *
 * @param isOrdered whether the request names the layer for a descriptor, so that no attribute
 *     counts
 */
record DescriptorAdvice(
    Attributes attributes,
    DescriptorSources sources,
    boolean hasPolygon,
    Predicate<String> isOrdered) {
  private static final Pattern OF_ANY_POLYGON =
      Pattern.compile("(?i)area|perimeter|(?:shape|st)_.*");

  /** Says why a descriptor could not be measured, and how to give it. */
  Refusal notKnown(Descriptor descriptor, Refusal why) {
    String name = descriptor.name();
    boolean isUnserved = why.command().isPresent() && !Measurements.canMeasure(name, sources);
    String unit =
        descriptor.unit().words().isEmpty() ? "" : " (" + descriptor.unit().spoken() + ")";
    String lookalike = passedOver(name).map(text -> " " + text).orElse("");
    String where = isOrdered.test(name) ? "a value" : "an attribute or a value";
    String given = name + unit + " as " + where + "." + lookalike;
    String subject = DescriptorWords.subject(name);
    String message =
        isUnserved
            ? "%s is not known, and no layer is served to measure it on. Give %s"
                .formatted(subject, given)
            : "%s is not known: %s Or give %s"
                .formatted(subject, StringUtils.uncapitalize(why.getMessage()), given);
    // A front end that words its own remedy must not hide why data that is there did not serve.
    String state =
        isUnserved
            ? " is not known."
            : " cannot be measured: " + StringUtils.uncapitalize(why.brief());
    return new Refusal(why.code(), message, why)
        .briefly(DescriptorWords.named(name) + state + lookalike)
        .lacking(name);
  }

  /** Says which attributes look like a descriptor that they do not give. */
  private Optional<String> passedOver(String name) {
    List<String> lookalikes = attributes.lookalikes(name);
    if (!lookalikes.isEmpty() && hasPolygon) {
      // A GIS adds these to every polygon, in its own units.
      lookalikes = lookalikes.stream().filter(it -> !OF_ANY_POLYGON.matcher(it).matches()).toList();
    }
    return lookalikes.isEmpty() || isOrdered.test(name)
        ? Optional.empty()
        : Optional.of(Attributes.advice(lookalikes, name));
  }

  /** The same, as a warning beside a value that was measured instead. */
  List<Warning> unusedLookalikes(String name) {
    return passedOver(name).map(text -> new Warning(WarningCode.UNUSED_INPUT, text)).stream()
        .toList();
  }
}
