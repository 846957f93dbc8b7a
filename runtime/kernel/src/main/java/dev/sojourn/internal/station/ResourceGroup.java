package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.ArrayList;
import java.util.List;

/**
 * Resources made at run time under one name. Each enters all its requests under one class, whose
 * meters they share.
 */
public final class ResourceGroup implements Metered {
  final Ledger.ClassLedger ledger = new Ledger.ClassLedger();
  private final ComponentPath path;
  private final List<ServerPool> pools = new ArrayList<>();

  public ResourceGroup(ComponentPath path) {
    this.path = path;
  }

  /** Takes a constant of the public enum of disciplines, which must not preempt. */
  public void add(Handle resource, int units, Enum<?> discipline) {
    QueueRules rules = new QueueRules(units, Integer.MAX_VALUE, discipline).classes(path.name());
    rules.group = this;
    Member member = new Member(path, rules);
    pools.add(member.pool);
    Handles.attach(resource, member);
  }

  @Override
  public void addMeters(List<Meter> meters) {
    ledger.addMeters(
        meters,
        path,
        () -> ledger.busyArea(path.kernel().now()),
        () -> pools.stream().mapToDouble(ServerPool::availableArea).sum());
  }

  @Override
  public void addGauges(List<Gauge> gauges) {
    gauges.add(new Gauge(path.name(), () -> ledger.size()));
  }

  private static final class Member extends ResourceNode<AbstractEntity> {
    Member(ComponentPath path, QueueRules rules) {
      super(path, rules);
    }

    @Override
    protected int classOf(AbstractEntity entity) {
      return 0;
    }
  }
}
