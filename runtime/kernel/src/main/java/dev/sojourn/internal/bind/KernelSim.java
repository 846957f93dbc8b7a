package dev.sojourn.internal.bind;

import dev.sojourn.Discipline;
import dev.sojourn.Entity;
import dev.sojourn.Pending;
import dev.sojourn.Promise;
import dev.sojourn.Resource;
import dev.sojourn.Scheduled;
import dev.sojourn.Signal;
import dev.sojourn.Sim;
import dev.sojourn.Station;
import dev.sojourn.Store;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.kernel.Timer;
import dev.sojourn.internal.lifecycle.AbstractProcess;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.process.Groups;
import dev.sojourn.internal.process.Pendings;
import dev.sojourn.internal.process.Processes;
import dev.sojourn.internal.station.Bundle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.Preloading;
import dev.sojourn.internal.time.UnitKind;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A model's view of its kernel. */
public final class KernelSim implements Sim {
  private final Kernel kernel;

  public KernelSim(Kernel kernel) {
    this.kernel = kernel;
  }

  @Override
  public double now() {
    return kernel.peek().now();
  }

  @Override
  public ZonedDateTime dateTime() {
    try {
      kernel.root().timeScale().requireStart("sim.dateTime()");
    } catch (BadInput e) {
      throw new ModelFault(String.valueOf(e.getMessage()));
    }
    return kernel.root().timeScale().dateTime(now());
  }

  @Override
  public double warmup() {
    return kernel.setup().warmup();
  }

  @Override
  public int replication() {
    return Math.toIntExact(kernel.setup().replication() + 1);
  }

  @Override
  public void stop() {
    kernel.stop();
  }

  @Override
  public Scheduled after(double delay, Runnable action) {
    if (!(delay >= 0)) {
      throw new ModelFault(
          "sim.after was given the delay "
              + Words.number(delay)
              + ", but a delay must be 0 or more");
    }
    Callback callback = new Callback(action);
    // A callback that schedules the next re-arms its clock, and so keeps its overshoot.
    boolean again = kernel.wakeUps().running() instanceof Callback;
    kernel.wakeUps().set(callback, again ? kernel.dueAgainIn(delay) : kernel.dueIn(delay));
    return callback;
  }

  @Override
  public <R extends Record> List<R> read(String file, Class<R> type) {
    return kernel.setup().parameters().input().records(file, type);
  }

  @Override
  public double param(String name) {
    try {
      String text = kernel.setup().parameters().valueOf(name);
      return text.equals("true")
          ? 1
          : text.equals("false")
              ? 0
              : Values.number(name, text, kernel.root().timeScale(), UnitKind.ANY);
    } catch (BadInput e) {
      throw new ModelFault("sim.param: " + e.getMessage());
    }
  }

  @Override
  public void start(Entity entity) {
    Processes.start(kernel, entity);
  }

  @Override
  public boolean isAlive(Entity entity) {
    return Processes.isAlive(entity);
  }

  @Override
  public <E extends Entity> boolean visit(Station<E> station, E entity) {
    return Processes.visit(entity, station);
  }

  @Override
  public boolean tryAcquire(Entity entity, Resource resource, int units, double patience) {
    return AbstractProcess.of(entity, "sim.tryAcquire").tryAcquire(resource, units, patience);
  }

