package dev.sojourn.internal.kernel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Timers that the kernel sees as one clock. Ties fire in the order they were set. Those set for the
 * present instant wait in a ring and never enter the tree. A timer stays in its place while its
 * routine runs, so that one that sets itself again costs a single climb, and no stored reference.
 */
public final class Timers extends Clock {
  private static final int IDLE = -1;
  private static final int IN_RING = Integer.MAX_VALUE;

  private TimerTree later = new TimerTree();

  /** A cancelled timer leaves a gap. A timer's {@code sequence} is its place here. */
  private @Nullable Timer[] ring = new Timer[4];

  private int head;
  private int tail;
  private double ringDue = NEVER;
  private long sequence;

  /** Where the timer whose routine is running was found. */
  private int firing = IDLE;

  /** Whether that timer is pending again in the same slot. */
  private boolean isRenewed;

  public Timers(ComponentPath path, Phase phase) {
    super(path, phase);
  }

  /** Sets a timer, or moves one that is pending. */
  public void set(Timer timer, double due) {
    cancel(timer);
    if (due == kernel.now() && (head == tail || due == ringDue)) {
      append(timer, due);
    } else {
      boolean hasSlot = isInFiringSlot(timer);
      timer.due = due;
      timer.sequence = sequence++;
      if (hasSlot) {
        isRenewed = true;
        timer.position = firing;
        later.set(firing, due);
      } else {
        timer.position = later.add(timer);
      }
    }
    if (firing == IDLE && due < due()) {
      setDue(due);
    }
  }

  /** Takes a timer out; false if it was not pending. */
  public boolean cancel(Timer timer) {
    if (!timer.isPending()) {
      return false;
    }
    takeOut(timer);
    if (firing == IDLE && timer.due == due()) {
      retime();
    }
    return true;
  }

  /** Forgets all its timers, which are not to be set again. */
  public void clear() {
    ring = new Timer[4];
    later = new TimerTree();
    head = tail;
    firing = IDLE;
    retime();
  }

  /** The timer whose routine is running, if one is. */
  public @Nullable Timer running() {
    return firing == IDLE ? null : firing == IN_RING ? inRing(head) : later.at(firing);
  }

  /** The pending timers, in no particular order. */
  public List<Timer> pending() {
    List<Timer> all = later.toList();
    if (firing != IDLE && firing != IN_RING && !isRenewed) {
      all.remove(running());
    }
    for (int at = firing == IN_RING ? head + 1 : head; at != tail; at++) {
      Timer timer = inRing(at);
      if (timer != null) {
        all.add(timer);
      }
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
    Timer timer = Objects.requireNonNull(first());
    firing = timer.position;
    isRenewed = false;
    timer.position = IDLE;
    timer.fire();
    if (firing == IN_RING) {
      ring[head++ & (ring.length - 1)] = null;
    } else if (firing != IDLE && !isRenewed) {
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
    Timer leader = first();
    return leader == null ? null : leader.subject();
  }

  @Override
  protected long backlog() {
    return (long) later.size() + (tail - head);
  }

  @Override
  protected void abandon() {
    clear();
  }

  /** A timer in the tree that ties with the ring was set at an earlier instant. */
  private @Nullable Timer first() {
    Timer timer = later.first();
    return head == tail || (timer != null && timer.due <= ringDue) ? timer : inRing(head);
  }

  private void retime() {
    while (head != tail && inRing(head) == null) {
      head++;
    }
    Timer timer = first();
    setDue(timer == null ? NEVER : timer.due);
  }

  private boolean isInFiringSlot(Timer timer) {
    return firing != IDLE && firing != IN_RING && later.at(firing) == timer;
  }

  private void takeOut(Timer timer) {
    if (timer.position == IN_RING) {
      ring[(int) timer.sequence & (ring.length - 1)] = null;
    } else if (timer.position == firing) {
      isRenewed = false;
    } else {
      later.remove(timer.position);
    }
    timer.position = IDLE;
  }

  private void append(Timer timer, double due) {
    if (tail - head == ring.length) {
      @Nullable Timer[] larger = new Timer[2 * ring.length];
      for (int at = head; at != tail; at++) {
        larger[at & (larger.length - 1)] = inRing(at);
      }
      ring = larger;
    }
    timer.due = due;
    timer.sequence = tail;
    timer.position = IN_RING;
    ring[tail++ & (ring.length - 1)] = timer;
    ringDue = due;
  }

  private @Nullable Timer inRing(int at) {
    return ring[at & (ring.length - 1)];
  }
}
