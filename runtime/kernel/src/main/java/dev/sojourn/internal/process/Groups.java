package dev.sojourn.internal.process;

import dev.sojourn.Discipline;
import dev.sojourn.Resource;
import dev.sojourn.Signal;
import dev.sojourn.Store;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.station.ResourceGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes resources, stores and signals at run time. Those of one group share its metrics. */
public final class Groups {
  private static final int MOST = 1_000;

  private final Scheduler scheduler;
  private final Kernel kernel;
  private final Map<String, Metered> byName = new HashMap<>();

  /** Signals have no group, so these are never reported. */
  private final SupplyMeters ofSignals;

  Groups(Scheduler scheduler) {
    this.scheduler = scheduler;
    kernel = scheduler.kernel;
    ofSignals = new SupplyMeters(kernel.root().member("newSignal()"), null);
  }

  public static Groups of(Kernel kernel, String operation) {
    return Scheduler.of(kernel, operation).groups();
  }

  public Signal signal() {
    return new SignalNode(scheduler, ofSignals);
  }

  public <T> Store<T> store(String group, double capacity) {
    if (capacity < 0) {
      throw new ModelFault("sim.newStore was given a capacity below 0; give it 0 or more");
    }
    SupplyMeters meters =
        group("sim.newStore", group, SupplyMeters.class, path -> new SupplyMeters(path, "size"));
    return new StoreNode<>(scheduler, meters, capacity);
  }

  public Resource resource(String group, int units, Discipline discipline) {
    if (units < 0) {
      throw new ModelFault("sim.newResource was given " + units + " units; give it 0 or more");
    }
    if (!List.of(Discipline.FIFO, Discipline.LIFO, Discipline.PRIORITY).contains(discipline)) {
      throw new ModelFault(
          "sim.newResource was given the discipline "
              + discipline
              + "; choose from FIFO, LIFO and PRIORITY, or declare the resource as a field");
    }
    Resource resource = new Resource();
    group("sim.newResource", group, ResourceGroup.class, ResourceGroup::new)
        .add(resource, units, discipline);
    return resource;
  }

  private <M extends Metered> M group(
      String operation, String name, Class<M> kind, Function<ComponentPath, M> maker) {
    Metered known = byName.get(name);
    if (kind.isInstance(known)) {
      return kind.cast(known);
    }
    String given = operation + " was given the group \"" + name + "\"";
    if (name == null || !name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.\\[\\]-]*")) {
      throw new ModelFault(
          given
              + ", but a group names metrics; use letters, digits, and _ . - [ ] after the first");
    } else if (byName.size() == MOST) {
      throw new ModelFault(
          given + ", but a run has at most " + MOST + " groups; give things of a kind one name");
    } else if (isTaken(name)) {
      throw new ModelFault(given + ", but something else has that name; choose another");
    }
    M made = kernel.measure(maker.apply(kernel.root().member(name)));
    byName.put(name, made);
    kernel.announce();
    return made;
  }

  private boolean isTaken(String name) {
    List<Meter> meters = new ArrayList<>();
    kernel.metered().forEach(piece -> piece.addMeters(meters));
    return meters.stream()
        .map(Meter::name)
        .anyMatch(
            metric ->
                metric.equals(name)
                    || metric.substring(0, Math.max(0, metric.lastIndexOf('.'))).equals(name));
  }
}
