package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The plain station: first come first served, any number of servers, and drops when full. Its
 * generated routine is {@link #finish}, the departure handlers, {@link #startNext}, the route.
 */
public abstract class FifoStation<E extends AbstractEntity> extends Ring<E> {
  /** Null when a method of the model gives the service times. */
  protected final @Nullable Sampler sampler;

  private final @Nullable Law law;

  // The service that ends first has the line's seat, so one server needs no heap.
  private double firstDue = NEVER;
  private double firstStart;
  private @Nullable PriorityQueue<Service<E>> others;
  private long sequence;

  private record Service<E>(E job, double due, double start, long sequence)
      implements Comparable<Service<E>> {
    @Override
    public int compareTo(Service<E> other) {
      int byDue = Double.compare(due, other.due);
      return byDue != 0 ? byDue : Long.compare(sequence, other.sequence);
    }
  }

  protected FifoStation(ComponentPath path, int servers, int capacity, @Nullable Law law) {
    super(path, servers, capacity);
    this.law = law;
    sampler = law == null ? null : law.sampler(path.stream());
  }

  /** The service time of an entity. */
  protected abstract double work(E job);

  @Override
  public final void admit(E job) {
    Entities.setStatus(job, Entities.INSIDE);
    arrived();
    onArrival(job);
    if (size() >= capacity) {
      drop(job);
      return;
    }
    double now = kernel.now();
    Entities.setArrivedAt(job, now);
    if (busy() < servers() && waiting() == 0) {
      change(1, 0, 1);
      serve(job, false);
      setDue(firstDue);
    } else {
      queued(now);
      join(job);
    }
  }

  /** Ends the first service and frees its server. */
  protected final E finish() {
    E job = Objects.requireNonNull(seated());
    Service<E> next = others == null ? null : others.poll();
    if (next == null) {
      seat(null);
      firstDue = NEVER;
    } else {
      seat(next.job());
      firstDue = next.due();
      firstStart = next.start();
    }
    change(-1, 0, -1);
    departed(kernel.now() - Entities.arrivedAt(job));
    Entities.setStatus(job, Entities.LEAVING);
    return job;
  }

  /** The same and {@link #startNext} in one, where no code of the model runs between them. */
  protected final E finishAndStartNext() {
    if (others != null || waiting() == 0 || servers() == 0) {
      E job = finish();
      startNext();
      return job;
    }
    E job = Objects.requireNonNull(seated());
    E next = moveUp();
    double now = kernel.now();
    turnedOver(now, now - Entities.arrivedAt(job), now - Entities.arrivedAt(next));
    Entities.setStatus(job, Entities.LEAVING);
    firstStart = now;
    firstDue = kernel.dueAgainIn(checkedDelay(work(next)));
    setDue(firstDue);
    return job;
  }

  /** Gives the freed server the next in line. */
  protected final void startNext() {
    if (canStart()) {
      change(0, -1, 1);
      serve(take(), true);
    }
    setDue(firstDue);
  }

  @Override
  protected final void serversChanged() {
    while (canStart()) {
      change(0, -1, 1);
      serve(take(), false);
    }
    setDue(firstDue);
  }

  private boolean canStart() {
    return waiting() > 0 && busy() < servers();
  }

  /** Starts a service; {@code again} if its server has just ended one, and keeps the overshoot. */
  private void serve(E job, boolean again) {
    double now = kernel.now();
    started(now - Entities.arrivedAt(job));
    onService(job);
    double work = checkedDelay(work(job));
    double due = again ? kernel.dueAgainIn(work) : kernel.dueIn(work);
    addService(job, due);
  }

  private void addService(E job, double due) {
    E first = seated();
    if (first == null || makesWay(first, job, due)) {
      seat(job);
      firstDue = due;
      firstStart = kernel.now();
    }
  }

  /** Puts the later of the first service and a new one among the others. */
  private boolean makesWay(E current, E job, double due) {
    if (others == null) {
      others = new PriorityQueue<>();
    }
    sequence++;
    if (due < firstDue) {
      // It went before all the others, and still does where they tie.
      others.add(new Service<>(current, firstDue, firstStart, -sequence));
      return true;
    }
    others.add(new Service<>(job, due, kernel.now(), sequence));
    return false;
  }

  private void drop(E job) {
    dropped();
    Entities.setStatus(job, Entities.LEAVING);
    onDrop(job);
    Jobs.discard(kernel, job);
  }

  @Override
  public final boolean remove(E job) {
    if (!leave(job)) {
      return false;
    }
    change(-1, -1, 0);
    Entities.setStatus(job, Entities.FREE);
    return true;
  }

  @Override
  public final List<E> waitingJobs() {
    return line();
  }

  /** One entity of the line, counted from its head. */
  public final E waitingAt(int index) {
    return inLineAt(index);
  }

  /**
   * Puts back saved contents. No handler runs, and nothing is counted.
   *
   * @param kept how many at the head of the line stay, ahead of those {@code joining}
   */
  public final void restore(
      int servers,
      List<InService> services,
      int kept,
      List<AbstractEntity> joining,
      double arrivedAt) {
    seat(null);
    firstDue = NEVER;
    others = null;
    for (InService service : services) {
      addService(restored(service.job(), arrivedAt), service.due());
    }
    truncate(kept);
    for (AbstractEntity job : joining) {
      join(restored(job, arrivedAt));
    }
    int waiting = kept + joining.size();
    countServers(servers);
    change(waiting + services.size() - size(), waiting - waiting(), services.size() - busy());
    setDue(firstDue);
  }

  @SuppressWarnings("unchecked") // It is a copy of one that was saved from here.
  private E restored(AbstractEntity job, double arrivedAt) {
    Entities.setStatus(job, Entities.INSIDE);
    Entities.setArrivedAt(job, arrivedAt);
    return (E) job;
  }

  @Override
  public final List<InService> inService() {
    List<InService> services = new ArrayList<>();
    E first = seated();
    if (first != null) {
      services.add(new InService(first, firstDue));
    }
    if (others != null) {
      others.stream().sorted().forEach(s -> services.add(new InService(s.job(), s.due())));
    }
    return services;
  }

  @Override
  public final @Nullable Law law() {
    return law;
  }

  @Override
  public final @Nullable AbstractEntity subject() {
    return seated();
  }

  @Override
  protected final double since() {
    return firstStart;
  }

  @Override
  protected final void abandon() {
    truncate(0);
  }
}