  @Override
  public void waitUntil(BooleanSupplier condition) {
    waitUntil(condition, Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean waitUntil(BooleanSupplier condition, double timeout) {
    return Processes.waitUntil(kernel, condition, timeout);
  }

  @Override
  public void join(Entity other) {
    join(other, Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean join(Entity other, double timeout) {
    return Processes.join(kernel, other, timeout);
  }

  @Override
  public boolean interrupt(Entity entity, @Nullable Object reason) {
    return Processes.interrupt(entity, reason);
  }

  @Override
  public void suspend(Entity entity) {
    Processes.suspend(entity);
  }

  @Override
  public void resume(Entity entity) {
    Processes.resume(entity);
  }

  @Override
  public boolean abort(Entity entity) {
    return Processes.abort(kernel, entity);
  }

  @Override
  public Pending<Void> timer(double delay) {
    return Pendings.timer(kernel, delay);
  }

  @Override
  public <E extends Entity> Pending<E> spawn(E entity) {
    return Pendings.spawn(kernel, entity);
  }

  @Override
  public <T> Promise<T> promise() {
    return Pendings.promise(kernel);
  }

  @Override
  public Pending<Resource> request(Resource resource) {
    return request(resource, 1);
  }

  @Override
  public Pending<Resource> request(Resource resource, int units) {
    return Pendings.request(kernel, resource, units);
  }

  @Override
  public Pending<Resource> requestAll(Resource... resources) {
    return requestAll(Arrays.asList(resources));
  }

  @Override
  public Pending<Resource> requestAll(Collection<Resource> resources) {
    return Pendings.requestAll(kernel, resources);
  }

  @Override
  public Pending<Resource> requestAny(Resource... preferred) {
    return requestAny(Arrays.asList(preferred));
  }

  @Override
  public Pending<Resource> requestAny(Collection<Resource> preferred) {
    return Pendings.requestAny(kernel, preferred);
  }

  @Override
  public void acquireAll(Resource... resources) {
    acquireAll(Arrays.asList(resources));
  }

  @Override
  public void acquireAll(Collection<Resource> resources) {
    Pendings.acquireAll(kernel, resources);
  }

  @Override
  public Resource acquireAny(Resource... preferred) {
    return acquireAny(Arrays.asList(preferred));
  }

  @Override
  public Resource acquireAny(Collection<Resource> preferred) {
    return Pendings.acquireAny(kernel, preferred);
  }

  @Override
  public Pending<?> awaitAny(Pending<?>... pendings) {
    return awaitAny(Arrays.asList(pendings));
  }

  @Override
  public <P extends Pending<?>> P awaitAny(Collection<P> pendings) {
    return Pendings.first(kernel, pendings, false);
  }

  @Override
  public Pending<?> race(Pending<?>... pendings) {
    return race(Arrays.asList(pendings));
  }

  @Override
  public <P extends Pending<?>> P race(Collection<P> pendings) {
    return Pendings.first(kernel, pendings, true);
  }

  @Override
  public void awaitAll(Pending<?>... pendings) {
    awaitAll(Arrays.asList(pendings));
  }

  @Override
  public void awaitAll(Collection<? extends Pending<?>> pendings) {
    Pendings.count(kernel, "sim.awaitAll", pendings.size(), pendings);
  }

  @Override
  public void awaitCount(int count, Pending<?>... pendings) {
    awaitCount(count, Arrays.asList(pendings));
  }

  @Override
  public void awaitCount(int count, Collection<? extends Pending<?>> pendings) {
    Pendings.count(kernel, "sim.awaitCount", count, pendings);
  }

  @Override
  public Resource newResource(String group, int units) {
    return newResource(group, units, Discipline.FIFO);
  }

  @Override
  public Resource newResource(String group, int units, Discipline discipline) {
    return Groups.of(kernel, "sim.newResource").resource(group, units, discipline);
  }

  @Override
  public Signal newSignal() {
    return Groups.of(kernel, "sim.newSignal").signal();
  }

  @Override
  public <T> Store<T> newStore(String group) {
    return Groups.of(kernel, "sim.newStore").store(group, Double.POSITIVE_INFINITY);
  }

  @Override
  public <T> Store<T> newStore(String group, int capacity) {
    return Groups.of(kernel, "sim.newStore").store(group, capacity);
  }

  @Override
  public void note(String text) {
    Processes.note(kernel, null, text);
  }

  @Override
  public void note(Entity entity, String text) {
    Processes.note(kernel, entity, text);
  }

  @Override
  public <E extends Entity> List<E> waiting(Station<E> station) {
    Node<E> node = Handles.node(station);
    if (node.policy().shares() && node.waiting() > 1) {
      kernel.peek(
          "lists the line of a PS station, whose order is not in the state", "use waiting()");
    }
    return node.waitingJobs();
  }

  @Override
  @SuppressWarnings("unchecked") // A station holds only what it takes.
  public <E extends Entity> List<E> inService(Station<E> station) {
    List<Node.InService> services = Handles.node(station).inService();
    if (services.size() > 1) {
      kernel.peek(
          "lists services in the order of their ends, which is not in the state", "use busy()");
    }
    return services.stream().map(service -> (E) service.job()).toList();
  }

  @Override
  public <E extends Entity> boolean remove(Station<E> station, E entity) {
    boolean removed = Handles.<E>station(station).remove(entity);
    if (removed && Entities.process(entity) == null) {
      Population.discard(entity);
    }
    return removed;
  }

  @Override
  public <E extends Entity> void place(Station<E> station, E entity, double waited) {
    place(station, entity, waited, 0);
  }

  @Override
  public <E extends Entity> void place(Station<E> station, E entity, double waited, double served) {
    Preloading.place(Handles.<E>station(station), entity, waited, served);
  }

  @Override
  public void start(Entity entity, double age) {
    if (!(age >= 0 && Double.isFinite(age))) {
      throw new ModelFault(
          "sim.start was given the age "
              + Words.number(age)
              + ", but an age must be finite and 0 or more");
    }
    kernel.population().adopt(entity, age);
    start(entity);
  }

  @Override
  public List<Entity> members(Entity entity) {
    return Bundle.members(entity).stream().map(Entity.class::cast).toList();
  }

  private final class Callback extends Timer implements Scheduled {
    private final Runnable action;

    Callback(Runnable action) {
      this.action = action;
    }

    @Override
    protected void fire() {
      action.run();
    }

    @Override
    public void cancel() {
      kernel.wakeUps().cancel(this);
    }
  }
}
