package dev.sojourn.internal.experiment.result;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Window;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a report draws of one point, by metric. */
public final class Curves implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most metrics that get curves unasked. */
  public static final int MOST_METRICS = 24;

  /** One point of a curve. */
  public record Step(double at, Estimate estimate) implements Serializable {}

  public final LinkedHashMap<String, List<Bin>> histograms = new LinkedHashMap<>();

  /** The metrics whose histograms count whole numbers only. */
  public final LinkedHashSet<String> whole = new LinkedHashSet<>();

  /** The estimate after so many replications or, in one long run, at a time. */
  public final LinkedHashMap<String, List<Step>> running = new LinkedHashMap<>();

  /** The mean in each window of time, over the replications. */
  public final LinkedHashMap<String, List<Window>> trajectories = new LinkedHashMap<>();

  /** The relative change of the mean when all before a time is deleted. */
  public final LinkedHashMap<String, List<Step>> deletion = new LinkedHashMap<>();

  /** The metric that set an automatic warm-up; empty if none did. */
  public String deciding = "";

  /** How the rare event was reached, if one was asked for. */
  public @Nullable RareStages stages;

  /** True for a point that was run with no report in view. */
  public boolean isEmpty() {
    return histograms.isEmpty() && running.isEmpty() && trajectories.isEmpty();
  }
}
