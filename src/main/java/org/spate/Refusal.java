package org.spate;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spate declines to answer, and says why. The message is shown to the user as it is, so it names
 * the input, the value and the remedy, in words that suit every front end. A front end words a
 * remedy of its own from {@link #brief}, {@link #lacks}, {@link #wants} and {@link #command}.
 *
 * <p>Thrown while one feature is worked on, it fails that feature alone; thrown anywhere else, it
 * fails the request. A reader that meets one unreadable feature puts the refusal in that feature's
 * user data under the key {@code Refusal.class}, and goes on.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 2L;
  private static final int MAX_QUOTED_LENGTH = 60;
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");

  /** Each is empty if there is none. */
  private record Remedy(String lacks, String wants, String command) implements Serializable {
    static final Remedy NONE = new Remedy("", "", "");
  }

  private final ErrorCode code;
  private final @Nullable String input;
  private final String brief;
  private final Remedy remedy;

  public Refusal(ErrorCode code, String message) {
    this(code, message, null, "", Remedy.NONE, null);
  }

  public Refusal(ErrorCode code, String message, Throwable cause) {
    this(
        code,
        message,
        null,
        "",
        cause instanceof Refusal inner ? inner.remedy : Remedy.NONE,
        cause);
  }

  private Refusal(
      ErrorCode code,
      String message,
      @Nullable String input,
      String brief,
      Remedy remedy,
      @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
    this.input = input;
    this.brief = brief;
    this.remedy = remedy;
  }

  /** Refuses the value of a process input; the message becomes "Input 'name': problem". */
  public static Refusal ofInput(String input, String problem) {
    return new Refusal(ErrorCode.BAD_INPUT, problem).about(input);
  }

  /** The refusal that caused a failure; GeoTools wraps whatever a process throws. */
  public static Optional<Refusal> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return Optional.of(refusal);
      }
    }
    return Optional.empty();
  }

  /** A user's value for a message: in quotes, on one line, and cut short if long. */
  public static String quote(@Nullable Object value) {
    String text = String.valueOf(value);
    if (text.codePointCount(0, text.length()) > MAX_QUOTED_LENGTH) {
      text = text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED_LENGTH)) + "...";
    }
    return "'" + CONTROLS.matcher(text).replaceAll(" ") + "'";
  }

  /** This refusal, laid at the door of a process input unless it already names one. */
  public Refusal about(String inputName) {
    return input != null ? this : insteadAbout(inputName);
  }

  /** This refusal, laid at the door of a process input whichever it names now. */
  public Refusal insteadAbout(String inputName) {
    return new Refusal(code, problem(), inputName, brief, remedy, getCause());
  }

  /** This refusal, followed by what to do about it. What it said before stays its brief form. */
  public Refusal advising(String advice) {
    String wrong = brief.isEmpty() ? problem() : brief;
    return new Refusal(code, problem() + " " + advice, input, wrong, remedy, getCause());
  }

  /** This refusal, with a brief form that is not just its start. */
  public Refusal briefly(String sentence) {
    return new Refusal(code, problem(), input, sentence, remedy, getCause());
  }

  /** What is wrong, in one sentence with no remedy; the whole message if it has no such form. */
  public String brief() {
    return brief.isEmpty() ? getMessage() : brief;
  }

  /** This refusal, naming a descriptor whose value in the request would remedy it. */
  public Refusal lacking(String descriptor) {
    return with(new Remedy(descriptor, remedy.wants, remedy.command));
  }

  public Optional<String> lacks() {
    return unlessEmpty(remedy.lacks);
  }

  /** This refusal, naming an input that would remedy it, and that Estimate has too. */
  public Refusal wanting(String inputName) {
    return with(new Remedy(remedy.lacks, inputName, remedy.command));
  }

  public Optional<String> wants() {
    return unlessEmpty(remedy.wants);
  }

  /** This refusal, with the command by which whoever keeps the data would remedy it. */
  public Refusal remediedBy(String commandLine) {
    return with(new Remedy(remedy.lacks, remedy.wants, commandLine));
  }

  public Optional<String> command() {
    return unlessEmpty(remedy.command);
  }

  private Refusal with(Remedy other) {
    return new Refusal(code, problem(), input, brief, other, getCause());
  }

  private static Optional<String> unlessEmpty(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  public ErrorCode code() {
    return code;
  }

  /**
   * Whether it says only that there is nothing to go on: no value, no layer, no data at the place,
   * or no geometry of the kind needed. Any other refusal is a fault, which no fallback may hide.
   */
  public boolean isAbsence() {
    return switch (code) {
      case MISSING_INPUT, MISSING_DESCRIPTOR, NO_DATA, OUTSIDE_TERRITORY, BAD_GEOMETRY -> true;
      default -> false;
    };
  }

  /** "code: message", as the attribute {@code error} holds it. */
  public String coded() {
    return code.code() + ": " + getMessage();
  }

  /** The process input at fault, if it is one input's fault. */
  public Optional<String> input() {
    return Optional.ofNullable(input);
  }

  @Override
  public String getMessage() {
    return input == null ? problem() : "Input " + quote(input) + ": " + problem();
  }

  private String problem() {
    return String.valueOf(super.getMessage());
  }
}
