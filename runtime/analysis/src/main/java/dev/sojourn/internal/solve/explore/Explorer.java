package dev.sojourn.internal.solve.explore;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.PopulationClock;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.random.Phases;
import dev.sojourn.internal.solve.audit.HiddenReads;
import dev.sojourn.internal.solve.audit.ModelObjects;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.solve.state.Activity;
import dev.sojourn.internal.solve.state.Markers;
import dev.sojourn.internal.solve.state.ModelState;
import dev.sojourn.internal.solve.state.StateCode;
import dev.sojourn.internal.solve.state.StateStore;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Finds the moves out of a state: restore it, spend one residual, run the routine, save. */
public final class Explorer {
  private static final int MOST_AT_ONCE = 10_000_000;

  private final Blueprint blueprint;
  private final ControlledRun run;
  private final ModelState model;
  private final Markers markers;
  private final StateStore store = new StateStore();
  private final StateCode from = new StateCode();
  private final StateCode to = new StateCode();
  private ModelObjects objects;
  private int[] prints = new int[16];
  private int print;
  private double[] initial = new double[1];

  /** Builds and starts the model. With {@code markov}, laws expand into phases and give rates. */
  public Explorer(Blueprint blueprint, Setup setup, boolean markov) {
    Qualification.requireFiniteTables(blueprint, setup, markov);
    this.blueprint = blueprint;
    run = new ControlledRun(blueprint, setup);
    model = new ModelState(run.kernel, markov);
    markers = new Markers(run.stream("/phases"));
    objects = new ModelObjects(run.kernel);
    start();
  }

  /** The law at time 0, after the start handlers and the events due then, less its last zeros. */
  public double[] initial() {
    return initial.clone();
  }

  public Blueprint blueprint() {
    return blueprint;
  }

  public StateStore store() {
    return store;
  }

  public ModelState model() {
    return model;
  }

  public Replication replication() {
    return run.replication;
  }

  public HiddenReads hiddenReads() {
    return run.hiddenReads;
  }

  /** The components of a state, by name. Finding them runs the model, so callers take turns. */
  public synchronized Map<String, String> label(int state) {
    store.load(Objects.checkIndex(state, store.size()), from);
    restore(-1, 0);
    return model.label();
  }

  /** Tells every move out of a state. States not seen before get the next numbers. */
  public synchronized void expand(int state, TransitionListener moves) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted while the states were being listed");
    }
    store.load(state, from);
    try {
      run.actor = "a guard or a speed";
      restore(-1, 0);
      moves.entered();
      print = 0;
      int residual = 0;
      for (Activity activity : model.activities()) {
        moves.active(activity);
        if (activity.speed() > 0) {
          run.actor = activity.name();
          advance(activity, residual, moves);
        }
        residual += activity.count();
      }
      requireSamePrint(state);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw explain(e, " from the state " + Labels.brief(labelIfAble(state)));
    }
  }

  /** A last guard against hidden state: each time a state is expanded, it must move alike. */
  private void requireSamePrint(int state) {
    if (state >= prints.length) {
      prints = Arrays.copyOf(prints, state + state / 2);
    }
    if (prints[state] != 0 && prints[state] != (print | 1)) {
      throw Choices.unsteady("an event in the state " + Labels.brief(label(state)));
    }
    prints[state] = print | 1;
  }

  private void tell(
      TransitionListener moves, Activity by, int state, double weight, boolean fired) {
    print = 2 * (state + Double.hashCode(weight)) + 0x01000193 * print;
    moves.moved(by, state, weight, fired);
  }

  private void start() {
    model.save(from, markers);
    run.choices.begin();
    boolean first = true;
    do {
      if (!first) {
        model.reset(from, markers);
      }
      run.inRoutine = true;
      run.replication.start();
      if (first) {
        objects = new ModelObjects(run.kernel).withStatics();
        Qualification.requireNoOtherFields(blueprint, objects);
      }
      first = false;
      int state;
      try {
        state = settle();
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        throw explain(e, "");
      }
      if (state >= initial.length) {
        initial = Arrays.copyOf(initial, 2 * state);
      }
      initial[state] += run.choices.probability();
    } while (run.choices.next(run.actor));
    initial = Arrays.copyOf(initial, store.size());
  }

  private void advance(Activity activity, int residual, TransitionListener moves) {
    Phases phases = activity.delay().phases();
    if (phases == null) {
      fire(activity, residual, 1, moves);
      return;
    }
    int phase = activity.phase();
    double rate = activity.count() * activity.speed() * phases.rate(phase);
    for (int next = phase + 1; next < phases.size(); next++) {
      if (phases.next(phase, next) > 0) {
        restore(residual, next);
        tell(moves, activity, save(), rate * phases.next(phase, next), false);
      }
    }
    if (phases.exit(phase) > 0) {
      fire(activity, residual, rate * phases.exit(phase), moves);
    }
  }

  private void fire(Activity activity, int residual, double weight, TransitionListener moves) {
    run.choices.begin();
    do {
      restore(residual, Markers.SPENT);
      moves.beforeFiring();
      run.inRoutine = true;
      run(activity.clock());
      int state = settle();
      tell(moves, activity, state, weight * run.choices.probability(), true);
    } while (run.choices.next(run.actor));
  }

  private void run(Clock clock) {
    clock.fire();
    Probe.refresh(run.kernel);
  }

  /** Fires what is due at once, and returns the state in which that ends. */
  private int settle() {
    for (int events = 0; ; events++) {
      Clock first = Probe.first(run.kernel);
      if (Probe.isStopped(run.kernel)) {
        throw new Refusal(
            run.actor + " stops the run; let a guard bring the model to rest instead");
      } else if (first.due() > 0 || !model.firesAtOnce(first)) {
        break;
      } else if (events == MOST_AT_ONCE) {
        throw new Refusal(first.name() + " fires without end at one instant; give it a delay");
      } else if (run.randomTies && !(first instanceof PopulationClock)) {
        throw new Refusal(
            first.name() + " has no delay, so the order of ties matters; use --ties name");
      }
      run(first);
    }
    run.requireNoRefusal();
    objects.requireUnchanged();
    return save();
  }

  private int save() {
    model.save(to, markers);
    run.inRoutine = false;
    return Limits.checked(store.numberOf(to), this);
  }

  private void restore(int residual, int phase) {
    run.inRoutine = false;
    markers.move(residual, phase);
    model.restore(from, markers);
  }

  private Map<String, String> labelIfAble(int state) {
    try {
      store.load(state, from);
      model.reset(from, markers);
      return model.label();
    } catch (RuntimeException e) {
      return Map.of("number", Integer.toString(state));
    }
  }

  private RuntimeException explain(Throwable thrown, String where) {
    run.requireNoRefusal();
    if (thrown instanceof BadInput bad) {
      return bad;
    }
    StringBuilder text =
        new StringBuilder(thrown instanceof ModelFault ? "" + thrown.getMessage() : "" + thrown);
    text.append("\n  in ").append(run.actor).append(where);
    for (StackTraceElement frame : Probe.usersFrames(thrown, run.kernel)) {
      text.append("\n    at ").append(frame);
    }
    return new ModelFault(text.toString());
  }
}
