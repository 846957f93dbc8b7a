package dev.sojourn.internal.experiment.rare;

import dev.sojourn.internal.experiment.plan.RareEvent;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A replication as a trial. It holds only the sums that it reads, since all it holds is copied. */
final class ModelTrial implements Trial {
  /**
   * Not final, so that the JIT compiler cannot look through it. It would compile all of copying
   * into each caller, which takes seconds.
   */
  private static MethodHandle branching = branching();

  private final Replication run;
  private final DoubleSupplier numerator;
  private final @Nullable DoubleSupplier denominator;
  private final DoubleSupplier[] importance;
  private final boolean isFinal;
  private final double warmup;
  private boolean isWarm;
  private double numeratorAtWarmup;
  private double denominatorAtWarmup;
  private boolean isOver;

  /** Takes a replication that has started. The sums count from the end of the warm-up. */
  ModelTrial(Replication run, RareEvent event, double warmup) {
    this.run = run;
    Meter meter = meter(run, event.metric());
    numerator = meter.numerator();
    denominator = meter.denominator();
    isFinal = meter.kind() == Meter.Kind.FINAL;
    importance = importance(run, event);
    this.warmup = warmup;
    isWarm = warmup == 0;
  }

  /** Runs to the end of the warm-up. */
  ModelTrial warmed() {
    if (!isWarm) {
      run.advance(warmup);
      isWarm = true;
      numeratorAtWarmup = numerator();
      denominatorAtWarmup = denominator();
    }
    return this;
  }

  /** Whether the metric has a value only at the end of a run. */
  boolean isFinal() {
    return isFinal;
  }

  @Override
  public long runWithin(double low, double high, long most) {
    double until = run.kernel().setup().until();
    for (long steps = 1; ; steps++) {
      if (!run.step(isWarm ? until : warmup)) {
        if (isWarm) {
          run.finish();
          isOver = true;
          return steps;
        }
        warmed();
      }
      double reached = importance();
      if (reached < low || reached >= high || steps >= most) {
        return steps;
      }
    }
  }

  @Override
  public boolean isOver() {
    return isOver;
  }

  @Override
  public double now() {
    return run.kernel().now();
  }

  @Override
  public double importance() {
    double sum = 0;
    for (DoubleSupplier term : importance) {
      sum += term.getAsDouble();
    }
    if (Double.isNaN(sum)) {
      throw new BadInput(
          "the importance is NaN at time "
              + Words.number(now())
              + "; have it give a number in every state");
    }
    return sum;
  }

  @Override
  public double numerator() {
    return !isWarm || (isFinal && !isOver) ? 0 : numerator.getAsDouble() - numeratorAtWarmup;
  }

  @Override
  public double denominator() {
    if (denominator == null) {
      return isOver ? 1 : 0;
    }
    return isWarm ? denominator.getAsDouble() - denominatorAtWarmup : 0;
  }

  @Override
  public Trial branch(long number) {
    try {
      return (Trial) branching.invokeExact(this, number);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }

  Trial redrawnBranch(long number) {
    ModelTrial twin = run.copier().branchOf(this, number);
    twin.run.copier().redraw();
    return twin;
  }

  @Override
  public void close() {
    run.close();
  }

  private static MethodHandle branching() {
    try {
      return MethodHandles.lookup()
          .findVirtual(
              ModelTrial.class, "redrawnBranch", MethodType.methodType(Trial.class, long.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static Meter meter(Replication run, String name) {
    for (Meter meter : run.meters()) {
      if (meter.name().equals(name)) {
        return meter;
      }
    }
    throw new BadInput(
        "--rare takes the full name of one metric, and none is named \""
            + name
            + "\"; "
            + Words.suggest(name, run.meters().stream().map(Meter::name).toList()));
  }

  private static DoubleSupplier[] importance(Replication run, RareEvent event) {
    Map<String, DoubleSupplier> known = quantities(run);
    List<DoubleSupplier> terms = new ArrayList<>();
    for (String term : importanceName(run, event).split("\\+", -1)) {
      DoubleSupplier value = known.get(term.strip());
      if (value == null) {
        throw new BadInput(
            "--importance takes a station's size, a @State, a @Level or a @Metric, or a sum of them, and none is named \""
                + term.strip()
                + "\"; "
                + Words.suggest(term.strip(), known.keySet()));
      }
      terms.add(value);
    }
    return terms.toArray(new DoubleSupplier[0]);
  }

  /** What was asked for, or else the size of the station that the metric belongs to. */
  static String importanceName(Replication run, RareEvent event) {
    if (!event.importance().isEmpty()) {
      return event.importance();
    }
    Map<String, DoubleSupplier> known = quantities(run);
    String metric = event.metric();
    for (int dot = metric.lastIndexOf('.'); dot > 0; dot = metric.lastIndexOf('.', dot - 1)) {
      if (known.containsKey(metric.substring(0, dot) + ".size")) {
        return metric.substring(0, dot) + ".size";
      }
    }
    throw new BadInput(
        "--rare "
            + metric
            + " needs --importance, the quantity that rises as the event comes near; "
            + (known.isEmpty()
                ? "give the model a @State that does"
                : "choose from " + Words.list(List.copyOf(known.keySet()))));
  }

  private static Map<String, DoubleSupplier> quantities(Replication run) {
    Map<String, Meter> meters = new TreeMap<>();
    Map<String, DoubleSupplier> known = new TreeMap<>();
    for (Meter meter : run.meters()) {
      meters.put(meter.name(), meter);
      if (meter.kind() == Meter.Kind.FINAL) {
        known.put(meter.name(), meter.numerator());
      }
    }
    for (Gauge gauge : run.gauges()) {
      known.put(
          meters.containsKey(gauge.name() + ".size") ? gauge.name() + ".size" : gauge.name(),
          gauge.value());
    }
    return known;
  }
}
