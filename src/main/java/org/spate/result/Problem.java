package org.spate.result;

import org.spate.ErrorCode;
import org.spate.Refusal;

/**
 * Why a feature, or one method, has no answer.
 *
 * @param brief what is wrong, in one sentence with no remedy; or else the message
 * @param lacks a descriptor whose value in the request would remedy it; empty if none would
 * @param input an input of the process that would; empty if none would
 * @param command one that would serve what is missing; empty if none would
 */
public record Problem(
    ErrorCode code, String message, String brief, String lacks, String input, String command) {

  public Problem(ErrorCode code, String message) {
    this(code, message, message, "", "", "");
  }

  public static Problem of(Refusal refusal) {
    return new Problem(
        refusal.code(),
        refusal.getMessage(),
        refusal.brief(),
        refusal.lacks().orElse(""),
        refusal.wants().orElse(""),
        refusal.command().orElse(""));
  }

  public Refusal toRefusal() {
    return new Refusal(code, message)
        .briefly(brief)
        .lacking(lacks)
        .wanting(input)
        .remediedBy(command);
  }

  /** "code: message", as the attribute {@code error} holds it. */
  public String text() {
    return code.code() + ": " + message;
  }
}
