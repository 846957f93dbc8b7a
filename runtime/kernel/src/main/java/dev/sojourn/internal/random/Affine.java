package dev.sojourn.internal.random;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** A law scaled or shifted: {@code factor * X + offset}, held within any truncation's bounds. */
record Affine(Distribution base, double factor, double offset, double least, double most)
    implements Distribution {

  static Affine of(Distribution base, double factor, double offset) {
    return new Affine(base, factor, offset, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public Sampler sampler(Stream stream) {
    Sampler values = base.sampler(stream);
    return new Sampler() {
      @Override
      public double next() {
        double value = factor * values.next() + offset;
        return value < least ? least : value > most ? most : value;
      }

      @Override
      public boolean ended() {
        return values.ended();
      }
    };
  }

  @Override
  public double mean() {
    return factor * base.mean() + offset;
  }

  @Override
  public double mass(double low, double high) {
    if (high < least || low > most) {
      return 0;
    }
    double from = undo(low);
    double to = undo(high);
    return base.mass(Math.min(from, to), Math.max(from, to));
  }

  @Override
  public Distribution restrict(double low, double high) {
    Distribution cut =
        base.restrict(Math.min(undo(low), undo(high)), Math.max(undo(low), undo(high)));
    return new Affine(cut, factor, offset, Math.max(least, low), Math.min(most, high));
  }

  /** Works in decimal, so that a bound of 0.3 on tenths keeps the third. */
  private double undo(double value) {
    if (Double.isInfinite(value)) {
      return value * factor;
    }
    if (Math.abs(value) == Double.MIN_VALUE) {
      // This bound stands for "short of 0", so it must stay short of whatever gives 0.
      return Math.nextAfter(undo(0), Math.signum(value) * factor * Double.POSITIVE_INFINITY);
    }
    return BigDecimal.valueOf(value)
        .subtract(BigDecimal.valueOf(offset))
        .divide(BigDecimal.valueOf(factor), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public boolean exact() {
    return base.exact();
  }

  @Override
  public boolean ends() {
    return base.ends();
  }

  @Override
  public Optional<Phases> phases() {
    return offset == 0 && factor > 0
        ? base.phases().map(phases -> phases.scaled(factor))
        : Optional.empty();
  }

  @Override
  public double tailIndex() {
    return factor == 0 ? Double.POSITIVE_INFINITY : base.tailIndex();
  }
}
