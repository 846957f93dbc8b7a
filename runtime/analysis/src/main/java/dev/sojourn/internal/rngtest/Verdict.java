package dev.sojourn.internal.rngtest;

import java.util.Locale;

/** What a test says of a generator, from best to worst. */
public enum Verdict {
  PASS,
  /** A sound generator gets here about once in a thousand. */
  SUSPECT,
  /** A sound generator gets here about once in a million. */
  FAIL;

  static Verdict ofTail(double probability) {
    return probability >= 1e-3 ? PASS : probability >= 1e-6 ? SUSPECT : FAIL;
  }

  /** The verdict as it is printed. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
