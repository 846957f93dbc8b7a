package dev.sojourn;

import dev.sojourn.internal.lifecycle.Suspends;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The running replication. Declare a field of this type, or take it as a parameter of any method
 * that Sojourn calls. Only Sojourn implements this interface, so methods may be added.
 */
public interface Sim {
  /** The simulated time. */
  double now();

  /** The present as a date in the model's zone. It needs {@link Model#start}. */
  ZonedDateTime dateTime();

  /** The time up to which statistics are discarded, for a model that keeps sums of its own. */
  double warmup();

  /** The number of this replication, from 1. The two runs of an antithetic pair share one. */
  int replication();

  /** Ends this replication once the present event is over. */
  void stop();

  /** Runs {@code action} once, after a delay of 0 or more. */
  Scheduled after(double delay, Runnable action);

  /** The value in force of any numeric parameter, such as {@code "stage.copies"}. */
  double param(String name);

  /**
   * The rows of a data file, such as {@code sim.read("links.csv", Link.class)} for {@code record
   * Link(String from, String to, double rate)}. Each component takes the column of its name, and a
   * boxed one is null where its cell is empty. The replications of a scenario read the file once.
   */
  <R extends Record> List<R> read(String file, Class<R> type);

  /** Starts an entity's {@link Lifecycle} at this instant, once the present event is over. */
  void start(Entity entity);

  /** Whether an entity's process has been started and has not ended. */
  boolean isAlive(Entity entity);

  /**
   * In the entity's process: sends it to a station, and waits until its route ends.
   *
   * @return false if it was dropped or reneged
   */
  @Suspends
  <E extends Entity> boolean visit(Station<E> station, E entity);

  /** In the entity's process: {@link Entity#tryAcquire} for several units. */
  @Suspends
  boolean tryAcquire(Entity entity, Resource resource, int units, double patience);

  /** In a process: waits until a condition is true. It is asked after every event. */
  @Suspends
  void waitUntil(BooleanSupplier condition);

  /** In a process: waits until a condition is true, or returns false after the time-out. */
  @Suspends
  boolean waitUntil(BooleanSupplier condition, double timeout);

  /** In a process: waits until another has ended. */
  @Suspends
  void join(Entity other);

  /** In a process: waits until another has ended, or returns false after the time-out. */
  @Suspends
  boolean join(Entity other, double timeout);

  /**
   * Makes a process's wait throw {@link Interrupted}. If that wait is already over, or is a visit,
   * its next wait throws.
   *
   * @param reason anything that the process should know, or null
   * @return false if the process has ended
   */
  boolean interrupt(Entity entity, @Nullable Object reason);

  /** Freezes a process: its hold keeps its residual, and it takes no step. Calls nest. */
  void suspend(Entity entity);

  /** Undoes one {@link #suspend}. */
  void resume(Entity entity);

  /**
   * Ends an entity wherever it is, in service too. A process unwinds at this instant: its {@code
   * finally} blocks run, and what it still holds goes back. It counts in {@code Type.aborted}, and
   * not in {@code lifetime}.
   *
   * @return false if it had already left
   */
  boolean abort(Entity entity);

  /** Is done after a delay of 0 or more, with the time-outs of that instant. */
  Pending<Void> timer(double delay);

  /** Starts an entity as {@link #start} does, and is done when it ends. Cancelling aborts it. */
  <E extends Entity> Pending<E> spawn(E entity);

  /** Is done when the model completes it. */
  <T> Promise<T> promise();

  /** In a process: joins the line for a unit without waiting, and is done once it holds one. */
  Pending<Resource> request(Resource resource);

  /** In a process: the same for several units, which it gets together and releases together. */
  Pending<Resource> request(Resource resource, int units);

  /** In a process: {@link #acquireAll} as something to race. Its value is the first resource. */
  Pending<Resource> requestAll(Resource... resources);

