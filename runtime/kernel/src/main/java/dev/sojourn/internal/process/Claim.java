package dev.sojourn.internal.process;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request for units of a resource, from its arrival to its release. */
final class Claim extends Wait {
  final ResourceNode<?> node;
  final int units;

  /** Whether a refusal is thrown, because the caller has no result to look at. */
  final boolean insists;

  boolean started;
  boolean inService;
  int priority;
  long arrival;

  /** The claim that the process took before this one, and still holds. */
  @Nullable Claim earlier;

  Claim(SimProcess process, ResourceNode<?> node, int units, boolean insists, double since) {
    super(process, since);
    this.node = node;
    this.units = units;
    this.insists = insists;
  }

  boolean isBelow(Claim other) {
    return priority != other.priority ? priority < other.priority : arrival > other.arrival;
  }

  /** Tells the process that it has lost its place, which the resource has already given away. */
  void turnAway() {
    Notice notice = new Notice(Notice.Kind.DROPPED, node.name(), 0);
    if (started) {
      process.forget(this);
      process.interrupt(notice);
      return;
    }
    if (insists) {
      process.tell(notice);
    }
    process.wake(false);
  }

  @Override
  void withdraw() {
    node.renege(this);
  }

  @Override
  protected void fire() {
    if (insists) {
      process.tell(new Notice(Notice.Kind.RENEGED, node.name(), 0));
    }
    super.fire();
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

  @Override
  List<SimProcess> blockers() {
    return node.isShortOfServers() ? List.of() : holders();
  }

  private List<SimProcess> holders() {
    List<SimProcess> holders = new ArrayList<>();
    for (Claim claim : node.holders.toList()) {
      holders.add(claim.process);
    }
    return holders;
  }
}
