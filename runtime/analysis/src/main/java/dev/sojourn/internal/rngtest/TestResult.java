package dev.sojourn.internal.rngtest;

/**
 * The result of one test.
 *
 * @param detail how the test was set up, such as its number of cells
 * @param pValue the probability that true uniforms would give a statistic at least as large
 */
public record TestResult(
    String test, String detail, double statistic, double pValue, Verdict verdict) {
  /** For a distance from uniformity: too small a one is as unlike chance as too large a one. */
  static TestResult ofDistance(String test, String detail, double statistic, double pValue) {
    return new TestResult(
        test, detail, statistic, pValue, Verdict.ofTail(Math.min(pValue, 1 - pValue)));
  }

  /** Whether the values were more regular than chance allows. */
  public boolean tooEven() {
    return verdict != Verdict.PASS && pValue > 0.5;
  }
}
