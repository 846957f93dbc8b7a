package dev.sojourn.internal.kernel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A heap of timers that the kernel sees as one clock. Ties fire in the order they were set. */
public final class Timers extends Clock {
  private Timer[] heap = new Timer[4];
  private int size;
  private long sequence;
  private @Nullable Timer running;

  public Timers(Site site, Phase phase) {
    super(site, phase);
  }

  /** Sets a timer, or moves one that is pending. */
  public void set(Timer timer, double due) {
    cancel(timer);
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    timer.due = due;
    timer.sequence = sequence++;
    rise(timer, size++);
    if (timer.position == 0) {
      setDue(due);
    }
  }

  /** Takes a timer out; false if it was not pending. */
  @SuppressWarnings("NullAway") // Slots beyond the size are empty.
  public boolean cancel(Timer timer) {
    int hole = timer.position;
    if (hole < 0) {
      return false;
    }
    timer.position = -1;
    Timer last = heap[--size];
    heap[size] = null;
    if (hole < size) {
      rise(last, sink(last, hole));
    }
    if (hole == 0) {
      setDue(size == 0 ? NEVER : heap[0].due);
    }
    return true;
  }

  /** Forgets all its timers, which are not to be set again. */
  public void clear() {
    Arrays.fill(heap, 0, size, null);
    size = 0;
    setDue(NEVER);
  }

  /** The timer whose routine is running, if one is. */
  public @Nullable Timer running() {
    return running;
  }

  /** The pending timers, in no particular order. */
  public List<Timer> pending() {
    return List.of(Arrays.copyOf(heap, size));
  }

  /** The name of the event that a timer stands for. */
  public String eventOf(@Nullable Timer timer) {
    String event = timer == null ? null : timer.event();
    return event == null ? name() : event;
  }

  public @Nullable Token subjectOf(Timer timer) {
    return timer.subject();
  }

  @Override
  public void fire() {
    Timer timer = heap[0];
    cancel(timer);
    running = timer;
    timer.fire();
    running = null;
  }

  @Override
  public String event() {
    return eventOf(running != null || size == 0 ? running : heap[0]);
  }

  @Override
  public @Nullable Token subject() {
    return size == 0 ? null : heap[0].subject();
  }

  @Override
  protected long backlog() {
    return size;
  }

  @Override
  protected void abandon() {
    clear();
  }

  private void rise(Timer timer, int from) {
    int hole = from;
    while (hole > 0 && before(timer, heap[(hole - 1) >> 1])) {
      put(heap[(hole - 1) >> 1], hole);
      hole = (hole - 1) >> 1;
    }
    put(timer, hole);
  }

  /** Moves a hole down to where the timer belongs, and returns it. */
  private int sink(Timer timer, int from) {
    int hole = from;
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && before(heap[child + 1], heap[child])) {
        child++;
      }
      if (!before(heap[child], timer)) {
        break;
      }
      put(heap[child], hole);
      hole = child;
    }
    return hole;
  }

  private void put(Timer timer, int position) {
    heap[position] = timer;
    timer.position = position;
  }

  private static boolean before(Timer a, Timer b) {
    return a.due < b.due || (a.due == b.due && a.sequence < b.sequence);
  }
}
