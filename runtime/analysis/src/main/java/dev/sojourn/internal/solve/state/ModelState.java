package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Alternation;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.PopulationClock;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.kernel.ScheduleClock;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.kernel.StateVariable;
import dev.sojourn.internal.kernel.TickClock;
import dev.sojourn.internal.kernel.Timers;
import dev.sojourn.internal.kernel.TraceClock;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.station.Deadlines;
import dev.sojourn.internal.station.StationNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The whole state of one kernel. A clock that no piece understands gets the model refused. */
public final class ModelState {
  private final Kernel kernel;
  private final Kinds kinds;
  private final boolean markov;
  private final List<StateComponent> pieces = new ArrayList<>();

  /** Heaps of run-time clocks, which have no piece and so must be empty between moves. */
  private final List<Timers> heaps = new ArrayList<>();

  /** With {@code markov}, every law must be built from exponentials, and its phase is state. */
  public ModelState(Kernel kernel, boolean markov) {
    this(kernel, new Kinds(kernel), markov);
  }

  private ModelState(Kernel kernel, Kinds kinds, boolean markov) {
    this.kernel = kernel;
    this.kinds = kinds;
    this.markov = markov;
    for (StateVariable variable : kernel.states()) {
      pieces.add(new VariableState(variable));
    }
    for (Clock clock : kernel.clocks()) {
      if (clock instanceof Timers heap) {
        heaps.add(heap);
      } else if (!(clock instanceof Deadlines)) {
        pieces.add(pieceOf(clock));
      }
    }
    List<StationState> stations = piecesOf(StationState.class);
    for (StationState station : stations) {
      if (station.contents.blocks()) {
        pieces.add(new BlockingState(station, stations));
      }
    }
  }

  /** The state of another replication of the same scenario, which can restore this one's codes. */
  public ModelState twin(Kernel other) {
    return new ModelState(other, kinds.movedTo(other), markov);
  }

  private StateComponent pieceOf(Clock clock) {
    if (clock instanceof TraceClock) {
      throw new Refusal(clock.name() + " follows a trace, not a law; fit a law to the trace");
    } else if (clock instanceof SourceClock source) {
      Delay delay =
          source instanceof PopulationClock
              ? Delay.none()
              : Delay.of(source.name(), source.law(), markov);
      return new SourceState(source, delay);
    } else if (clock instanceof StationNode<?> station) {
      return new StationState(station, kinds, markov);
    } else if (clock instanceof Alternation periods) {
      return new OnOffState(clock, periods, markov);
    } else if (clock instanceof TickClock) {
      return new TickState(clock, markov);
    } else if (clock instanceof ScheduleClock) {
      throw new Refusal(
          clock.name() + " is a schedule, which follows the clock; solve each span's value apart");
    }
    throw new Refusal("what " + clock.name() + " holds cannot be saved; simulate the model");
  }

  private <T> List<T> piecesOf(Class<T> type) {
    return pieces.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public List<Occupancy> stations() {
    return piecesOf(Occupancy.class);
  }

  public Kinds kinds() {
    return kinds;
  }

  /** Whether a clock that is due now fires as part of the same move. */
  public boolean firesAtOnce(Clock clock) {
    return pieces.stream().anyMatch(piece -> piece.isImmediate(clock)) || markov;
  }

  public void save(StateCode out, Markers markers) {
    for (Timers heap : heaps) {
      if (heap.due() < Clock.NEVER) {
        throw new Refusal(
            (heap == kernel.wakeUps() ? "a call of sim.after" : heap.event())
                + " is pending, and its delay is not in the state; write it as a @Source with a"
                + " guard");
      }
    }
    out.clear();
    for (StateComponent piece : pieces) {
      piece.save(out, markers);
    }
  }

  /** Restores a state saved before the start, when guards and speeds may not be asked yet. */
  public void reset(StateCode in, Timing timing) {
    in.rewind();
    for (StateComponent piece : pieces) {
      piece.restore(in, timing);
    }
  }

  public void restore(StateCode in, Timing timing) {
    reset(in, timing);
    for (StateComponent piece : pieces) {
      piece.resume();
    }
    Probe.refresh(kernel);
  }

  /** Active(x), for the state just restored. */
  public List<Activity> activities() {
    List<Activity> active = new ArrayList<>();
    for (StateComponent piece : pieces) {
      piece.activities(active);
    }
    return active;
  }

  public void count(Census census) {
    for (StateComponent piece : pieces) {
      piece.count(census);
    }
  }

  /** The components of the state just restored, by name. */
  public Map<String, String> label() {
    Map<String, String> parts = new LinkedHashMap<>();
    for (StateComponent piece : pieces) {
      piece.label(parts);
    }
    return parts;
  }
}
