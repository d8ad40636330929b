package org.spate.hydrology.frequency;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The samples that a fresh {@link Random} gives in turn, each in rising order. Every gauge starts
 * from the same seed, so the numbers are drawn once. Thread-safe.
 */
final class UniformSamples {
  private final long seed;
  private double[] drawn = {};

  UniformSamples(long seed) {
    this.seed = seed;
  }

  /** So many samples of one length. */
  Stream<double[]> of(int count, int length) {
    double[] all = atLeast(count * length);
    return IntStream.range(0, count).mapToObj(index -> sorted(all, index * length, length));
  }

  private synchronized double[] atLeast(int size) {
    if (drawn.length < size) {
      drawn = DoubleStream.generate(new Random(seed)::nextDouble).limit(size).toArray();
    }
    return drawn;
  }

  /** A bucket sort, which is quicker than a general one for uniform numbers. */
  private static double[] sorted(double[] all, int from, int length) {
    int[] starts = new int[length + 1];
    for (int i = from; i < from + length; i++) {
      starts[(int) (all[i] * length) + 1]++;
    }
    for (int bucket = 1; bucket < length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    double[] sorted = new double[length];
    for (int i = from; i < from + length; i++) {
      sorted[starts[(int) (all[i] * length)]++] = all[i];
    }
    for (int i = 1; i < length; i++) {
      double value = sorted[i];
      int place = i;
      while (place > 0 && sorted[place - 1] > value) {
        sorted[place] = sorted[place - 1];
        place--;
      }
      sorted[place] = value;
    }
    return sorted;
  }
}
