package dev.sojourn.internal.bind;

import dev.sojourn.InputException;
import dev.sojourn.Run;
import dev.sojourn.Sim;
import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ParameterChange;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.random.Randomness;
import dev.sojourn.internal.table.Defaults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** A replication behind the public {@link Run}. */
public final class SteppedRun<M> implements Run<M> {
  private static final double[] ZERO = {0, 0};

  private final Replication replication;
  private Baseline baseline = new Baseline(Map.of());
  private boolean isWarm;
  private boolean isOver;
  private boolean hasFailed;

  /** Whether the caller may have changed the state since the last event. */
  private boolean isTouched;

  /** The two sums of each metric when measuring began. */
  private record Baseline(Map<String, double[]> sums) implements Shared {}

  private SteppedRun(Replication replication) {
    this.replication = replication;
    isWarm = setup().warmup() == 0;
  }

  /** Starts a model with its defaults on the kernel alone. */
  public static <M> Run<M> start(Blueprint blueprint) {
    Defaults given = blueprint.defaults();
    Setup setup =
        new Setup(
            new Parameters(Map.of(), Input.NONE.in(given.time())),
            Randomness.of(1).streams(0, false),
            1,
            0,
            given.until(),
            given.warmup(),
            given.step(),
            given.stepping(),
            false,
            false);
    return start(() -> Replication.build(blueprint, setup));
  }

  /** Starts the replication that {@code build} gives. */
  public static <M> Run<M> start(Supplier<Replication> build) {
    return explained(
        () -> {
          Replication replication = build.get();
          replication.start();
          return new SteppedRun<>(replication);
        });
  }

  @Override
  public boolean step() {
    return move(
        () -> {
          warmUp(replication.kernel().nextDue() > setup().warmup());
          return replication.step(setup().until());
        });
  }

  @Override
  public boolean advanceTo(double time) {
    if (!(time >= now())) {
      throw new InputException(
          "advanceTo("
              + Words.number(time)
              + ") cannot go back from time "
              + Words.number(now())
              + "; to come back to a time, keep a copy() made then");
    }
    for (Clock clock : replication.kernel().clocks()) {
      if (Math.min(time, setup().until()) == Clock.NEVER
          && clock instanceof SourceClock source
          && source.isEndless()) {
        throw new InputException(
            "the run would never end, since it has no horizon and "
                + clock.name()
                + " never stops; give advanceTo a finite time");
      }
    }
    return move(
        () -> {
          warmUp(time >= setup().warmup());
          return replication.advance(Math.min(time, setup().until())) && time < setup().until();
        });
  }

  private void warmUp(boolean isDue) {
    if (!isWarm && isDue) {
      replication.advance(setup().warmup());
      resetMetrics();
    }
  }

  private boolean move(Supplier<Boolean> how) {
    if (isOver) {
      return false;
    }
    requireSound();
    hasFailed = true;
    explained(
        () -> {
          if (isTouched) {
            replication.refresh();
          }
          isOver = !how.get();
          if (isOver) {
            replication.finish();
            replication.close();
          }
          return this;
        });
    hasFailed = false;
    return !isOver;
  }

  private void requireSound() {
    if (hasFailed) {
      throw new InputException(
          "this run has failed or was closed, or is in the middle of an event; start another, or go on from a copy made earlier");
    }
  }

  @Override
  public double now() {
    return replication.kernel().now();
  }

  @Override
  public boolean isOver() {
    return isOver;
  }

  @Override
  @SuppressWarnings("unchecked") // The generated start() names the model's class.
  public M model() {
    if (replication.kernel().model() instanceof Sim) {
      throw new InputException(
          "this model is an entity class, and has no object of its own; use metric(name), or put the classes in a @Model");
    }
    isTouched = true;
    replication.catchUp();
    return (M) replication.kernel().model();
  }

  @Override
  public Sim sim() {
    isTouched = true;
    return new KernelSim(replication.kernel());
  }

  @Override
  public double metric(String name) {
    Meter meter =
        replication.meters().stream()
            .filter(each -> each.name().equals(name))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "no metric is named \"" + name + "\"; " + Words.suggest(name, metrics())));
    double[] sums = explained(() -> read(meter));
    double[] start = baseline.sums.getOrDefault(name, ZERO);
    return meter.denominator() == null
        ? sums[0] - start[0]
        : (sums[0] - start[0]) / (sums[1] - start[1]);
  }

  private double[] read(Meter meter) {
    DoubleSupplier weight = meter.denominator();
    return new double[] {replication.read(meter), weight == null ? 0 : weight.getAsDouble()};
  }

  @Override
  public List<String> metrics() {
    return replication.meters().stream().map(Meter::name).toList();
  }

  @Override
  public void resetMetrics() {
    Map<String, double[]> sums = new HashMap<>();
    for (Meter meter : replication.meters()) {
      if (meter.kind() != Meter.Kind.FINAL) {
        sums.put(meter.name(), read(meter));
      }
    }
    baseline = new Baseline(sums);
    isWarm = true;
  }

  @Override
  public void set(String name, Object value) {
    requireSound();
    explained(
        () -> {
          Parameters next = setup().parameters().with(Map.of(name, Values.text(value)));
          ParameterChange.of(replication, next, List.of(name)).apply(replication);
          return this;
        });
  }

  @Override
  public Run<M> copy() {
    requireSound();
    return explained(() -> replication.copier().copyOf(this));
  }

  @Override
  public Run<M> branch(long number) {
    requireSound();
    return explained(() -> replication.copier().branchOf(this, number));
  }

  @Override
  public List<String> warnings() {
    return replication.warnings();
  }

  @Override
  public void close() {
    hasFailed = !isOver;
    replication.close();
  }

  private Setup setup() {
    return replication.kernel().setup();
  }

  private static <T> T explained(Supplier<T> action) {
    try {
      return action.get();
    } catch (RuntimeException e) {
      throw PublicErrors.published(e);
    }
  }
}
