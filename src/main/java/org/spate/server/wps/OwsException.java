package org.spate.server.wps;

import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.XmlWriter;

/** A failure as OWS 1.1 reports it: a code, the parameter at fault, and one text. */
final class OwsException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = Logger.getLogger(OwsException.class.getName());
  private static final String NO_CODE = "NoApplicableCode";
  private static final String INVALID = "InvalidParameterValue";
  private static final String MISSING = "MissingParameterValue";
  private static final String TOO_LARGE = "FileSizeExceeded";
  private static final Pattern ABOUT_LINES = Pattern.compile("\\b(line|rows?|header|columns?)\\b");

  private final String code;
  private final @Nullable String locator;

  OwsException(String code, @Nullable String locator, String text) {
    super(text);
    this.code = code;
    this.locator = locator;
  }

  static OwsException invalid(String locator, String text) {
    return new OwsException(INVALID, locator, text);
  }

  static OwsException missing(String locator, String text) {
    return new OwsException(MISSING, locator, text);
  }

  /** What the client is told of any failure. One that is not a refusal is logged instead. */
  static OwsException of(Throwable failure) {
    if (failure instanceof OwsException ready) {
      return ready;
    }
    Optional<Refusal> refusal = Refusal.behind(failure);
    if (refusal.isPresent()) {
      return of(refusal.get());
    }
    LOG.log(Level.SEVERE, "A WPS request failed", failure);
    boolean outOfMemory =
        failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
    return new OwsException(
        NO_CODE,
        null,
        outOfMemory
            ? "The server ran out of memory. Send fewer features at a time."
            : ErrorCode.INTERNAL.meaning());
  }

  private static OwsException of(Refusal refusal) {
    String code =
        switch (refusal.code()) {
          case MISSING_INPUT -> MISSING;
          case TOO_LARGE -> TOO_LARGE;
          default -> refusal.input().isPresent() ? INVALID : NO_CODE;
        };
    return new OwsException(code, refusal.input().orElse(null), refusal.getMessage());
  }

  /** Adds advice if the text speaks of a table's rows or header, or of unreadable XML. */
  OwsException withAdviceOnLines(String advice) {
    String text = String.valueOf(getMessage());
    boolean isAboutLines = ABOUT_LINES.matcher(text).find();
    return isAboutLines ? new OwsException(code, locator, text + advice) : this;
  }

  void writeTo(XmlWriter xml) {
    xml.open("ows:ExceptionReport")
        .attribute("xmlns:ows", Wps.OWS_NAMESPACE)
        .attribute("version", "1.1.0")
        .open("ows:Exception")
        .attribute("exceptionCode", code);
    if (locator != null) {
      xml.attribute("locator", locator);
    }
    xml.element("ows:ExceptionText", String.valueOf(getMessage())).close().close();
  }
}
