package dev.sojourn.internal.experiment.result;

import dev.sojourn.Estimate;
import dev.sojourn.InputException;
import dev.sojourn.Results;
import dev.sojourn.StateLaw;
import dev.sojourn.internal.experiment.plan.Names;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The results of one point. Whoever works them out fills in the fields. */
public final class PointResult implements Results.Point, Serializable {
  private static final long serialVersionUID = 1L;

  /** Its place in the sweep, from 0. */
  public int index;

  public final LinkedHashMap<String, String> params = new LinkedHashMap<>();
  public final LinkedHashMap<String, Estimate> metrics = new LinkedHashMap<>();
  public final ArrayList<String> warnings = new ArrayList<>();
  public long events;
  public double seconds;
  public long replications;
  public double warmup;
  public double until = Double.POSITIVE_INFINITY;
  public boolean partial;
  public transient @Nullable Solved solved;

  @Override
  public StateLaw law() {
    if (solved == null) {
      throw new InputException("a simulated point has no law; call solve() instead of run()");
    }
    return solved.law().get();
  }

  @Override
  public Map<String, String> params() {
    return Collections.unmodifiableMap(params);
  }

  @Override
  public Map<String, Estimate> metrics() {
    return Collections.unmodifiableMap(metrics);
  }

  @Override
  public Estimate estimate(String metric) {
    Estimate estimate = metrics.get(metric);
    if (estimate == null) {
      throw new InputException(Names.unknown(metric, metrics.keySet()));
    }
    return estimate;
  }

  @Override
  public long events() {
    return events;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public long replications() {
    return replications;
  }

  @Override
  public double warmup() {
    return warmup;
  }

  @Override
  public double until() {
    return until;
  }

  @Override
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  @Override
  public boolean partial() {
    return partial;
  }
}
