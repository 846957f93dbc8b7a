package dev.sojourn.internal.rngtest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code rng-test} found.
 *
 * @param states the first outputs of a teaching generator's recurrence; empty for other generators
 * @param values the first uniforms, enough to plot
 * @param period the period check, if the generator is congruential
 */
public record RngReport(
    String generator,
    long seed,
    int samples,
    List<BigInteger> states,
    List<Double> values,
    List<TestResult> outcomes,
    @Nullable Period period) {

  /** Two successive uniforms. */
  public record Pair(double x, double y) {}

  /** Three successive uniforms. */
  public record Triple(double x, double y, double z) {}

  /** Pairs that do not overlap, from {@link #values()}. */
  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i + 1 < values.size(); i += 2) {
      pairs.add(new Pair(values.get(i), values.get(i + 1)));
    }
    return pairs;
  }

  /** Triples that do not overlap, from {@link #values()}. */
  public List<Triple> triples() {
    List<Triple> triples = new ArrayList<>();
    for (int i = 0; i + 2 < values.size(); i += 3) {
      triples.add(new Triple(values.get(i), values.get(i + 1), values.get(i + 2)));
    }
    return triples;
  }

  /** The worst verdict of any test. */
  public Verdict verdict() {
    return !testsWith(Verdict.FAIL).isEmpty()
        ? Verdict.FAIL
        : testsWith(Verdict.SUSPECT).isEmpty() ? Verdict.PASS : Verdict.SUSPECT;
  }

  /** The verdict in words. */
  public String summary() {
    String tests = String.join(", ", testsWith(verdict()));
    return switch (verdict()) {
      case PASS -> "Passes every test. That rules out gross flaws, not subtle ones.";
      case SUSPECT ->
          "Suspect in: "
              + tests
              + ". A sound generator does this for about 1 seed in 70; try other seeds.";
      case FAIL -> "Fails: " + tests + ". Do not simulate with this generator.";
    };
  }

  private List<String> testsWith(Verdict verdict) {
    List<String> tests = new ArrayList<>();
    for (TestResult outcome : outcomes) {
      if (outcome.verdict() == verdict) {
        tests.add(outcome.test());
      }
    }
    if (period != null && period.verdict() == verdict) {
      tests.add("period");
    }
    return tests;
  }
}
