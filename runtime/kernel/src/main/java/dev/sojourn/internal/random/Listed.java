package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.ModelFault;
import java.util.Arrays;

/** Values given in order: once for a sequence, and over and over for a cycle. */
final class Listed implements Distribution {
  private final double[] values;
  private final boolean ends;

  Listed(double[] values, boolean ends) {
    this.values = values;
    this.ends = ends;
  }

  static ModelFault ranOut() {
    return new ModelFault(
        "a sequence has run out of values; list more, or write cycle(...) to repeat them");
  }

  @Override
  public Sampler sampler(Stream stream) {
    stream.requireNoPlace();
    return new Sampler() {
      private int place;

      @Override
      public double next() {
        if (place == values.length) {
          if (ends) {
            throw ranOut();
          }
          place = 0;
        }
        return values[place++];
      }

      @Override
      public boolean ended() {
        return ends && place == values.length;
      }
    };
  }

  @Override
  public boolean ends() {
    return ends;
  }

  @Override
  public double mean() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  @Override
  public double mass(double low, double high) {
    return (double) within(low, high).length / values.length;
  }

  @Override
  public Distribution restrict(double low, double high) {
    return new Listed(within(low, high), ends);
  }

  double[] within(double low, double high) {
    double[] kept = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (low <= value && value <= high) {
        kept[count++] = value;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
