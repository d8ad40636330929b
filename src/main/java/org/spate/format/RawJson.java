package org.spate.format;

import java.io.Serializable;

/** An attribute that only JSON can hold, such as a nested object. Other formats get its text. */
record RawJson(String text) implements Serializable {
  @Override
  public String toString() {
    return text;
  }
}
