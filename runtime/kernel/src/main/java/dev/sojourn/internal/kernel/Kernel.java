package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Metered;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The clock and the sources of one replication. The processor writes a subclass for each model,
 * with its own {@link #loop}; {@link Replication} drives it.
 */
public abstract class Kernel {
  private static final int CHECK_EVERY = 1 << 12;

  final Map<String, Double> numbers = new HashMap<>();
  final List<Clock> clocks = new ArrayList<>();
  final List<Metered> metered = new ArrayList<>();
  final List<StateVariable> states = new ArrayList<>();
  final List<Adjustable> adjustables = new ArrayList<>(0);
  final List<ParamFields.Owner> paramOwners = new ArrayList<>(0);
  final List<Runnable> closers = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();
  final Watchdog watchdog;
  final DueTimes dueTimes;
  @Nullable BiConsumer<String, String> peekWatcher;

  private Setup setup;
  private final ComponentPath root;
  private final @Nullable Grid steps;
  private final Timers wakeUps;
  private final Population population;
  private final Dependencies dependencies;

  @SuppressWarnings("NullAway.Init") // Set by seal(), before the first event.
  private TieRule ties;

  @SuppressWarnings("NullAway.Init")
  private Agenda agenda;

  private Clock[] compared = new Clock[0];
  private @Nullable Overseer overseer;
  private @Nullable Runnable announcer;
  private @Nullable Object requests;
  private double now;
  private double fellDue;
  private double horizon;
  private long events;
  private long uncounted;
  private int firing = -1;
  private int callbacks;
  private boolean stopped;

  /** A delay of at least this share of the time is simply added; NaN where none is. */
  private double plainShare = Resolution.FINEST;

  // The helpers only store the reference.
  @SuppressWarnings("this-escape")
  protected Kernel(Setup setup) {
    this.setup = setup;
    steps = setup.stepping() ? new Grid(setup.step()) : null;
    dueTimes = new DueTimes(steps);
    root = new ComponentPath(this, "", "", "", 0);
    watchdog = new Watchdog(this);
    population = new Population(this);
    dependencies = new Dependencies(this);
    wakeUps = new Timers(root.member("after"), Phase.WAKE_UP);
  }

  /** Fires events in order, for as long as {@link #enter} allows. */
  protected abstract void loop();

  /** The instance of the user's class. */
  public abstract Object model();

  /** Runs the model's start handlers. */
  protected void onStart() {}

  /** Runs the model's end handlers. */
  protected void onEnd() {}

  /** Runs when the clock has moved, before the event: continuous quantities catch up here. */
  protected void elapse() {}

  /** Runs after each event: records the state, and asks guards and speeds again. */
  protected void refresh() {}

  /** Whether the model names the states at which it starts afresh. */
  public boolean namesRegeneration() {
    return false;
  }

  /** Whether the present state is one of those. */
  public boolean regenerates() {
    return false;
  }

  public final Setup setup() {
    return setup;
  }

  public final ComponentPath root() {
    return root;
  }

  public final double now() {
    return now;
  }

  /** Call it before telling the model the time, which its state does not hold. */
  public final Kernel peek() {
    if (peekWatcher instanceof ClockReaders readers) {
      readers.clockWasRead();
    }
    return peekAtPast();
  }

  /** The same for the id or the creation time of an entity, which do not move with the clock. */
  final Kernel peekAtPast() {
    return peek("reads the clock, or the age or id of an entity", "decide from @State");
  }

  /** The same for anything else: what the model does, and what a Markov model would do instead. */
  public final Kernel peek(String act, String fix) {
    if (peekWatcher != null) {
      peekWatcher.accept(act, fix);
    }
    return this;
  }

  /** Has the solver told of each {@link #peek}. */
  public final void onPeek(BiConsumer<String, String> watcher) {
    peekWatcher = watcher;
  }

  /** When the firing clock fell due: {@link #now}, or earlier within the step in step mode. */
  public final double fellDue() {
    return fellDue;
  }

  /** The due time of a clock that starts now. */
  public final double dueIn(double delay) {
    return isPlain(delay) ? now + delay : dueTimes.after(now, delay, now);
  }

  /** The due time of the firing clock when it re-arms itself, which keeps its overshoot. */
  public final double dueAgainIn(double delay) {
    return isPlain(delay) ? fellDue + delay : dueTimes.after(fellDue, delay, now);
  }

  public final double dueAt(double time) {
    return dueTimes.at(time, now);
  }

  private boolean isPlain(double delay) {
    return delay >= plainShare * now;
  }

  /** When the next event falls due. */
  public final double nextDue() {
    return first().due();
  }

  /** Shows the model another time while its rates are asked. The caller puts the present back. */
  public final void suppose(double time) {
    now = time;
  }

  public final long events() {
    return events - uncounted;
  }

  /** Leaves the firing event out of the count, as bookkeeping and not a source of the model. */
  public final void uncount() {
    uncounted++;
  }

  /** Ends the replication once the firing event is over. */
  public final void stop() {
    stopped = true;
    horizon = -1;
  }

  /** Brackets a handler, a condition or a filter, which must not wait even within a process. */
  public final void enterCallback() {
    callbacks++;
  }

  public final void leaveCallback() {
    callbacks--;
  }

  public final boolean isInCallback() {
    return callbacks != 0;
  }

  /** The clocks made at run time that wake a process or call back. */
  public final Timers wakeUps() {
    return wakeUps;
  }

  public final Population population() {
    return population;
  }

  public final Dependencies dependencies() {
    return dependencies;
  }

  public final List<Clock> clocks() {
    return clocks;
  }

  public final List<StateVariable> states() {
    return states;
  }

  /** The clock whose event is running, if one is. */
  public final @Nullable Clock firing() {
    return firing < 0 ? null : clocks.get(firing);
  }

  public final <M extends Metered> M measure(M piece) {
    metered.add(piece);
    return piece;
  }

  /** Declares a component that is no clock, and has parameters that can change in mid-run. */
  public final void adjust(Adjustable component) {
    adjustables.add(component);
  }

  /** Declares the fields of a user's object that are parameters. */
  protected final void params(ComponentPath path, Object owner, String... fields) {
    paramOwners.add(new ParamFields.Owner(path.name(), owner, List.of(fields)));
  }

  /** The pieces that have metrics. More may be added as the model runs. */
  public final List<Metered> metered() {
    return metered;
  }

  /** Says that a piece made in mid-run is whole, so that none of its observations is missed. */
  public final void announce() {
    if (announcer != null) {
      announcer.run();
    }
  }

  public final void onAnnounce(Runnable listener) {
    announcer = listener;
  }

  /** Has something released when the replication is over, however it ends. */
  public final void onClose(Runnable closer) {
    closers.add(closer);
  }

  /** Has the model's processes told how the run ends. */
  public final void oversee(Overseer processes) {
    overseer = processes;
  }

  public final @Nullable Overseer overseer() {
    return overseer;
  }

  /** What the stations and resources share, whose type only their package knows. */
  public final @Nullable Object requests() {
    return requests;
  }

  public final void setRequests(Object shared) {
    requests = shared;
  }

  public final void warn(String warning) {
    warnings.add(warning);
  }

  /** Keeps clocks out of the agenda, because the generated loop compares them itself. */
  protected final void compareInLoop(Clock... few) {
    compared = few;
    for (Clock clock : few) {
      clock.comparedInLoop = true;
    }
  }

  /** The first of the clocks that the loop does not compare itself. */
  protected final Clock firstOnAgenda() {
    return agenda.first();
  }

  /** True only if none of those falls due by this time. */
  protected final boolean beatsAgenda(double time) {
    return agenda.isClearlyFirst(time);
  }

  /** The first of all clocks, where only this one is compared in the loop. */
  protected final Clock firstOf(Clock only) {
    Clock first = agenda.first();
    return first.due() < only.due() ? first : first();
  }

  /** The first of all clocks, by the whole tie rule. */
  protected final Clock first() {
    Clock first = agenda.first();
    for (Clock clock : compared) {
      if (ties.before(clock, first)) {
        first = clock;
      }
    }
    return first;
  }

  /** Moves time on to a clock's event, unless that lies beyond the horizon. */
  protected final boolean enter(Clock clock) {
    double due = clock.due();
    if (due > horizon) {
      return false;
    }
    fellDue = due;
    now = steps == null ? due : steps.ceiling(due);
    firing = clock.id;
    if ((++events & (CHECK_EVERY - 1)) == 0) {
      watchdog.check(events);
    }
    return true;
  }

  /**
   * Whether these ticks are all the sources, are due together, and keep this order at each step.
   */
  protected final boolean inTurn(TickClock[] ticks) {
    return clocks.size() == ticks.length + 1 && ties.inTurn(ticks);
  }

  /** Enters a tick whose turn it is, unless the horizon or a callback is in the way. */
  protected final boolean enterInTurn(TickClock tick, double time) {
    if (time > horizon || time >= wakeUps.due()) {
      return false;
    }
    fellDue = time;
    now = time;
    firing = tick.id;
    return true;
  }

  /**
   * Re-arms and counts ticks that ran in turn: in some whole slots, and the first few in one more.
   */
  protected final void settle(TickClock[] ticks, int slots, int more) {
    for (int i = 0; i < ticks.length; i++) {
      ticks[i].skip(i < more ? slots + 1 : slots);
    }
    events += (long) slots * ticks.length + more;
    if (slots > 0) {
      watchdog.check(events);
    }
  }

  final int enrol(Clock clock) {
    clocks.add(clock);
    return clocks.size() - 1;
  }

  /** Decides how delays are added, once every law is known. */
  final void chooseArithmetic() {
    plainShare = dueTimes.chooseFor(clocks) ? Resolution.FINEST : Double.NaN;
  }

  final void seal() {
    ties = new TieRule(clocks, setup);
    agenda = new Agenda(clocks, ties);
  }

  final void replaceSetup(Setup next) {
    setup = next;
  }

  final boolean isStopped() {
    return stopped;
  }

  final void setHorizon(double time) {
    horizon = Math.min(Double.MAX_VALUE, steps == null ? time : steps.floor(time));
  }

  /** Leaves the clock between events, at {@code time}. */
  final void rest(double time) {
    wakeUps.forgetFired();
    firing = -1;
    now = time;
    fellDue = time;
  }
}
