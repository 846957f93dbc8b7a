package dev.sojourn.internal.experiment.result;

import dev.sojourn.Estimate;
import dev.sojourn.InputException;
import dev.sojourn.Results;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Effect;
import dev.sojourn.Results.Window;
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

  public String name = "";
  public final LinkedHashMap<String, String> params = new LinkedHashMap<>();
  public final LinkedHashMap<String, Estimate> metrics = new LinkedHashMap<>();
  public final ArrayList<String> warnings = new ArrayList<>();
  public final LinkedHashMap<String, Estimate> differences = new LinkedHashMap<>();
  public final ArrayList<Effect> effects = new ArrayList<>();
  public final LinkedHashMap<String, List<Bin>> histograms = new LinkedHashMap<>();
  public final LinkedHashMap<String, List<Window>> transients = new LinkedHashMap<>();
  public final Curves curves = new Curves();
  public boolean precisionMet = true;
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
  public String name() {
    return name;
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
    return find(metrics, metric, "");
  }

  @Override
  public Estimate difference(String metric) {
    return find(
        differences,
        metric,
        "this point has no differences; call compare(), and ask any point but the base");
  }

  @Override
  public List<Effect> effects() {
    return Collections.unmodifiableList(effects);
  }

  @Override
  public List<Bin> histogram(String metric) {
    return find(
        histograms,
        metric,
        "no histogram was kept; call stats(\"" + metric + "\", \"histogram\") before run()");
  }

  @Override
  public List<Window> transientMeans(String metric) {
    return find(
        transients,
        metric,
        "no transient means were kept; call transientMeans(window) before run()");
  }

  @Override
  public boolean precisionMet() {
    return precisionMet;
  }

  private static <T> T find(Map<String, T> byMetric, String metric, String ifNone) {
    T found = byMetric.get(metric);
    if (found == null) {
      throw new InputException(
          byMetric.isEmpty() && !ifNone.isEmpty()
              ? ifNone
              : Names.unknown(metric, byMetric.keySet()));
    }
    return found;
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
