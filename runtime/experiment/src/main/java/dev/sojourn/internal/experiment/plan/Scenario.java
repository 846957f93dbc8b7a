package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.data.DataReader;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.ParameterChange;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.param.Parameter;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.random.Randomness;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model with one set of parameter values: all it takes to start any of its replications. */
public final class Scenario implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final long OTHER_SEED = 1_000_000;

  private final Blueprint blueprint;
  private final LinkedHashMap<String, String> settings;
  private final int point;
  private final Randomness randomness;
  private final double until;
  private final boolean terminating;
  private final long patience;
  private final double step;
  private final boolean stepping;
  private final boolean randomTies;
  private final boolean threadedProcesses;
  private final Hook[] hooks;
  private final @Nullable Trunk trunk;
  private final @Nullable RareEvent rare;

  /** Whether its runs are watched from time 0, so that a shared history cannot be skipped. */
  private final boolean isWatched;

  private transient @Nullable Map<Object, Object> workedOut;
  private final transient @Nullable Storage storage;
  private transient volatile boolean givenUp;
  private transient volatile @Nullable Parameters parameters;

  Scenario(Plan plan, int point, Map<String, String> settings, @Nullable Trunk trunk) {
    this.trunk = trunk;
    rare = plan.rare();
    isWatched = plan.curves || plan.window > 0 || !plan.hooks.isEmpty();
    this.point = point;
    blueprint = plan.blueprint;
    storage = plan.storage;
    this.settings = new LinkedHashMap<>(settings);
    randomness = plan.randomness();
    until = plan.until;
    // What follows a change is a transient, and is studied as it is.
    terminating = blueprint.defaults().terminating() || trunk != null;
    patience = plan.patience;
    step = plan.step;
    stepping = plan.stepping;
    randomTies = plan.randomTies;
    threadedProcesses = plan.threadedProcesses;
    hooks = plan.hooks.toArray(new Hook[0]);
  }

  private Scenario(Scenario other, double until, Randomness randomness, boolean terminating) {
    this.terminating = terminating;
    patience = other.patience;
    this.randomness = randomness;
    this.until = until;
    point = other.point;
    blueprint = other.blueprint;
    storage = other.storage;
    settings = other.settings;

    step = other.step;
    stepping = other.stepping;
    randomTies = other.randomTies;
    threadedProcesses = other.threadedProcesses;
    hooks = other.hooks;
    trunk = other.trunk;
    rare = other.rare;
    isWatched = other.isWatched;
    parameters = other.parameters;
  }

  /** The same, with another horizon. */
  public Scenario lasting(double horizon) {
    return horizon == until ? this : new Scenario(this, horizon, randomness, terminating);
  }

  /** The same on other random numbers, for runs whose luck must not be the results' too. */
  public Scenario reseeded() {
    try {
      return new Scenario(
          this,
          until,
          new Randomness(
              randomness.generator(), randomness.seed() + OTHER_SEED, randomness.inversion()),
          terminating);
    } catch (BadInput stalls) {
      // Only a generator for teaching has seeds that stall it.
      return this;
    }
  }

  /** The same, for a model that has been seen to end by itself. */
  public Scenario terminating() {
    return new Scenario(this, until, randomness, true);
  }

  /** Whether a run with no horizon should have ended by now, or another has been given up. */
  public boolean isOverdue(long events) {
    return givenUp || events > patience;
  }

  /** Spares the other replications the wait that one has had. */
  public void giveUp() {
    givenUp = true;
  }

  /** Whether the model says that its runs are studied as they are, and not for a steady state. */
  public boolean isTerminating() {
    return terminating;
  }

  public Blueprint blueprint() {
    return blueprint;
  }

  /** The parameters that the experiment sets or sweeps. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** The same for results, where units and dates are plain numbers. */
  public Map<String, String> params() {
    return parameters().plain(settings);
  }

  /** Its place in the sweep, from 0. */
  public int point() {
    return point;
  }

  public double until() {
    return until;
  }

  /** Shared by the replications, so that each law is parsed once. */
  public Parameters parameters() {
    Parameters known = parameters;
    return known != null ? known : firstParameters();
  }

  /** Makes a copy that has just reached another machine read its files from {@code storage}. */
  public void readFrom(Storage storage) {
    parameters = new Parameters(settings, new DataReader(storage).in(blueprint.defaults().time()));
    if (trunk != null) {
      trunk.scenario.readFrom(storage);
    }
  }

  private synchronized Parameters firstParameters() {
    Parameters known = parameters;
    if (known == null) {
      known =
          new Parameters(
              settings,
              new DataReader(storage == null ? Storage.LOCAL : storage)
                  .in(blueprint.defaults().time()));
      parameters = known;
    }
    return known;
  }

  /** The setup of a replication, counted from 0; {@code mirrored} for an antithetic twin. */
  public Setup setup(long replication, double warmup, boolean mirrored) {
    return new Setup(
        parameters(),
        randomness.streams(replication, mirrored),
        randomness.seed(),
        replication,
        until,
        warmup,
        step,
        stepping,
        randomTies,
        threadedProcesses);
  }

  /** Builds a replication. The caller passes it to {@link #run}, or closes it. */
  public Replication build(long replication, double warmup, boolean mirrored) {
    Setup setup = setup(replication, warmup, mirrored);
    if (trunk == null) {
      return Replication.build(blueprint, setup);
    }
    ParameterChange change = change(trunk);
    Replication run =
        isWatched
            ? trunk.build(setup)
            : trunk.grow(setup, List.of(randomness, until, warmup, replication, mirrored));
    run.changeAt(trunk.time, change);
    return run;
  }

  private ParameterChange change(Trunk from) {
    List<String> named = new ArrayList<>(settings.keySet());
    named.removeAll(from.scenario.settings.keySet());
    return once(
        from,
        ParameterChange.class,
        () -> {
          try (Replication run = from.build(setup(0, 0, false))) {
            return ParameterChange.of(run, parameters(), named);
          }
        });
  }

  /** The metric that is estimated by splitting, if one is. */
  public @Nullable RareEvent rare() {
    return rare;
  }

  /** What all replications need, and each machine works out for itself when the first one asks. */
  public synchronized <T> T once(Object key, Class<T> type, Supplier<T> work) {
    workedOut = workedOut == null ? new HashMap<>() : workedOut;
    Map<Object, Object> known = workedOut;
    Object value = known.get(key);
    if (value == null) {
      value = work.get();
      known.put(key, value);
    }
    return type.cast(value);
  }

  /**
   * Starts a replication, has {@code body} run it, and closes it.
   *
   * @param watched whether its results are the point's own, and not a pilot's or a contrast's
   */
  public <T> T run(Replication replication, boolean watched, Function<Replication, T> body) {
    int told = 0;
    try (replication) {
      for (Hook hook : hooks) {
        if (watched || !hook.onlyWatches()) {
          hook.starting(replication, this);
        }
      }
      replication.startOnce();
      try {
        for (; told < hooks.length; told++) {
          if (watched || !hooks[told].onlyWatches()) {
            hooks[told].started(replication, this);
          }
        }
        return body.apply(replication);
      } finally {
        for (int i = 0; i < told; i++) {
          if (watched || !hooks[i].onlyWatches()) {
            hooks[i].ended(replication, this);
          }
        }
      }
    }
  }

  /** Starts a replication that nobody watches, and that the caller closes. */
  public void start(Replication replication) {
    replication.startOnce();
    for (Hook hook : hooks) {
      if (!hook.onlyWatches()) {
        hook.started(replication, this);
      }
    }
  }

  /** Every parameter with its value in force. Builds the model, so a bad setting is refused. */
  public List<Parameter> declared() {
    Replication.build(blueprint, setup(0, 0, false)).close();
    return parameters().list();
  }
}