  /** The same, for a collection. */
  Pending<Resource> requestAll(Collection<Resource> resources);

  /**
   * In a process: {@link #acquireAny} as something to race. Its value is the resource that it got.
   */
  Pending<Resource> requestAny(Resource... preferred);

  /** The same, for a collection. */
  Pending<Resource> requestAny(Collection<Resource> preferred);

  /** In a process: waits until it has a unit of each, and holds none of them meanwhile. */
  @Suspends
  void acquireAll(Resource... resources);

  /** The same, for a collection. */
  @Suspends
  void acquireAll(Collection<Resource> resources);

  /**
   * In a process: takes a unit of the first resource that has one free. If none has, it stands in
   * all their lines until one grants a unit. Returns that resource, which is to be released.
   */
  @Suspends
  Resource acquireAny(Resource... preferred);

  /** The same, for a collection. */
  @Suspends
  Resource acquireAny(Collection<Resource> preferred);

  /** In a process: waits for the first that is done, in the order given. The others go on. */
  @Suspends
  Pending<?> awaitAny(Pending<?>... pendings);

  /** The same, for a collection. */
  @Suspends
  <P extends Pending<?>> P awaitAny(Collection<P> pendings);

  /** In a process: waits for the first that is done, in the order given, and cancels the others. */
  @Suspends
  Pending<?> race(Pending<?>... pendings);

  /** The same, for a collection. */
  @Suspends
  <P extends Pending<?>> P race(Collection<P> pendings);

  /** In a process: waits until all are done. */
  @Suspends
  void awaitAll(Pending<?>... pendings);

  /** The same, for a collection. */
  @Suspends
  void awaitAll(Collection<? extends Pending<?>> pendings);

  /** In a process: waits until so many are done. The others go on. */
  @Suspends
  void awaitCount(int count, Pending<?>... pendings);

  /** The same, for a collection. */
  @Suspends
  void awaitCount(int count, Collection<? extends Pending<?>> pendings);

  /** Makes a resource that serves in order of arrival. Those of one group share its metrics. */
  Resource newResource(String group, int units);

  /** The same, with the discipline FIFO, LIFO or PRIORITY. */
  Resource newResource(String group, int units, Discipline discipline);

  /** Makes a signal, which has no metrics. */
  Signal newSignal();

  /** Makes a store with no limit. Those of one group share its metrics. */
  <T> Store<T> newStore(String group);

  /** The same, with room for so many items. */
  <T> Store<T> newStore(String group, int capacity);

  /** Adds a line to the story that {@code --follow} tells of the entity whose code is running. */
  void note(String text);

  /** The same for any entity, as from a callback or a source. */
  void note(Entity entity, String text);

  /** A list of the entities that wait at a station, with the next to be served first. */
  <E extends Entity> List<E> waiting(Station<E> station);

  /** A list of the entities on a station's servers, with the next to finish first. */
  <E extends Entity> List<E> inService(Station<E> station);

  /**
   * Takes a waiting entity out of a station, free to be sent elsewhere. No handler runs, and it
   * counts as neither served, dropped nor reneged.
   *
   * @return false if it is not waiting there
   */
  <E extends Entity> boolean remove(Station<E> station, E entity);

  /**
   * Puts into a station an entity that came {@code waited} ago and has not been served. Its wait
   * and its patience count from then, and no {@link OnArrival} runs.
   */
  <E extends Entity> void place(Station<E> station, E entity, double waited);

  /**
   * The same for one that then got a server, {@code served} ago. The rest of its service follows
   * the station's law, given that it has lasted so long.
   */
  <E extends Entity> void place(Station<E> station, E entity, double waited, double served);

  /** Starts the process of an entity that was created {@code age} ago, for its lifetime. */
  void start(Entity entity, double age);

  /** The entity, followed by the others of the batch that it carries: see {@link Service#merge}. */
  List<Entity> members(Entity entity);
}
