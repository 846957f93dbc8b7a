package dev.sojourn.internal.table;

import dev.sojourn.internal.fault.Words;

/**
 * A law as an annotation gives it, before an experiment sets anything.
 *
 * @param size the rate or the mean beside a bare family
 */
public record LawText(String dist, Given given, double size) implements SourceLaw {
  /** What {@code dist} and {@code size} hold. */
  public enum Given {
    CALL,
    RATE,
    MEAN,
    METHOD
  }

  public LawText(String dist, Given given) {
    this(dist, given, Double.NaN);
  }

  public LawText(String call) {
    this(call, Given.CALL);
  }

  /** NaN when it is not given. */
  public double rate() {
    return given == Given.RATE ? size : Double.NaN;
  }

  /** NaN when it is not given. */
  public double mean() {
    return given == Given.MEAN ? size : Double.NaN;
  }

  /** The name of the model's method that gives the values; empty if there is none. */
  public String method() {
    return given == Given.METHOD ? dist : "";
  }

  /** As a call, for a person to read. */
  public String shown() {
    return switch (given) {
      case CALL -> dist;
      case RATE -> dist + "(rate=" + Words.number(size) + ")";
      case MEAN -> dist + "(mean=" + Words.number(size) + ")";
      case METHOD -> dist + "()";
    };
  }
}
