package org.spate;

import java.util.Locale;

/** Why a request or a feature was refused. The codes are stable: add to them, rename none. */
public enum ErrorCode {
  BAD_INPUT("An input of the request has a value that cannot be used."),
  MISSING_INPUT("A required input of the request was left out."),
  BAD_FILE("A file, table or document cannot be read, or is ambiguous."),
  TOO_LARGE("The input is past a stated limit."),
  BAD_GEOMETRY("The feature's geometry is missing, unreadable, or of the wrong kind."),
  BAD_COORDINATES("The coordinates cannot be in the stated coordinate system."),
  MISSING_DESCRIPTOR("A descriptor is neither given nor measurable."),
  BAD_DESCRIPTOR("A descriptor is a placeholder, not a number, or impossible."),
  AREA_CONFLICT("The given area differs from the polygon's by a factor of two or more."),
  NO_DATA("The served data covers less than half of the catchment."),
  UNKNOWN_REGION("The region is not in the equation set."),
  OUTSIDE_TERRITORY("The catchment lies outside the method's territory or regions."),
  BAD_RECORD("A gauge's annual maxima are missing, too few or faulty, or its id is repeated."),
  BUSY("The server has too much to do; the same request may succeed later."),
  TIME_LIMIT("The work took longer than the server allows."),
  INTERRUPTED("The server stopped each time that it ran the job."),
  UNAUTHORIZED("The server wants a token, and the request has none or a wrong one."),
  INTERNAL("A fault in Spate; the server's log has the details.");

  private final String meaning;

  ErrorCode(String meaning) {
    this.meaning = meaning;
  }

  /** The code as results show it, such as {@code no_data}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** One sentence for the manual. */
  public String meaning() {
    return meaning;
  }
}
