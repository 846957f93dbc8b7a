package dev.sojourn.internal.solve;

import dev.sojourn.internal.meter.Meter;
import java.util.function.DoubleSupplier;

/** The expected growth, per unit of time, of the two sums behind one metric. */
final class Account {
  /** So few lost entities cannot show in any digit. */
  private static final double NEGLIGIBLE = 1e-18;

  final Meter meter;
  private final DoubleSupplier numerator;
  private final DoubleSupplier denominator;
  private final boolean isTally;
  private double observed;
  private double numeratorMark;
  private double denominatorMark;
  private double numeratorRate;
  private double denominatorRate;

  private int members;
  private double meanMembers;
  private double lossRate;
  private boolean empties;

  Account(Meter meter, boolean isTally) {
    this.meter = meter;
    this.isTally = isTally;
    denominator = meter.denominator() == null ? () -> 0 : meter.denominator();
    if (isTally && meter.tap() != null) {
      // A difference of two large running sums would lose digits.
      meter.tap().accept(value -> observed += value);
      numerator = () -> observed;
    } else {
      numerator = meter.numerator();
    }
  }

  boolean isTally() {
    return isTally;
  }

  void mark() {
    observed = 0;
    numeratorMark = numerator.getAsDouble();
    denominatorMark = denominator.getAsDouble();
  }

  /** Credits the growth since the mark, and returns that of the numerator. */
  double credit(double weight) {
    double growth = numerator.getAsDouble() - numeratorMark;
    numeratorRate += weight * growth;
    denominatorRate += weight * (denominator.getAsDouble() - denominatorMark);
    return growth;
  }

  /** Credits the value of a metric that is read at the end. */
  void creditValue(double probability, double value) {
    numeratorRate += probability * value;
  }

  void enter(double probability, int cohort) {
    members = cohort;
    meanMembers += probability * cohort;
    empties |= cohort == 0;
  }

  /** Notes a move after which {@code staying} of the cohort are left, and some were recorded. */
  void leave(double flow, int staying, double recorded) {
    lossRate += flow * Math.abs(members - staying - recorded);
  }

  double total() {
    return numeratorRate;
  }

  double ratio() {
    return denominatorRate > 0 ? numeratorRate / denominatorRate : Double.NaN;
  }

  /**
   * Little's law. It gives the mean of the recorded times only if all who spend time in the cohort
   * are recorded in the end: none is dropped or gives up, and none is kept for ever.
   */
  double meanTime(boolean isFair) {
    boolean holds = (isFair || empties) && lossRate <= NEGLIGIBLE * numeratorRate;
    return holds && denominatorRate > 0 ? meanMembers / denominatorRate : Double.NaN;
  }
}
