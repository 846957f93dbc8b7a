package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.station.Request;
import dev.sojourn.internal.station.Requester;
import dev.sojourn.internal.station.ResourceNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A process's request for units of a resource, from its arrival to its release. */
final class Claim extends Wait implements Requester {
  final ResourceNode<AbstractEntity> node;
  final int units;
  final Request request;

  /** Whether a refusal is thrown, because the caller has no result to look at. */
  private final boolean insists;

  private boolean granted;
  private boolean refused;

  /** The claim that the process took before this one, and still holds. */
  @Nullable Claim earlier;

  private Claim(SimProcess process, ResourceNode<AbstractEntity> node, int units, boolean insists) {
    super(process);
    this.node = node;
    this.units = units;
    this.insists = insists;
    request = node.open(process.entity, units, this);
  }

  static void ask(
      SimProcess process,
      ResourceNode<AbstractEntity> node,
      int units,
      double timeout,
      boolean insists) {
    if (units < 1) {
      throw new ModelFault(
          ResourceWaits.asked(process, units, node) + ", but a request must be for 1 or more");
    }
    Claim claim = new Claim(process, node, units, insists);
    if (units > 1) {
      process.scheduler.resources.note(claim);
    }
    process.succeeded = false;
    node.submit(claim.request);
    if (claim.granted) {
      process.goOn();
    } else if (!claim.refused) {
      process.await(claim, timeout);
    } else if (insists) {
      process.deliver();
    }
  }

  void release() {
    process.forget(this);
    node.cancel(request);
  }

  @Override
  public void granted(Request own) {
    granted = true;
    earlier = process.held;
    process.held = this;
    if (process.awaited == this) {
      process.wake(true);
    }
  }

  @Override
  public void preempted(Request own) {
    process.suspend();
  }

  @Override
  public void resumed(Request own) {
    process.resume();
  }

  @Override
  public void turnedAway(Request own, boolean reneged) {
    refused = true;
    Notice notice = new Notice(reneged ? Notice.Kind.RENEGED : Notice.Kind.DROPPED, node.name(), 0);
    if (granted) {
      process.forget(this);
      process.interrupt(notice);
      return;
    }
    if (insists) {
      process.tell(notice);
    }
    if (process.awaited == this) {
      process.wake(false);
    }
  }

  @Override
  public boolean isEndingHold() {
    return process.isEndingHold();
  }

  @Override
  void withdraw() {
    node.cancel(request);
  }

  @Override
  String describe() {
    List<SimProcess> holders = holders();
    return (units == 1 ? "" : units + " units of ")
        + node.name()
        + (holders.isEmpty()
            ? ", which has " + node.servers() + (node.servers() == 1 ? " unit" : " units")
            : ", held by " + Stuck.some(holders));
  }

  @Override
  Object line() {
    return node;
  }

  /** More units may yet come, if they have been there before or the shifts say so. */
  @Override
  List<SimProcess> blockers() {
    return node.servers() < Math.max(1, node.mostServers()) ? List.of() : holders();
  }

  private List<SimProcess> holders() {
    return node.holders().stream().map(held -> ((Claim) held.requester()).process).toList();
  }
}
