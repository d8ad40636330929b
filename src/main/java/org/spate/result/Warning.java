package org.spate.result;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spate.Refusal;

/**
 * A warning about a result, written "code: Sentence. (affects map_mm, elev_m)".
 *
 * @param affects the descriptors that it is about; none if it is about the catchment or the result
 * @param command by which whoever keeps the data would remedy it; empty if none would
 */
public record Warning(WarningCode code, String sentence, List<String> affects, String command) {

  public Warning(WarningCode code, String sentence) {
    this(code, sentence, List.of());
  }

  public Warning(WarningCode code, String sentence, List<String> affects) {
    this(code, sentence, affects, "");
  }

  /** What is gone without, and then the refusal that says why, with its remedy. */
  public static Warning because(WarningCode code, String consequence, Refusal why) {
    String sentence = (consequence + " " + why.getMessage()).stripLeading();
    return new Warning(code, sentence).remediedBy(why.command().orElse(""));
  }

  /** One warning for each warning, naming every descriptor that it affects. */
  public static List<Warning> merged(Collection<Warning> warnings) {
    if (warnings.isEmpty()) {
      return List.of();
    }
    Map<Warning, Warning> merged = new LinkedHashMap<>();
    warnings.forEach(it -> merged.merge(new Warning(it.code, it.sentence), it, Warning::joinedTo));
    return List.copyOf(merged.values());
  }

  private Warning joinedTo(Warning same) {
    // A warning about the whole catchment must not be narrowed to some of its descriptors.
    List<String> both =
        affects.isEmpty() || same.affects.isEmpty()
            ? List.of()
            : Stream.concat(affects.stream(), same.affects.stream()).distinct().toList();
    return new Warning(code, sentence, both, command.isEmpty() ? same.command : command);
  }

  /** The same warning, about one descriptor. */
  public Warning affecting(String descriptor) {
    return new Warning(code, sentence, List.of(descriptor), command);
  }

  public Warning remediedBy(String commandLine) {
    return new Warning(code, sentence, affects, commandLine);
  }

  public boolean isCredit() {
    return code == WarningCode.CREDIT;
  }

  public String text() {
    String verb = isCredit() ? " (used for " : " (affects ";
    String subject = affects.isEmpty() ? "" : verb + String.join(", ", affects) + ")";
    return code.code() + ": " + sentence + subject;
  }
}
