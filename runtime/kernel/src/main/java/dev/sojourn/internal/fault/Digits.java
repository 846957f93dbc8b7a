package dev.sojourn.internal.fault;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers rounded for a person to read, the same in every locale. */
public final class Digits {
  private Digits() {}

  /** A value to so many significant digits, never rounded above the units; "-" for none. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : Double.toString(value);
    }
    double size = Math.abs(value);
    BigDecimal exact = BigDecimal.valueOf(value);
    int whole = size < 1e15 ? exact.precision() - exact.scale() : 0;
    BigDecimal rounded = exact.round(new MathContext(Math.max(digits, whole))).stripTrailingZeros();
    return size == 0 || (size >= 1e-6 && size < 1e15)
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  public static String percent(double share, int digits) {
    return Double.isFinite(share) ? of(100 * share, digits) + "%" : "-";
  }
}
