package dev.sojourn.processor.model;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Law;
import org.jspecify.annotations.Nullable;

/**
 * A law as an attribute gives it.
 *
 * @param rate NaN when not given, as is {@code mean}
 * @param method the user's method, when the text names one
 * @param known the law, when it depends on no parameter, method or file
 * @param scope where the names in the text are looked up
 */
public record LawSpec(
    String text,
    double rate,
    double mean,
    @Nullable Call method,
    @Nullable Law known,
    Scope scope) {

  /** As the source table shows it. */
  public String shown() {
    if (method != null) {
      return text + "()";
    }
    if (!Double.isNaN(rate)) {
      return text + "(rate=" + Words.number(rate) + ")";
    }
    return Double.isNaN(mean) ? text : text + "(mean=" + Words.number(mean) + ")";
  }
}
