package dev.sojourn.internal.experiment.rare;

import java.io.Serializable;
import java.util.Arrays;

/** What one independent repeat of a splitting found. The arrays go by level, and are weighted. */
public final class Repeat implements Serializable {
  private static final long serialVersionUID = 1L;

  /** No repeat takes more steps, so that a poor importance function cannot hang a study. */
  static final long MOST_STEPS = 50_000_000;

  final Stages stages;
  final double[] numerators;

  /** How often a run would reach each level; under fixed effort, the chance that it does. */
  final double[] entries;

  String metric = "";
  String importance = "";
  double denominator;

  /** For how long it split before it counted. */
  double lead;

  /** For how long it counted. */
  double span;

  /** Under RESTART, the weighted sum of the times from the first threshold to the event. */
  double climbs;

  long steps;
  long copies;

  Repeat(Stages stages) {
    this.stages = stages;
    numerators = new double[stages.top() + 1];
    entries = new double[stages.top() + 1];
  }

  public double numerator() {
    return Arrays.stream(numerators).sum();
  }

  public double denominator() {
    return denominator;
  }

  public long steps() {
    return steps;
  }
}
