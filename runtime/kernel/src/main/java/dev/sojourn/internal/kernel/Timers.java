package dev.sojourn.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A heap of timers that the kernel sees as one clock. Ties fire in the order they were set. */
public final class Timers extends Clock {
  private static final int LEADING = Integer.MAX_VALUE;

  /** Children of a node. Each level costs a stored reference, so the heap is wide and low. */
  private static final int WAYS = 4;

  /** Kept out of the heap, which a lone timer then never touches. */
  private @Nullable Timer first;

  private Timer[] heap = new Timer[4];

  /** The due times in the heap's order, so that a comparison need not visit a timer. */
  private double[] dues = new double[4];

  private int size;
  private long sequence;
  private @Nullable Timer running;

  // Storing a reference costs the collector a fence, so the two above are left to go stale, and a
  // process that wakes and holds is stored once.
  private boolean hasFirst;
  private boolean isFiring;

  public Timers(ComponentPath path, Phase phase) {
    super(path, phase);
  }

  /** Sets a timer, or moves one that is pending. */
  public void set(Timer timer, double due) {
    cancel(timer);
    timer.due = due;
    timer.sequence = sequence++;
    Timer leader = first();
    if (leader != null) {
      if (due >= leader.due) {
        push(timer);
        return;
      }
      push(leader);
    }
    lead(timer);
  }

  /** Takes a timer out; false if it was not pending. */
  public boolean cancel(Timer timer) {
    int hole = timer.position;
    if (hole < 0) {
      return false;
    }
    if (hole == LEADING) {
      dropFirst(timer);
    } else {
      timer.position = -1;
      fill(hole);
    }
    return true;
  }

  /** Forgets all its timers, which are not to be set again. */
  public void clear() {
    Arrays.fill(heap, 0, size, null);
    size = 0;
    first = null;
    hasFirst = false;
    setDue(NEVER);
  }

  /** The timer whose routine is running, if one is. */
  public @Nullable Timer running() {
    return isFiring ? running : null;
  }

  /** The pending timers, in no particular order. */
  public List<Timer> pending() {
    return Stream.concat(Stream.ofNullable(first()), Arrays.stream(heap, 0, size)).toList();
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
    Timer timer = Objects.requireNonNull(first);
    dropFirst(timer);
    if (running != timer) {
      running = timer;
    }
    isFiring = true;
    timer.fire();
    isFiring = false;
  }

  @Override
  public String event() {
    return eventOf(isFiring ? running : first());
  }

  @Override
  public @Nullable AbstractEntity subject() {
    Timer leader = first();
    return leader == null ? null : leader.subject();
  }

  @Override
  protected long backlog() {
    return hasFirst ? size + 1 : 0;
  }

  @Override
  protected void abandon() {
    clear();
  }

  private @Nullable Timer first() {
    return hasFirst ? first : null;
  }

  private void lead(Timer timer) {
    if (first != timer) {
      first = timer;
    }
    hasFirst = true;
    timer.position = LEADING;
    setDue(timer.due);
  }

  private void dropFirst(Timer timer) {
    timer.position = -1;
    if (size == 0) {
      hasFirst = false;
      setDue(NEVER);
    } else {
      lead(heap[0]);
      fill(0);
    }
  }

  private void push(Timer timer) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
      dues = Arrays.copyOf(dues, 2 * size);
    }
    rise(timer, size++);
  }

  @SuppressWarnings("NullAway") // Slots beyond the size are empty.
  private void fill(int hole) {
    Timer last = heap[--size];
    heap[size] = null;
    if (hole < size) {
      rise(last, sink(last, hole));
    }
  }

  private void rise(Timer timer, int from) {
    int hole = from;
    while (hole > 0 && before(timer, timer.due, (hole - 1) / WAYS)) {
      move((hole - 1) / WAYS, hole);
      hole = (hole - 1) / WAYS;
    }
    put(timer, timer.due, hole);
  }

  /** Moves a hole down to where the timer belongs, and returns it. */
  private int sink(Timer timer, int from) {
    int hole = from;
    for (int eldest = WAYS * hole + 1; eldest < size; eldest = WAYS * hole + 1) {
      int child = eldest;
      for (int other = eldest + 1; other < Math.min(size, eldest + WAYS); other++) {
        child = before(heap[other], dues[other], child) ? other : child;
      }
      if (before(timer, timer.due, child)) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    return hole;
  }

  private void move(int from, int to) {
    put(heap[from], dues[from], to);
  }

  private void put(Timer timer, double due, int position) {
    heap[position] = timer;
    dues[position] = due;
    timer.position = position;
  }

  private boolean before(Timer timer, double due, int position) {
    return due < dues[position]
        || (due == dues[position] && timer.sequence < heap[position].sequence);
  }
}
