package dev.sojourn.internal.time;

import dev.sojourn.internal.fault.BadInput;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a number stands for, and so which units it may carry. */
public enum UnitKind {
  NONE("a plain number"),
  TIME("a time, such as 90s"),
  RATE("a rate, such as 20/h"),
  /** A parameter of the model's own, which may stand for anything. */
  ANY("");

  private final String wanted;

  UnitKind(String wanted) {
    this.wanted = wanted;
  }

  /** The value of a text with a unit, or of a date; null for any other text. */
  public @Nullable Double read(String text, TimeScale scale) {
    BigDecimal rate = scale.rate(text);
    Double value = rate == null ? scale.time(text) : Double.valueOf(rate.doubleValue());
    if (value != null && this != ANY && this != (rate == null ? TIME : RATE)) {
      throw new BadInput(
          '"'
              + text
              + "\" is a "
              + (rate == null ? "time" : "rate")
              + ", where "
              + wanted
              + " belongs");
    }
    return value;
  }
}
