package dev.sojourn.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The common case of the library's ziggurat, with its digits, and without its two pointers. */
final class ExponentialLayers {
  private static final int LAYERS = 252;
  private static final double[] WIDTHS = widths();

  private record Fixed(long nextLong) implements UniformRandomProvider {}

  private ExponentialLayers() {}

  /** Whether these bits fall inside a layer, and so are all that a draw needs. */
  static boolean contains(long bits) {
    return ((int) bits & 0xff) < LAYERS;
  }

  static double value(long bits) {
    return WIDTHS[(int) bits & 0xff] * (double) (bits >>> 1);
  }

  /** Reads the library's widths, by showing it a point half-way along each layer. */
  private static double[] widths() {
    // A place for every byte spares a range check.
    double[] widths = new double[256];
    for (int layer = 0; layer < LAYERS; layer++) {
      widths[layer] =
          ZigguratSampler.Exponential.of(new Fixed(Long.MIN_VALUE | layer)).sample() / 0x1p62;
    }
    return widths;
  }
}
