package org.spate.format;

/** An attribute that only JSON can hold, such as a nested object. Other formats get its text. */
record RawJson(String text) {
  @Override
  public String toString() {
    return text;
  }
}
