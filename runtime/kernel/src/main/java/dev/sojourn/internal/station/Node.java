package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.param.Settings;
import java.util.List;

/**
 * A place where entities queue for servers: a station or a resource. The generated subclass
 * overrides the hooks that the model has handlers for.
 */
public abstract class Node<E extends AbstractEntity> extends StationMeters {
  protected final int capacity;

  /** An entity in service, and when it will end as things stand; infinite if that is unknown. */
  public record InService(AbstractEntity job, double due) {}

  // The kernel only stores the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected Node(ComponentPath path, int declaredServers, int declaredCapacity) {
    super(path, true);
    Settings settings = path.settings();
    int servers = settings.count("servers", declaredServers, 0);
    capacity = settings.count("capacity", declaredCapacity, 1);
    if (servers > capacity && servers != Integer.MAX_VALUE) {
      throw new BadInput(
          path.name()
              + " has "
              + servers
              + " servers but a capacity of "
              + capacity
              + "; capacity"
              + " counts those in service too, so set "
              + path.nameOf("capacity")
              + " to at least "
              + servers);
    }
    countServers(servers);
    kernel.measure(this);
  }

  /** An arrival, by a route or from a source. */
  public abstract void admit(E job);

  /** The entities that wait, in the order in which they would be served. */
  public abstract List<E> waitingJobs();

  public abstract List<InService> inService();

  /** Takes a waiting entity out, without counting it as served; false if it is not waiting here. */
  public abstract boolean remove(E job);

  /** Starts, or takes back, whatever a new number of servers calls for. */
  protected abstract void serversChanged();

  /** The class of its entities, given only where some route has to be checked at run time. */
  protected Class<?> takes() {
    return AbstractEntity.class;
  }

  protected void onArrival(E job) {}

  protected void onService(E job) {}

  protected void onDeparture(E job) {}

  protected void onDrop(E job) {}

  protected void onRenege(E job) {}

  /** An arrival from the model's own code. */
  public final void send(E job) {
    kernel.population().adopt(job);
    if (Entities.status(job) == Entities.INSIDE || Entities.status(job) == Entities.EXITED) {
      Jobs.take(job, "sent to " + name());
    }
    admit(job);
  }

  public final int capacity() {
    return capacity;
  }

  /** Whether a loss of 0 here may only mean that the run was too short. */
  public boolean isMeantToDrop() {
    return capacity < Integer.MAX_VALUE;
  }

  public final void setServers(int count) {
    if (count < 0) {
      throw new ModelFault(
          "setServers("
              + count
              + ") was called on "
              + name()
              + ", but the number of servers must"
              + " be 0 or more");
    }
    countServers(count);
    serversChanged();
  }

  @Override
  public final void addGauges(List<Gauge> gauges) {
    gauges.add(new Gauge(name(), this::size));
  }

  @Override
  protected final long backlog() {
    return size();
  }
}
