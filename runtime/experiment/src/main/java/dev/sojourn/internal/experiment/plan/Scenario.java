package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.data.DataReader;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.param.Parameter;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.random.Randomness;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
  private final transient @Nullable Storage storage;
  private transient volatile boolean givenUp;
  private transient volatile @Nullable Parameters parameters;

  Scenario(Plan plan, int point, Map<String, String> settings) {
    this.point = point;
    blueprint = plan.blueprint;
    storage = plan.storage;
    this.settings = new LinkedHashMap<>(settings);
    randomness = plan.randomness();
    until = plan.until;
    terminating = blueprint.defaults().terminating();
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
    return Replication.build(blueprint, setup(replication, warmup, mirrored));
  }

  /**
   * Starts a replication, has {@code body} run it, and closes it.
   *
   * @param watched whether its results are the point's own, and not a pilot's or a contrast's
   */
  public <T> T run(Replication replication, boolean watched, Function<Replication, T> body) {
    int told = 0;
    try (replication) {
      replication.start();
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

  /** Every parameter with its value in force. Builds the model, so a bad setting is refused. */
  public List<Parameter> declared() {
    build(0, 0, false).close();
    return parameters().list();
  }
}
