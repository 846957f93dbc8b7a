package dev.sojourn.internal.kernel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Timers that the kernel sees as one clock. Ties fire in the order they were set. One that is known
 * to be next, as a process that has just been woken nearly always is, leads and is in no structure.
 * Others for the present instant wait in a ring, and the rest in a tree. A timer stays in the tree
 * while its routine runs, so that setting itself again costs one climb and no stored reference.
 */
public final class Timers extends Clock {
  private static final int IDLE = -1;
  private static final int IN_RING = Integer.MAX_VALUE;
  private static final int LEADING = IN_RING - 1;
  private static final double NONE = -1;

  private TimerTree later = new TimerTree();
  private TimerRing ring = new TimerRing();
  private long sequence;

  // Storing a reference costs the collector's barrier, so these two are left to go stale.
  private @Nullable Timer leader;
  private @Nullable Timer ranAsLeader;

  private double leaderDue = NONE;

  /** Up to this time nothing in the tree is due, which spares asking it. */
  private double clearThrough = NONE;

  /** Where the timer whose routine is running was found: as the leader, or in a slot. */
  private int firing = IDLE;

  /** Whether that timer is pending again in the same slot. */
  private boolean isRenewed;

  public Timers(ComponentPath path, Phase phase) {
    super(path, phase);
  }

  /** Sets a timer, or moves one that is pending. */
  public void set(Timer timer, double due) {
    cancel(timer);
    start(timer, due);
  }

  /** Sets one that is not pending. */
  public void start(Timer timer, double due) {
    if (due == kernel.now()) {
      startNow(timer);
      return;
    }
    stamp(timer, due);
    if (later.size() == 0 && leaderDue < 0 && ring.size() == 0) {
      lead(timer);
    } else {
      putInTree(timer);
    }
    bringForward(due);
  }

  /** The same for the present instant. */
  public void startNow(Timer timer) {
    double now = kernel.now();
    stamp(timer, now);
    if (ring.size() == 0 && leaderDue < 0 && beatsTree(now)) {
      lead(timer);
    } else if (ring.size() == 0 || now == ring.first().due) {
      timer.position = IN_RING;
      ring.add(timer);
    } else {
      putInTree(timer);
    }
    bringForward(now);
  }

  /** Takes a timer out; false if it was not pending. */
  public boolean cancel(Timer timer) {
    if (!timer.isPending()) {
      return false;
    }
    if (timer.position == LEADING) {
      leaderDue = NONE;
    } else if (timer.position == IN_RING) {
      ring.remove(timer);
    } else if (timer.position == firing) {
      isRenewed = false;
    } else {
      later.remove(timer.position);
    }
    timer.position = IDLE;
    if (firing == IDLE && timer.due == due()) {
      retime();
    }
    return true;
  }

  /** Forgets all its timers, which are not to be set again. */
  public void clear() {
    ring = new TimerRing();
    later = new TimerTree();
    leaderDue = NONE;
    firing = IDLE;
    retime();
  }

  /** Between events, lets go of timers that have fired, so that no copy of the run takes them. */
  void forgetFired() {
    leader = leaderDue < 0 ? null : leader;
    ranAsLeader = null;
    later.catchUp();
  }

  /** The timer whose routine is running, if one is. */
  public @Nullable Timer running() {
    return firing == IDLE ? null : firing == LEADING ? ranAsLeader : later.at(firing);
  }

  /** The pending timers, in no particular order. */
  public List<Timer> pending() {
    List<Timer> all = later.toList();
    if (firing != IDLE && firing != LEADING && !isRenewed) {
      all.remove(running());
    }
    ring.addTo(all);
    if (leaderDue >= 0) {
      all.add(leader());
    }
    return all;
  }

  /** The name of the event that a timer stands for. */
  public String eventOf(@Nullable Timer timer) {
    String event = timer == null ? null : timer.event();
    return event == null ? name() : event;
  }

  public @Nullable AbstractEntity subjectOf(Timer timer) {
    return timer.subject();
  }

  @Override
  public void fire() {
    Timer timer = leaderDue >= 0 || ringLeads() ? takeLeader() : takeFromTree();
    timer.position = IDLE;
    timer.fire();
    if (firing != LEADING && firing != IDLE && !isRenewed) {
      later.remove(firing);
    }
    firing = IDLE;
    retime();
  }

  @Override
  public String event() {
    return eventOf(firing == IDLE ? first() : running());
  }

  @Override
  public @Nullable AbstractEntity subject() {
    Timer first = first();
    return first == null ? null : first.subject();
  }

  @Override
  protected long backlog() {
    return (long) later.size() + ring.size() + (leaderDue < 0 ? 0 : 1);
  }

  @Override
  protected void abandon() {
    clear();
  }

  private Timer takeLeader() {
    Timer timer = leaderDue >= 0 ? leader() : ring.first();
    if (leaderDue < 0) {
      ring.remove(timer);
    }
    leaderDue = NONE;
    firing = LEADING;
    if (ranAsLeader != timer) {
      ranAsLeader = timer;
    }
    return timer;
  }

  private Timer takeFromTree() {
    Timer timer = Objects.requireNonNull(later.first());
    clearThrough = later.isFirstAlone() ? timer.due : NONE;
    firing = timer.position;
    isRenewed = false;
    return timer;
  }

  private Timer leader() {
    return Objects.requireNonNull(leader);
  }

  private @Nullable Timer first() {
    return leaderDue >= 0 ? leader : ringLeads() ? ring.first() : later.first();
  }

  private boolean ringLeads() {
    return ring.size() > 0 && beatsTree(ring.first().due);
  }

  /** A timer in the tree that ties with one for the present was set earlier. */
  private boolean beatsTree(double time) {
    return time <= clearThrough || time < later.firstDue();
  }

  private void retime() {
    setDue(leaderDue >= 0 ? leaderDue : ringLeads() ? ring.first().due : later.firstDue());
  }

  private void bringForward(double due) {
    if (firing == IDLE && due < due()) {
      setDue(due);
    }
  }

  /** Gives a timer its time and its turn. A leader that it overtakes goes into the tree. */
  private void stamp(Timer timer, double due) {
    if (due < leaderDue) {
      leaderDue = NONE;
      putInTree(leader());
    }
    timer.due = due;
    timer.sequence = sequence++;
  }

  private void lead(Timer timer) {
    if (leader != timer) {
      leader = timer;
    }
    leaderDue = timer.due;
    timer.position = LEADING;
  }

  private void putInTree(Timer timer) {
    if (timer.due <= clearThrough) {
      clearThrough = NONE;
    }
    if (firing != IDLE && firing != LEADING && later.at(firing) == timer) {
      isRenewed = true;
      timer.position = firing;
      later.move(firing, timer.due);
    } else {
      timer.position = later.add(timer);
    }
  }
}
