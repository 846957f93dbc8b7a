package dev.sojourn.internal.experiment.rare;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.result.RareStages;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fold of a point's repeats, and the signs of a poor importance function. Such a one leaves
 * most of the truth to trials that are seldom drawn, so that its estimates are low and look
 * precise.
 */
public final class Repeats {
  private static final double DOMINANT = 0.25;
  private static final double WEIGHTY = 0.1;
  private static final double LATE = 0.05;
  private static final int OFTEN = 10;

  private final String metric;
  private final Stages stages;
  private final String importance;
  private final double lead;
  private final double span;
  private final double[] byLevel;
  private final double[] entries;
  private final long[] seenAtLevel;
  private long count;
  private long copies;
  private double sum;
  private double squares;
  private double largest;
  private double climbs;

  public Repeats(Repeat first) {
    metric = first.metric;
    stages = first.stages;
    importance = first.importance;
    lead = first.lead;
    span = first.span;
    byLevel = new double[stages.top() + 1];
    entries = new double[byLevel.length];
    seenAtLevel = new long[byLevel.length];
  }

  public String metric() {
    return metric;
  }

  public void add(Repeat repeat) {
    double value = Math.abs(repeat.numerator());
    count++;
    copies += repeat.copies;
    climbs += repeat.climbs;
    sum += value;
    squares += value * value;
    largest = Math.max(largest, value);
    for (int level = 0; level < byLevel.length; level++) {
      byLevel[level] += Math.abs(repeat.numerators[level]);
      entries[level] += repeat.entries[level];
      seenAtLevel[level] += repeat.numerators[level] == 0 ? 0 : 1;
    }
  }

  /**
   * The estimate with its details. One of nothing has no interval, since trials are not
   * independent.
   */
  public Estimate check(Estimate estimate, List<String> warnings) {
    String doubt = doubt();
    if (!doubt.isEmpty()) {
      warnings.add(
          importance
              + " is a poor importance function for "
              + metric
              + ": "
              + doubt
              + "; the estimate may be far too low, so give an --importance that takes in all that brings the event near, such as a sum of sizes or a @Metric method");
    }
    double climb = climbs / sum;
    if (climb - lead > LATE * span) {
      warnings.add(
          "the way up to "
              + metric
              + " takes a time of about "
              + Digits.of(climb, 2)
              + ", so the start of each run cannot meet it, and the estimate is below that of the steady state; give a --warmup of four times that, or @Model(terminating = true) if the start is meant to count");
    }
    Estimate checked = sum == 0 ? new Estimate(0, Double.NaN, estimate.n()) : estimate;
    return checked.with("thresholds", stages.top()).with("copies", (double) copies);
  }

  private String doubt() {
    if (sum == 0) {
      return "no trial met the event, so it cannot happen or lies off the way up";
    }
    double mean = sum / count;
    double deviation = Math.sqrt(Math.max(0, squares - sum * mean) / Math.max(1, count - 1)) / mean;
    if (!stages.sawEvent()) {
      return "the event was not common even at its highest values";
    }
    if (count >= OFTEN && largest > DOMINANT * sum) {
      return "one repeat of " + count + " gave " + Digits.percent(largest / sum, 2) + " of the sum";
    }
    if (deviation > 1) {
      return "the repeats deviate by " + Digits.of(deviation, 2) + " times their mean";
    }
    double seldom = 0;
    for (int level = 0; level < byLevel.length && 2 * seenAtLevel[level] < count; level++) {
      seldom += byLevel[level];
    }
    return seldom > WEIGHTY * sum
        ? Digits.percent(seldom / Arrays.stream(byLevel).sum(), 2)
            + " of the sum comes from low values at which few repeats met the event"
        : "";
  }

  public RareStages stages() {
    List<RareStages.Stage> rows = new ArrayList<>();
    double total = Arrays.stream(byLevel).sum();
    for (int level = 1; level < byLevel.length; level++) {
      rows.add(
          new RareStages.Stage(
              stages.thresholds()[level - 1],
              stages.isRestart() ? stages.factors()[level - 1] : stages.effort(),
              entries[level] / count,
              total == 0 ? 0 : byLevel[level] / total));
    }
    return new RareStages(
        metric, importance, stages.isRestart() ? "RESTART" : "fixed effort", rows);
  }
}
