package dev.sojourn.internal.kernel;

import dev.sojourn.internal.copy.DeepCopy;
import dev.sojourn.internal.copy.SelfCopying;
import dev.sojourn.internal.meter.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Those who look on at a replication. A copy starts with none. */
final class Audience implements SelfCopying {
  final List<Observer> observers = new ArrayList<>(0);
  @Nullable List<Meter> meters;
  @Nullable TieAudit ties;

  @Override
  public Object copy(DeepCopy copy) {
    return new Audience();
  }
}
