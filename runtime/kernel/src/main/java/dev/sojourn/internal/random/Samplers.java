package dev.sojourn.internal.random;

import java.util.List;
import java.util.function.DoubleSupplier;

/** Samplers that many laws share. The commonest laws have their own, which inline. */
final class Samplers {
  private Samplers() {}

  static Sampler of(DoubleSupplier values) {
    return new Sampler() {
      @Override
      public double next() {
        return values.getAsDouble();
      }
    };
  }

  static Sampler inverting(Invertible law, Stream stream) {
    return of(() -> law.quantile(stream.uniform()));
  }

  /** Values made from other samplers, which end as soon as one of those does. */
  static Sampler over(List<Sampler> parts, boolean ends, DoubleSupplier values) {
    return new Sampler() {
      @Override
      public double next() {
        if (ended()) {
          throw Listed.ranOut();
        }
        return values.getAsDouble();
      }

      @Override
      public boolean ended() {
        return ends && parts.stream().anyMatch(Sampler::ended);
      }
    };
  }
}
