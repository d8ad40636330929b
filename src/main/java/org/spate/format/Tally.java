package org.spate.format;

import java.util.Locale;
import org.spate.ErrorCode;
import org.spate.Refusal;

/** Counts what one input holds against its limits. Readers count before they allocate. */
final class Tally {
  private static final long MEGABYTE = 1 << 20;

  private final ReadLimits limits;
  private final String label;
  private long unzippedBytes;
  private long features;
  private long vertices;

  Tally(ReadLimits limits, String label) {
    this.limits = limits;
    this.label = label;
  }

  String label() {
    return label;
  }

  void addFeatures(long count) {
    features += count;
    if (features > limits.maxFeatures()) {
      throw past(limits.maxFeatures(), "features", "Send it in parts.");
    }
  }

  void addVertices(long count) {
    vertices += count;
    if (vertices > limits.maxVertices()) {
      throw past(limits.maxVertices(), "vertices", "Simplify it, or send it in parts.");
    }
  }

  void addUnzippedBytes(long count) {
    unzippedBytes += count;
    long most = limits.maxBytes();
    if (unzippedBytes > most) {
      String unit = most % MEGABYTE == 0 ? "MB" : "bytes";
      throw past(
          most % MEGABYTE == 0 ? most / MEGABYTE : most,
          unit + " once unzipped",
          "Simplify it, or send it in parts.");
    }
  }

  Refusal past(long limit, String things, String remedy) {
    return new Refusal(
        ErrorCode.TOO_LARGE,
        String.format(
            Locale.ROOT, "%s has more than the limit of %,d %s. %s", label, limit, things, remedy));
  }
}
