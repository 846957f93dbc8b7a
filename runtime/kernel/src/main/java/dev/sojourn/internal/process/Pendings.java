package dev.sojourn.internal.process;

import dev.sojourn.Pending;
import dev.sojourn.Promise;
import dev.sojourn.Resource;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Kernel;
import java.util.Collection;

/** The calls of {@code Sim} that make a {@link Pending}, or wait for several. */
public final class Pendings {
  private Pendings() {}

  public static Pending<Void> timer(Kernel kernel, double delay) {
    if (!(delay >= 0)) {
      throw new ModelFault(
          "sim.timer was given the delay "
              + Words.number(delay)
              + ", but a delay must be 0 or more");
    }
    return new Timeout(Scheduler.of(kernel, "sim.timer"), delay);
  }

  public static <T> Promise<T> promise(Kernel kernel) {
    return new PromiseWait<>(Scheduler.of(kernel, "sim.promise"));
  }

  public static <E extends AbstractEntity> Pending<E> spawn(Kernel kernel, E entity) {
    SimProcess child = Processes.start(kernel, entity, "sim.spawn");
    return new Join<>(child.scheduler.current(), child, entity, true);
  }

  public static Pending<Resource> request(Kernel kernel, Resource resource, int units) {
    return Claim.of(requester(kernel, "sim.request"), resource, units);
  }

  public static Pending<Resource> requestAll(Kernel kernel, Collection<Resource> resources) {
    return Claim.ofAll(requester(kernel, "sim.requestAll"), "sim.requestAll", resources);
  }

  public static Pending<Resource> requestAny(Kernel kernel, Collection<Resource> preferred) {
    return Claim.ofAny(requester(kernel, "sim.requestAny"), "sim.requestAny", preferred);
  }

  public static void acquireAll(Kernel kernel, Collection<Resource> resources) {
    SimProcess process = Processes.running(kernel, "sim.acquireAll");
    if (!resources.isEmpty()) {
      process.await(Claim.ofAll(process, "sim.acquireAll", resources), Wait.FOR_EVER);
    }
  }

  @SuppressWarnings("NullAway") // A wait with no time-out brings its item, or throws.
  public static Resource acquireAny(Kernel kernel, Collection<Resource> preferred) {
    SimProcess process = Processes.running(kernel, "sim.acquireAny");
    process.await(Claim.ofAny(process, "sim.acquireAny", preferred), Wait.FOR_EVER);
    return (Resource) process.item;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The item is one of those given.
  public static <P extends Pending<?>> P first(Kernel kernel, Collection<P> all, boolean races) {
    String operation = races ? "sim.race" : "sim.awaitAny";
    SimProcess process = requester(kernel, operation);
    Selection.Kind kind = races ? Selection.Kind.RACE : Selection.Kind.ANY;
    Selection selection = new Selection(process, operation, all, 1, kind);
    if (process.control != null && process.control.hasKept()) {
      // A race that is broken into before it begins cancels its members all the same.
      selection.cancel();
      process.beginWait(operation, 0);
    }
    process.await(selection, Wait.FOR_EVER);
    return (P) process.item;
  }

  public static void count(
      Kernel kernel, String operation, int count, Collection<? extends Pending<?>> all) {
    SimProcess process = Processes.running(kernel, operation);
    process.await(
        new Selection(process, operation, all, count, Selection.Kind.COUNT), Wait.FOR_EVER);
  }

  /** Only a process can hold units. A request is no wait, so it throws no interrupt. */
  private static SimProcess requester(Kernel kernel, String operation) {
    Scheduler scheduler = Scheduler.of(kernel, operation);
    SimProcess process = scheduler.current();
    if (process == null || scheduler.kernel.isInCallback()) {
      throw scheduler.refusal(null, operation);
    }
    return process;
  }
}
