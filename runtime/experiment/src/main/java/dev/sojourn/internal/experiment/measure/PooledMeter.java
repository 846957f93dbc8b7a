package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;

/**
 * One metric of all the copies in an array. Counts and rates are totals. Anything else is the ratio
 * of the copies' totals, so a size is that of the average copy.
 */
final class PooledMeter {
  private final String name;
  private final List<Meter> copies = new ArrayList<>();

  PooledMeter(String name) {
    this.name = name;
  }

  List<Meter> copies() {
    return copies;
  }

  /** It takes in the copies that are added later, too. Their values are gathered copy by copy. */
  Meter meter() {
    Meter first = copies.get(0);
    if (first.kind() == Kind.FINAL) {
      return Meter.result(name, new Sum(false, true));
    }
    DoubleSupplier denominator =
        first.kind() == Kind.COUNT || first.kind() == Kind.RATE
            ? first.denominator()
            : new Sum(true, false);
    return new Meter(name, first.kind(), new Sum(false, false), denominator, first.tap());
  }

  private final class Sum implements DoubleSupplier {
    private final boolean ofDenominators;
    private final boolean averaged;

    Sum(boolean ofDenominators, boolean averaged) {
      this.ofDenominators = ofDenominators;
      this.averaged = averaged;
    }

    @Override
    public double getAsDouble() {
      double sum = 0;
      int count = 0;
      for (Meter copy : copies) {
        double value =
            Objects.requireNonNull(ofDenominators ? copy.denominator() : copy.numerator())
                .getAsDouble();
        if (!averaged || !Double.isNaN(value)) {
          sum += value;
          count++;
        }
      }
      return averaged ? sum / count : sum;
    }
  }
}
