package org.spate.result;

import org.spate.ErrorCode;
import org.spate.Refusal;

/**
 * Why a feature, or one method, has no answer.
 *
 * @param lacks a descriptor whose value in the request would remedy it; empty if none would
 * @param command one that would serve what is missing; empty if none would
 */
public record Problem(ErrorCode code, String message, String lacks, String command) {

  public Problem(ErrorCode code, String message) {
    this(code, message, "", "");
  }

  public static Problem of(Refusal refusal) {
    return new Problem(
        refusal.code(),
        refusal.getMessage(),
        refusal.lacks().orElse(""),
        refusal.command().orElse(""));
  }

  public Refusal toRefusal() {
    Refusal plain = new Refusal(code, message);
    Refusal refusal = command.isEmpty() ? plain : plain.remediedBy(command);
    return lacks.isEmpty() ? refusal : refusal.lacking(lacks);
  }

  /** "code: message", as the attribute {@code error} holds it. */
  public String text() {
    return code.code() + ": " + message;
  }
}
