package dev.sojourn.internal.bind;

import dev.sojourn.Entity;
import dev.sojourn.Resource;
import dev.sojourn.Scheduled;
import dev.sojourn.Sim;
import dev.sojourn.Station;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.kernel.Timer;
import dev.sojourn.internal.lifecycle.AbstractProcess;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.process.Processes;
import dev.sojourn.internal.station.Bundle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Node;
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
  public double warmup() {
    return kernel.setup().warmup();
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
      return text.equals("true") ? 1 : text.equals("false") ? 0 : Values.number(name, text);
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
